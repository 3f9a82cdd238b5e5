"""How long certificates take to find and to check, and how long counts and fractions take."""

import argparse
from collections.abc import Iterator
from pathlib import Path

from harness import SHARED, generate, heading, kmetric, scratch, table

FAMILIES = [("hypercube 7", 3), ("hypercube 8", 1), ("paley 61", 1), ("kneser 7 3", 2)]
NETWORKS = ["epanet/L-TOWN.inp", "epanet/Net6.inp", "gml/power.gml"]

Case = tuple[str, Path, int]


def cases(data: Path) -> Iterator[Case]:
    for family, most_k in FAMILIES:
        yield from ((family, generate(family), k) for k in range(1, most_k + 1))
    for path in (data / name for name in NETWORKS):
        if path.exists():
            yield from ((path.stem, path, k) for k in (1, 2))


def certificate_row(case: Case, limit: float) -> list[object]:
    name, graph, k = case
    proof = scratch("certificate.proof")
    solve = kmetric("solve", graph, "-k", k, "--time-limit", limit, "--certificate", proof)
    check = kmetric("verify", graph, "-k", k, "--certificate", proof, repeat=True)
    if not check.record["valid"]:
        raise SystemExit(f"the certificate of {name} for k = {k} fails")
    bounds = [check.record["lower"], check.record["upper"]]
    return [name, k, *bounds, solve.seconds, check.seconds, proof.stat().st_size / 1024]


def census_row(case: Case, limit: float) -> list[object]:
    name, graph, k = case
    fraction = kmetric("fractional", graph, "-k", k, "--time-limit", limit, repeat=True)
    census = kmetric("bases", graph, "-k", k, "--count", "--time-limit", limit, repeat=True)
    count = census.record["count"]
    shown = count if count is None or len(count) <= 15 else f"{len(count)} digits"
    return [name, k, fraction.record["value"], fraction.seconds, shown, count and census.seconds]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=SHARED / "data/net")
    parser.add_argument("--time-limit", type=float, default=10)
    arguments = parser.parse_args()
    chosen = list(cases(arguments.data))
    heading("Certificates, fractions and counts")
    header = ["graph", "k", "certified lower", "upper", "solve and prove (s)", "check (s)", "KiB"]
    print(table(header, (certificate_row(case, 6 * arguments.time_limit) for case in chosen)))
    print(f"A dash is a count that was not done in {arguments.time_limit:g} s.\n")
    header = ["graph", "k", "fractional", "seconds", "bases", "seconds"]
    print(table(header, (census_row(case, arguments.time_limit) for case in chosen)))


if __name__ == "__main__":
    main()
