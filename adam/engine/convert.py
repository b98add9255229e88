"""One table, from any readable format to any writable one. It appears whole, with every value, or not at all."""

from __future__ import annotations

import datetime as dt
import os
from dataclasses import dataclass, replace
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc

from adam import formats
from adam.faults import Fault, Place, located, stop
from adam.formats import Contents, Field, xpt, xpt_writer
from adam.reading.datasets import losses
from adam.table import Column, Table, Type
from adam.table.convert import to_text


@dataclass(frozen=True)
class Converted:
    path: Path
    rows: int
    variables: int
    warnings: tuple[Fault, ...]


def convert(contents: Contents, origin: Path, target: Path, moment: dt.datetime) -> Converted:
    ending = target.suffix.lower()
    with located(Place(str(target))):
        if ending not in formats.WRITERS:
            raise stop(
                "This kind of file cannot be written.", f"End its name with one of: {', '.join(formats.WRITERS)}."
            )
        if target.exists() and (target.is_dir() or target.samefile(origin)):
            raise stop("This is a folder, or the file that is read.", "Name another file.")
    with located(Place(str(origin))):
        table = replace(contents, fields=[_described(each) for each in contents.fields]).table(upper=False)
    special = {each.heading: each.special for each in contents.fields if each.special is not None}
    name, partial = _name(contents, origin, target), target.with_name(f".{target.stem}.{os.getpid()}{ending}")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with located(Place(str(target))):
            if ending == ".xpt":
                xpt_writer.write(partial, name, contents.label or "", _without_conditions(table), moment, special)
            else:
                formats.write(partial, name, contents.label or "", table, moment)
        partial.replace(target)
    except OSError as error:
        remedy = "Check the disk's space and the folder's permissions, and close the file if it is open."
        raise stop(f"It cannot be written: {error.strerror or error}.", remedy, place=Place(str(target))) from None
    finally:
        if partial.parent.is_dir():
            partial.unlink(missing_ok=True)
    warnings = contents.warnings if ending == ".xpt" else losses(contents)
    return Converted(target, len(table), len(table.names), tuple(each.within(Place(str(origin))) for each in warnings))


def _described(field: Field) -> Field:
    """With its format as SAS writes it, and with its length where that still holds its text."""
    column = (
        field.column
        if field.column.type is not Type.NULL
        else replace(field.column, values=to_text(field.column.values))
    )
    format_ = (column.attributes.format or "").strip().upper()
    length = field.length if column.type is Type.TEXT and field.length else 0
    fitting = length and xpt_writer.length_of(column) <= length <= xpt.TEXT_BYTES
    described = column.having(
        format=format_ + "." * ("." not in format_) if format_ else None, length=length if fitting else None
    )
    return replace(field, column=described)


def _without_conditions(table: Table) -> Table:
    """SAS has 1 and 0 for true and false."""
    conditions = {name: column for name, column in table.columns.items() if column.type is Type.CONDITION}
    return table.with_columns({n: Column(pc.cast(c.values, pa.int64()), c.attributes) for n, c in conditions.items()})


def _name(contents: Contents, origin: Path, target: Path) -> str:
    """The dataset's own; but in XPT, the first of that and the two files' names that it can hold."""
    names = [name.upper() for name in (contents.name, target.stem, origin.stem) if name]
    fitting = [name for name in names if name.isascii() and name.isidentifier() and len(name) <= xpt.NAME_BYTES]
    return [*fitting, "DATA"][0] if target.suffix.lower() == ".xpt" else names[0]
