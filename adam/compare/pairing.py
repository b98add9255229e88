"""Which old row is which new row. No pair is ever made by the order of rows that differ."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping, Sequence

import numpy as np
import pyarrow as pa

from adam.compare.sequences import numbers
from adam.compare.values import Both
from adam.table import Indices, Mask
from adam.table.groups import combine, count_of, one_row_of, ranks
from adam.table.types import Floats, is_filled

# What tells a subject's records apart when their numbers cannot: the sponsor's own identifiers, or what and when.
_IDENTIFIER = re.compile(r"..(SPID|REFID)")
_WHAT_AND_WHEN = re.compile(
    r"..(CAT|TESTCD|TERM|TRT|OBJ|TPTNUM|DTC|STDTC)|PARAMCD|QNAM|A?VISITN(UM)?|ATPTN|DTYPE|ADT|ASTDT"
)


class Pairing:
    """Rows are numbered through the old table and on through the new one.

    `sequences` are the variables whose values may have shifted, so that as keys they cannot be taken at their word.
    """

    def __init__(
        self, both: Mapping[str, Both], sizes: tuple[int, int], keys: Sequence[str], sequences: Collection[str]
    ) -> None:
        self._both, self._split = both, sizes[0]
        self._partner = np.full(sum(sizes), -1)
        everyone = np.arange(sum(sizes))
        whole_key = self._codes(keys, everyone)
        self.repeated: Mask = np.maximum(*self._tallies(everyone, whole_key))[whole_key] > 1
        self.key_codes = whole_key
        content = [name for name in both if name not in sequences]
        if shifting := [key for key in keys if key in sequences]:
            self._pair_renumbered([key for key in keys if key not in shifting], shifting[-1], content)
        else:
            self._pair(everyone, whole_key)
            self._pair_alike(content)
        self.old = np.flatnonzero(self._partner[: self._split] >= 0)
        self.new = self._partner[self.old] - self._split
        self.removed = np.flatnonzero(self._partner[: self._split] < 0)
        self.added = np.flatnonzero(self._partner[self._split :] < 0)

    def _pair_renumbered(self, firm: Sequence[str], sequence: str, content: Sequence[str]) -> None:
        """From the surest sign that two rows are one record to the least sure."""
        everyone = self._free()
        number = np.nan_to_num(np.concatenate([numbers(values) for values in self._both[sequence]]))
        alike = self._codes(content, everyone)
        self._pair(everyone, combine([alike, self.key_codes], len(everyone)))
        free = self._free()
        free = free[np.argsort(number[free], kind="stable")]
        self._pair_in_turn(free, alike[free])
        identifiers, topic = (list(filter(each.fullmatch, content)) for each in (_IDENTIFIER, _WHAT_AND_WHEN))
        for names in filter(None, (topic and identifiers + topic, identifiers)):
            free = self._free(self.repeated)
            if names is identifiers:  # a blank identifies nothing
                filled = [np.concatenate(list(map(is_filled, self._both[name]))) for name in names]
                free = free[np.any(filled, axis=0)[free]]
            self._pair(free, self._codes([*firm, *names], free))
        free = self._free(self.repeated)
        expected = number + self._shifts(self._codes(firm, everyone), number)
        self._pair(
            free, combine([self._codes([*firm, *identifiers], free), ranks(pa.array(expected[free]))], len(free))
        )

    def _shifts(self, groups: Indices, number: Floats) -> Floats:
        """For each old row, how far the last paired row before it in its group has moved."""
        order = np.lexsort((number[: self._split], groups[: self._split]))
        last = np.maximum.accumulate(np.where(self._partner[order] >= 0, np.arange(len(order)), -1))
        anchor, shifts = order[last], np.zeros_like(number)
        anchored = (last >= 0) & (groups[anchor] == groups[order])
        shifts[order] = np.where(anchored, number[self._partner[anchor]] - number[anchor], 0)
        return shifts

    def _pair_alike(self, content: Sequence[str]) -> None:
        """Of rows with a repeated key, those that have not changed. Which of two equal rows is taken cannot matter."""
        free = self._free(~self.repeated)
        alike = self._codes(content, free)
        self._pair(free, combine([alike, self._codes(self._both.keys() - set(content), free)], len(free)))
        left = self._partner[free] < 0
        self._pair_in_turn(free[left], alike[left])

    def _pair_in_turn(self, rows: Indices, codes: Indices) -> None:
        """The first old row of each code with its first new row, the second with the second, and so on."""
        sided = codes * 2 + (rows >= self._split)
        order, turn = np.argsort(sided, kind="stable"), np.empty(len(rows), np.int64)
        turn[order] = np.arange(len(rows)) - np.searchsorted(sided[order], sided[order])
        self._pair(rows, combine([codes, turn], len(rows)))

    def _pair(self, rows: Indices, codes: Indices) -> None:
        """Where just one old row and just one new row have a code."""
        before, after = self._tallies(rows, codes)
        sole, is_old = (before == 1) & (after == 1), rows < self._split
        old, new = (rows[side][one_row_of(codes[side], len(sole))[sole]] for side in (is_old, ~is_old))
        self._partner[old], self._partner[new] = new, old

    def _tallies(self, rows: Indices, codes: Indices) -> list[Indices]:
        is_old = rows < self._split
        return [np.bincount(codes[side], minlength=count_of(codes)) for side in (is_old, ~is_old)]

    def _free(self, but: Mask | bool = False) -> Indices:
        return np.flatnonzero((self._partner < 0) & np.logical_not(but))

    def _codes(self, names: Iterable[str], rows: Indices) -> Indices:
        """`rows` ascend."""
        old, new = np.split(rows, [np.searchsorted(rows, self._split)])
        whole = len(rows) == len(self._partner)
        parts = (
            (before, after) if whole else (before.take(old), after.take(new - self._split))
            for before, after in map(self._both.__getitem__, names)
        )
        return combine((ranks(pa.concat_arrays(part)) for part in parts), len(rows))
