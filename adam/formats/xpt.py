"""What the reader and the writer of SAS transport files, version 5, have in common."""

from __future__ import annotations

import struct

import numpy as np
from numpy.typing import NDArray

from adam.table.types import Floats

RECORD = 80
NAME_BYTES, LABEL_BYTES, TEXT_BYTES, MOST_VARIABLES = 8, 40, 200, 9999
SMALLEST, LARGEST = 16.0**-65, 16.0**63  # of an IBM float; the largest is itself too large
NUMERIC, TEXT = 1, 2
# type, 0, length, number, name, label, format, width, decimals, justification, informat, width, decimals, position
DESCRIPTOR = struct.Struct(">hhhh8s40s8shhh2x8shhi48x")

_MISSING = np.uint64(0x2E << 56)
_FRACTION = np.uint64((1 << 56) - 1)


def header(tag: str, digits: str = "0" * 30) -> bytes:
    return f"HEADER RECORD*******{tag:8}HEADER RECORD!!!!!!!{digits}  ".encode()


def to_ibm(numbers: Floats) -> NDArray[np.uint64]:
    """Sign, an exponent of 16 biased by 64, and 56 bits of fraction: enough for every bit of a double."""
    missing = np.isnan(numbers)
    fraction, exponent = np.frexp(np.abs(np.where(missing, 0, numbers)))
    sixteens = (exponent + 3) >> 2
    bits = np.ldexp(fraction, 56 + exponent - 4 * sixteens).astype(np.uint64)
    bits |= (sixteens + 64 + 128 * (numbers < 0)).astype(np.uint64) << np.uint64(56)
    return np.where(missing, _MISSING, np.where(fraction == 0, np.uint64(0), bits))


def from_ibm(bits: NDArray[np.uint64]) -> Floats:
    """A zero fraction under any first byte but a zero's is one of SAS's missing values."""
    fraction, first = bits & _FRACTION, (bits >> np.uint64(56)).astype(np.int32)
    numbers = np.ldexp(fraction.astype(np.float64), 4 * ((first & 127) - 64) - 56)
    missing = (fraction == 0) & ((first == 0x2E) | (first == 0x5F) | ((first >= 0x41) & (first <= 0x5A)))
    return np.where(missing, np.nan, np.where((first > 127) & (fraction > 0), -numbers, numbers))
