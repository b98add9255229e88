"""Small datasets to compare, and a stand-in for the tracing of causes."""

import datetime as dt

import pyarrow as pa
from harness import parse_table

from adam import formats
from adam.compare.causes import Cause
from adam.table import Attributes, Column, Table


def write(path, text, **attributes):
    """A variable is numeric if its name ends in SEQ, or is AVAL or AGE."""
    names, rows = parse_table(text)
    columns = {}
    for at, name in enumerate(names):
        values = pa.array([row[at] or None for row in rows], pa.string())
        type_ = pa.float64() if name.endswith(("SEQ", "AGE")) or name == "AVAL" else pa.string()
        type_ = pa.timestamp("us") if name.endswith("DTM") else type_
        columns[name] = Column(values.cast(type_), Attributes(**attributes.get(name, {})))
    path.parent.mkdir(parents=True, exist_ok=True)
    formats.write(path, path.stem.upper(), "", Table.of(columns), dt.datetime(2022, 1, 1))
    return path


class Told:
    """Gives the candidates that it is told to, by dataset and by variable, `added` or `removed`."""

    def __init__(self, causes, answers):
        self.causes, self.answers = causes, answers

    def of_cells(self, dataset, variable, keys, old, new):
        return [self.answers.get((dataset, variable), ())] * len(old)

    def of_rows(self, dataset, keys, rows, added):
        return [self.answers.get((dataset, "added" if added else "removed"), ())] * len(rows)


HOSTILE = "</script><img src=//example.invalid/x onerror=window.hacked=1>"
CAUSES = [
    Cause("row added", "ae.csv", row=9),
    Cause("cell", "ex.csv", 12, 12, "DOSE", "0", HOSTILE),
    Cause("spec", "specs/s/adsl.yaml", 7),
    Cause("cut-off", "", old="2022-01-01", new="2022-06-01"),
]
ANSWERS = {("ADAE", "added"): (0,), ("ADSL", "SAFFL"): (1,), ("ADAE", "AETERM"): (1,), ("ADSL", "AGE"): (2, 3)}


def two_folders(root):
    """With ANSWERS: a cause of two values, a cause of two rows, two candidates, and a row that is unexplained."""
    write(root / "old/adsl.xpt", "USUBJID|AGE|SAFFL\nS-1|30|N\nS-10|40|Y\nS-2|50|Y")
    write(root / "new/adsl.xpt", "USUBJID|AGE|SAFFL\nS-1|30|Y\nS-10|41|Y")
    write(root / "old/adae.xpt", "USUBJID|AESPID|AETERM\nS-1|1|=1+1")
    write(root / "new/adae.xpt", f"USUBJID|AESPID|AETERM\nS-1|1|{HOSTILE}\nS-10|1|COUGH\nS-10|2|RASH")
    return root / "old", root / "new"
