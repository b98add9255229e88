"""One variable: its values, and what is known about it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from adam.faults import Place, stop
from adam.table import trace
from adam.table.encoding import encoded
from adam.table.trace import Trace
from adam.table.types import Indices, Mask, Type, blank_out, common_type, is_filled, is_true, widen


@dataclass(frozen=True)
class Attributes:
    label: str | None = None
    format: str | None = None
    length: int | None = None
    codelist: str | None = None
    required: bool | None = None
    heading: str | None = None  # its column's header in a raw file
    place: Place | None = None  # where it was last given a value
    looked_up_on: frozenset[str] | None = None  # rows that agree on these agree on it


@dataclass(frozen=True)
class Column:
    values: pa.Array
    attributes: Attributes = Attributes()
    trace: Trace = None

    def __len__(self) -> int:
        return len(self.values)

    @staticmethod
    def constant(value: Any, type_: Type, rows: int) -> Column:
        return Column(pa.repeat(pa.scalar(value, type_.arrow), rows))

    @property
    def type(self) -> Type:
        return Type.of(self.values)

    @property
    def filled(self) -> Mask:
        return is_filled(self.values)

    @property
    def distinct(self) -> pa.Array:
        """In no particular order, and without the missing value."""
        return encoded(self.values).distinct

    def test(self, of_distinct: Callable[[pa.Array], Mask]) -> Mask:
        """The rows whose value passes, or is missing. Each distinct value is tried once."""
        passed = of_distinct(self.distinct)
        return np.ones(len(self), np.bool_) if passed.all() else encoded(self.values).spread(passed, True)

    @staticmethod
    def computed(values: pa.Array | Mask, *inputs: Column) -> Column:
        """New values, each from the same row of the inputs."""
        array = pa.array(values, pa.bool_()) if isinstance(values, np.ndarray) else values
        return Column(array, trace=trace.combined(column.trace for column in inputs))

    @property
    def mask(self) -> Mask:
        """Of a condition: where it is true."""
        return is_true(self.values)

    def __and__(self, other: Column) -> Column:
        return Column.computed(self.mask & other.mask, self, other)

    def having(self, **attributes: Any) -> Column:
        return Column(self.values, replace(self.attributes, **attributes), self.trace)

    def bare(self) -> Column:
        """Without its attributes."""
        return Column(self.values, trace=self.trace)

    def chosen_by(self, *controls: Trace) -> Column:
        return Column(self.values, self.attributes, trace.combined([self.trace], controls))

    def only_where(self, condition: Column) -> Column:
        return Column(blank_out(self.values, ~condition.mask), self.attributes, self.trace).chosen_by(condition.trace)

    def take(self, rows: Indices) -> Column:
        """The values at these rows; missing where a row is -1."""
        return Column(self.values.take(positions(rows)), self.attributes, trace.taken(self.trace, rows))

    def spread(self, rows: Indices, length: int) -> Column:
        """The inverse of `take`: these values put at `rows` of a longer column."""
        source = np.full(length, -1)
        source[rows] = np.arange(len(rows))
        return self.take(source)

    def over(self, old: Column, where: Mask) -> Column:
        """These values where the mask holds, and `old` elsewhere."""
        type_ = shared_type([old, self])
        return replace(self, values=pc.if_else(pa.array(where), widen(self.values, type_), widen(old.values, type_)))


def positions(rows: Indices) -> pa.Array:
    return pa.array(rows, pa.int64(), mask=rows < 0 if len(rows) and rows.min() < 0 else None)


def shared_type(columns: Sequence[Column]) -> Type:
    type_ = common_type(column.type for column in columns)
    if type_ is None:
        types = " and ".join(dict.fromkeys(column.type for column in columns if column.type is not Type.NULL))
        raise stop(f"It would hold both {types} values.", "Convert one side, with text(), number() or date().")
    return type_


def concatenate(columns: Sequence[Column]) -> Column:
    """End to end. An attribute that restricts the values survives only if every part has it."""
    type_ = shared_type(columns)
    parts = [column.attributes for column in columns if column.type is not Type.NULL] or [Attributes()]
    attributes = replace(
        parts[0],
        label=next(filter(None, (part.label for part in parts)), None),
        codelist=parts[0].codelist if len({part.codelist for part in parts}) == 1 else None,
        looked_up_on=parts[0].looked_up_on if len({c.attributes.looked_up_on for c in columns}) == 1 else None,
    )
    values = pa.concat_arrays([widen(column.values, type_) for column in columns])
    return Column(values, attributes, trace.stacked([column.trace for column in columns], list(map(len, columns))))
