"""File formats, a module each. A file's format is told by the ending of its name."""

from __future__ import annotations

import datetime as dt
from importlib import import_module
from pathlib import Path

from adam.faults import Place, located, stop
from adam.formats.layout import Contents, Layout
from adam.table import Table

_MODULES = {
    ".xpt": "xpt_reader",
    ".parquet": "parquet",
    ".sas7bdat": "sas",
    ".json": "dataset_json",
    ".ndjson": "dataset_json",
    ".csv": "delimited",
    ".tsv": "delimited",
    ".txt": "delimited",
    ".xlsx": "excel",
    ".xls": "excel",
}
# The formats whose columns have types, which is what a finished dataset needs.
TYPED = (".xpt", ".parquet", ".sas7bdat", ".json", ".ndjson")
WRITERS = {".xpt": "xpt_writer", ".json": "dataset_json", ".parquet": "parquet", ".csv": "delimited"}

__all__ = ["TYPED", "WRITERS", "Contents", "Layout", "read", "write"]


def read(path: Path, layout: Layout | None = None, name: str | None = None) -> Contents:
    """`name` is how messages call the file."""
    with located(Place(name or str(path))):
        module = _MODULES.get(path.suffix.lower())
        if module is None:
            raise stop("This kind of file cannot be read.", f"Supply one of: {', '.join(_MODULES)}.")
        try:
            contents: Contents = import_module(f"{__name__}.{module}").read(path, layout or Layout())
        except OSError as error:
            raise stop(f"It cannot be read: {error.strerror or error}.", "Check the file and its name.") from None
        return contents


def write(path: Path, name: str, label: str, table: Table, moment: dt.datetime) -> None:
    """`moment` is the time that the file says it was made."""
    import_module(f"{__name__}.{WRITERS[path.suffix]}").write(path, name, label, table, moment)
