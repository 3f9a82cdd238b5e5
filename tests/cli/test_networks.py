"""Networks too large for all of their rows."""

import networkx as nx
import numpy as np
import pytest

LARGE = 700  # vertices


def test_the_large_reference_networks_get_their_optima(kmetric, shared, table):
    for row in table("values/networks.tsv"):
        if int(row["vertices"]) >= LARGE and row["dimension"] != "open":
            result = kmetric.json("solve", shared / row["file"], "-k", row["k"])
            assert result["dimension"] == int(row["dimension"]), row


@pytest.mark.parametrize("k", [1, 2])
def test_a_basis_of_a_large_network_passes_a_check_from_outside(kmetric, k):
    path = kmetric.generate("utility", 1500)
    lines = (line.split() for line in path.read_text().splitlines())
    graph = nx.Graph(fields[1:] for fields in lines if fields[0] == "e")
    basis = kmetric.json("solve", path, "-k", k)["basis"]
    reach = [nx.shortest_path_length(graph, member) for member in basis]
    readings = np.array([[row[v] for row in reach] for v in graph], dtype=np.int16)
    apart = (np.count_nonzero(readings[:v] != readings[v], axis=1) for v in range(1, len(graph)))
    assert min(counts.min() for counts in apart) == k


def test_at_most_is_answered_on_either_side_of_the_optimum(kmetric):
    path = kmetric.generate("utility", 3000)
    optimum = kmetric.json("solve", path)["dimension"]
    assert kmetric.json("solve", path, "--at-most", optimum)["upper"] == optimum
    assert kmetric.json("solve", path, "--at-most", optimum - 1, code=1)["status"] == "infeasible"


def test_a_time_limit_leaves_a_generator_and_a_lower_bound(kmetric):
    path = kmetric.generate("scalefree", 5000, 2)
    result = kmetric.json("solve", path, "--time-limit", 1, code=3)
    assert result["status"] == "feasible"
    assert 0 < result["lower"] < result["upper"] == len(result["basis"])
    members = kmetric.write("members", "\n".join(result["basis"]))
    assert kmetric.json("verify", path, "--set", f"@{members}")["valid"]
