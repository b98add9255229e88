"""baseline: ABLFL on one row of each series, its value on all of them, and the change from it."""

from __future__ import annotations

import re
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from adam import sql
from adam.faults import located
from adam.spec.fields import Expression, Many, Names
from adam.steps.assign import assign
from adam.steps.base import Context, Step, has_value, rows_where
from adam.steps.choice import Choice
from adam.steps.flag import as_flag, chosen_rows
from adam.table import Column, Table
from adam.table.groups import count_of
from adam.table.types import blank_out

# Each baseline variable, and the variable whose baseline it is.
_FROM_BASELINE = {
    "BASE": "AVAL",
    "BASEC": "AVALC",
    "BNRIND": "ANRIND",
    r"BASECAT(\d)": r"AVALCAT\1",
    r"BTOXGR(\w*)": r"ATOXGR\1",
}
_CHANGES = {"CHG": "AVAL - BASE", "PCHG": "100 * (AVAL - BASE) / BASE", "R2BASE": "AVAL / BASE"}
_Added = Annotated[str, Field(pattern=f"^({'|'.join([*_FROM_BASELINE, *_CHANGES])})$")]


class Baseline(Step, Choice):
    keeps_rows = True
    implies = ("ABLFL", "BASE*", "CHG", "PCHG")

    where: Expression
    by: Names | None = None
    add: Many[_Added] = ["BASE", "CHG", "PCHG"]
    change: Expression | None = None
    when: Expression | None = None
    empty: Literal["drop", "keep"] = "drop"

    def run(self, table: Table, context: Context) -> Table:
        by = self.by if self.by is not None else ["USUBJID", "PARAMCD", *(["BASETYPE"] if "BASETYPE" in table else [])]
        written = rows_where(self.when, table)
        with located(variable="ABLFL"):
            candidates = rows_where(self.where, table, written & (has_value(table) | (self.empty == "keep")))
            chosen = chosen_rows(self, table, by, candidates)
        when = written if self.when else None
        table = assign(table, "ABLFL", as_flag(chosen), context, None, when, self.place)
        groups = table.groups(by)
        baseline_row = np.full(count_of(groups), -1)
        baseline_row[groups[chosen]] = np.flatnonzero(chosen)
        for name in self.add:
            for pattern, source in _FROM_BASELINE.items():
                if found := re.fullmatch(pattern, name):
                    values = table[found.expand(source)].take(baseline_row[groups]).values
                    table = assign(table, name, Column(values), context, None, when, self.place)
        changed = rows_where(self.change, table, written)
        for name in self.add:
            if name in _CHANGES:
                values = sql.evaluate(sql.parse(_CHANGES[name]), table).values
                table = assign(table, name, Column(blank_out(values, ~changed)), context, None, when, self.place)
        return table
