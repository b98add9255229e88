"""Time and peak memory of whole processes. It needs Linux or macOS."""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Iterable
from pathlib import Path

RUNS = 5
ADAM = (sys.executable, "-m", "adam")


def once(*command: str | Path, folder: Path | None = None) -> tuple[float, float]:
    """Elapsed seconds, and resident megabytes. On Linux, that is never less than the caller's own."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, cwd=folder)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        raise SystemExit(f"{' '.join(map(str, command))} failed")
    return time.perf_counter() - start, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


def summed_up(runs: Iterable[tuple[float, float]]) -> tuple[float, float]:
    """The median time, and the highest memory."""
    seconds, peaks = zip(*runs, strict=True)
    return statistics.median(seconds), max(peaks)


def measure(*command: str | Path) -> tuple[float, float]:
    return summed_up(once(*command) for _ in range(RUNS))
