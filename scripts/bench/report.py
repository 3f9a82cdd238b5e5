"""Run the sections of the benchmark in turn, as far as they fit the time, into one report."""

import argparse
import subprocess
import sys
import time
from pathlib import Path

from harness import scratch

# Each script, with roughly the minutes that it takes on two cores.
SECTIONS = {
    "peers": 13,
    "cluster": 2,
    "kernels": 1,
    "reading": 2,
    "certificates": 2,
    "reduction": 1,
    "networks": 5,
}


def run_section(name: str) -> tuple[str, bool]:
    """Its Markdown, and whether all of its checks held."""
    print(f"running {name}, for about {SECTIONS[name]} min", file=sys.stderr)
    command = [sys.executable, str(Path(__file__).with_name(f"{name}.py"))]
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=False)
    return done.stdout, done.returncode == 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--minutes", type=float, default=30)
    deadline = time.monotonic() + 60 * parser.parse_args().minutes
    path, failed = scratch("report.md"), []
    with path.open("w") as report:
        for name, minutes in SECTIONS.items():
            text = f"There was no time for `make bench-{name}`.\n"
            if time.monotonic() + 60 * minutes <= deadline:
                text, passed = run_section(name)
                if not passed:
                    failed.append(name)
                    text += f"\n**`make bench-{name}` failed.**\n"
            for file in sys.stdout, report:
                print(text, file=file, flush=True)
    print(f"wrote {path}", file=sys.stderr)
    if failed:
        sys.exit(f"failed: {', '.join(failed)}")


if __name__ == "__main__":
    main()
