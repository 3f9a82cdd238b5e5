"""Files that are written, and what happens when the disk, a pipe or memory fails."""

import os
import resource
import signal
import subprocess

import pytest


def limit(which, amount):
    return lambda: resource.setrlimit(which, (amount, amount))


def test_the_format_follows_to_and_then_the_extension(kmetric, petersen):
    assert "p edge 4 4" in kmetric("generate", "cycle", 4).out
    kmetric("generate", "complete", 4, "-o", "k4.g6")
    assert (kmetric.folder / "k4.g6").read_text() == "C~\n"
    kmetric("generate", "path", 2, "-o", "edge.tsv")
    assert (kmetric.folder / "edge.tsv").read_text() == "source\ttarget\n1\t2\n"
    kmetric("export", petersen, "-o", "model.lp", "--to", "mps")
    assert "ENDATA" in (kmetric.folder / "model.lp").read_text()


def test_export_refuses_a_k_that_is_too_large(kmetric, petersen):
    assert "kmax = 6" in kmetric("export", petersen, "-k", 7, "-o", "model.lp", code=1).err
    assert list(kmetric.folder.iterdir()) == [petersen]


@pytest.mark.parametrize(
    "arguments",
    ["export petersen.col --to lp -o ./petersen.col", "export petersen.col --to lp -o link",
     "solve petersen.col --require @names --certificate names",
     "solve petersen.col --costs prices --certificate prices"],
)  # fmt: skip
def test_an_input_is_never_replaced(kmetric, petersen, arguments):
    inputs = [petersen, kmetric.write("names", "1\n"), kmetric.write("prices", "1 2\n")]
    before = [path.read_text() for path in inputs]
    (kmetric.folder / "link").symlink_to(petersen)
    assert "is an input" in kmetric(*arguments.split(), code=2).err
    assert [path.read_text() for path in inputs] == before


def test_a_write_that_fails_leaves_the_old_file_and_no_other(kmetric):
    old = kmetric.write("cube.col", "old")
    small_disk = limit(resource.RLIMIT_FSIZE, 1000)
    run = kmetric("generate", "hypercube", 8, "-o", old, code=2, preexec_fn=small_disk)
    assert len(run.err.splitlines()) == 1
    assert list(kmetric.folder.iterdir()) == [old]
    assert old.read_text() == "old"


def test_writing_through_a_link_keeps_the_link_and_the_mode(kmetric):
    target, link = kmetric.write("target", "old"), kmetric.folder / "link.g6"
    target.chmod(0o640)
    link.symlink_to(target)
    kmetric("generate", "complete", 4, "-o", link)
    assert link.is_symlink()
    assert (target.read_text(), target.stat().st_mode & 0o777) == ("C~\n", 0o640)


@pytest.mark.parametrize("stream", ["stdout", "stderr"])
def test_a_redirected_stream_keeps_what_it_held(kmetric, stream):
    log = kmetric.write("log", "kept\n")
    with log.open("a") as file:
        words = [kmetric.path, "generate", "complete", "4", "--to", "g6", "-o", f"/dev/{stream}"]
        subprocess.run(words, check=True, **{stream: file})
    assert log.read_text() == "kept\nC~\n"


def test_a_family_is_no_input_file(kmetric):
    old = kmetric.write("petersen", "old")
    kmetric("generate", "petersen", "--to", "dimacs", "-o", "petersen")
    assert "p edge 10 15" in old.read_text()


def test_a_hangup_leaves_no_draft(kmetric):
    hard = kmetric.generate("gnp", 300, 0.5)
    words = "solve", hard, "--certificate", kmetric.folder / "proof", "--time-limit", 60
    with kmetric.on_a_terminal(*words, until="at most") as process:
        assert len(list(kmetric.folder.iterdir())) == 2
        process.send_signal(signal.SIGHUP)
    assert process.returncode == -signal.SIGHUP
    assert list(kmetric.folder.iterdir()) == [hard]


def full_disk():
    return os.open("/dev/full", os.O_WRONLY)


def closed_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    return writing


@pytest.mark.parametrize("broken", [full_disk, closed_pipe])
@pytest.mark.parametrize("command", ["solve", "solve --json", "export", "draw", "info --help"])
def test_output_that_cannot_be_written_is_an_error(kmetric, petersen, broken, command):
    with open(broken(), "w") as output:
        words = [kmetric.path, *command.split(), petersen, "--quiet"]
        run = subprocess.run(words, stdout=output, stderr=subprocess.PIPE, text=True, check=False)
    (line,) = run.stderr.splitlines()
    assert run.returncode == 2
    assert "No space left" in line or "Broken pipe" in line


def test_a_job_too_large_for_memory_says_so(kmetric):
    little_memory = limit(resource.RLIMIT_DATA, 20 << 20)
    run = kmetric("generate", "hypercube", 20, code=2, preexec_fn=little_memory)
    assert "out of memory" in run.err


def test_the_program_limits_its_own_memory(kmetric):
    with subprocess.Popen(
        [kmetric.path, "info", "absent", "-"], stdin=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        process.stderr.readline()
        ceiling, _ = resource.prlimit(process.pid, resource.RLIMIT_DATA)
        process.communicate(b"a b\n")
    assert 0 < ceiling < os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
