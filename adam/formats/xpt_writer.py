"""Writes SAS transport files, version 5. It never cuts a name, label or value to fit."""

from __future__ import annotations

import datetime as dt
from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from adam.faults import Faults, located, stop
from adam.formats import xpt
from adam.formats.sas_values import DEFAULT_FORMATS, FORMAT, from_numbers, to_numbers, type_of_format
from adam.table import Column, Mask, Table, Type
from adam.table.convert import unequal
from adam.table.dates import MONTHS
from adam.table.types import is_filled, is_true

_BLOCK_BYTES = 1 << 23


def check_name(name: str) -> None:
    if len(name) > xpt.NAME_BYTES or not (name.isascii() and name.isidentifier()):
        raise stop(
            f"{name} is not a name that XPT can hold: at most {xpt.NAME_BYTES} letters, digits or underscores.",
            "Rename it.",
        )


def check_label(label: str) -> None:
    if (size := len(label.encode())) > xpt.LABEL_BYTES:
        raise stop(f"The label {label!r} has {size} bytes, and XPT holds {xpt.LABEL_BYTES}.", "Shorten it.")


def check_format(column: Column, strict: bool = True) -> None:
    """SAS lets any number have a date's format, such as a duration of 30 hours. A spec, being `strict`, does not."""
    format_ = column.attributes.format
    if format_ is None:
        return
    parts = FORMAT.fullmatch(format_)
    if not parts or len(parts["name"]) > xpt.NAME_BYTES:
        raise stop(f"{format_} is not a SAS format.", "Write it as SAS does, with its full stop: DATE9. or 8.2")
    suits = Type.TEXT if format_.startswith("$") else type_of_format(format_)
    if not strict and column.type.is_number and suits is not Type.TEXT:
        return
    if suits is not (Type.FLOAT if column.type.is_number else column.type):
        raise stop(f"The format {format_} is not one for {column.type} values.", "Change it, or leave it out.")


def fits(column: Column) -> Mask:
    """The rows whose value XPT holds exactly, within the variable's stated length."""
    if column.type is Type.TEXT:
        limit = min(column.attributes.length or xpt.TEXT_BYTES, xpt.TEXT_BYTES)
        sizes = pc.binary_length(column.values)
        return (
            ~is_true(pc.greater(sizes, limit))
            if (pc.max(sizes).as_py() or 0) > limit
            else np.ones(len(column), np.bool_)
        )
    if column.type is Type.INTEGER:
        return ~is_true(pc.or_(pc.greater(column.values, 2**53), pc.less(column.values, -(2**53))))
    if column.type is Type.DATETIME:  # centuries away, a number has no room for microseconds
        again = from_numbers(to_numbers(column.values), DEFAULT_FORMATS[Type.DATETIME])
        return ~unequal(again, column.values)
    size = np.abs(to_numbers(column.values))
    return ~((size >= xpt.LARGEST) | ((size > 0) & (size < xpt.SMALLEST)))


def length_of(column: Column) -> int:
    """Text is as wide as its longest value, as the FDA asks, unless the spec says otherwise."""
    if column.type is not Type.TEXT:
        return 8
    return column.attributes.length or pc.max(pc.binary_length(column.values)).as_py() or 1


def write(
    path: Path, name: str, label: str, table: Table, moment: dt.datetime, special: Mapping[str, pa.Array] | None = None
) -> None:
    """`special` has the special missing values of some variables."""
    _check(name, label, table)
    columns = table.columns
    lengths = [length_of(column) for column in columns.values()]
    ends = np.cumsum(lengths).tolist()
    descriptors = b"".join(
        _descriptor(number, variable, column, length, end - length)
        for number, ((variable, column), length, end) in enumerate(zip(columns.items(), lengths, ends, strict=True), 1)
    )
    step, row = (
        max(1, _BLOCK_BYTES // ends[-1]),
        np.dtype([(n, f"V{size}") for n, size in zip(columns, lengths, strict=True)]),
    )
    with path.open("wb") as file:
        file.write(_headers(name, label, len(columns), moment) + descriptors + _padding(len(descriptors)))
        file.write(xpt.header("OBS"))
        for start in range(0, len(table), step):
            block = np.empty(min(step, len(table) - start), row)
            for (variable, column), length in zip(columns.items(), lengths, strict=True):
                cells = _cells(column.values.slice(start, step), length)
                if special and variable in special:
                    tags = special[variable].slice(start, step)
                    cells[is_filled(tags), 0] = _cells(tags.drop_null(), 2)[:, 1]
                block[variable] = cells.view(row[variable]).reshape(-1)
            file.write(block.view(np.uint8).data)
        file.write(_padding(len(table) * ends[-1]))


def _check(name: str, label: str, table: Table) -> None:
    check_name(name)
    check_label(label)
    if not 0 < len(table.names) <= xpt.MOST_VARIABLES:
        raise stop(f"It has {len(table.names)} variables.", f"XPT holds from 1 to {xpt.MOST_VARIABLES}.")
    if len({variable.upper() for variable in table.names}) < len(table.names):
        raise stop("Two of its variables differ only in letter case, and to SAS they are one.", "Rename one.")
    if len(table) and all(c.type is Type.TEXT and not c.values[-1].is_valid for c in table.columns.values()):
        raise stop("Its last row is wholly blank, which XPT cannot tell from its padding.", "Remove the row.")
    faults = Faults()
    for variable, column in table.columns.items():
        with faults.gathered(), located(dataset=name, variable=variable):
            check_name(variable)
            check_label(column.attributes.label or "")
            check_format(column, strict=False)
            if not (fitting := fits(column)).all():
                raise stop(
                    "XPT cannot hold these values.", "Shorten or rescale them.", table.evidence(~fitting, [variable])
                )
    faults.raise_any()


def _headers(name: str, label: str, variables: int, moment: dt.datetime) -> bytes:
    stamp = f"{moment:%d}{MONTHS[moment.month - 1]}{moment:%y:%H:%M:%S}"  # %b would follow the locale
    maker = f"{'6.06':8}{'bsd4.2':8}{'':24}{stamp}{stamp}"  # what writers other than SAS conventionally put
    return b"".join(
        [
            xpt.header("LIBRARY"),
            f"SAS     SAS     SASLIB  {maker}{'':64}".encode(),
            xpt.header("MEMBER", "000000000000000001600000000140"),
            xpt.header("DSCRPTR"),
            f"SAS     {name:8}SASDATA {maker}{'':16}".encode() + label.encode().ljust(xpt.LABEL_BYTES + 8),
            xpt.header("NAMESTR", f"{variables:010}{'':0<20}"),
        ]
    )


def _descriptor(number: int, name: str, column: Column, length: int, position: int) -> bytes:
    format_ = FORMAT.fullmatch(column.attributes.format or DEFAULT_FORMATS.get(column.type, "."))
    assert format_
    descriptor = xpt.DESCRIPTOR.pack(
        *(xpt.TEXT if column.type is Type.TEXT else xpt.NUMERIC, 0, length, number),
        name.encode().ljust(8),
        (column.attributes.label or "").encode().ljust(xpt.LABEL_BYTES),
        *(format_["name"].encode().ljust(8), int(format_["width"] or 0), int(format_["decimals"] or 0), 0),
        *(b" " * 8, 0, 0, position),
    )
    return descriptor.ljust(140, b"\0")


def _cells(values: pa.Array, length: int) -> NDArray[np.uint8]:
    if Type.of(values) is not Type.TEXT:
        return xpt.to_ibm(to_numbers(values)).astype(">u8").view(np.uint8).reshape(-1, 8)
    padded = pc.ascii_rpad(values.fill_null(""), length, " ")  # the ASCII kernel counts bytes
    return np.frombuffer(padded.buffers()[2], np.uint8, len(values) * length).reshape(-1, length)


def _padding(size: int) -> bytes:
    return b" " * (-size % xpt.RECORD)
