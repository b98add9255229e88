"""A raw file as a table: only the declared columns, each read as the spec says."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from adam import formats
from adam.engine.cells import Cells, Identify, rooted
from adam.engine.inputs import Folder
from adam.faults import AdamError, Place, Rows, located, stop, suggest
from adam.formats.layout import plain
from adam.spec.source import Source, SourceColumn
from adam.spec.variable import Definition
from adam.steps.assign import assign, codelist_named, submitted, wanted_type
from adam.steps.base import Context
from adam.steps.how import Account
from adam.table import Attributes, Column, Indices, Mask, Table, Type
from adam.table.convert import from_text, on_distinct, to_text
from adam.table.dates import Moments, read_times
from adam.table.groups import repeated
from adam.table.table import EXAMPLES, shown
from adam.table.types import blank_out, is_filled, is_true, normalize


def read_source(source: Source, folder: Folder | None, context: Context, identify: Identify) -> Table:
    """Without a folder, the same columns with no rows."""
    if source.file is None:
        raise stop("This source has no file, so it is only a pattern for others.", "Give it a `file`.")
    headings = {name: column.column or name for name, column in source.columns.items()}
    if folder is None:
        empty = Column(pa.nulls(0, pa.string()))
        sheet = _Sheet(
            source, source.file, formats.Contents([(heading, empty) for heading in dict.fromkeys(headings.values())])
        )
    else:
        layout = formats.Layout(list(headings.values()), source.encoding, source.delimiter, source.header, source.sheet)
        contents, name = folder.contents(source.file, layout)
        sheet = _Sheet(source, f"{name} [{source.sheet}]" if source.sheet else name, contents)
    texts = {}
    for name, column in source.columns.items():
        with context.attempt(name), located(column.place, variable=name):
            texts[headings[name]] = Column(sheet.text(headings[name]))
    cells = Cells("raw", source.file, sheet.rows + sheet.contents.first_row, source.sheet)
    keys = [headings[key] for key in source.keys if key in headings]
    read = rooted(Table.of(texts, len(sheet.rows), source.keys), context.name, cells, identify, keys)
    table = read.only({})
    for name, column in source.columns.items():
        if (heading := headings[name]) in read:
            with context.attempt(name), located(column.place, variable=name), context.making(_Reading(source, column)):
                values = sheet.values(
                    read[heading].values, heading, column, wanted_type(name, column, context), name, context
                )
                table = assign(
                    table, name, Column(values, Attributes(heading=heading), read[heading].trace), context, column
                )
    comparable = source.keys and not any(key in source.columns and key not in table for key in source.keys)
    if comparable and (twice := repeated(table.groups(source.keys))).any():
        raise stop(
            f"{sheet.name} has more than one row with the same keys.",
            "Remove the duplicate from the extract, or add to the source's `keys`.",
            sheet.evidence(twice, {headings[key]: table[key].values for key in source.keys}),
        )
    return table


@dataclass(frozen=True)
class _Reading:
    source: Source
    column: SourceColumn

    @property
    def place(self) -> Place | None:
        return self.column.place

    def account(self, name: str | None, definition: Definition | None) -> Account:
        column, dated = self.column, self.column.date is not None or (name or "").endswith("DTC")
        patterns = (self.source.date if column.date is None else column.date) if dated else []
        missing = self.source.missing if column.missing is None else column.missing
        said = [
            f'As collected in "{column.column or name}"',
            "in upper case" * bool(column.case),
            f"read as {' or '.join(patterns)}" * bool(patterns),
            f"mapped by the codelist {column.codelist}" * bool(column.codelist),
            f"with {' and '.join(missing)} as missing" * bool(missing),
        ]
        return Account(", ".join(filter(None, said)) + ".", kind="copy")


@dataclass
class _Sheet:
    source: Source
    name: str
    contents: formats.Contents

    def __post_init__(self) -> None:
        used = np.zeros(len(self.contents), np.bool_)
        for _, column in self.contents.columns:
            if not used.all():
                used |= is_filled(_trimmed(column.values))
        self.rows: Indices = np.flatnonzero(used)  # a wholly empty row means nothing

    def evidence(self, mask: Mask, columns: dict[str, pa.Array]) -> Rows:
        at = np.flatnonzero(mask)[:EXAMPLES]
        cells = [[f"{heading}={text}" for text in shown(values.take(at))] for heading, values in columns.items()]
        numbers = self.rows[at] + self.contents.first_row
        lines = (f"row {number}: {'  '.join(row)}" for number, *row in zip(numbers, *cells, strict=True))
        return Rows(int(mask.sum()), tuple(lines))

    def text(self, heading: str) -> pa.Array:
        columns = self.contents.columns
        found = [c for name, c in columns if name == heading] or [
            c for name, c in columns if plain(name) == plain(heading)
        ]
        if not found:
            declared = {plain(column.column or name) for name, column in self.source.columns.items()}
            spare = [name for name, _ in columns if plain(name) not in declared]
            raise stop(
                f"{self.name} has no column {heading!r}.", suggest(heading, spare, "Check the extract's header.")
            )
        if len(found) > 1:
            raise stop(f"{self.name} has {len(found)} columns called {heading!r}.", "Give each its own name.")
        return _trimmed(found[0].values.take(self.rows))

    def refuse(self, bad: Mask, heading: str, what: str, remedy: str) -> AdamError:
        keys = [self.source.columns[key].column or key for key in self.source.keys if key in self.source.columns]
        known = {plain(name) for name, _ in self.contents.columns}
        columns = {name: self.text(name) for name in [*keys, heading] if plain(name) in known}
        return stop(f"{self.name} has {what}.", remedy, self.evidence(bad, columns))

    def values(
        self, text: pa.Array, heading: str, column: SourceColumn, wanted: str | None, name: str, context: Context
    ) -> pa.Array:
        missing = self.source.missing if column.missing is None else column.missing
        text = blank_out(text, pc.is_in(text, pa.array(missing, pa.string())))
        if self.source.decimal == "," and not self.contents.typed and not (column.date or column.codelist):
            text = self.with_decimal_points(text, heading)
        if column.case:
            text = pc.utf8_upper(text)
        if column.codelist:
            text, unlisted = submitted(text, codelist_named(column.codelist, context.study))
            if unlisted.any():
                remedy = f"Add them to {column.codelist}, list them under `missing`, or correct the data."
                raise self.refuse(unlisted, heading, f"answers that are not in the codelist {column.codelist}", remedy)
        if column.time is not None or wanted == "time":
            clock = read_times(text, column.time or [])
            if (bad := is_filled(text) & ~is_filled(clock.as_type(Type.TIME))).any():
                raise self.refuse(bad, heading, "times that cannot be read", "Correct them, or the `time` pattern.")
            if wanted == "time":
                return clock.as_type(Type.TIME)
            text = pc.utf8_slice_codeunits(clock.iso(), len("-----T"))
        elif column.date is not None or wanted in ("date", "datetime") or name.endswith("DTC"):
            text = self.dates(text, heading, column)
        values, bad = from_text(text, Type.FLOAT if wanted == "number" else Type(wanted or "text"))
        if bad.any():
            remedy = "Correct them; list a code for no value under `missing`; or read the column as text."
            if wanted in ("number", "float") and is_true(pc.match_substring(text, ","))[bad].any():
                remedy = 'If the comma is a decimal comma, give the source `decimal: ","`.'
            raise self.refuse(bad, heading, f"values that are not of type {wanted}", remedy)
        return values

    def with_decimal_points(self, text: pa.Array, heading: str) -> pa.Array:
        if (unclear := is_true(pc.match_substring_regex(text, r"^[<>=+-]*[1-9]\d{0,2}(\.\d{3})+(,\d+)?$"))).any():
            remedy = "The source has decimal commas: export it without separators for thousands."
            raise self.refuse(unclear, heading, "numbers in which a point may mark thousands", remedy)
        return pc.replace_substring_regex(text, r"^([<>=+ -]*\d*),(\d+(?:[eE][+-]?\d+)?)$", r"\1.\2")

    def dates(self, text: pa.Array, heading: str, column: SourceColumn) -> pa.Array:
        patterns = self.source.date if column.date is None else column.date

        def iso(distinct: pa.Array) -> tuple[pa.Array, Mask]:
            moments = Moments.collected(distinct, patterns, column.unknown)
            return moments.iso(), moments.bad

        values, bad = on_distinct(iso, text)
        if bad.any():
            raise self.refuse(
                bad,
                heading,
                f"dates that are impossible, or not written as {' or '.join(patterns) or 'YYYY-MM-DD'}",
                "Correct them; or give the pattern under `date`, and the marks for unknown parts under `unknown`.",
            )
        return values


def _trimmed(values: pa.Array) -> pa.Array:
    return normalize(pc.utf8_trim_whitespace(to_text(values, exact=True)))
