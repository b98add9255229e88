"""A table, listing or figure, as a spec asks for it. A display arranges and formats, and computes nothing."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from pydantic import Field

from adam.faults import stop
from adam.spec.fields import Expression, Many, Name, Named, Order, Reference
from adam.spec.model import Model

KINDS = ("Table", "Listing", "Figure")


@dataclass(frozen=True)
class Number:
    """A display's key, such as `Table 14.3.1`."""

    kind: str
    number: str

    @staticmethod
    def of(key: str) -> Number:
        found = re.fullmatch(rf"({'|'.join(KINDS)}) ([A-Za-z0-9]+([.-][A-Za-z0-9]+)*)", key)
        if not found or len(key) > 50:
            raise stop(f"{key} is not the number of a display.", "Write Table 14.1.1, Listing 16.2.1 or Figure 14.2.1.")
        return Number(found[1], found[2])

    def __str__(self) -> str:
        return f"{self.kind} {self.number}"

    @property
    def stem(self) -> str:
        """Of its files, in the letters that the eCTD allows."""
        return re.sub("[ .]", "-", str(self).lower())

    @property
    def order(self) -> tuple[int, list[tuple[int, str]]]:
        parts = re.findall(r"(\d*)([A-Za-z]*)[.-]?", self.number)
        return KINDS.index(self.kind), [(int(digits or 0), letters) for digits, letters in parts]


class Display(Model):
    title: str
    footnotes: Many[str] = []
    sap: str | None = None

    @property
    def analyses(self) -> list[str]:
        """Those whose results it shows."""
        return []


class Rows(Model):
    """Records of a dataset, shown as they are: by a listing, or as a figure's points."""

    from_: Reference | None = Field(default=None, alias="from")
    population: str | None = None
    where: Expression | None = None
    steps: list[Any] = []


class Part(Model):
    """The results of one analysis, within a table."""

    shorthand = "analysis"

    analysis: Name
    where: Expression | None = None


class TableDisplay(Display):
    show: Many[Part]

    @property
    def analyses(self) -> list[str]:
        return list(dict.fromkeys(part.analysis for part in self.show))


class Listing(Display, Rows):
    columns: Named[str] | None = None
    order: Order = []


class Figure(Display, Rows):
    pass


MODELS: dict[str, type[Display]] = {"Table": TableDisplay, "Listing": Listing, "Figure": Figure}
