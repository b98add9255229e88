"""Work on several columns at once. Arrow and numpy let go of Python's lock."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_WORTH_THREADS = 50_000  # rows


def for_each(work: Callable[[Item], Result], columns: Iterable[Item], rows: int) -> list[Result]:
    if rows < _WORTH_THREADS:
        return list(map(work, columns))
    with ThreadPoolExecutor(min(os.cpu_count() or 1, 4)) as pool:
        return list(pool.map(work, columns))
