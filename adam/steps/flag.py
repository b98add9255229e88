"""flag: Y on the first or last row of each group."""

from __future__ import annotations

import numpy as np
import pyarrow as pa

from adam.faults import located
from adam.spec.fields import Expression, Name, Names
from adam.spec.variable import Described
from adam.steps.assign import assign
from adam.steps.base import Context, Step, rows_where
from adam.steps.choice import Choice
from adam.table import Column, Mask, Table


class Flag(Step, Choice):
    keeps_rows = True

    name: Name
    label: str | None = None
    by: Names = ["USUBJID"]
    where: Expression | None = None

    def run(self, table: Table, context: Context) -> Table:
        with located(variable=self.name):
            chosen = chosen_rows(self, table, self.by, rows_where(self.where, table))
        return assign(table, self.name, as_flag(chosen), context, Described(label=self.label), place=self.place)


def chosen_rows(choice: Choice, table: Table, by: list[str], candidates: Mask) -> Mask:
    """One of the candidates in each group that has any."""
    rows = (table if choice.ties == "any" else table.narrow([*by, *choice.order_names])).filter(candidates)
    chosen = np.zeros(len(table), np.bool_)
    chosen[candidates] = choice.choose(rows, rows.groups(by), by)
    return chosen


def as_flag(mask: Mask) -> Column:
    return Column(pa.array(["Y"])).take(np.where(mask, 0, -1))
