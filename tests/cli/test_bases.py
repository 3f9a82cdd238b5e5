"""The commands bases and fractional."""

from fractions import Fraction

import pytest


def test_every_reference_count_and_fraction_is_matched(kmetric, table):
    for row in table("values/counts.tsv"):
        words = (kmetric.write("graph.g6", row["graph6"] + "\n"), "-k", row["k"])
        census = kmetric.json("bases", *words, "--count")
        assert (census["count"], census["dimension"]) == (row["bases"], int(row["dimension"])), row
        if int(row["bases"]) < 50000:
            listed = kmetric("bases", *words).out.splitlines()
            assert len(listed) == len(set(listed)) == int(row["bases"]), row
        fraction = kmetric.json("fractional", *words)
        assert fraction["value"] == row["fractional"], row
        assert sum(map(Fraction, fraction["weights"].values())) == Fraction(row["fractional"]), row


def test_a_triangle_with_a_pendant_vertex_has_five_bases(kmetric):
    graph = kmetric.write("paw.txt", "a b\nb c\nc a\nc d\n")
    *records, closing = kmetric("bases", graph, "--json").records
    assert (closing["status"], closing["count"], "basis" in closing) == ("optimal", "5", False)
    assert sorted("".join(r["basis"]) for r in records) == ["ab", "ac", "ad", "bc", "bd"]
    assert {record["dimension"] for record in records} == {2}
    assert "5 bases of size 2" in kmetric("bases", graph, "--count").out


def test_a_tree_of_ten_thousand_vertices_has_an_astronomical_count(kmetric):
    """Each vertex of the spine has legs of 1, 1 and 2 vertices, which give 2 + 2 + 1 choices."""
    spine = [f"s{i} s{i + 1}" for i in range(1999)]
    legs = [f"s{i} a{i}\ns{i} b{i}\ns{i} c{i}\nc{i} d{i}" for i in range(2000)]
    graph = kmetric.write("tree.txt", "\n".join(spine + legs) + "\n")
    census = kmetric.json("bases", graph, "--count")
    assert (census["dimension"], census["count"]) == (4000, str(5**2000))


def test_components_and_twins_multiply(kmetric):
    """A 5-cycle has 10 bases, and a clique of 12 twins has 12."""
    cycles = [f"c{c}.{i} c{c}.{(i + 1) % 5}" for c in range(30) for i in range(5)]
    cliques = [f"k{c}.{i} k{c}.{j}" for c in range(10) for i in range(12) for j in range(i)]
    graph = kmetric.write("graph.txt", "\n".join(cycles + cliques) + "\n")
    assert kmetric.json("bases", graph, "--count")["count"] == str(10**30 * 12**10)


def test_a_time_limit_leaves_a_list_unfinished(kmetric):
    graph = kmetric.write("stars.txt", "".join(f"s{i // 5} l{i}\n" for i in range(200)))
    run = kmetric("bases", graph, "--time-limit", 0.2, code=3)
    assert "stopped" in run.err
    assert all(line.count(",") == 159 for line in run.out.splitlines())
    closing = kmetric("bases", graph, "--time-limit", 0.1, "--json", code=3).records[-1]
    assert closing["status"] != "optimal" and closing["count"] is None


def test_a_time_limit_leaves_a_count_unknown(kmetric):
    graph = kmetric.generate("paley", 149)
    census = kmetric.json("bases", graph, "-k", 3, "--count", "--time-limit", 0.1, code=3)
    assert (census["status"], census["count"]) == ("unknown", None)


def test_costs_and_placements_are_respected(kmetric):
    graph = kmetric.write("star.txt", "hub a\nhub b\nhub c\n")
    costs = ("--costs", kmetric.write("costs", "hub 0\na 2.5\n"))
    census = kmetric.json("bases", graph, "--count", *costs)
    assert (census["count"], census["cost"], census["dimension"]) == ("2", "2", None)
    assert kmetric("bases", graph, "--forbid", "b").out == "a,c\n"
    assert kmetric.json("fractional", graph, "--require", "a", *costs)["value"] == "7/2"


def test_too_large_a_k_is_a_no(kmetric, petersen):
    assert kmetric.json("bases", petersen, "-k", 7, code=1)["count"] == "0"
    assert kmetric.json("bases", petersen, "-k", 7, "--count", code=1)["dimension"] is None
    assert kmetric.json("fractional", petersen, "-k", 7, code=1)["value"] is None


@pytest.mark.parametrize("command", ["bases", "bases --count", "fractional"])
def test_too_large_a_k_is_blamed_on_a_pair(kmetric, command):
    graph = kmetric.write("paw.txt", "a b\nb c\nc a\nc d\n")
    assert "tell a and b apart" in kmetric(*command.split(), graph, "-k", 3, code=1).err
    assert "kmax = 1" in kmetric(*command.split(), graph, "-k", 2, "--forbid", "a", code=1).err


def test_a_graph_beyond_the_limit_is_refused_unless_a_formula_counts_it(kmetric):
    graph = kmetric.generate("path", 50001)
    assert kmetric.json("bases", graph, "--count")["count"] == "2"
    for words in (["bases"], ["fractional"], ["solve", "--certificate", "proof"]):
        assert "at most 50000 vertices" in kmetric(*words, graph, code=2).err


def test_one_vertex_has_the_empty_basis(kmetric):
    graph = kmetric.write("point.col", "p edge 1 0\n")
    assert kmetric("bases", graph, "-k", 3, "--json").records[0]["basis"] == []
    assert kmetric.json("bases", graph, "-k", 3, "--count")["count"] == "1"
    assert kmetric.json("fractional", graph, "-k", 3)["value"] == "0"
