"""A dataset as it is written."""

from __future__ import annotations

from dataclasses import dataclass

from adam.spec.dataset import Dataset
from adam.spec.study import Level
from adam.table import Table


@dataclass(frozen=True)
class Finished:
    """Its variables are in order and have their labels; its rows are in the order of its keys."""

    spec: Dataset
    level: Level
    label: str
    table: Table

    @property
    def name(self) -> str:
        return self.spec.name
