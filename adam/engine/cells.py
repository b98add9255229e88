"""The cells of an input as the roots of every trace: a raw file, existing SDTM, or a table in a spec."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from adam.spec.variable import Definition
from adam.steps.how import Account, How
from adam.table import Column, Indices, Table, trace

# Gives an input's rows their identities, from the table's name, its cells, and the columns that are its keys.
Identify = Callable[[str, Table, Sequence[str]], trace.Ids]


@dataclass(frozen=True, eq=False)
class Cells:
    """`numbers` are the rows as the file's own program shows them, or the lines of a spec."""

    kind: Literal["raw", "sdtm", "spec", "cut-off", "build"]
    file: str
    numbers: Indices
    sheet: str | None = None

    @property
    def name(self) -> str:
        return f"{self.file} [{self.sheet}]" if self.sheet else self.file

    def account(self, name: str | None, definition: Definition | None) -> Account:
        return Account(f'The column "{name}" of {self.name}.' if name else f"The rows of {self.name}.", kind="input")


def by_position(owner: str, table: Table, keys: Sequence[str]) -> trace.Ids:
    return trace.mixed(np.arange(len(table), dtype=np.uint64), trace.hashed(owner))


def rooted(table: Table, owner: str, cells: Cells, identify: Identify = by_position, keys: Sequence[str] = ()) -> Table:
    """The table, with each column and its rows traced to these cells."""
    roots: Mapping[str | None, trace.Made] = {
        name: trace.Made(owner, name, How(cells, name), None) for name in [None, *table.names]
    }
    columns = {name: Column(column.values, column.attributes, roots[name]) for name, column in table.columns.items()}
    ids = identify(owner, table, keys) if trace.is_recording() else None
    table = replace(table, columns=columns, origin=roots[None], ids=ids)
    for root in roots.values():
        trace.record(root, table)
    return table
