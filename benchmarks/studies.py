"""Time and peak memory of each example's build and analysis: python benchmarks/studies.py [STUDY ...]"""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

RUNS = 5


def measure(*command: str) -> tuple[float, float]:
    """The median of the elapsed seconds, and the highest resident megabytes. It needs Linux or macOS."""
    seconds, peaks = [], []
    for _ in range(RUNS):
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds.append(time.perf_counter() - start)
        peaks.append(usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6)
        if os.waitstatus_to_exitcode(status) not in (0, 1):
            raise SystemExit(f"{' '.join(command)} failed")
    return statistics.median(seconds), max(peaks)


if __name__ == "__main__":
    for study in sys.argv[1:] or sorted(path.name for path in (Path(__file__).parent.parent / "data").iterdir()):
        with tempfile.TemporaryDirectory() as folder:
            analyze = ("analyze", study, "--build", f"{folder}/out")
            commands = {"build": ("build", study, "--out", f"{folder}/out"), "results": (*analyze, "--no-render")}
            for name, command in (commands | {"with displays": analyze}).items():
                elapsed, peak = measure(sys.executable, "-m", "adam", *command)
                print(f"{study:10}{name:14}{elapsed:5.1f} s{peak:6.0f} MB", flush=True)
