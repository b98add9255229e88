"""The files that a build reads. It reads its own copy of each, so what it keeps is what it used."""

from __future__ import annotations

import shutil
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from adam import formats
from adam.faults import Place, stop, suggest
from adam.spec.study import shown


@dataclass
class Folder:
    path: Path
    copies: Path
    option: str  # the command line's way to give another
    read: set[Path] = field(default_factory=set)
    _contents: dict[object, formats.Contents] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if not self.path.is_dir():
            raise stop(f"There is no folder {shown(self.path)}.", f"Give the folder of the data with {self.option}.")

    def files(self) -> list[str]:
        return sorted(path.name for path in self.path.iterdir() if path.is_file())

    def contents(self, name: str, layout: formats.Layout) -> tuple[formats.Contents, str]:
        """Many sources may be forms of one export, which is then read only once."""
        path, called = self.fetch([name])
        key = path, replace(layout, headings=())
        known = self._contents.get(key)
        if known is None or layout.score(heading for heading, _ in known.columns) < len(set(layout.headings)):
            known = self._contents[key] = formats.read(path, layout, called)
        return known, called

    def fetch(self, names: Sequence[str]) -> tuple[Path, str]:
        """The copy of the one file that has one of these names, in any letter case; and how to call it."""
        found = [(name, path) for name in names for path in self._named(name)]
        if not found:
            remedy = suggest(names[0], self.files(), f"Add it, or give another folder with {self.option}.")
            raise stop(f"There is no {' or '.join(names)} in {shown(self.path)}.", remedy)
        if len({name for name, _ in found}) > 1 and (self.path.parent / "manifest.json").exists():
            found = found[:1]  # a build's formats hold the same values
        if len(found) > 1:
            raise stop(f"Both {shown(found[0][1])} and {shown(found[1][1])} could be meant.", "Remove one.")
        [(name, path)] = found
        copy = self.copies / name
        if copy not in self.read:
            copy.parent.mkdir(parents=True, exist_ok=True)
            try:
                source = path.open("rb")
            except OSError as error:
                raise stop(
                    f"It cannot be read: {error.strerror}.",
                    "Close it, or check its permissions.",
                    place=Place(shown(path)),
                ) from None
            with source, copy.open("wb") as target:
                shutil.copyfileobj(source, target)
            self.read.add(copy)
        return copy, shown(path)

    def _named(self, name: str) -> list[Path]:
        path = self.path / name
        beside = sorted(path.parent.iterdir()) if path.parent.is_dir() else []
        return [other for other in beside if other.name.casefold() == path.name.casefold() and other.is_file()]
