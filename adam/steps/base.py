"""What every step is, and what it may ask of the build around it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from typing import Any, ClassVar, Protocol

import numpy as np

from adam import sql
from adam.faults import Fault, located
from adam.spec.fields import Formula
from adam.spec.model import Model
from adam.spec.study import Study
from adam.spec.variable import Described
from adam.standards import Standard
from adam.table import Mask, Table


class Context(Protocol):
    @property
    def name(self) -> str:
        """Of the table that is being built."""

    @property
    def study(self) -> Study: ...

    @property
    def allow_python(self) -> bool: ...

    @property
    def dry(self) -> bool:
        """Whether the specs are only being checked, on tables without rows."""

    def table(self, reference: str, reads: Iterable[str] | None = None) -> Table:
        """Another table. `reads` are the variables that the step uses, if not all."""

    def qualifiers(self, domain: str) -> Mapping[str, str]:
        """The names and labels of a domain's supplemental qualifiers, if the study's own mapping makes them."""

    def standard(self, variable: str) -> Standard | None: ...

    def described(self, variable: str) -> Described: ...

    def run(self, steps: Sequence[Any], table: Table) -> Table:
        """The steps of a spec, from this table on."""

    def attempt(self, variable: str) -> AbstractContextManager[None]:
        """A fault inside loses only this variable; the step goes on with the others."""

    def warn(self, fault: Fault) -> None: ...


class Step(Model):
    keeps_rows: ClassVar[bool] = False  # if it fails, later steps can still be tried on the data
    implies: ClassVar[tuple[str, ...]] = ()  # patterns of the variables that it makes without being told their names

    sap: str | None = None
    comment: str | None = None

    def run(self, table: Table, context: Context) -> Table:
        raise NotImplementedError


def rows_where(condition: Formula | None, table: Table, needed: Mask | None = None) -> Mask:
    if condition is None:
        return np.ones(len(table), np.bool_) if needed is None else needed
    with located(condition.place):
        return sql.holds(condition.node, table, needed)


def has_value(table: Table) -> Mask:
    """The rows with an analysis value of either kind."""
    names = [name for name in ("AVAL", "AVALC") if name in table] or ["AVAL"]
    return np.asarray(np.any([table[name].filled for name in names], axis=0))
