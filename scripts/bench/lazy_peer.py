"""What a skilled user would script: HiGHS or CP-SAT on lazily added rows, with twins fixed.

It prints the optimum of a DIMACS graph, or null at the time limit, the seconds that it took
apart from starting Python and reading the file, and how many of those went on the distances.
"""

import argparse
import json
import time
from collections import defaultdict
from importlib import import_module
from itertools import combinations
from pathlib import Path
from typing import Any

np: Any = import_module("numpy")

SHORT_ROW = 40  # the longest row of nearby vertices that the first round gets
NEARBY_DEGREE = 12  # the neighbours of a hub are too many to pair
ROWS_A_ROUND = 1000

Pair = tuple[int, int]
Row = tuple[tuple[int, ...], int]  # the free vertices that tell a pair apart, and its need


def read_neighbours(path: Path) -> list[set[int]]:
    lines = [line.split() for line in path.read_text().splitlines()]
    around: list[set[int]] = [set() for _ in range(next(int(f[2]) for f in lines if f[0] == "p"))]
    for u, v in ((int(f[1]) - 1, int(f[2]) - 1) for f in lines if f[0] == "e"):
        around[u].add(v)
        around[v].add(u)
    return around


def fixed_twins(around: list[set[int]], k: int) -> list[int]:
    classes = defaultdict(list)
    for v, neighbours in enumerate(around):
        classes[False, frozenset(neighbours)].append(v)
        classes[True, frozenset(neighbours | {v})].append(v)
    return [v for twins in classes.values() if len(twins) > 1 for v in twins[k == 1 :]]


def distance_matrix(around: list[set[int]]) -> Any:
    n, sparse = len(around), import_module("scipy.sparse")
    ends = np.array([(v, u) for v, near in enumerate(around) for u in near])
    graph = sparse.csr_matrix((np.ones(len(ends)), ends.T), shape=(n, n))
    distance = import_module("scipy.sparse.csgraph").shortest_path(graph, unweighted=True)
    return np.minimum(distance, n).astype(np.uint16)


def short_pairs(distance: Any, chosen: list[int], k: int) -> list[Pair]:
    """A pair told apart fewer than k times agrees on one of k blocks of the set."""
    readings, found = np.ascontiguousarray(distance[chosen].T), set()
    for block in range(k):
        alike = defaultdict(list)
        for v, view in enumerate(np.ascontiguousarray(readings[:, block::k])):
            alike[view.tobytes()].append(v)
        for group in (group for group in alike.values() if len(group) > 1):
            for i, x in enumerate(group[:-1]):
                apart = np.count_nonzero(readings[group[i + 1 :]] != readings[x], axis=1)
                found |= {(x, group[i + 1 + j]) for j in np.flatnonzero(apart < k)[:3]}
    return sorted(found)


def rows_of(distance: Any, pairs: list[Pair], fixed: Any, k: int, longest: int) -> list[Row]:
    """The distinct rows that the fixed vertices do not meet, shortest first."""
    rows = set()
    for x, y in pairs:
        apart = distance[x] != distance[y]
        if np.count_nonzero(apart) <= longest and (need := k - np.count_nonzero(apart & fixed)) > 0:
            rows.add((tuple(np.flatnonzero(apart & ~fixed).tolist()), int(need)))
    return sorted(rows, key=lambda row: len(row[0]))


def solve_by_highs(rows: list[Row], n: int, seconds: float, threads: int) -> list[int] | None:
    highspy = import_module("highspy")
    highs = highspy.Highs()
    options = {"output_flag": False, "time_limit": seconds, "threads": threads, "mip_rel_gap": 0.0}
    for name, value in options.items():
        highs.setOptionValue(name, value)
    every = np.arange(n, dtype=np.int32)
    highs.addVars(n, np.zeros(n), np.ones(n))
    highs.changeColsCost(n, every, np.ones(n))
    highs.changeColsIntegrality(n, every, np.ones(n, np.uint8))
    for vertices, need in rows:
        length = len(vertices)
        highs.addRow(need, highspy.kHighsInf, length, np.array(vertices, np.int32), np.ones(length))
    highs.run()
    if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return None
    return [v for v, value in enumerate(highs.getSolution().col_value) if value > 0.5]


def solve_by_cp_sat(rows: list[Row], n: int, seconds: float, threads: int) -> list[int] | None:
    cp_model = import_module("ortools.sat.python.cp_model")
    model, solver = cp_model.CpModel(), cp_model.CpSolver()
    chosen = [model.new_bool_var("") for _ in range(n)]
    for vertices, need in rows:
        model.add(cp_model.LinearExpr.sum([chosen[v] for v in vertices]) >= need)
    model.minimize(cp_model.LinearExpr.sum(chosen))
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_workers = threads
    solver.parameters.linearization_level = 2  # or a lone worker leaves clauses out of its LP
    if solver.solve(model) != cp_model.OPTIMAL:
        return None
    return [v for v in range(n) if solver.value(chosen[v])]


SOLVERS = {
    "HiGHS": ("highspy", solve_by_highs),
    "CP-SAT": ("ortools.sat.python.cp_model", solve_by_cp_sat),
}


def dimension(around: list[set[int]], distance: Any, given: argparse.Namespace) -> int | None:
    n, k, deadline = len(around), given.k, time.perf_counter() + given.limit
    twins = fixed_twins(around, k)
    fixed = np.zeros(n, bool)
    fixed[twins] = True
    nearby = {
        pair
        for v, near in enumerate(around)
        if len(near) <= NEARBY_DEGREE
        for pair in combinations(sorted(near | {v}), 2)
    }
    rows = rows_of(distance, sorted(nearby), fixed, k, SHORT_ROW)
    while (seconds := deadline - time.perf_counter()) > 0:
        chosen = SOLVERS[given.solver][1](rows, n, seconds, given.threads)
        if chosen is None:
            break
        pairs = short_pairs(distance, twins + chosen, k)
        if not pairs:
            return len(twins) + len(chosen)
        rows += rows_of(distance, pairs, fixed, k, n)[:ROWS_A_ROUND]
    return None


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("solver", choices=SOLVERS)
    parser.add_argument("graph", type=Path)
    parser.add_argument("k", type=int)
    parser.add_argument("threads", type=int)
    parser.add_argument("limit", type=float, help="seconds")
    given = parser.parse_args()
    for module in SOLVERS[given.solver][0], "scipy.sparse.csgraph":
        import_module(module)
    around = read_neighbours(given.graph)
    start = time.perf_counter()
    distance = distance_matrix(around)
    distances = time.perf_counter() - start
    optimum = dimension(around, distance, given)
    seconds = time.perf_counter() - start
    print(json.dumps({"optimum": optimum, "seconds": seconds, "distances": distances}))


if __name__ == "__main__":
    main()
