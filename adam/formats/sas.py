"""SAS datasets and format catalogs, through pyreadstat."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyreadstat

from adam.faults import stop
from adam.formats.contents import Contents, Field
from adam.formats.layout import Layout
from adam.formats.sas_values import format_name, from_numbers
from adam.formats.text import undecodable
from adam.table import Attributes, Column
from adam.table.types import normalize


def read(path: Path, layout: Layout) -> Contents:
    options = {"disable_datetime_conversion": True, "user_missing": True}
    data, meta = _read(pyreadstat.read_sas7bdat, path, layout.encoding, **options)
    fields = []
    for name, values in data.items():
        format_, special = meta.original_variable_types.get(name), None
        format_ = None if format_ in ("", "NULL") else format_
        if meta.readstat_variable_types[name] == "string":
            array = normalize(pa.array(values, pa.string(), from_pandas=True))
        else:
            if str in set(map(type, values)):
                special = pa.array([f".{each}" if isinstance(each, str) else None for each in values], pa.string())
                values = [None if isinstance(each, str) else each for each in values]
            array = from_numbers(np.array(values, np.float64), format_)
        column = Column(array, Attributes(meta.column_names_to_labels.get(name), format_))
        fields.append(Field(name, column, meta.variable_storage_width.get(name), special=special))
    return Contents(fields, label=meta.file_label)


def catalog(path: Path, encoding: str | None) -> dict[str, dict[str, str]]:
    """For each format's name, its codes as text with their decodes."""
    formats = _read(pyreadstat.read_sas7bcat, path, encoding)[1].value_labels

    def code(name: str, value: float | str) -> str:
        return f"{value:.15g}" if not isinstance(value, str) else value if name.startswith("$") else f".{value}"

    return {format_name(name): {code(name, v): text for v, text in pairs.items()} for name, pairs in formats.items()}


def _read(reader: Callable[..., Any], path: Path, encoding: str | None, **options: bool) -> Any:
    """From an open file, since on Windows the library cannot open every name."""
    try:
        with path.open("rb") as file:
            return reader(file, encoding=encoding, output_format="dict", **options)
    except UnicodeError:
        raise undecodable(encoding, "Some of it") from None
    except (pyreadstat.ReadstatError, pyreadstat.PyreadstatError) as error:
        raise stop(f"It is not a readable SAS file: {error}.", "Export it again, or state its `encoding`.") from None
