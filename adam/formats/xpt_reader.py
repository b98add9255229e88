"""Reads SAS transport files, versions 5 and 8, with one member or several."""

from __future__ import annotations

import mmap
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from adam.faults import AdamError, located, stop
from adam.formats import xpt
from adam.formats.contents import Contents, Field
from adam.formats.layout import Layout
from adam.formats.sas_values import from_numbers
from adam.formats.text import undecodable
from adam.table import Attributes, Column
from adam.table.types import normalize

_TAG = 48  # the part of a header record before its digits
_BLANK = ord(" ")


@dataclass(frozen=True)
class _Version:
    library: str
    member: str
    descriptor: str
    rows: str
    name_bytes: int


_V5 = _Version("LIBRARY", "MEMBER", "DSCRPTR", "OBS", 8)
_V8 = _Version("LIBV8", "MEMBV8", "DSCPTV8", "OBSV8", 32)


def members(path: Path) -> list[str]:
    if not path.stat().st_size:
        return []
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        return list(_index(data)[1])


def read(path: Path, layout: Layout) -> Contents:
    data = path.read_bytes()
    version, spans = _index(data)
    name = list(spans)[layout.chosen(list(spans), "dataset")]
    with _as_damage():
        return _Member(name, memoryview(data)[spans[name]], version, layout.encoding).contents()


def _index(data: bytes | mmap.mmap) -> tuple[_Version, dict[str, slice]]:
    """The version, and where each member is."""
    if b"**COMPRESSED**" in data[:160] or data[:11] == b"LIB CONTROL":
        remedy = "In SAS, read it with PROC CIMPORT and write it with LIBNAME XPORT; or ask for it in that form."
        raise stop("This file was made by PROC CPORT, which only SAS reads.", remedy)
    version = next((each for each in (_V5, _V8) if _is_header(data, 0, each.library)), None)
    if version is None:
        raise stop("This is not a SAS transport file.", "Export it again, or give it the ending of its real format.")
    starts, at = [], 0
    while (at := data.find(xpt.header(version.member)[:_TAG], at + 1)) > 0:
        if at % xpt.RECORD == 0:
            starts.append(at)
    names = [data[at + 168 : at + 168 + version.name_bytes].decode("latin-1").strip(" \0").upper() for at in starts]
    whole = all(_is_header(data, at + xpt.RECORD, version.descriptor) for at in starts)
    if starts[:1] != [3 * xpt.RECORD] or len(data) % xpt.RECORD or len(set(names)) < len(names) or not whole:
        raise _damaged()
    return version, dict(zip(names, map(slice, starts, [*starts[1:], len(data)]), strict=True))


def _is_header(data: bytes | memoryview | mmap.mmap, at: int, tag: str) -> bool:
    return data[at : at + _TAG] == xpt.header(tag)[:_TAG]


def _damaged() -> AdamError:
    return stop("This transport file is damaged or cut short.", "Copy it again, as binary; or export it again.")


@contextmanager
def _as_damage() -> Iterator[None]:
    try:
        yield
    except (struct.error, ValueError, IndexError):
        raise _damaged() from None


@dataclass
class _Variable:
    kind: int
    length: int
    name: str
    label: str
    format: str


@dataclass(frozen=True)
class _Member:
    name: str
    data: memoryview
    version: _Version
    encoding: str | None

    def text(self, data: bytes | memoryview) -> str:
        try:
            return bytes(data).decode(self.encoding or "utf-8").rstrip(" \0")
        except UnicodeDecodeError as error:
            raise undecodable(self.encoding, f"Byte 0x{error.object[error.start]:02X}") from None

    def contents(self) -> Contents:
        size, count = int(bytes(self.data[74:78])), int(bytes(self.data[368:378]))
        if size not in (136, 140):
            raise _damaged()
        variables = [self.variable(self.data[400 + at * size :]) for at in range(count)]
        start = self.long_texts(_next_record(400 + count * size), variables)
        if not _is_header(self.data, start, self.version.rows):
            raise _damaged()
        # The stated positions are of no use: SAS can give those that it has in memory, and still write in order.
        *starts, width = 0, *accumulate(each.length for each in variables)
        stated = int(bytes(self.data[start + _TAG : start + _TAG + 15]).strip() or 0) if self.version is _V8 else 0
        rows = _rows(np.frombuffer(self.data[start + xpt.RECORD :], np.uint8), width, stated)
        fields = [self.field(each, rows[:, at : at + each.length]) for each, at in zip(variables, starts, strict=True)]
        return Contents(fields, name=self.name, label=self.text(self.data[272:312]) or None)

    def variable(self, data: memoryview) -> _Variable:
        kind, _, length, _, name, label, format_, width, decimals, *_ = xpt.DESCRIPTOR.unpack_from(data)
        name = self.text(data[88:120] if self.version is _V8 else b"") or self.text(name)
        if not name or not (2 <= length <= 8 if kind == xpt.NUMERIC else kind == xpt.TEXT and length > 0):
            raise _damaged()
        with located(variable=name):
            if self.version is _V8:  # a long label is cut here, perhaps inside a character, and follows in full
                label = label.decode(self.encoding or "utf-8", "ignore").encode(self.encoding or "utf-8")
            format_ = f"{self.text(format_)}{width or ''}.{decimals or ''}"
            return _Variable(kind, length, name, self.text(label), format_)

    def long_texts(self, at: int, variables: list[_Variable]) -> int:
        """Version 8 may add long labels and formats. Returns where the next header is."""
        kinds = {"LABELV8": ("name", "label"), "LABELV9": ("name", "label", "format", "informat")}
        for parts in [parts for tag, parts in kinds.items() if _is_header(self.data, at, tag)]:
            count, at = int(bytes(self.data[at + _TAG : at + xpt.RECORD]).split()[0][:5]), at + xpt.RECORD
            for _ in range(count):
                number, *sizes = struct.unpack_from(f">{1 + len(parts)}H", self.data, at)
                at += 2 + 2 * len(parts)
                for part, size in zip(parts, sizes, strict=True):
                    if part in ("label", "format") and (text := self.text(self.data[at : at + size])):
                        setattr(variables[number - 1], part, text + "." * (part == "format" and "." not in text))
                    at += size
        return _next_record(at)

    def field(self, variable: _Variable, cells: NDArray[np.uint8]) -> Field:
        special = None
        if variable.kind == xpt.TEXT:
            with located(variable=variable.name):
                values = self.texts(cells)
        else:
            whole = np.zeros((len(cells), 8), np.uint8)  # a short number has lost its low bytes
            whole[:, : variable.length] = cells
            numbers = xpt.from_ibm(whole.view(">u8").reshape(-1).astype(np.uint64))
            values, tagged = from_numbers(numbers, variable.format), np.isnan(numbers) & (whole[:, 0] != ord("."))
            if tagged.any():
                special = pa.array([f".{chr(code)}" for code in range(128)]).take(pa.array(whole[:, 0], mask=~tagged))
        attributes = Attributes(variable.label or None, None if variable.format == "." else variable.format)
        return Field(variable.name, Column(values, attributes), variable.length, special=special)

    def texts(self, cells: NDArray[np.uint8]) -> pa.Array:
        buffer = pa.py_buffer(np.ascontiguousarray(cells).reshape(-1))
        encoded = pc.dictionary_encode(pa.Array.from_buffers(pa.binary(cells.shape[1]), len(cells), [None, buffer]))
        distinct = pa.array([self.text(value) for value in encoded.dictionary.to_pylist()], pa.string())
        return normalize(distinct).take(encoded.indices)


def _next_record(at: int) -> int:
    return at + -at % xpt.RECORD


def _rows(data: NDArray[np.uint8], width: int, stated: int) -> NDArray[np.uint8]:
    """Version 5 has no count of rows. There, blank rows within the last 79 bytes are padding."""
    count = stated or len(data) // (width or 1)
    if not 0 <= len(data) - count * width < xpt.RECORD or (data[count * width :] != _BLANK).any():
        raise _damaged()
    while count > stated and len(data) - (count - 1) * width < xpt.RECORD:
        if (data[(count - 1) * width :] != _BLANK).any():
            break
        count -= 1
    return data[: count * width].reshape(count, width)
