"""Parquet. Labels are in the metadata of the schema and its fields."""

from __future__ import annotations

import datetime as dt
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from adam.faults import located, stop
from adam.formats.layout import Contents, Layout
from adam.formats.sas_values import DEFAULT_FORMATS
from adam.table import Attributes, Column, Table
from adam.table.types import normalize


def read(path: Path, layout: Layout) -> Contents:
    try:
        with pq.ParquetFile(path) as file:
            table = file.read()
        table.validate(full=True)
    except pa.ArrowException as error:
        raise stop(f"It is not a readable Parquet file: {error}", "Export or copy it again.") from None
    columns = []
    for field, values in zip(table.schema, table.columns, strict=True):
        if not field.name.startswith("__index_level_"):  # pandas' row numbers
            with located(variable=field.name):
                attributes = Attributes(_note(field.metadata, b"label"), _note(field.metadata, b"format"))
                columns.append((field.name, Column(normalize(values), attributes)))
    return Contents(columns, label=_note(table.schema.metadata, b"label"))


def _note(metadata: dict[bytes, bytes] | None, key: bytes) -> str | None:
    return (metadata or {}).get(key, b"").decode(errors="replace") or None


def write(path: Path, name: str, label: str, table: Table, moment: dt.datetime) -> None:
    fields = []
    for variable, column in table.columns.items():
        notes = {
            "label": column.attributes.label,
            "format": column.attributes.format or DEFAULT_FORMATS.get(column.type),
        }
        fields.append(pa.field(variable, column.values.type, metadata={key: n for key, n in notes.items() if n}))
    schema = pa.schema(fields, {"name": name, "label": label})
    with path.open("wb") as file:
        pq.write_table(pa.table([column.values for column in table.columns.values()], schema=schema), file)
