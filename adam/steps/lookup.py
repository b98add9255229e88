"""lookup: variables from the matching rows of another table, or of this one. It never adds rows."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from pydantic import Field

from adam import sql
from adam.faults import located, stop
from adam.spec.fields import Expression, Formula, Named, Reference
from adam.spec.variable import Definition
from adam.steps.assign import define
from adam.steps.base import Context, Step, rows_where
from adam.steps.choice import Choice
from adam.steps.matching import Keys, Matches, default_keys, match, refuse_windows
from adam.table import Column, Indices, Mask, Table
from adam.table.groups import repeated, sole_value


class Matching(Step):
    """What lookup and join share."""

    from_: Reference | None = Field(default=None, alias="from")
    by: Named[Expression] | None = None
    where: Expression | None = None
    take: Named[Definition] | None = None
    unmatched: Literal["keep", "drop", "stop"] | None = None
    replace: bool = False

    @property
    def owner(self) -> str:
        return self.from_ or "this table"

    def prepare(
        self, table: Table, context: Context, also: list[str]
    ) -> tuple[Table, Keys, Mapping[str, Definition], list[str]]:
        """The other table, the keys, the variables to take, and the names that they read."""
        other = context.table(self.from_, []) if self.from_ else table
        by = default_keys(self.by, table, other)
        other.require(by, self.owner)
        take = self.take if self.take is not None else copies([name for name in other.names if name not in by])
        if not self.replace and (clashes := [name for name in take if name in table]):
            raise stop(
                f"The table already has {', '.join(clashes)}.",
                f"Take it under another name, as in {{NEW: {clashes[0]}}}, or say `replace: true`.",
            )
        names = [*also, *(name for definition in take.values() for name in definition.names)]
        names += self.where.node.names if self.where else []
        if self.from_:
            context.table(self.from_, [*by, *names])
        return other, by, take, names

    def require(self, names: list[str], other: Table, matched: Table) -> None:
        other.require([name for name in names if name not in matched], self.owner)

    def kept(self, table: Table, by: Keys, lacking: Mask, context: Context) -> Mask:
        """A table written in the spec is a mapping, so by default it must cover every key that is not missing."""
        mapping = self.from_ in context.study.tables and bool(by) and "USUBJID" not in by and not self.where
        unmatched = self.unmatched or ("stop" if mapping else "keep")
        if unmatched == "drop":
            return ~lacking
        keys = [name for formula in by.values() for name in formula.node.names]
        if self.unmatched is None and keys:
            lacking = lacking & np.any([table[name].filled for name in keys], axis=0)
        if unmatched == "stop" and lacking.any():
            raise stop(
                f"{self.owner} has no match for these rows.",
                f"Add to {self.owner}, correct the data, or say `unmatched: keep` or `unmatched: drop`.",
                table.evidence(lacking, keys),
            )
        return np.ones(len(table), np.bool_)


def copies(names: list[str]) -> dict[str, Definition]:
    return {name: Definition(value=Formula(sql.Name(name), name)) for name in names}


class Lookup(Matching, Choice):
    keeps_rows = True

    when: Expression | None = None

    def run(self, table: Table, context: Context) -> Table:
        other, by, take, names = self.prepare(table, context, self.order_names)
        written = rows_where(self.when, table) if self.when else None
        rows = np.arange(len(table)) if written is None else np.flatnonzero(written)
        own = [name.removeprefix(sql.THIS) for name in names if name.startswith(sql.THIS)]
        own += [name for formula in by.values() for name in formula.node.names]
        current = table.narrow(own)
        matches = match(current if written is None else current.take(rows), other, by, self.where, names, self.owner)
        found = _Found(
            self, other, matches, list(by), rows, len(table), frozenset(own) if not set(own) & set(take) else None
        )
        lacking = np.zeros(len(table), np.bool_)
        lacking[rows] = ~matches.found
        kept = self.kept(table, by, lacking, context)
        if singles := [name for name, definition in take.items() if not any(map(sql.has_aggregate, definition.nodes))]:
            with located(variable=singles[0]):
                _ = found.leaders  # one report of a duplicate, not one for each variable
        for name, definition in take.items():
            table = define(table, name, definition, context, found.value, written)
        return table.filter(kept)


@dataclass
class _Found:
    step: Lookup
    other: Table
    matches: Matches
    by: list[str]
    rows: Indices
    length: int
    keys: frozenset[str] | None

    @cached_property
    def leaders(self) -> tuple[Table, Indices]:
        rows, groups = self.matches.rows, self.matches.groups
        self.step.require(self.step.order_names, self.other, rows)
        leading = self.step.leaders(rows, groups)
        rows, groups = rows.filter(leading), groups[leading]
        if not self.step.order and (twice := repeated(groups)).any():
            raise stop(
                f"{self.step.owner} has more than one matching row.",
                "Remove the duplicate, add to `by` or `where`, or choose with `first` or `last`.",
                rows.evidence(twice, self.by),
            )
        return rows, groups

    def value(self, node: sql.Node) -> Column:
        refuse_windows(node)
        matches = self.matches
        self.step.require(node.names, self.other, matches.rows)
        if sql.has_aggregate(node):
            column = sql.summarize(node, matches.rows, matches.groups, matches.outer)
        else:
            rows, groups = self.leaders
            column = sql.evaluate(node, rows)
            at, decided_by_tie = sole_value(column.values, groups, len(matches.outer))
            if decided_by_tie.any():
                raise self.step.tie(rows, decided_by_tie, [*self.by, *node.names])
            column = column.take(at)
        source = np.full(self.length, -1)
        source[self.rows] = matches.group_of_row
        return column.take(source).having(looked_up_on=self.keys)
