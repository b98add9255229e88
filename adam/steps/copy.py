"""copy: more rows, made from existing ones with changes."""

from __future__ import annotations

from adam.spec.fields import Expression, Names
from adam.spec.variable import Definition
from adam.steps.base import Context, Step, rows_where
from adam.steps.choice import Choice
from adam.steps.flag import chosen_rows
from adam.steps.how import Account, defined, same, sentence, where
from adam.steps.set import Set, identity
from adam.table import Table, stack


class Copy(Step, Choice):
    set: Set
    where: Expression | None = None
    by: Names | None = None

    def run(self, table: Table, context: Context) -> Table:
        rows = rows_where(self.where, table)
        if self.order or self.by is not None:
            rows = chosen_rows(self, table, ["USUBJID"] if self.by is None else self.by, rows)
        return stack([table, self.set.run(table.filter(rows).told_apart(identity(self.set)), context)])

    def account(self, name: str | None, definition: Definition | None) -> Account:
        by = ["USUBJID"] if self.by is None else self.by
        single = self.order or self.by is not None
        what = (
            self.which(f"record of each {same(by)}{where(self.where)}") if single else f"each record{where(self.where)}"
        )
        if definition is None:
            return Account(sentence(f"a copy is added of {what}, with another {same(self.set.variables)}"))
        return defined(definition, f"on the copy of {what}: ", plain=False)
