"""The tree engine beside the engines that know nothing of trees."""

import subprocess

TREES = 987  # with 1 to 12 vertices


def test_the_engines_agree_on_every_tree_up_to_12_vertices_for_every_k(kmetric):
    trees = b"".join(
        subprocess.run(["nauty-gentreeg", "-q", str(order)], capture_output=True, check=True).stdout
        for order in range(1, 13)
    )
    answers = {}
    for engine in ("tree", "search", "ilp"):
        options = ("-k", "all", "--engine", engine, "--threads", 1, "--json")
        records = kmetric("solve", "-", *options, stdin=trees).records
        assert {(record["status"], record["engine"]) for record in records} == {("optimal", engine)}
        answers[engine] = [(record["line"], record["k"], record["dimension"]) for record in records]
    assert len({line for line, _, _ in answers["tree"]}) == TREES
    assert answers["tree"] == answers["search"] == answers["ilp"]

    # The tree engine finds kmax by itself, and must refuse exactly the values above it.
    run = kmetric("solve", "-", "-k", "1..12", "--engine", "tree", "--json", stdin=trees, code=1)
    solved = [(one["line"], one["k"]) for one in run.records if one["dimension"]]
    assert solved == [(line, k) for line, k, dimension in answers["search"] if dimension]
