"""Excel workbooks. A column may mix dates, numbers and text, so every cell becomes text: dates in ISO 8601."""

from __future__ import annotations

import datetime as dt
import io
import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

import pyarrow as pa
from python_calamine import CalamineError, CalamineWorkbook

from adam import limits
from adam.faults import stop
from adam.formats.contents import Contents
from adam.formats.layout import TITLE_ROWS, Header, Layout
from adam.table import Type

_TYPES = {float: Type.FLOAT, int: Type.FLOAT, dt.date: Type.DATE, dt.datetime: Type.DATETIME, dt.time: Type.TIME}
_FILLED_CELL = re.compile(rb"""<(?:\w+:)?c\s[^>]*?\br=["']([A-Za-z]+)(\d+)["'][^>]*(?<!/)>""")
_ROW = re.compile(rb"""<(?:\w+:)?row\s[^>]*?\br=["'](\d+)["'][^>]*>\s*<(?:\w+:)?c(?![^>]*\br=)""")
_ERROR_CELL = re.compile(rb'(<(?:\w+:)?c\s[^>]*?\bt=)"e"')


def members(path: Path) -> list[str]:
    with _opened(path) as workbook:
        return _in_use(workbook)


def read(path: Path, layout: Layout) -> Contents:
    with _opened(path) as workbook:
        names = workbook.sheet_names if layout.sheet else _in_use(workbook)
        wanted = [] if layout.sheet else [name for name in names if _has_all(workbook, name, layout)]
        name = wanted[0] if len(wanted) == 1 else names[layout.chosen(names, "sheet")]
        rows = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
    header = _header(rows, layout)
    columns = list(zip(*rows[header.row + 1 :], strict=True)) or [()] * len(header.headings)
    contents = Contents.of_text(header, (pa.array(map(_text, cells), pa.string()) for cells in columns))
    fields = [replace(each, holds=_type_of(cells)) for each, cells in zip(contents.fields, columns, strict=True)]
    return replace(contents, fields=fields, name=name if len(names) > 1 else None)


def _header(rows: Sequence[Sequence[object]], layout: Layout) -> Header:
    return layout.find_header([list(map(_text, row)) for row in rows[: TITLE_ROWS + (layout.header or 0)]])


def _has_all(workbook: CalamineWorkbook, sheet: str, layout: Layout) -> bool:
    """A sheet of notes lacks the wanted columns."""
    if not layout.headings or len(workbook.sheet_names) == 1:
        return False
    top = workbook.get_sheet_by_name(sheet).to_python(skip_empty_area=False, nrows=TITLE_ROWS + (layout.header or 0))
    return layout.score(_header(top, layout).headings) == layout.score(layout.headings)


def _in_use(workbook: CalamineWorkbook) -> list[str]:
    names = workbook.sheet_names
    return [name for name in names if len(names) > 1 and workbook.get_sheet_by_name(name).height] or names[:1]


@contextmanager
def _opened(path: Path) -> Iterator[CalamineWorkbook]:
    """By its content, since .xls and .xlsx are often mixed up."""
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(_vetted(path.read_bytes()))) as workbook:
            yield workbook
    except BaseException as error:
        damage = CalamineError, zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError
        if not isinstance(error, (*damage, IndexError, OverflowError)) and type(error).__name__ != "PanicException":
            raise
        remedy = "Save it again from Excel, with no password. If it is really text, give it the ending .csv."
        raise stop(f"It is not a readable workbook: {error}.", remedy) from None


@lru_cache(maxsize=1)  # a study reads many sheets of one workbook
def _vetted(data: bytes) -> bytes:
    """Within the limits, and with errors such as #N/A made text, which would otherwise be read as empty cells."""
    if not data.startswith(b"PK"):
        return data
    unpacked = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as archive, zipfile.ZipFile(unpacked, "w") as copy:
        if (size := sum(part.file_size for part in archive.infolist())) > limits.WORKBOOK_BYTES:
            message = f"Unpacked, it has {size:,} bytes; the limit is {limits.WORKBOOK_BYTES:,}."
            raise stop(message, "Export the data as CSV.")
        if not any(name.lower().endswith("workbook.xml") for name in archive.namelist()):
            raise ValueError("it is an archive of another kind")
        for name in dict.fromkeys(archive.namelist()):
            with archive.open(name) as part:
                content = part.read(archive.getinfo(name).file_size)
            if b"sheetData" in content:
                _check_extent(content)
                content = _ERROR_CELL.sub(rb'\1"str"', content) if b't="e"' in content else content
            copy.writestr(name, content)
    return unpacked.getvalue()


def _check_extent(sheet: bytes) -> None:
    """A sheet is held as a full grid, so one stray cell far out would take all memory."""
    letters, height = set(), max(map(int, _ROW.findall(sheet)), default=0)
    for found in _FILLED_CELL.finditer(sheet):
        letters.add(found[1])
        height = max(height, int(found[2]))
    last = max(letters, key=lambda each: (len(each), each.upper()), default=b"A").upper()
    width = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(last[:9])))
    if width * height > limits.SHEET_CELLS:
        message = f"A sheet reaches to {last[:9].decode()}{height}; the limit is {limits.SHEET_CELLS:,} cells."
        raise stop(message, "Delete the stray cells, or export the data as CSV.")


def _type_of(cells: Sequence[object]) -> Type | None:
    """Of a column whose cells all have one."""
    types = {_TYPES.get(type(cell)) for cell in cells if cell != ""}
    return types.pop() if len(types) == 1 else None


def _text(cell: object) -> str:
    match cell:
        case str():
            return cell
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
