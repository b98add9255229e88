"""Excel workbooks. A column may mix dates, numbers and text, so every cell becomes text: dates in ISO 8601."""

from __future__ import annotations

import datetime as dt
from pathlib import Path

import pyarrow as pa
from python_calamine import CalamineError, CalamineWorkbook

from adam.faults import stop, suggest
from adam.formats.layout import TITLE_ROWS, Contents, Layout, plain
from adam.table import Column
from adam.table.types import normalize


def read(path: Path, layout: Layout) -> Contents:
    try:
        with CalamineWorkbook.from_path(path) as workbook:
            sheet = workbook.get_sheet_by_name(_sheet_name(workbook.sheet_names, layout.sheet))
            rows = [list(map(_text, row)) for row in sheet.to_python(skip_empty_area=False)]
    except CalamineError as error:
        raise stop(f"It is not a readable workbook: {error}.", "Save it again from Excel, with no password.") from None
    header = layout.header_row(rows[:TITLE_ROWS])
    cells = zip(*rows[header:], strict=True)
    columns = [(heading, Column(normalize(pa.array(values, pa.string())))) for heading, *values in cells]
    return Contents(columns, header + 2, typed=False)


def _sheet_name(names: list[str], wanted: str | None) -> str:
    if wanted is None and len(names) > 1:
        raise stop(f"It has several sheets: {', '.join(names)}.", "Name one with `sheet`.")
    found = [name for name in names if wanted is None or plain(name) == plain(wanted)]
    if len(found) != 1 and wanted not in found:
        raise stop(f"It has no sheet {wanted}.", suggest(wanted or "", names))
    return wanted if wanted in found else found[0]


def _text(cell: object) -> str:
    match cell:
        case bool():
            return str(cell).upper()
        case float():
            return f"{cell:.15g}"  # what Excel itself keeps and shows
        case dt.datetime() | dt.time():
            return cell.isoformat(timespec="auto" if cell.second or cell.microsecond else "minutes")
        case dt.timedelta():
            minutes, seconds = divmod(round(cell.total_seconds()), 60)
            return f"{minutes // 60:02}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")
        case _:
            return str(cell)
