"""Time and peak memory of a plain diff of two large datasets: python -m benchmarks.diff [ROWS]"""

from __future__ import annotations

import datetime as dt
import multiprocessing
import sys
import tempfile
from pathlib import Path

from benchmarks.timing import ADAM, measure

KEYS = ("USUBJID,PARAMCD,AVISITN", "USUBJID,ASEQ")  # the second must see through the renumbering


def write_cuts(folder: Path, rows: int) -> None:
    """A laboratory dataset of 24 variables. Each cut lacks a different 1% of the rows, and 1% of the results change."""
    import numpy as np
    import pyarrow as pa

    from adam import formats
    from adam.table import Column, Table

    chance, row = np.random.default_rng(0), np.arange(rows * 100 // 99)
    subject, test, visit = row // 300, row // 15 % 20, row % 15
    base, result = chance.normal(50, 10, len(row))[row // 15], chance.normal(50, 10, len(row)).round(3)
    texts = {"STUDYID": row * 0, "USUBJID": subject, "SITEID": subject // 50, "TRTP": subject % 3, "TRTA": subject % 3}
    texts |= {"SEX": subject % 2, "RACE": subject % 5, "PARAMCD": test, "PARAM": test, "PARCAT1": test // 7}
    texts |= {"AVISIT": visit, "ANRIND": row % 3, "BNRIND": test % 3}
    fixed = {name: pa.array(np.strings.add(f"{name}-", codes.astype(str))) for name, codes in texts.items()}
    fixed["ADT"] = pa.array((19_000 + subject % 400 + visit * 14).astype(np.int32), pa.date32())
    for lacks, name in enumerate(("old", "new")):
        result = result + (chance.random(len(row)) < 0.01) * lacks
        numbers = {"AVISITN": visit, "ADY": visit * 14, "AGE": subject % 60, "ANRLO": test, "ANRHI": test + 70}
        numbers |= {"AVAL": result, "BASE": base, "CHG": result - base, "PCHG": (result - base) / base * 100}
        kept = np.flatnonzero(row % 100 != lacks * 50)
        columns = {n: Column(pa.array(values)).take(kept) for n, values in (fixed | numbers).items()}
        columns["ASEQ"] = Column(pa.array(np.arange(len(kept)) - np.searchsorted(subject[kept], subject[kept]) + 1))
        formats.write(folder / f"{name}.xpt", "ADLB", "Laboratory", Table.of(columns), dt.datetime(2024, 1, 1))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        # In a process of its own, since a child's peak memory counts what its parent held.
        writer = multiprocessing.Process(target=write_cuts, args=(Path(folder), int([*sys.argv, 600_000][1])))
        writer.start()
        writer.join()
        for keys in KEYS:
            files = f"{folder}/old.xpt", f"{folder}/new.xpt"
            elapsed, peak = measure(*ADAM, "diff", *files, "--keys", keys, "--json")
            print(f"{keys:26}{elapsed:5.1f} s{peak:6.0f} MB")
