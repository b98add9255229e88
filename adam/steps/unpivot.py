"""unpivot: a row for each of several columns, as PROC TRANSPOSE makes."""

from __future__ import annotations

from fnmatch import fnmatchcase
from typing import Literal

import numpy as np
import pyarrow as pa
from pydantic import Field

from adam.faults import located, stop
from adam.spec.fields import Name, Patterns
from adam.spec.variable import Definition
from adam.steps.assign import assign
from adam.steps.base import Context, Step
from adam.steps.how import Account, same, sentence
from adam.table import Column, Table
from adam.table.column import concatenate


class Unpivot(Step):
    columns: Patterns = Field(min_length=1)
    but: Patterns = []
    name: Name
    value: Name
    label: Name | None = None
    empty: Literal["drop", "keep"] = "drop"

    def run(self, table: Table, context: Context) -> Table:
        names = table.drop(["STUDYID", "USUBJID"]).matching(self.columns)
        names = [name for name in names if not any(fnmatchcase(name, pattern) for pattern in self.but)]
        if not names:
            raise stop("`but` leaves no column.", "Narrow it.")
        with located(variable=self.value):
            values = concatenate([table[name] for name in names]).bare()
        cells = np.flatnonzero(values.filled) if self.empty == "drop" else np.arange(len(values))
        which, rows = np.divmod(cells, max(len(table), 1))
        labels = [table[name].attributes.label or table[name].attributes.heading for name in names]
        new = {
            self.name: Column(pa.array([name.lstrip("_") for name in names])).take(which),
            self.value: values.take(cells),
        }
        if self.label:
            new[self.label] = Column(pa.array(labels, pa.string())).take(which)
        table = table.drop(names).take(rows).told_apart(new[self.name])
        if self.empty == "drop":
            table = table.chosen_by(new[self.value].trace)
        for name, column in new.items():
            table = assign(table, name, column, context)
        return table

    def account(self, name: str | None, definition: Definition | None) -> Account:
        if name is None:
            return Account(
                sentence("a record for each of ", same(self.columns), " that has a value" * (self.empty == "drop"))
            )
        if name == self.value:
            return Account("The value of the column that the record stands for.", kind="copy")
        return Account(f"The {'name' if name == self.name else 'label'} of that column.", kind="assigned")
