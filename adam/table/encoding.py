"""A column as its distinct values. Clinical columns repeat themselves, so most work need be done only on those."""

from __future__ import annotations

import weakref
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray


@dataclass(frozen=True)
class Encoded:
    distinct: pa.Array
    places: NDArray[np.signedinteger[Any]]  # of each row among them; -1 if it is missing

    def spread(self, of_distinct: NDArray[Any], missing: object) -> NDArray[Any]:
        """What is known of each distinct value, for each row."""
        return np.append(of_distinct, np.array(missing, of_distinct.dtype)).take(self.places)

    def decoded(self, of_distinct: pa.Array) -> pa.Array:
        missing = self.places < 0
        return of_distinct.take(pa.array(self.places, mask=missing if missing.any() else None))

    @property
    def counts(self) -> NDArray[np.int64]:
        return np.bincount(self.places + 1, minlength=len(self.distinct) + 1)[1:]


_known: dict[int, Encoded] = {}


def encoded(values: pa.Array) -> Encoded:
    """It is kept as long as the array is, since sorts, contracts, rules, writers and reports all ask for it."""
    if (found := _known.get(id(values))) is None:
        found = _known[id(values)] = _encode(values)
        weakref.finalize(values, _known.pop, id(values), None).atexit = False
    return found


def _encode(values: pa.Array) -> Encoded:
    if values.null_count == len(values):
        return Encoded(pa.array([], values.type), np.full(len(values), -1, np.int8))
    found = pc.dictionary_encode(values)
    places = found.indices.fill_null(-1) if values.null_count else found.indices
    return Encoded(found.dictionary, places.to_numpy().astype(np.min_scalar_type(-len(found.dictionary) - 1)))
