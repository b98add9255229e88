"""Writes a diff's page and workbook."""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path

from adam.compare.diff import Diff
from adam.faults import AdamError, Place, stop
from adam.report.diff_page import diff_page
from adam.report.diff_workbook import diff_workbook


def check_writable(path: Path, *compared: Path) -> None:
    """Before the work, so that a slip costs no wait and leaves no file."""
    if any(path.resolve().is_relative_to(each.resolve()) for each in compared) and path.exists():
        raise _unwritable(path, "it is a part of what is being compared")
    if path.is_dir():
        raise _unwritable(path, "it is a folder")
    if not path.parent.is_dir():
        raise _unwritable(path, "its folder does not exist")
    if not os.access(path if path.exists() else path.parent, os.W_OK):
        raise _unwritable(path, "permission is denied")


def write(diff: Diff, html: Path | None, xlsx: Path | None) -> None:
    forms: list[tuple[Path | None, Callable[[Diff], bytes]]] = [(html, diff_page), (xlsx, diff_workbook)]
    for path, data in [(path, form(diff)) for path, form in forms if path]:
        try:
            path.write_bytes(data)
        except OSError as error:
            raise _unwritable(path, str(error.strerror).lower()) from None


def _unwritable(path: Path, why: str) -> AdamError:
    return stop(
        f"It cannot be written: {why}.", "Name another file, in a folder that you can write to.", place=Place(str(path))
    )
