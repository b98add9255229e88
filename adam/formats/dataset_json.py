"""Dataset-JSON 1.1, and its form with one row a line."""

from __future__ import annotations

import datetime as dt
import json
import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pyarrow as pa

from adam.faults import AdamError, stop
from adam.formats.contents import Contents, Field
from adam.formats.layout import Layout
from adam.formats.sas_values import DEFAULT_FORMATS
from adam.formats.text import decoded
from adam.formats.xpt_writer import length_of
from adam.table import Attributes, Column, Table, Type
from adam.table.convert import from_text, to_text
from adam.table.types import normalize

_NAMES = {Type.TEXT: "string", Type.FLOAT: "double", Type.CONDITION: "boolean"}  # some read `float` as 32 bits
# What a cell may hold, by dataType. Those of any other are text.
_CELLS: dict[str, list[type]] = {
    "integer": [int, float],
    "float": [int, float],
    "double": [int, float],
    "boolean": [bool],
}
_ROWS_AT_ONCE = 20_000


def write(path: Path, name: str, label: str, table: Table, moment: dt.datetime) -> None:
    """The OIDs are those of our define.xml."""
    head = {
        "datasetJSONCreationDateTime": moment.isoformat(),
        "datasetJSONVersion": "1.1.0",
        "itemGroupOID": f"IG.{name}",
        "records": len(table),
        "name": name,
        "label": label,
        "columns": [_described(name, each, column, table.keys) for each, column in table.columns.items()],
    }
    columns = [_as_json(column) for column in table.columns.values()]
    encoded, by_line = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode, _is_by_line(path)
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write(json.dumps(head, ensure_ascii=False)[:-1] + ("}\n" if by_line else ', "rows": ['))
        for start in range(0, len(table), _ROWS_AT_ONCE):
            rows = zip(*(values.slice(start, _ROWS_AT_ONCE).to_pylist() for values in columns), strict=True)
            if by_line:
                file.writelines(f"{encoded(row)}\n" for row in rows)
            else:
                file.write("," * bool(start) + encoded(list(rows))[1:-1])
        file.write("" if by_line else "]}\n")


def _is_by_line(path: Path) -> bool:
    return path.suffix.lower() == ".ndjson"


def _described(dataset: str, name: str, column: Column, keys: Sequence[str]) -> dict[str, Any]:
    described = {
        "itemOID": f"IT.{dataset}.{name}",
        "name": name,
        "label": column.attributes.label or "",
        "dataType": _NAMES.get(column.type, column.type.value),
        "targetDataType": "integer" if column.type in DEFAULT_FORMATS else None,
        "length": length_of(column) if column.type is Type.TEXT else None,
        "displayFormat": column.attributes.format or DEFAULT_FORMATS.get(column.type),
        "keySequence": keys.index(name) + 1 if name in keys else None,
    }
    return {key: value for key, value in described.items() if value is not None}


def _as_json(column: Column) -> pa.Array:
    if column.type.is_number or column.type is Type.CONDITION:
        return column.values
    return column.values.fill_null("") if column.type is Type.TEXT else to_text(column.values)


def read(path: Path, layout: Layout) -> Contents:
    text, warnings = decoded(path.read_bytes(), layout.encoding)
    try:
        if _is_by_line(path):
            head, *rows = (json.loads(line) for line in text.replace("\r", "\n").split("\n") if line.strip())
        else:
            head = json.loads(text)
            rows = head.get("rows", [])
        described = head["columns"]
        _require_whole(rows, head["records"], len(described))
        cells = list(zip(*rows, strict=True)) or [()] * len(described)
        fields = [
            Field(each["name"].strip(), _column(each, values), int(each.get("length") or 0) or None)
            for each, values in zip(described, cells, strict=True)
        ]
        keys = sorted((int(each["keySequence"]), each["name"]) for each in described if each.get("keySequence"))
        name, label = _text(head, "name"), _text(head, "label")
        return Contents(fields, name=name, label=label, keys=[key for _, key in keys], warnings=warnings)
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError, OverflowError, pa.ArrowException) as error:
        raise _not_dataset_json(error) from None


def _not_dataset_json(error: Exception) -> AdamError:
    return stop(f"It is not Dataset-JSON 1.1 ({type(error).__name__}: {error}).", "Export it again.")


def _require_whole(rows: Sequence[Any], records: object, width: int) -> None:
    if records != len(rows):
        raise stop(f"It has {len(rows)} rows, and `records` is {json.dumps(records)}.", "Export it again, whole.")
    for number, row in enumerate(rows, 1):
        if not isinstance(row, list) or len(row) != width:
            raise stop(f"Row {number} is not a list of {width} values, one for each column.", "Export it again.")


def _column(described: dict[str, Any], cells: Sequence[Any]) -> Column:
    kind, types = described["dataType"], set(map(type, cells))

    def refuse(row: int) -> AdamError:
        message = f"Row {row + 1} has {json.dumps(cells[row])} in {described['name']}, whose dataType is {kind}."
        return stop(message, "Correct the file. A missing value is null, and a date is ISO 8601.")

    # Arrow would take true for 1.
    if foreign := types - {type(None), *_CELLS.get(kind, [str])}:
        raise refuse(next(row for row, cell in enumerate(cells) if type(cell) in foreign))
    if float in types and (infinite := [cells.index(each) for each in (math.inf, -math.inf) if each in cells]):
        raise refuse(min(infinite))
    if kind in _CELLS:
        whole = kind == "integer" and float not in types
        values = normalize(pa.array(cells, pa.bool_() if kind == "boolean" else pa.int64() if whole else pa.float64()))
    else:
        values = normalize(pa.array(cells, pa.string()))
        # An ISO date is text in SDTM, and a number only where the file says so.
        if kind == "decimal" or (kind in ("date", "datetime", "time") and described.get("targetDataType")):
            values, bad = from_text(values, Type.FLOAT if kind == "decimal" else Type(kind))
            if bad.any():
                raise refuse(int(bad.argmax()))
    return Column(values, Attributes(_text(described, "label"), _text(described, "displayFormat")))


def _text(described: dict[str, Any], key: str) -> str | None:
    """Fails on what is not text, or is text that UTF-8 cannot hold."""
    return (described.get(key) or "").encode().decode() or None
