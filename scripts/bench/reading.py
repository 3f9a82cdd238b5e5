"""Time and memory to read large graphs, and the time to answer a small one in each format."""

import argparse
import random
from collections.abc import Iterator
from pathlib import Path

from harness import KMETRIC, generate, heading, kmetric, run, scratch, table

EDGES_PER_VERTEX = 10

# A file's ending, what stands before its edges, and each edge.
LAYOUTS = {
    "edge list": ("txt", "", "{} {}\n"),
    "DIMACS": ("col", "p edge {vertices} {edges}\n", "e {} {}\n"),
    "Matrix Market": (
        "mtx",
        "%%MatrixMarket matrix coordinate pattern general\n{vertices} {vertices} {edges}\n",
        "{} {}\n",
    ),
    "CSV with names": ("csv", "source,target\n", "v{},v{}\n"),
}


def write_random(layout: str, edges: int) -> Path:
    """Edges in no order between random vertices, which is the worst case for the cache."""
    ending, header, line = LAYOUTS[layout]
    vertices = edges // EDGES_PER_VERTEX
    draw = random.Random(edges).random
    path = scratch(f"reading.{ending}")
    with path.open("w") as file:
        file.write(header.format(vertices=vertices, edges=edges))
        file.writelines(
            line.format(1 + int(draw() * vertices), 1 + int(draw() * vertices))
            for _ in range(edges)
        )
    return path


def measure(name: str, path: Path) -> list[object]:
    """A row of the table. The file is removed."""
    done = kmetric("info", path, "--no-kmax", repeat=True)
    megabytes = path.stat().st_size / 1e6
    path.unlink()
    sizes = [f"{done.record[key]:,}" for key in ("vertices", "edges")]
    return [name, *sizes, megabytes, done.seconds, done.peak_mib]


def large_rows(most_edges: int) -> Iterator[list[object]]:
    """Each layout at two sizes, to show that the cost is linear; then gzip, and a tree."""
    for layout in LAYOUTS:
        for edges in (most_edges // 10, most_edges):
            yield measure(layout, write_random(layout, edges))
    path = write_random("edge list", most_edges)
    run(["gzip", "-1", "--force", path])
    yield measure("edge list, gzipped", path.with_suffix(".txt.gz"))
    yield measure("path, DIMACS", generate(f"path {most_edges // 10}"))


def small_rows() -> Iterator[list[object]]:
    """The whole process, so that the cost of loading the libraries counts."""
    for ending in ("col", "csv", "g6", "gml", "graphml", "dot"):
        path = generate("hypercube 3", f".{ending}")
        yield [ending, 1000 * run([KMETRIC, "solve", path], repeat=True).seconds]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--edges", type=int, default=10_000_000, help="of the largest files")
    most_edges = parser.parse_args().edges
    heading("Reading")
    header = ["file", "vertices", "edges", "MB", "seconds", "peak MiB"]
    print(table(header, large_rows(most_edges)))
    print(table(["the 3-cube as", "milliseconds to solve"], small_rows()))


if __name__ == "__main__":
    main()
