"""Reads SAS transport files, version 5, with one member or several."""

from __future__ import annotations

import struct
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from adam.faults import AdamError, located, stop, suggest
from adam.formats import xpt
from adam.formats.layout import Contents, Layout, undecodable
from adam.formats.sas_values import from_numbers
from adam.table import Attributes, Column
from adam.table.types import normalize

_TAG = 48  # the part of a header record before its digits


def read(path: Path, layout: Layout) -> Contents:
    data = path.read_bytes()
    if data.startswith(xpt.header("LIBV8")[:_TAG]):
        from adam.formats import sas  # pyreadstat is slow to import

        return sas.read(path, layout)
    if data.startswith(b"**COMPRESSED**"):
        raise stop("This file was made by PROC CPORT, which only SAS reads.", "Export it with LIBNAME XPORT instead.")
    if not data.startswith(xpt.header("LIBRARY")[:_TAG]):
        raise stop("This is not a SAS transport file.", "Export it again, or give it the ending of its real format.")
    starts = _member_starts(data)
    if not starts or len(data) % xpt.RECORD:
        raise _damaged()
    view = memoryview(data)
    members = [
        _Member(view[start:end], layout.encoding) for start, end in zip(starts, [*starts[1:], len(data)], strict=True)
    ]
    names = [member.name.upper() for member in members]
    if layout.sheet is None and len(members) > 1:
        raise stop(f"It holds several datasets: {', '.join(names)}.", "Name one with `sheet` in the source.")
    if layout.sheet is not None and layout.sheet.upper() not in names:
        raise stop(f"It holds no dataset {layout.sheet}.", suggest(layout.sheet, names))
    try:
        return members[names.index(layout.sheet.upper()) if layout.sheet else 0].contents()
    except (struct.error, ValueError):
        raise _damaged() from None


def _damaged() -> AdamError:
    return stop("This transport file is damaged or cut short.", "Copy or export it again.")


def _member_starts(data: bytes) -> list[int]:
    starts, at, tag = [], 0, xpt.header("MEMBER")[:_TAG]
    while (at := data.find(tag, at + 1)) > 0:
        if at % xpt.RECORD == 0 and data.startswith(xpt.header("DSCRPTR")[:_TAG], at + xpt.RECORD):
            starts.append(at)
    return starts


@dataclass(frozen=True)
class _Member:
    data: memoryview
    encoding: str | None

    @property
    def name(self) -> str:
        return self.text(self.data[168:176])

    def text(self, data: bytes | memoryview) -> str:
        try:
            return bytes(data).decode(self.encoding or "utf-8").rstrip(" \0")
        except UnicodeDecodeError as error:
            raise undecodable(self.encoding, f"Byte 0x{error.object[error.start]:02X}") from None

    def contents(self) -> Contents:
        size, count = int(bytes(self.data[74:78])), int(bytes(self.data[374:378]))
        fields = [xpt.DESCRIPTOR.unpack_from(self.data, 400 + index * size) for index in range(count)]
        start = 400 + count * size + -(count * size) % xpt.RECORD
        width = sum(field[2] for field in fields)
        if width <= 0 or self.data[start : start + _TAG] != xpt.header("OBS")[:_TAG]:
            raise _damaged()
        rows = _rows(np.frombuffer(self.data[start + xpt.RECORD :], np.uint8), width)
        columns = []
        for kind, _, length, _, name, label, format_name, format_width, decimals, *_, position in fields:
            if kind not in (xpt.NUMERIC, xpt.TEXT) or not 0 <= position < position + length <= width:
                raise _damaged()
            with located(variable=self.text(name)):
                format_ = f"{self.text(format_name)}{format_width or ''}.{decimals or ''}"
                cells = rows[:, position : position + length]
                values = self.texts(cells) if kind == xpt.TEXT else from_numbers(_numbers(cells), format_)
                attributes = Attributes(self.text(label) or None, None if format_ == "." else format_)
                columns.append((self.text(name), Column(values, attributes)))
        lengths = {name: field[2] for (name, _), field in zip(columns, fields, strict=True)}
        return Contents(columns, label=self.text(self.data[272:312]) or None, lengths=lengths)

    def texts(self, cells: NDArray[np.uint8]) -> pa.Array:
        buffer = pa.py_buffer(np.ascontiguousarray(cells).reshape(-1))
        encoded = pc.dictionary_encode(pa.Array.from_buffers(pa.binary(cells.shape[1]), len(cells), [None, buffer]))
        distinct = pa.array([self.text(value) for value in encoded.dictionary.to_pylist()], pa.string())
        return normalize(distinct).take(encoded.indices)


def _rows(data: NDArray[np.uint8], width: int) -> NDArray[np.uint8]:
    """The format has no row count. Blank rows within the last 79 bytes are padding."""
    count = len(data) // width
    if len(data) - count * width >= xpt.RECORD or (data[count * width :] != ord(" ")).any():
        raise _damaged()
    while count and len(data) - (count - 1) * width < xpt.RECORD and (data[(count - 1) * width :] == ord(" ")).all():
        count -= 1
    return data[: count * width].reshape(count, width)


def _numbers(cells: NDArray[np.uint8]) -> NDArray[np.float64]:
    whole = np.zeros((len(cells), 8), np.uint8)  # a short number has lost its low bytes
    whole[:, : cells.shape[1]] = cells
    return xpt.from_ibm(whole.view(">u8").reshape(-1).astype(np.uint64))
