"""The commands reduce and validate."""

import re
import shlex

import pytest

EIGHT = "instances/eight-clauses.cnf"
ONE = "instances/one-clause.cnf"


def clauses_of(literals):
    clauses = [[]]
    for literal in literals:
        clauses[-1].append(literal) if literal else clauses.append([])
    return clauses[:-1]


def satisfies(assignment, literals):
    return all(set(clause) & set(assignment) for clause in clauses_of(literals))


def cnf(variables, body):
    return f"p cnf {variables} {body.split().count('0')}\n{body}\n"


def test_every_reference_value_is_reproduced(kmetric, table):
    for row in table("values/reduction.tsv"):
        formula = cnf(row["variables"], row["clauses"])
        options = ("-", "-k", row["k"], "--construction", row["construction"])
        built = kmetric.json("reduce", *options, "-o", "graph.col", stdin=formula)
        for field in ("vertices", "edges", "target"):
            assert built[field] == int(row[field]), row
        satisfiable = row["satisfiable"] == "true"
        agrees = satisfiable == (row["dimension"] == row["target"])
        record = kmetric.json("validate", *options, stdin=formula, code=0 if agrees else 1)
        found = (record["dimension"], record["satisfiable"], record["agrees"])
        assert found == (int(row["dimension"]), satisfiable, agrees), row


def test_real_files_are_read_and_decided(kmetric, shared, table):
    for row in table("data/cnf.tsv"):
        variables, clauses = int(row["variables"]), int(row["clauses"])
        path = shared / "data" / row["file"]
        built = kmetric.json("reduce", path, "--construction", "repaired")
        assert built["target"] == 4 * variables + clauses, row
        if variables <= 20:
            for record in kmetric("validate", path, "--json").records:
                assert record["agrees"], row
                assert record["satisfiable"] == (row["satisfiable"] == "yes"), row


@pytest.mark.parametrize(
    ("construction", "k"), [("paper", 1), *(("repaired", k) for k in range(1, 6))]
)
def test_the_equivalence_holds_on_300_seeded_formulas(kmetric, construction, k):
    options = ("--construction", construction, "-k", k, "--threads", 1, "--json")
    records = kmetric("validate", "--random", 300, "--seed", 3, *options).records
    assert len(records) == 300
    assert 75 <= sum(not record["satisfiable"] for record in records) <= 225
    for record in records:
        assert record["agrees"] and record["lower_bound_holds"]
        assert record["satisfiable"] == (record["dimension"] == record["target"])
        if record["satisfiable"]:
            assert satisfies(record["assignment"], record["literals"])
            assert record["proof_set"]["strength"] >= k
            assert record["proof_set"]["holds"] == (construction == "repaired")


def test_a_campaign_shows_a_counterexample_and_a_table(kmetric):
    out = kmetric("validate", "--random", 12, "-k", "1..2", code=1).out
    assert out.count("DISAGREES") == 1 and "p cnf" in out
    lines = re.findall(r"^(paper|repaired) +(\d) +(\d+) +(\d+) +(\d+)", out, re.MULTILINE)
    perfect = {(name, k): agree == "12" for name, k, _, _, agree in lines}
    assert [line for line in perfect if not perfect[line]] == [("paper", "2")]
    assert len(perfect) == 4


@pytest.mark.parametrize(
    ("variables", "body", "satisfiable", "note"),
    [
        (0, "", True, "no clause"),
        (6, "", True, "no clause"),
        (1, "1 -1 0", True, "always true"),
        (5, "1 2 0 0", False, "an empty clause"),
        (0, "0", False, "an empty clause"),
        (1, "1 0 -1 0", False, "unused ones were added"),
        (3, "1 1 2 -3 0 1 2 -3 0 2 -2 0", True, "always true"),
        (5, "1 2 3 4 5 0 -1 0 -2 0 -3 0 -4 0", True, "three distinct variables"),
        (4, "1 2 3 4 0 -1 0 -2 0 -3 0 -4 0", False, "three distinct variables"),
    ],
)
def test_formulas_outside_the_papers_assumptions_are_handled_soundly(
    kmetric, variables, body, satisfiable, note
):
    formula = cnf(variables, body)
    assert note in kmetric("reduce", "-", stdin=formula).err
    repaired = ("--construction", "repaired", "-k", "2..3")
    for options in ((), repaired):
        for record in kmetric("validate", "-", "--json", *options, stdin=formula).records:
            assert record["agrees"] and record["satisfiable"] == satisfiable
            if satisfiable:
                assert len(record["assignment"]) == variables
                assert satisfies(record["assignment"], map(int, body.split()))


def test_g_f_has_the_papers_names_and_edges(kmetric, root):
    run = kmetric("reduce", root / ONE, "-k", 4, "--to", "csv")
    assert "--construction repaired" in run.err and "target 20" in run.err
    edges = [set(line.split(",")) for line in run.out.splitlines()]

    def neighbours(name):
        return {other for edge in edges if name in edge for other in edge} - {name}

    assert neighbours("u_1^4") == {"u_1", "F_1", "T_2", "T_3", "T_4", "F_4"}
    assert neighbours("u_1") == {"u_1^1", "u_1^4", "u_1^2.1", "u_1^3.1"}
    assert neighbours("u_1^2") == {"u_1^2.1"}
    assert neighbours("T_1") == {"t_1^1", "t_1^3", "u_1^1"}
    assert neighbours("f_2^4") == {"t_2^4", "f_2^3"}
    assert kmetric("reduce", root / ONE, "-o", "graph.col").err == ""


def test_the_evidence_of_a_failure_can_be_checked(kmetric, root):
    options = ("--construction", "paper", "-k", 2)
    record = kmetric.json("validate", root / EIGHT, *options, code=1)
    assert len(record["basis"]) == record["target"] and record["assignment_satisfies"] is False
    kmetric("reduce", root / EIGHT, *options, "-o", "graph.graphml")
    kmetric("verify", "graph.graphml", "-k", 2, "--set", ",".join(record["basis"]))

    options = ("--construction", "paper", "-k", 6)
    proof = kmetric.json("validate", root / ONE, *options)["proof_set"]
    kmetric("reduce", root / ONE, *options, "-o", "graph.graphml")
    members = ",".join(proof["set"])
    checked = kmetric.json("verify", "graph.graphml", "-k", 6, "--set", members, code=1)
    assert checked["strength"] == proof["strength"] < 6


def test_the_papers_other_statements_fail_where_the_manual_says(kmetric, root):
    run = kmetric("validate", root / ONE, "--construction", "paper", "-k", "1..8", "--json")
    for record in run.records:
        k, proof = record["k"], record["proof_set"]
        assert record["vertices"] - record["stated_vertices"] == (k == 1)
        assert (proof["size"] > record["target"]) == (k % 2 == 1)
        assert (proof["strength"] < k) == (k >= 5)


def test_the_manuals_commands_run_as_shown(kmetric, root):
    (kmetric.folder / "instances").symlink_to(root / "instances")
    page = (root / "docs/reduction.md").read_text()
    examples = re.findall(r"^\$ kmetric (.*)\n((?:[^$`].*\n)*)", page, re.MULTILINE)
    assert len(examples) >= 4
    for command, shown in examples:
        run = kmetric(*shlex.split(command), code=None)
        assert run.code == ("DISAGREES" in run.out)
        for line in shown.splitlines():
            assert line.partition("...")[0] in run.out, command


def test_a_stopped_run_claims_nothing(kmetric, root):
    run = kmetric("validate", root / EIGHT, "--time-limit", 0, "--json", code=3)
    assert [(one["agrees"], one["dimension"]) for one in run.records] == [(None, None)] * 2


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("validate",), "--random"),
        (("validate", "-", "-k", "all"), "no end"),
        (("validate", "-", "--construction", "mine"), "repaired"),
        (("reduce", "-", "-k", "1000000000"), "limits"),
        (("reduce", "missing.cnf"), "missing.cnf"),
    ],
)
def test_bad_usage_gets_one_line(kmetric, arguments, cause):
    run = kmetric(*arguments, stdin=cnf(4, "1 2 3 0"), code=2)
    assert cause in run.err and run.err.count("\n") == 1 and run.out == ""
