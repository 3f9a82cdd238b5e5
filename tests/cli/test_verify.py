"""verify and info."""

import json

import pytest


def test_a_generator_is_valid_up_to_its_strength(kmetric, petersen):
    run = kmetric("verify", petersen, "-k", "2..3", "--set", "1,3,9,10", "--json", code=1)
    assert [(r["valid"], r["strength"]) for r in run.records] == [(True, 2), (False, 2)]


def test_a_vertex_listed_twice_counts_once(kmetric):
    path = kmetric.generate("path", 5)
    record = kmetric.json("verify", path, "-k", 2, "--set", "1,1", code=1)
    assert (record["size"], record["strength"]) == (1, 1)


@pytest.mark.parametrize("flag, name", [("--require", "2"), ("--forbid", "3")])
def test_a_set_must_respect_required_and_forbidden_vertices(kmetric, petersen, flag, name):
    record = kmetric.json("verify", petersen, "--set", "1,3,9,10", flag, name, code=1)
    assert f"vertex {name} is" in record["flaw"]


def test_a_saved_result_brings_its_own_problem(kmetric, petersen):
    options = ["--variant", "local", "--forbid", "1,2", "--largest-component"]
    saved = kmetric("solve", petersen, "-k", "1..2", "--json", *options).out
    checked = kmetric("verify", petersen, "--result", "-", "--json", stdin=saved).records
    assert [(r["k"], r["valid"]) for r in checked] == [(1, True), (2, True)]
    assert checked[0]["problem"] == json.loads(saved.splitlines()[0])["problem"]
    kmetric("verify", petersen, "--result", "-", "--variant", "edge", stdin=saved, code=2)


def test_saved_results_are_matched_to_the_graphs_of_a_stream(kmetric):
    graphs = kmetric.write("graphs.g6", "Bw\nC~\nCh\n")
    saved = kmetric("solve", graphs, "--json").out
    checked = kmetric("verify", graphs, "--result", "-", "--json", stdin=saved).records
    assert [(r["line"], r["size"]) for r in checked] == [(1, 2), (2, 3), (3, 1)]


def test_a_result_whose_graph_is_not_in_the_stream_is_never_a_yes(kmetric):
    saved = kmetric("solve", "-", "--json", stdin="Bw\nC~\nCh\n").out
    shorter = kmetric.write("graphs.g6", "Bw\nC~\n")
    assert "line 3" in kmetric("verify", shorter, "--result", "-", stdin=saved, code=2).err


@pytest.mark.parametrize(
    "change",
    [{"k": 3}, {"dimension": 3}, {"lower": 5}, {"edges": 16}, {"basis": ["1", "3", "9", "x"]},
     {"basis": ["1", "3", "9", "9"], "k": 1}, {"problem": {"forbid": ["9"]}}],
)  # fmt: skip
def test_a_changed_result_fails(kmetric, petersen, change):
    record = kmetric.json("solve", petersen, "-k", 2) | {"basis": ["1", "3", "9", "10"]}
    kmetric("verify", petersen, "--result", "-", stdin=json.dumps(record))
    kmetric("verify", petersen, "--result", "-", stdin=json.dumps(record | change), code=1)


@pytest.mark.parametrize(
    "text", ["", "{", "[]", '{"schema":2}', '{"schema":1,"k":7,"basis":null}',
             '{"schema":1,"k":1,"basis":[1]}',
             '{"schema":1,"k":1,"basis":["1"],"problem":{"certificate":"x"}}'],
)  # fmt: skip
def test_a_file_without_a_set_is_never_a_yes(kmetric, petersen, text):
    kmetric("verify", petersen, "--result", "-", stdin=text, code=2)


def test_info_gives_kmax_and_a_pair_that_attains_it(kmetric):
    record = kmetric.json("info", "-", stdin="a b\nb c\nc a\nc d\nd e\n")
    assert (record["vertices"], record["edges"], record["components"]) == (5, 5, 1)
    assert (record["kmax"], sorted(record["weakest_pair"])) == (2, ["a", "b"])


def test_kmax_is_null_without_pairs_and_absent_when_skipped(kmetric, petersen):
    assert kmetric.json("info", "-", stdin="p edge 1 0\n")["kmax"] is None
    assert "kmax" not in kmetric.json("info", petersen, "--no-kmax")


def test_info_describes_the_major_vertices_of_the_papers_tree(kmetric, root):
    majors = kmetric.json("info", root / "instances/tree-29.col")["major_vertices"]
    assert {m["vertex"]: (m["ter"], m["l"], m["sigma"]) for m in majors if m["sigma"]} == {
        "6": (2, 2, 5), "12": (2, 1, 3), "26": (3, 3, 6),
    }  # fmt: skip


@pytest.mark.parametrize("name", ["a;b", "a,b", "a b", "'a'", "@a"])
def test_a_name_that_looks_like_others_comes_back_as_itself(kmetric, name):
    graph = kmetric.write("g.csv", f'source,target\n"{name}",c\nc,a\na,b\n')
    solve = "solve", graph, "--require", f'"{name}"'
    kmetric("verify", graph, "--result", "-", stdin=kmetric(*solve, "--json").out)
    basis = kmetric(*solve).out.splitlines()[2].removeprefix("basis: ")
    kmetric("verify", graph, "--set", basis, "--require", f'"{name}"')


def test_a_result_is_checked_under_the_options_of_its_solve(kmetric, petersen):
    kmetric.write("names", "2\n1\n")
    saved = "\ufeff" + kmetric("solve", petersen, "--require", "@names", "--json").out
    kmetric("verify", petersen, "--require", "@names", "--result", "-", stdin=saved)
    kmetric("verify", petersen, "--require", "1,2,3,4,5", "--result", "-", stdin=saved, code=1)
