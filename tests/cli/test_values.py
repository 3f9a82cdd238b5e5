"""Published and independently computed values, through the whole program."""

from collections import defaultdict

import networkx
import pytest

BENCHMARKS = [
    "anna",
    "david",
    "homer",
    "huck",
    "jean",
    "miles250",
    "miles500",
    "myciel5",
    "games120",
]


def is_generator(graph, members, k):
    distances = [networkx.single_source_shortest_path_length(graph, v) for v in members]
    vectors = [[column.get(v) for column in distances] for v in graph]
    return all(
        sum(a != b for a, b in zip(x, y)) >= k for i, x in enumerate(vectors) for y in vectors[:i]
    )


@pytest.fixture(scope="module")
def small_graphs(table):
    rows_of = defaultdict(list)
    for row in table("values/small.tsv"):
        rows_of[row["graph6"]].append(row)
    return rows_of


@pytest.mark.parametrize("engine", ["auto", "search", "ilp", "tree"])
def test_small_graphs_have_their_known_dimensions(kmetric, small_graphs, engine):
    checked = 0
    for code, rows in small_graphs.items():
        graph = networkx.from_graph6_bytes(code.encode())
        if engine == "tree" and not networkx.is_tree(graph):
            continue
        ks = f"1..{max(int(row['k']) for row in rows)}"
        run = kmetric("solve", "-", "-k", ks, "--engine", engine, "--json", stdin=code, code=None)
        results = {record["k"]: record for record in run.records}
        for row in rows:
            result = results[int(row["k"])]
            if row["dimension"].isdigit():
                assert result["dimension"] == int(row["dimension"]) == len(result["basis"]), row
                assert is_generator(graph, map(int, result["basis"]), result["k"]), row
            else:
                assert (result["status"], result["kmax"]) == ("infeasible", int(row["kmax"])), row
                assert run.code == 1
            checked += 1
    assert checked > 0


@pytest.mark.parametrize("name", BENCHMARKS)
def test_dimacs_benchmarks_have_their_known_dimensions(kmetric, shared, table, name):
    file = f"data/col/{name}.col"
    rows = [row for row in table("values/networks.tsv") if row["file"] == file]
    run = kmetric("solve", shared / file, "-k", "1..2", "--json")
    assert [(r["k"], r["dimension"]) for r in run.records] == [
        (int(row["k"]), int(row["dimension"])) for row in rows
    ]
