"""kmetric beside glpsol, CBC, HiGHS, SCIP and CP-SAT, on generated graphs."""

import argparse
import statistics
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from cactus import draw_cactus
from harness import (
    GRACE,
    KILLED,
    KMETRIC,
    cores,
    figure,
    generate,
    heading,
    kmetric,
    run,
    scratch,
    table,
)
from solvers import PEERS

# Chosen by the peers' times alone: in each group, from what they find easy to what is beyond them.
CASES = [
    # symmetric families
    ("torus 10 10", 8),
    ("grid 15 15", 8),
    ("wheel 60", 2),
    ("queen 5", 2),
    ("paley 29", 1),
    ("queen 6", 1),
    ("hypercube 6", 3),
    ("hypercube 7", 1),
    ("johnson 8 4", 6),
    ("knight 7", 2),
    ("paley 29", 3),
    ("hamming 4 3", 3),
    ("kneser 8 3", 1),
    # dense random graphs
    ("gnp 35 0.5", 6),
    ("gnp 30 0.5", 3),
    ("gnp 30 0.5", 1),
    ("gnp 35 0.5", 2),
    ("gnp 40 0.5", 8),
    ("gnp 60 0.5", 1),
    # sparse random graphs
    ("geometric 300 0.1", 2),
    ("sparse 120 180", 2),
    ("gnp 50 0.1", 2),
    ("scalefree 200 2", 2),
    ("regular 60 3", 12),
    ("gnp 60 0.1", 1),
    ("regular 80 3", 2),
    ("scalefree 300 2", 1),
]
SOLVERS = ["kmetric", *PEERS]
PLOT = "cactus.svg"


@dataclass(frozen=True)
class Case:
    graph: str
    k: int
    path: Path
    model: Path

    def __str__(self) -> str:
        return f"{self.graph}, k = {self.k}"


@dataclass(frozen=True)
class Attempt:
    dimension: int | None  # None unless it was proved within the limit
    seconds: float
    peak_mib: float
    version: str = ""
    crashed: bool = False

    def __str__(self) -> str:
        seconds = "-" if self.dimension is None else figure(self.seconds)
        return "crashed" if self.crashed else f"{seconds} ({self.peak_mib:.0f})"


@dataclass(frozen=True)
class Race:
    case: Case
    attempts: dict[str, Attempt]
    limit: int

    @property
    def dimensions(self) -> set[int]:
        return {one.dimension for one in self.attempts.values() if one.dimension is not None}

    def time(self, *solvers: str) -> float | None:
        """That of the fastest of these solvers to finish."""
        attempts = (self.attempts[solver] for solver in solvers)
        return min((one.seconds for one in attempts if one.dimension is not None), default=None)

    @property
    def speed_up(self) -> float | None:
        """Over the fastest peer. Where kmetric does not finish, it is charged the limit."""
        peer = self.time(*PEERS)
        return peer and peer / (self.time("kmetric") or self.limit)


def prepare(graph: str, k: int) -> Case:
    path = generate(graph)
    model = path.with_name(f"{path.stem}-k{k}.mps")
    export = [KMETRIC, "export", path, "-k", str(k), "--quiet", "-o", model]
    subprocess.run([str(word) for word in export], check=True)
    return Case(graph, k, path, model)


def attempt(case: Case, threads: int, limit: int, solver: str) -> Attempt:
    if solver == "kmetric":
        options = ["-k", str(case.k), "--threads", str(threads), "--time-limit", str(limit)]
        done = kmetric("solve", case.path, *options, timeout=limit + GRACE, repeat=True)
        dimension = done.record.get("dimension") if done.seconds <= limit else None
        return Attempt(dimension, done.seconds, done.peak_mib)
    script = Path(__file__).with_name("solvers.py")
    done = run([sys.executable, script, solver, case.model, threads, limit], timeout=limit + GRACE)
    if done.code == KILLED:
        return Attempt(None, limit, done.peak_mib)
    if done.code != 0:
        print(f"{solver} failed on {case}:\n{done.errors}", file=sys.stderr)
        return Attempt(None, limit, done.peak_mib, crashed=True)
    answer = done.record
    proved = answer["optimum"] is not None and answer["seconds"] <= limit
    dimension = round(answer["optimum"]) if proved else None
    return Attempt(dimension, answer["seconds"], done.peak_mib, answer["version"])


def run_races(cases: list[Case], threads: int, limit: int, jobs: int) -> list[Race]:
    races = []
    with ThreadPoolExecutor(jobs) as pool:
        pending = [pool.map(partial(attempt, case, threads, limit), SOLVERS) for case in cases]
        for case, attempts in zip(cases, pending, strict=True):
            races.append(Race(case, dict(zip(SOLVERS, attempts, strict=True)), limit))
            print(case, *races[-1].attempts.values(), sep="   ", file=sys.stderr)
    return races


def race_table(races: list[Race]) -> str:
    rows = [
        [
            race.case.graph,
            race.case.k,
            " or ".join(map(str, sorted(race.dimensions))) or None,
            *race.attempts.values(),
            race.speed_up and f"{figure(race.speed_up)}x",
        ]
        for race in races
    ]
    return table(["graph", "k", "dimension", *SOLVERS, "speed-up"], rows)


def method(races: list[Race], threads: int, limit: int, jobs: int) -> str:
    versions = (f"{peer} {max(race.attempts[peer].version for race in races)}" for peer in PEERS)
    return (
        f"Each solver has {threads} thread{'s' * (threads > 1)} and {limit} s, and {jobs} run at "
        f"a time. The peers ({', '.join(versions)}) get the reduced model from `kmetric export`, "
        "and only their solve is timed. kmetric is timed as a whole process, which also builds and "
        "reduces the model, at its best of three where it takes under a second. So a peer wins "
        "where the reductions leave it less work than it takes to start a process. A cell gives "
        "the seconds to a proved optimum, or a dash, and the peak memory in MiB, which for a peer "
        "is never below that of the Python that runs it. The speed-up is over the fastest peer. A "
        "graph is named by its arguments to `kmetric generate`."
    )


def summary(races: list[Race]) -> str:
    ratios = [race.speed_up for race in races if race.speed_up and (race.time(*PEERS) or 0) >= 1]
    lost = [
        str(race.case)
        for race in races
        if race.speed_up and (race.speed_up < 1 or not race.time("kmetric"))
    ]
    beyond = [race for race in races if not race.time(*PEERS)]
    closed = sum(race.time("kmetric") is not None for race in beyond)
    mean = f"{figure(statistics.geometric_mean(ratios))}x" if ratios else "none"
    return (
        f"- Geometric mean speed-up on the {len(ratios)} cases where the fastest peer finishes in "
        f"a second or more: **{mean}**.\n"
        f"- Cases lost, of {len(races)}: {'; '.join(lost) or 'none'}.\n"
        f"- Cases that no peer finishes, counted apart: {len(beyond)}, of which kmetric proves "
        f"{closed}.\n"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--threads", type=int, default=1, help="for each solver")
    parser.add_argument("--limit", type=int, default=20, help="seconds for each solver and case")
    parser.add_argument("--jobs", type=int, help="solvers at a time (default: as the cores allow)")
    parser.add_argument("--only", default="", help="only the graphs whose name holds this text")
    given = parser.parse_args()
    jobs = given.jobs or max(1, cores() // given.threads)
    cases = [prepare(graph, k) for graph, k in CASES if given.only in graph]
    if not cases:
        parser.error("no such case")
    races = run_races(cases, given.threads, given.limit, jobs)

    times = {name: [t for race in races if (t := race.time(name))] for name in SOLVERS}
    draw_cactus(times, len(races), given.limit, scratch(PLOT))
    heading("Beside the peers")
    print(method(races, given.threads, given.limit, jobs), end="\n\n")
    print(summary(races), race_table([race for race in races if race.speed_up]), sep="\n")
    if beyond := [race for race in races if not race.speed_up]:
        print("No peer finishes these:\n", race_table(beyond), sep="\n")
    print(f"![Cases proved against time, for each solver](images/{PLOT})")
    if disputed := [str(race.case) for race in races if len(race.dimensions) > 1]:
        sys.exit(f"the solvers disagree on {'; '.join(disputed)}")
    if any(one.crashed for race in races for one in race.attempts.values()):
        sys.exit("a peer crashed, so the figures may flatter kmetric")


if __name__ == "__main__":
    main()
