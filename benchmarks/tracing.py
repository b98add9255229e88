"""Time and peak memory of a diff with causes, and of explain: python -m benchmarks.tracing STUDY EARLIER_RAW"""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.timing import ADAM, measure

FIRST_ROW = "row_number() OVER (ORDER BY {}) = 1"

if __name__ == "__main__":
    study, earlier = sys.argv[1:]
    with tempfile.TemporaryDirectory() as folder:
        old, new = f"{folder}/old", f"{folder}/new"
        for options in (["--raw", earlier, "--out", old], ["--out", new]):
            subprocess.run([*ADAM, "build", study, *options], check=True, capture_output=True)
        keys = json.loads(Path(new, "manifest.json").read_bytes())["datasets"]["ADEFF"]["keys"]
        explain = ("explain", new, "ADEFF.AVAL", "--where", FIRST_ROW.format(", ".join(keys)))
        for command in (("diff", old, new), explain):
            elapsed, peak = measure(*ADAM, *command)
            print(f"{study:10}{command[0]:8}{elapsed:5.1f} s{peak:6.0f} MB")
