"""locf: a copy of the last earlier value, at each visit that has none."""

from __future__ import annotations

import numpy as np
import pyarrow as pa

from adam import sql
from adam.spec.fields import Expression, Formula, Name, Names, Reference
from adam.steps.assign import assign
from adam.steps.base import Context, Step, has_value, rows_where
from adam.steps.choice import Choice
from adam.steps.matching import match
from adam.steps.set import Set, apply
from adam.table import Column, Table, Type, stack


class Locf(Step, Choice):
    """`to` is a table of the visits to fill. Its variables replace the copy's."""

    implies = ("DTYPE",)

    to: Reference
    by: Names = ["USUBJID", "PARAMCD"]
    visit: Name = "AVISITN"
    where: Expression | None = None
    when: Expression | None = None
    set: Set | None = None

    def run(self, table: Table, context: Context) -> Table:
        visits, valued = context.table(self.to), has_value(table)
        visits.require([self.visit], self.to)
        sources = table.filter(rows_where(self.where, table, valued))
        subject = {"USUBJID": Formula.of("USUBJID")} if "USUBJID" in visits else {}
        later = match(sources, visits, subject, Formula.of(f"{self.visit} > this.{self.visit}"), visits.names, self.to)
        source, target = later.pairs()

        # Of the pairs of a value and a later visit, keep those whose visit is empty; then the last value for each.
        pairs = sources.narrow([*self.by, self.visit, *self.order_names]).take(source)
        moved = pairs.with_columns({self.visit: later.rows[self.visit].take(target)})
        places = {name: Formula.of(name) for name in [*self.by, self.visit]}
        empty = np.flatnonzero(~match(moved, table.narrow(places).filter(valued), places, None, [], "the table").found)
        choice = self if self.order else Choice(last=[sql.Ordering(sql.Name(self.visit))], ties=self.ties)
        candidates = sources.take(source[empty]) if self.ties == "any" else pairs.take(empty)
        chosen = empty[choice.choose(candidates, moved.groups(places)[empty], self.by)]

        copies = sources.take(source[chosen])
        changes = {name: later.rows[name].take(target[chosen]) for name in visits.names if name not in subject}
        changes["DTYPE"] = Column.constant("LOCF", Type.TEXT, len(copies))
        changes |= {"ABLFL": Column(pa.nulls(len(copies)))} if "ABLFL" in table else {}
        for name, column in changes.items():
            copies = assign(copies, name, column, context, place=self.place)
        return stack([table, apply(self.set, copies.filter(rows_where(self.when, copies)), context)])
