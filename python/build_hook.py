"""Makes pip build the shared library, and put it in the wheel beside the package."""

import os
import subprocess
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class LibraryHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        library = os.path.join(os.environ.get("BUILD", "build"), "libkmetric.so")
        jobs = f"--jobs={os.cpu_count() or 1}"
        subprocess.run(["make", "--silent", jobs, library], cwd=self.root, check=True)
        build_data["force_include"][library] = "kmetric/libkmetric.so"
        build_data["pure_python"] = False
        build_data["infer_tag"] = True
