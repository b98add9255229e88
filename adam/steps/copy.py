"""copy: more rows, made from existing ones with changes."""

from __future__ import annotations

from adam.spec.fields import Expression, Names
from adam.steps.base import Context, Step, rows_where
from adam.steps.choice import Choice
from adam.steps.flag import chosen_rows
from adam.steps.set import Set
from adam.table import Table, stack


class Copy(Step, Choice):
    set: Set
    where: Expression | None = None
    by: Names | None = None

    def run(self, table: Table, context: Context) -> Table:
        rows = rows_where(self.where, table)
        if self.order or self.by is not None:
            rows = chosen_rows(self, table, ["USUBJID"] if self.by is None else self.by, rows)
        return stack([table, self.set.run(table.filter(rows), context)])
