"""What a reader is told about a file, and what it finds there."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from adam.faults import stop
from adam.table import Column, Table

TITLE_ROWS = 30  # how far down a header is looked for


@dataclass(frozen=True)
class Layout:
    headings: Sequence[str] = ()  # the columns wanted; they show which row is the header
    encoding: str | None = None
    delimiter: str | None = None
    header: int | None = None
    sheet: str | None = None  # or the member of a transport file

    def header_row(self, rows: Sequence[Sequence[str]]) -> int:
        """From 0: the stated row, or else the first with the most of the wanted headings."""
        if self.header:
            return self.header - 1
        scores = [(self.score(row), any(cell.strip() for cell in row)) for row in rows]
        return scores.index(max(scores)) if scores else 0

    def score(self, row: Iterable[str]) -> int:
        return len(set(map(plain, self.headings)) & set(map(plain, row)))


@dataclass(frozen=True)
class Contents:
    """Columns are a list, since a file may repeat a heading that no spec reads."""

    columns: list[tuple[str, Column]]
    first_row: int = 1  # the number of the first row of data, as the program that made the file would show it
    label: str | None = None
    typed: bool = True  # false if every column is text only because the format has no types
    lengths: Mapping[str, int] | None = None  # each column's width in bytes, in a format that has them

    def __len__(self) -> int:
        return len(self.columns[0][1]) if self.columns else 0

    def table(self, upper: bool = True) -> Table:
        names = [name.upper() if upper else name for name, _ in self.columns]
        if twice := sorted({name for name in names if names.count(name) > 1}):
            raise stop(f"More than one column is called {', '.join(twice)}.", "Give each column its own name.")
        return Table.of({name: column for name, (_, column) in zip(names, self.columns, strict=True)})


@lru_cache(maxsize=10_000)
def plain(heading: str) -> str:
    """A heading without what saving and retyping change: case, stray blanks and Unicode's variant forms."""
    return " ".join(unicodedata.normalize("NFKC", heading).casefold().split())


def undecodable(encoding: str | None, where: str) -> Exception:
    return stop(
        f"{where} is not {encoding or 'UTF-8'} text.",
        "State the file's encoding, as in `encoding: windows-1252`: in its source, or for SDTM in study.yaml.",
    )
