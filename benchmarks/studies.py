"""Time and peak memory of each example's build and analysis: python -m benchmarks.studies [STUDY ...]"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from benchmarks.timing import ADAM, measure

if __name__ == "__main__":
    for study in sys.argv[1:] or sorted(path.name for path in (Path(__file__).parent.parent / "data").iterdir()):
        with tempfile.TemporaryDirectory() as folder:
            analyze = ("analyze", study, "--build", f"{folder}/out")
            commands = {"build": ("build", study, "--out", f"{folder}/out"), "results": (*analyze, "--no-render")}
            for name, command in (commands | {"with displays": analyze}).items():
                elapsed, peak = measure(*ADAM, *command)
                print(f"{study:10}{name:14}{elapsed:5.1f} s{peak:6.0f} MB", flush=True)
