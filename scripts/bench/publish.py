"""Put each section of a report in the place of the manual's section that has its title."""

import argparse
import re
import shutil
import sys
from pathlib import Path

from harness import ROOT, SCRATCH

PAGES = [ROOT / "docs/performance.md", ROOT / "docs/cluster.md"]


def sections(path: Path) -> dict[str, str]:
    """Each section under its first line. The first of them is what stands before any "## "."""
    parts = re.split(r"(?m)^(?=## )", path.read_text())
    return {part.partition("\n")[0]: part.rstrip() + "\n" for part in parts}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("report", nargs="?", type=Path, default=SCRATCH / "report.md")
    report = parser.parse_args().report
    if not report.is_file():
        sys.exit(f"there is no {report}; `make bench` writes one if every check holds")
    measured = {title: text for title, text in sections(report).items() if title.startswith("## ")}
    pages = {path: sections(path) for path in PAGES}
    if strays := [title for title in measured if not any(title in old for old in pages.values())]:
        sys.exit(f"the manual has no section {', '.join(strays)}")
    for path, old in pages.items():
        path.write_text("\n".join(measured.get(title, text) for title, text in old.items()))
    for name in re.findall(r"\]\(images/(.*?)\)", "".join(measured.values())):
        shutil.copy(SCRATCH / name, ROOT / "docs/images")


if __name__ == "__main__":
    main()
