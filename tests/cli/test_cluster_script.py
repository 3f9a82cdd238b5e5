"""scripts/kmetric-cluster, through the real GNU parallel."""

import contextlib
import json
import os
import re
import signal
import subprocess
import time
from pathlib import Path

import pytest

# Stands in for kmetric: logs each run, and hangs in part 3 for as long as the file "hang" exists.
SPY = """#!/bin/sh
echo "$*" >> '{folder}/runs'
case "$*" in *' 3/6 '*) if [ -e '{folder}/hang' ]; then echo '{{"sche'; exec sleep 100; fi ;; esac
exec '{program}' "$@"
"""


class Recipe:
    def __init__(self, kmetric, root):
        self.folder, self.script = kmetric.folder, root / "scripts/kmetric-cluster"
        spy = kmetric.write("spy", SPY.format(folder=self.folder, program=kmetric.path))
        spy.chmod(0o755)
        settings = {"KMETRIC": str(spy), "PARALLEL": "-j1", "PARALLEL_HOME": str(self.folder)}
        self.options = {"cwd": self.folder, "env": os.environ | settings, "text": True}

    def __call__(self, *arguments, code=0):
        command = [self.script, *map(str, arguments)]
        done = subprocess.run(command, capture_output=True, check=False, **self.options)
        assert done.returncode == code, done
        return done

    def parts_run(self):
        log = self.folder / "runs"
        lines = log.read_text().splitlines() if log.exists() else []
        return [int(part) for line in lines for part in re.findall(r"--part (\d+)/", line)]

    def kill_in_part_three(self, *arguments):
        (self.folder / "hang").touch()
        command = [self.script, *map(str, arguments)]
        with subprocess.Popen(command, start_new_session=True, **self.options) as job:
            deadline = time.monotonic() + 60
            while 3 not in self.parts_run() and job.poll() is None and time.monotonic() < deadline:
                time.sleep(0.02)
            kill_session(job.pid)
        (self.folder / "hang").unlink()


def kill_session(session):
    """GNU parallel gives each job a process group of its own, but they stay in its session."""
    for entry in sorted(int(path.name) for path in Path("/proc").glob("[0-9]*")):
        with contextlib.suppress(ProcessLookupError):
            if os.getsid(entry) == session:
                os.kill(entry, signal.SIGKILL)


@pytest.fixture
def recipe(kmetric, root):
    return Recipe(kmetric, root)


def test_a_killed_solve_resumes_with_only_its_unfinished_parts(kmetric, recipe):
    graph = kmetric.generate("queen", 6).rename(kmetric.folder / "a queen's {graph}.col")
    command = ["parallel", "a folder", 6, "solve", "-k", 2, "--json", "--", graph.name]
    recipe.kill_in_part_three(*command)
    assert json.loads(recipe("merge", "a folder", "--json", code=3).stdout)["rerun"] == [3, 4, 5]
    merged = json.loads(recipe(*command).stdout)
    assert (merged["status"], merged["dimension"]) == ("optimal", 8)
    assert recipe.parts_run()[1:] == [0, 1, 2, 3, 3, 4, 5]  # after the trial of the command


def test_a_sweep_of_a_file_or_a_generator_equals_the_plain_sweep(kmetric, recipe):
    subprocess.run(["nauty-geng", "-cq", "7", kmetric.folder / "7.g6"], check=True)
    plain = kmetric("sweep", "7.g6", "-k", "all").out
    assert recipe("parallel", "file", 3, "sweep", "7.g6", "-k", "all").stdout == plain
    source = ["--from", "nauty-geng -cq 7"]
    assert recipe("parallel", *source, "made", 3, "sweep", "-", "-k", "all").stdout == plain


def test_a_generator_that_fails_leaves_its_part_unfinished(recipe):
    failing = 'list() { nauty-geng -cq 7 "$1"; [ "$1" != 1/2 ] || [ -e mended ]; }; list'
    command = ["parallel", "--from", failing, "run", 2, "sweep", "-"]
    assert "generator of part 1 failed" in recipe(*command, code=2).stderr
    assert "unfinished" in recipe("merge", "run", code=3).stdout
    (recipe.folder / "mended").touch()
    assert recipe(*command).stdout.endswith("853 graphs\n")


def test_a_folder_serves_one_job(recipe, petersen):
    recipe("parallel", "run", 2, "solve", petersen)
    assert "another job" in recipe("parallel", "run", 2, "solve", petersen, "-k", 2, code=2).stderr


@pytest.mark.parametrize(
    "arguments",
    [[0, "solve", "g"], [2, "info", "g"], [2, "sweep", "-"], [2, "solve", "absent.col"], [2]],
)
def test_a_bad_job_is_refused(recipe, arguments):
    done = recipe("parallel", "run", *arguments, code=2)
    assert done.stderr.startswith("kmetric")
    assert done.stdout == ""
    assert not (recipe.folder / "run").exists()
