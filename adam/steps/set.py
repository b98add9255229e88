"""set: variables from expressions."""

from __future__ import annotations

from functools import partial

import numpy as np

from adam import sql
from adam.spec.fields import Expression, Name
from adam.spec.variable import Definition
from adam.steps.assign import define
from adam.steps.base import Context, Step, rows_where
from adam.table import Column, Mask, Table


class Set(Step):
    keeps_rows = True
    variables_key = "variables"

    variables: dict[Name, Definition]
    where: Expression | None = None
    when: Expression | None = None

    def run(self, table: Table, context: Context) -> Table:
        read = rows_where(self.where, table) if self.where else None
        written = rows_where(self.when, table, read) if self.when else read
        for name, definition in self.variables.items():
            table = define(table, name, definition, context, partial(_evaluate, table, read, written), written)
        return table


def _evaluate(table: Table, read: Mask | None, written: Mask | None, node: sql.Node) -> Column:
    if read is None or written is None:
        return sql.evaluate(node, table, written)
    rows = np.flatnonzero(read)
    return sql.evaluate(node, table.narrow(node.names).take(rows), written[rows]).spread(rows, len(table))


def apply(changes: Set | None, table: Table, context: Context) -> Table:
    """The `set` option of a step that adds rows."""
    return changes.run(table, context) if changes else table
