"""sql: a whole query, for what the other steps cannot say. `this` is the table as it stands."""

from __future__ import annotations

from dataclasses import replace

from adam.sql import Query
from adam.steps.assign import assign
from adam.steps.base import Context, Step
from adam.table import Attributes, Table


class Sql(Step):
    shorthand = "query"
    implies = ("*",)

    query: str

    def run(self, table: Table, context: Context) -> Table:
        query = Query(self.query)
        tables = {name: table if name.lower() == "this" else context.table(name) for name in query.tables}
        return adopted(query.run(tables), table, self, context)


def adopted(result: Table, before: Table, step: Step, context: Context) -> Table:
    """What comes back from outside is typed like any assignment, and keeps the labels that it had."""
    table = Table.of({}, len(result), before.keys)
    for name, column in result.columns.items():
        old = before[name.upper()].attributes if name.upper() in before else Attributes()
        column = replace(column, attributes=replace(old, looked_up_on=None))
        table = assign(table, name.upper(), column, context, place=step.place)
    return table
