"""How SAS holds dates and times: as numbers from 1960, marked only by their format."""

from __future__ import annotations

import re

import numpy as np
import pyarrow as pa

from adam.table import Type
from adam.table.dates import SECOND
from adam.table.types import Floats

EPOCH_DAYS = 3653  # from 1960 to 1970
DEFAULT_FORMATS = {Type.DATE: "DATE9.", Type.DATETIME: "DATETIME19.", Type.TIME: "TIME8."}
FORMAT = re.compile(r"(?P<name>\$?(?:[A-Z_](?:[A-Z0-9_]*[A-Z_])?)?)(?P<width>\d{0,3})\.(?P<decimals>\d{0,2})")
_NAMES = {
    Type.DATETIME: r"DATETIME|DATEAMPM|MDYAMPM|DTDATE|NLDATM|(E|B|IS)8601D[TNZ]",
    Type.DATE: r"DATE|(YYMMDD|MMDDYY|DDMMYY)[BCDNPS]?|(E|B|IS)8601DA|WEEKDAT[EX]|WORDDAT[EX]|MONYY|YYMON|NLDATE|JULIAN",
    Type.TIME: r"TIME|TOD|HHMM|MMSS|TIMEAMPM|(E|B|IS)8601TM",
}
_RANGES = {Type.DATE: (-715_509, 2_936_549), Type.DATETIME: (-6.18e10, 2.537e11), Type.TIME: (0, 86_399.999999)}


def format_name(format_: str | None) -> str:
    return re.sub(r"\d*\.?\d*$", "", (format_ or "").upper())


def type_of_format(format_: str | None) -> Type:
    name = format_name(format_)
    return next((type_ for type_, names in _NAMES.items() if re.fullmatch(names, name)), Type.FLOAT)


def to_numbers(values: pa.Array) -> Floats:
    """Missing is NaN."""
    type_ = Type.of(values)
    if not type_.is_number:
        values = values.cast(pa.int32() if type_ is Type.DATE else pa.int64())
    numbers: Floats = values.cast(pa.float64(), safe=False).to_numpy(zero_copy_only=False)
    match type_:
        case Type.DATE:
            return numbers + EPOCH_DAYS
        case Type.DATETIME:
            return (numbers + EPOCH_DAYS * 86_400 * SECOND) / SECOND
        case Type.TIME:
            return numbers / SECOND
    return numbers


def from_numbers(numbers: Floats, format_: str | None) -> pa.Array:
    """Numbers that their format's type cannot hold, such as 30 hours or a part of a microsecond, stay numbers."""
    type_, missing = type_of_format(format_), np.isnan(numbers)
    known = numbers[~missing]
    low, high = _RANGES.get(type_, (0, 0))
    if type_ is Type.FLOAT or ((known < low) | (known > high)).any() or _too_fine(known, type_):
        return pa.array(numbers, pa.float64(), mask=missing)
    numbers = np.where(missing, 0, numbers)
    if type_ is Type.DATE:
        return pa.array((numbers - EPOCH_DAYS).astype(np.int32), type_.arrow, mask=missing)
    micros = np.rint(numbers * SECOND).astype(np.int64)
    return pa.array(micros - (type_ is Type.DATETIME) * EPOCH_DAYS * 86_400 * SECOND, type_.arrow, mask=missing)


def _too_fine(numbers: Floats, type_: Type) -> bool:
    if type_ is Type.DATE:
        return bool((numbers % 1).any())
    return bool((np.abs(np.rint(numbers * SECOND) / SECOND - numbers) > 4 * np.spacing(np.abs(numbers))).any())
