"""Which changes a reviewer must see first. Only the standards decide it."""

from __future__ import annotations

from enum import IntEnum

import numpy as np
import pyarrow.compute as pc

from adam.analysis import results
from adam.table import Indices, Table
from adam.table.convert import to_text
from adam.table.types import is_true


class Concern(IntEnum):
    """The gravest first."""

    RESULT = 0
    POPULATION_FLAG = 1
    ENDPOINT = 2
    SERIOUS_EVENT = 3
    OLD_DATA = 4  # an input that was there before has been altered or deleted
    NONE = 5

    @property
    def label(self) -> str | None:
        return ("result", "population flag", "endpoint", "serious event", "old data altered or deleted", None)[self]


def of_rows(table: Table, rows: Indices) -> Indices:
    if table.keys == results.KEYS:
        return np.full(len(rows), Concern.RESULT)
    serious = np.zeros(len(rows), np.bool_)
    if "AESER" in table:
        serious = is_true(pc.equal(to_text(table["AESER"].values.take(rows)), "Y"))
    return np.where(serious, Concern.SERIOUS_EVENT, Concern.NONE)


def of_variable(dataset: str, name: str, table: Table) -> Concern:
    if name in ("AESER", "DTHFL"):
        return Concern.SERIOUS_EVENT
    if dataset == "ADSL" and name.endswith("FL"):
        return Concern.POPULATION_FLAG
    return Concern.ENDPOINT if name in ("AVAL", "AVALC", "CNSR") and "PARAMCD" in table else Concern.NONE
