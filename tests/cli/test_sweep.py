"""The sweep command, on streams from nauty."""

import json
import signal
import subprocess
from collections import Counter

import pytest


def nauty(program, *arguments, stdin=None):
    command = [f"nauty-{program}", "-q", *map(str, arguments)]
    return subprocess.run(command, input=stdin, capture_output=True, text=True, check=True).stdout


def tally(records):
    return {(row["k"], row["dimension"]): row["graphs"] for row in records}


def sweep(kmetric, graphs, *options):
    return tally(kmetric("sweep", "-", "--json", *options, stdin=graphs).records)


@pytest.mark.parametrize("vertices", [5, 6, 7, 8])
def test_connected_graphs_have_the_known_tallies(kmetric, table, vertices):
    expected = {
        (int(row["k"]), None if row["dimension"] == "infeasible" else int(row["dimension"])): int(
            row["graphs"]
        )
        for row in table("values/sweeps.tsv")
        if row["vertices"] == str(vertices)
    }
    assert sweep(kmetric, nauty("geng", "-c", vertices), "-k", "1..3") == expected


def test_the_text_is_a_table(kmetric):
    lines = kmetric("sweep", "-", "-k", 3, stdin=nauty("geng", "-c", 5)).out.splitlines()
    assert [line.split() for line in lines] == [
        ["k", "dimension", "graphs"],
        ["3", "4", "2"],
        ["3", "5", "3"],
        ["3", "infeasible", "16"],
        ["21", "graphs"],
    ]


@pytest.mark.parametrize(
    "options",
    [
        ["-k", "all"],
        ["-k", "2..5"],
        ["--largest-component"],
        ["--variant", "edge"],
        ["--truncate", 1, "-k", 2],
    ],
)
def test_a_sweep_tallies_what_solve_prints_for_each_graph(kmetric, options):
    graphs = "".join(nauty("geng", vertices) for vertices in range(1, 6))
    results = kmetric("solve", "-", "--json", *options, stdin=graphs, code=None).records
    assert sweep(kmetric, graphs, *options) == Counter((r["k"], r["dimension"]) for r in results)


@pytest.mark.parametrize(("only", "dimension"), [(6, 6), ("infeasible", None)])
def test_only_passes_graphs_on_as_graph6_in_input_order(kmetric, only, dimension):
    graphs = nauty("geng", "-c", 6)
    results = kmetric("solve", "-", "-k", 3, "--json", stdin=graphs, code=1).records
    pairs = zip(graphs.splitlines(), results, strict=True)
    expected = [line for line, result in pairs if result["dimension"] == dimension]
    for stream in graphs, nauty("copyg", "-sh", stdin=graphs):
        assert kmetric("sweep", "-", "-k", 3, "--only", only, stdin=stream).out.split() == expected


def test_a_large_sparse6_graph_is_passed_on_as_graph6(kmetric):
    cycle, path = (nauty("genspecialg", "-s", kind) for kind in ("-c100", "-p100"))
    passed = kmetric("sweep", "-", "--only", 2, stdin=path + cycle + path).out
    assert passed == nauty("copyg", "-g", stdin=cycle)


def test_a_bad_line_is_reported_with_its_file_and_number(kmetric):
    kmetric.write("good.g6", "DQc\n")
    kmetric.write("bad.g6", "DQc\n\nDQ\nDQc\n")
    run = kmetric("sweep", "good.g6", "bad.g6", code=2)
    assert "bad.g6:3: " in run.err
    assert run.out == ""


def test_an_empty_stream_has_an_empty_tally(kmetric):
    record = kmetric.json("sweep", "-")
    assert (record["graphs"], record["finished"]) == (0, True)


def test_disconnected_graphs_get_one_note(kmetric):
    assert kmetric("sweep", "-", stdin=nauty("geng", 4)).err.count("disconnected graphs: 5") == 1


@pytest.mark.parametrize(
    "options", [["--only", 2, "-k", "1..2"], ["--only", 2, "--json"], ["--format", "gml"]]
)
def test_options_without_a_meaning_are_refused(kmetric, options):
    assert kmetric("sweep", "-", *options, stdin="DQc\n", code=2).out == ""


def test_a_long_sweep_shows_its_count_on_a_terminal(kmetric):
    words, graphs = ["sweep", "-", "--time-limit", 60], nauty("geng", "-c", 6)
    with kmetric.on_a_terminal(*words, stdin=graphs, until="graphs so far: 112") as process:
        assert process.communicate(timeout=60)[0].endswith("112 graphs\n")


def test_a_log_gets_the_count_only_if_it_is_asked_for(kmetric):
    assert kmetric("sweep", "-", stdin="DQc\n").err == ""
    assert "graphs so far: 1" in kmetric("sweep", "-", "--progress", stdin="DQc\n").err


def start_on_open_pipe(kmetric, *options):
    command = [kmetric.path, "sweep", "-", *options]
    pipe = subprocess.PIPE
    process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, text=True)
    process.stdin.write(nauty("geng", "-c", 8))
    process.stdin.flush()
    return process


def test_a_time_limit_leaves_the_tally_unfinished(kmetric):
    with start_on_open_pipe(kmetric, "--json", "--time-limit", "1") as process:
        assert process.wait(60) == 3
        assert {json.loads(line)["finished"] for line in process.stdout} == {False}


def test_ctrl_c_ends_a_sweep_that_waits_for_input(kmetric):
    with start_on_open_pipe(kmetric, "--only", "1") as process:
        assert process.stdout.readline()
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 3


def test_a_bad_line_ends_a_sweep_that_waits_for_input(kmetric):
    with start_on_open_pipe(kmetric, "--threads", "4") as process:
        process.stdin.write("?!\n")
        process.stdin.flush()
        assert process.wait(60) == 2
        assert "standard input:11118: " in process.stderr.read()
