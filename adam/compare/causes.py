"""What can be said of why two builds differ. `adam.trace` finds it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, Protocol

from adam.table import Indices

Candidates = tuple[int, ...]  # positions in `Attribution.causes`; several if the trace cannot narrow them to one


@dataclass(frozen=True)
class Cause:
    """One difference between the inputs. `row` and `old_row` are rows of a file, or lines of a spec."""

    kind: Literal["cell", "row added", "row removed", "spec", "cut-off"]
    file: str
    row: int | None = None
    old_row: int | None = None
    column: str | None = None
    old: str | None = None
    new: str | None = None


class Attribution(Protocol):
    """Rows are positions in a build's dataset files, from 0."""

    @property
    def causes(self) -> Sequence[Cause]:
        """It grows as the questions below are asked."""

    def of_cells(
        self, dataset: str, variable: str, keys: Sequence[str], old: Indices, new: Indices
    ) -> list[Candidates]:
        """For rows paired on `keys`, in which this variable differs."""

    def of_rows(self, dataset: str, keys: Sequence[str], rows: Indices, added: bool) -> list[Candidates]:
        """For rows whose `keys` only the new build has, or only the old one."""
