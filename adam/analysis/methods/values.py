"""values: numbers that steps have worked out, as results."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from adam.analysis.method import Method, Result, Stats
from adam.analysis.sample import ByGroup
from adam.faults import listed, stop
from adam.spec.fields import Name


class Values(Method):
    statistics: dict[Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$")], Name] = Field(min_length=1)
    level: Name | None = None

    @property
    def analysed(self) -> list[str]:
        return list(dict.fromkeys(self.statistics.values()))

    @property
    def reads(self) -> list[str]:
        return [*self.analysed, *filter(None, [self.level])]

    @property
    def within_unit(self) -> None:
        return None

    def run(self, by: ByGroup) -> Iterator[Result]:
        for group in by.groups:
            for levels, rows in group.split(filter(None, [self.level])):
                if len(rows) > 1:
                    raise stop("Several rows would give the same result.", "Tell them apart by `level` or `by`.")
                found = {stat: rows.numbers(name).sum() for stat, name in self.statistics.items() if len(rows)}
                why = "what it rests on is not estimable"
                yield Result("values", rows, None, Stats(found, why=why), levels[0] if levels else None)

    def account(self) -> str:
        return f"the values of {listed(self.analysed)}"
