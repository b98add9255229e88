"""sequence: 1, 2, 3 ... within each subject. A domain without this step is numbered in the order of its keys."""

from __future__ import annotations

from typing import Literal

import numpy as np
import pyarrow as pa

from adam import sql
from adam.faults import located, stop
from adam.spec.fields import Name, Names, Order
from adam.steps.assign import assign
from adam.steps.base import Context, Step
from adam.steps.choice import TIE_REMEDY
from adam.table import Column, Indices, Table
from adam.table.groups import combine, repeated


class Sequence(Step):
    keeps_rows = True
    shorthand = "order"
    implies = ("*SEQ",)

    order: Order
    name: Name | None = None
    by: Names = ["USUBJID"]
    ties: Literal["stop", "any"] = "stop"

    def run(self, table: Table, context: Context) -> Table:
        domain = context.study.levels.get(context.name) == "sdtm"
        name = self.name or (f"{context.name[:2]}SEQ" if domain else "ASEQ")
        with located(variable=name):
            groups = table.groups(self.by)
            order = combine([groups, sql.order_of(self.order, table)], len(table))
            if self.ties == "any":
                order = combine([order, table.total_order()], len(table))
            if (tied := repeated(order)).any():
                shown = [variable for ordering in self.order for variable in ordering.node.names]
                raise stop("Rows tie in the order.", TIE_REMEDY, table.evidence(tied, shown))
        return assign(table, name, numbers_within(groups, order), context, place=self.place)


def numbers_within(groups: Indices, order: Indices) -> Column:
    """`order` has no ties, and runs through the groups one after the other."""
    sizes = np.bincount(groups)
    return Column(pa.array(order - (np.cumsum(sizes) - sizes)[groups] + 1, pa.int64()))
