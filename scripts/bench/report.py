"""Run every section of the benchmark in turn, into one report."""

import subprocess
import sys
import time
from pathlib import Path

from harness import machine, scratch

# Each script, with roughly the minutes that it takes on two cores.
SCRIPTS = {
    "peers": 13,
    "kernels": 1,
    "threads": 4,
    "networks": 2,
    "reading": 2,
    "cluster": 2,
    "reduction": 1,
    "certificates": 2,
}


def main() -> None:
    start, path, failed = time.monotonic(), scratch("report.md"), []
    draft = path.with_suffix(".draft")
    path.unlink(missing_ok=True)
    with draft.open("w") as report:
        print(f"# Benchmark\n\n{machine()}\n", file=report)
        for name, minutes in SCRIPTS.items():
            print(f"running {name}, for about {minutes} min", file=sys.stderr)
            command = [sys.executable, str(Path(__file__).with_name(f"{name}.py"))]
            done = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=False)
            if done.returncode != 0:
                failed.append(name)
            for file in sys.stdout, report:
                print(done.stdout.rstrip(), end="\n\n", file=file, flush=True)
    if failed:
        sys.exit(f"failed: {', '.join(failed)}; what was measured is in {draft}")
    draft.rename(path)
    print(f"wrote {path} in {(time.monotonic() - start) / 60:.0f} min", file=sys.stderr)


if __name__ == "__main__":
    main()
