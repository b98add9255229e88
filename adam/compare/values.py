"""When two values are the same, though two formats may hold them as different types."""

from __future__ import annotations

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from adam.compare.sides import Loaded
from adam.formats.sas_values import to_numbers
from adam.table import Mask, Type
from adam.table.convert import from_text, to_text
from adam.table.types import NOISE, common_type, is_filled, is_true, widen

Both = tuple[pa.Array, pa.Array]  # a variable's old values and its new ones, of one type

_CODE = r"^0\d|^\d{12,}$"  # digits that would lose something as a number


def comparable(old: Loaded, new: Loaded, name: str) -> Both:
    both = old.table[name].values, new.table[name].values
    types = [Type.of(values) for values in both]
    stated = [type_ for type_, side in zip(types, (old, new), strict=True) if side.typed]
    stated = stated or sorted(set(types) - {Type.TEXT})  # as a workbook's cells show it
    if not (old.typed and new.typed) and (
        read := _read_as(both, stated[0] if stated else Type.FLOAT, guessed=not stated)
    ):
        return read
    if (shared := common_type(types)) and shared is not Type.NULL:
        return widen(both[0], shared), widen(both[1], shared)
    if Type.TEXT not in types and any(type_.is_number for type_ in types):  # a SAS date that has lost its format
        before, after = (pa.array(to_numbers(values), from_pandas=True) for values in both)
        return before, after
    return to_text(both[0]), to_text(both[1])


def _read_as(both: Both, type_: Type, guessed: bool) -> Both | None:
    """Text from a format without types, if all of it can be read so."""
    if type_ in (Type.TEXT, Type.NULL, Type.CONDITION):
        return None
    type_, read = Type.FLOAT if type_.is_number else type_, []
    for values in both:
        if Type.of(values) is Type.TEXT:
            if guessed and pc.any(pc.match_substring_regex(pc.unique(values), _CODE)).as_py():
                return None
            values, bad = from_text(values, type_)
            if bad.any():
                return None
        read.append(widen(values, type_))
    return read[0], read[1]


def differs(old: pa.Array, new: pa.Array, tolerance: float = 0) -> Mask:
    """Missing equals missing, and nothing else. Only a tolerance of 0 lets float noise count."""
    if tolerance and Type.of(old).is_number:
        before, after = to_numbers(old), to_numbers(new)
        noise = NOISE * np.abs(before) if Type.of(old) is Type.FLOAT else 0
        unequal = np.abs(before - after) > tolerance + noise
    else:
        unequal = is_true(pc.not_equal(old, new))
    return np.asarray(unequal | (is_filled(old) != is_filled(new)))
