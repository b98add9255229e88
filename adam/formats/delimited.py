"""Delimited text. Every cell is read as text: types come from the spec, never from a guess."""

from __future__ import annotations

import codecs
import csv
import datetime as dt
import io
from itertools import islice
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv as arrow_csv

from adam.faults import Rows, stop
from adam.formats.layout import TITLE_ROWS, Contents, Layout, undecodable
from adam.table import Column, Table, Type
from adam.table.convert import to_text
from adam.table.types import normalize

_DELIMITERS = (",", ";", "\t", "|")
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_HEAD = 1 << 20
csv.field_size_limit(1 << 30)


def read(path: Path, layout: Layout) -> Contents:
    text = _decode(path.read_bytes(), layout.encoding)
    delimiter, header, headings, start = _find_header(text[:_HEAD], layout)
    if not headings:
        raise stop("The file has no header row.", "Export it again; a form without data still has its header.")
    body, first_row = text[start:], header + 2
    try:
        columns = _read_regular(body, delimiter, len(headings))
    except pa.ArrowInvalid:
        columns = None
    if columns is None:
        columns = _read_with_care(body, delimiter, len(headings), first_row)
    named = [(heading, Column(normalize(values))) for heading, values in zip(headings, columns, strict=True)]
    return Contents(named, first_row, typed=False)


def _decode(data: bytes, encoding: str | None) -> str:
    """A byte-order mark outranks the stated encoding, since it is the file's own word."""
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), encoding)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise undecodable(encoding, f"Byte 0x{data[error.start]:02X} in line {line}") from None
    if "\0" in text:
        raise undecodable(encoding, "The file has zero bytes, and so")
    return text


def _find_header(head: str, layout: Layout) -> tuple[str, int, list[str], int]:
    """The delimiter, the header's row from 0, its cells, and the offset of what follows it."""
    candidates = []
    for delimiter in [layout.delimiter] if layout.delimiter else _DELIMITERS:
        stream, rows, ends = io.StringIO(head, newline=""), [], []
        for row in islice(csv.reader(stream, delimiter=delimiter), max(TITLE_ROWS, layout.header or 0)):
            rows.append(row)
            ends.append(stream.tell())
        header = layout.header_row(rows)
        headings, end = (rows[header], ends[header]) if header < len(rows) else ([], 0)
        candidates.append((delimiter, header, headings, end))
    return max(candidates, key=lambda found: (layout.score(found[2]), len(found[2])))


def _read_regular(body: str, delimiter: str, width: int) -> list[pa.ChunkedArray] | None:
    """Fast, but forgiving of an unclosed quote; so a line break in a cell sends the file to the strict reader."""
    names = [str(index) for index in range(width)]
    table = arrow_csv.read_csv(
        pa.BufferReader(body.encode()),
        arrow_csv.ReadOptions(column_names=names, block_size=1 << 24),
        arrow_csv.ParseOptions(delimiter=delimiter, newlines_in_values=True, ignore_empty_lines=False),
        arrow_csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
    )
    quotes = body.count('"')
    broken = quotes and (quotes % 2 or any(pc.any(pc.match_substring(c, "\n")).as_py() for c in table.columns))
    return None if broken else list(table.columns)


def _read_with_care(body: str, delimiter: str, width: int, first_row: int) -> list[pa.Array]:
    rows: list[list[str]] = []
    try:
        rows.extend(csv.reader(io.StringIO(body.replace("\r\n", "\n"), newline=""), delimiter=delimiter, strict=True))
    except csv.Error as error:
        raise stop(
            f"The quotes in row {first_row + len(rows)} are broken ({error}).",
            "Close the quote. Inside a quoted cell, a quote is written twice.",
        ) from None
    # An empty row, or empty cells past the header, can have no other meaning. A short row may have lost any cell.
    ragged = [
        f"row {number} has {len(row)} cells"
        for number, row in enumerate(rows, first_row)
        if "".join(row if len(row) < width else row[width:]).strip()
    ]
    if ragged:
        raise stop(
            f"The header has {width} cells, and some rows do not.",
            f"Look there for a lost cell, or a {delimiter!r} outside quotes. The file may also be cut short.",
            Rows(len(ragged), tuple(ragged[:5])),
        )
    return [pa.array([row[index] if index < len(row) else "" for row in rows], pa.string()) for index in range(width)]


def write(path: Path, name: str, label: str, table: Table, moment: dt.datetime) -> None:
    """UTF-8, with text in quotes, dates in ISO 8601, and every digit of a number."""
    columns = {
        n: c.values if c.type.is_number or c.type is Type.DATE else to_text(c.values) for n, c in table.columns.items()
    }
    with path.open("wb") as file:
        arrow_csv.write_csv(pa.table(columns), file)
