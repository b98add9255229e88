"""Dates as collected, and as a spreadsheet respells them. No order of day and month, or century, is guessed."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from adam.table import Mask
from adam.table.convert import on_distinct, to_float, to_text
from adam.table.dates import CLOCK, ISO, MONTH_NAME, UNKNOWN, Moments, pattern_regex
from adam.table.types import is_filled, matches

_TIME = f"(?:(?:[T:]|,? +){CLOCK})?"
_DAY, _MONTH, _YEAR = r"(?P<day>\d\d?)", r"(?P<month>\d\d?)", r"(?P<year>\d{4})"
_ANY_YEAR = r"(?P<year>\d{4}|\d\d)"
_ONE_MEANING = (
    rf"{_YEAR}[-/.]{_MONTH}[-/.]{_DAY}{_TIME}",
    rf"{_DAY}\.?[-/ ]?(?P<month>{MONTH_NAME})\.?[-/ ]?{_ANY_YEAR}{_TIME}",
    rf"(?:[A-Za-z]+day, )?(?P<month>{MONTH_NAME})\.? {_DAY},? {_YEAR}{_TIME}",
)
_TWO_MEANINGS = r"^(?P<first>\d\d?)(?P<mark>[-/.])(?P<second>\d\d?)[-/.]\d{4}"
_SERIAL = r"^\d{5}([.,]\d+)?$"
_DAY_ZERO = {"1900": 25_569, "1904": 24_107}  # the serial number of 1 January 1970


@dataclass(frozen=True)
class Calendar:
    """`columns` are all of a file's text."""

    columns: Sequence[pa.Array]
    first_year: int | None = None
    serial: str | None = None

    def iso(
        self, text: pa.Array, patterns: Sequence[str] = (), unknown: Sequence[str] = (), timed: bool = False
    ) -> tuple[pa.Array, Mask]:
        """ISO 8601 text, and the cells that cannot be read. `timed` says that midnight is a time."""

        def convert(cells: pa.Array) -> tuple[pa.Array, Mask]:
            stated = [pattern_regex(pattern, unknown) for pattern in patterns] or [ISO]
            respelt = is_filled(cells) & ~np.any([matches(cells, f"^{each}$") for each in stated], axis=0)
            if not respelt.any():
                moments = Moments.read(cells, stated, self.first_year)
                return moments.iso(), moments.bad
            cells = self._without_serials(cells, respelt)
            regexes = [*stated, *_ONE_MEANING, *self._numeric(cells.filter(respelt), patterns)]
            moments = Moments.read(cells, regexes, self.first_year)
            return _without_padding(moments, respelt, "".join(patterns) + "hh" * timed).iso(), moments.bad

        return on_distinct(convert, text)

    def why_not(self, cells: pa.Array, patterns: Sequence[str]) -> tuple[str, str]:
        """What is wrong with cells that could not be read, and its remedy."""
        if not replace(self, first_year=1950).iso(cells, patterns)[1].all():
            return "dates whose year has two digits", "State the earliest that it can be, as in `first_year: 1930`."
        if matches(cells, _SERIAL).any():
            remedy = "If they are Excel's numbers for days, state its date system: `serial_dates: 1900` or 1904."
            return "numbers in place of dates", remedy
        if not _orders_in(patterns) and matches(cells, r"^\d\d?[-/.]\d\d?[-/.]\d\d").any():
            remedy = "State their pattern under `date`: DD/MM/YYYY or MM/DD/YYYY."
            return "dates in which the order of day and month is not stated, and the file does not show it", remedy
        remedy = "Correct them; or give the pattern under `date`, and the marks for unknown parts under `unknown`."
        return f"dates that are impossible, or not written as {' or '.join(patterns) or 'YYYY-MM-DD'}", remedy

    def _numeric(self, cells: pa.Array, patterns: Sequence[str]) -> list[str]:
        """For day and month in digits: in the order that these cells prove, or the file does, or a pattern states."""
        found = pc.extract_regex(cells, _TWO_MEANINGS).drop_null()
        marks, stated = set(found.field("mark").to_pylist()), _orders_in(patterns)
        orders = _proven([cells], marks)
        if marks and not orders:
            usual = {"DM"} if "." in marks and stated else set()  # nobody writes the month first with full stops
            orders = (_proven(self.columns, marks) or usual) | stated
        orders = orders or stated
        if len(orders) != 1:
            return []
        first, second = (_DAY, _MONTH) if orders == {"DM"} else (_MONTH, _DAY)
        return [rf"{first}[-/.]{second}[-/.]{_ANY_YEAR if orders == stated else _YEAR}{_TIME}"]

    def _without_serials(self, cells: pa.Array, respelt: Mask) -> pa.Array:
        if self.serial is None:
            return cells
        days = pc.subtract(to_float(pc.replace_substring(cells, ",", "."))[0], _DAY_ZERO[self.serial])
        serials = respelt & matches(cells, _SERIAL)
        seconds = pc.round(pc.multiply(pc.if_else(serials, days, None), 86_400)).cast(pa.int64())
        text = to_text(seconds.cast(pa.timestamp("s")).cast(pa.timestamp("us")))
        return pc.coalesce(pc.replace_substring_regex(text, "T00:00:00$|:00$", ""), cells)


def _without_padding(moments: Moments, respelt: Mask, patterns: str) -> Moments:
    """A spreadsheet adds zeros for the time, or the seconds, that were never collected."""

    def dropped(part: str) -> np.ndarray:
        return np.where(respelt, UNKNOWN, getattr(moments, part))

    if "ss" in patterns or (moments.second[respelt] > 0).any():
        return moments
    if "hh" in patterns or (moments.hour[respelt] > 0).any() or (moments.minute[respelt] > 0).any():
        return replace(moments, second=dropped("second")) if "hh" in patterns and "mm" in patterns else moments
    return replace(moments, hour=dropped("hour"), minute=dropped("minute"), second=dropped("second"))


def _orders_in(patterns: Sequence[str]) -> set[str]:
    starts = (re.match(r"(DD\W?MM|MM\W?DD)", pattern) for pattern in patterns)
    return {"DM" if found[0].startswith("D") else "MD" for found in starts if found}


def _proven(columns: Sequence[pa.Array], marks: set[str]) -> set[str]:
    """A number above 12 can only be a day."""
    orders = set()
    for column in columns:
        found = pc.extract_regex(column.unique(), _TWO_MEANINGS).drop_null()
        found = found.filter(pc.is_in(found.field("mark"), pa.array(marks, pa.string())))
        for order, part in (("DM", "first"), ("MD", "second")):
            orders |= {order} if (pc.max(found.field(part).cast(pa.int64())).as_py() or 0) > 12 else set()
    return orders
