"""filter: keep the rows where a condition holds."""

from __future__ import annotations

from adam.spec.fields import Expression
from adam.steps.base import Context, Step, rows_where
from adam.table import Table


class Filter(Step):
    shorthand = "where"

    where: Expression

    def run(self, table: Table, context: Context) -> Table:
        return table.filter(rows_where(self.where, table))
