"""Where values come from: a graph from each column back to the inputs.

Every build has the graph of variables, which gives methods and lineage. Only a recorded run also keeps which row
came from which, and the values on the way, since that costs time and memory.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from adam.table.convert import to_text
from adam.table.types import Indices, Mask

Ids = NDArray[np.uint64]  # what makes a row the same row in two runs

_recorded: ContextVar[list[Made] | None] = ContextVar("recorded", default=None)


@dataclass(eq=False, slots=True)
class Made:
    """One version of a variable; or, without a name, the rows of a table after a step."""

    owner: str
    name: str | None
    how: Any  # the step's account of it
    inputs: Trace
    previous: Trace = None  # what the rows outside `written` kept
    written: Mask | None = None
    followed: bool = False  # its rows are followed in every run
    table: Any = None  # in a recorded run, the table just after it
    serial: int = field(default_factory=itertools.count().__next__)  # the later made, the higher


@dataclass(eq=False, slots=True)
class Taken:
    parent: Trace
    rows: Indices
    followed: bool


@dataclass(eq=False, slots=True)
class Grouped:
    """Row i of the parent feeds row groups[i]."""

    parent: Trace
    groups: Indices
    followed: bool = False


@dataclass(eq=False, slots=True)
class Stacked:
    parts: Sequence[Trace]
    ends: Sequence[int]
    followed: bool


@dataclass(eq=False, slots=True)
class Combined:
    """On the same rows: what the value was computed from, and what only chose it."""

    values: Sequence[Trace]
    controls: Sequence[Trace]
    followed: bool = False


Trace = Made | Taken | Grouped | Stacked | Combined | None


def is_recording() -> bool:
    return _recorded.get() is not None


@contextmanager
def recording() -> Iterator[list[Made]]:
    """The list fills with every version of every variable, in the order that they are made."""
    made: list[Made] = []
    token = _recorded.set(made)
    try:
        yield made
    finally:
        _recorded.reset(token)


def record(made: Made, table: Any) -> None:
    if (recorded := _recorded.get()) is not None:
        made.table = table
        recorded.append(made)


def taken(parent: Trace, rows: Indices) -> Trace:
    return Taken(parent, rows, parent.followed) if parent and (parent.followed or is_recording()) else parent


def grouped(parent: Trace, groups: Indices) -> Trace:
    return Grouped(parent, groups) if parent and is_recording() else combined([parent], always=True)


def stacked(parts: Sequence[Trace], lengths: Sequence[int]) -> Trace:
    followed = any(part and part.followed for part in parts)
    return Stacked(parts, np.cumsum(lengths).tolist(), followed) if any(parts) else None


def combined(values: Iterable[Trace], controls: Iterable[Trace] = (), always: bool = False) -> Trace:
    kept, chosen_by = (list(dict.fromkeys(filter(None, each))) for each in (values, controls))
    if len(kept) == 1 and not chosen_by and not always:
        return kept[0]
    return Combined(kept, chosen_by) if kept or chosen_by else None


def nearest(trace: Trace, controls: bool = False) -> list[Made]:
    """The versions of variables that it reads directly. With `controls`, also those that only chose it."""
    found, seen, waiting = [], set(), [trace]
    while waiting:
        if (node := waiting.pop()) is None or node in seen:
            continue
        seen.add(node)
        match node:
            case Made():
                found.append(node)
            case Taken() | Grouped():
                waiting.append(node.parent)
            case Stacked():
                waiting += reversed(node.parts)
            case Combined():
                waiting += reversed([*node.values, *(node.controls if controls else [])])
    return found


def cells(trace: Trace, rows: Indices, control: bool = False) -> Iterator[tuple[Made, Indices, bool]]:
    """`nearest`, for some rows: each version with its rows, and whether it only chose the value."""
    if len(rows) == 0:
        return
    match trace:
        case Made():
            yield trace, rows, control
        case Taken():
            sources = trace.rows[rows]
            yield from cells(trace.parent, sources[sources >= 0], control)
        case Grouped():
            yield from cells(trace.parent, np.flatnonzero(np.isin(trace.groups, rows)), control)
        case Stacked():
            for part, start, end in zip(trace.parts, [0, *trace.ends], trace.ends, strict=False):
                yield from cells(part, rows[(rows >= start) & (rows < end)] - start, control)
        case Combined():
            for part in trace.values:
                yield from cells(part, rows, control)
            for part in trace.controls:
                yield from cells(part, rows, True)


def hashed(values: pa.Array | str) -> Ids:
    texts = pa.array([values]) if isinstance(values, str) else to_text(values)
    encoded = texts.fill_null("").dictionary_encode()
    distinct = pd.util.hash_array(encoded.dictionary.to_numpy(zero_copy_only=False), categorize=False)
    return np.asarray(distinct[encoded.indices.to_numpy()])


def mixed(first: Ids, second: Ids) -> Ids:
    return np.asarray((first ^ (first >> np.uint64(29))) * np.uint64(0x9E3779B97F4A7C15) + second)
