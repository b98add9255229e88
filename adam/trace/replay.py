"""A build, run again from the copy of its inputs, with every row followed."""

from __future__ import annotations

import datetime as dt
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from adam import formats
from adam.engine.cells import Cells, Identify, by_position
from adam.engine.inputs import Folder
from adam.engine.run import Run
from adam.faults import AdamError, Fault, Place, shown_path, stop
from adam.spec import loading
from adam.spec.study import STUDY_FILE
from adam.table import Table, trace
from adam.table.convert import unequal


@dataclass
class Replay:
    """`made` is every version of every variable, in the order that they were made."""

    folder: Path
    manifest: dict[str, Any]
    run: Run
    made: list[trace.Made]
    _confirmed: set[str] = field(default_factory=set)

    def table(self, name: str) -> Table:
        """A dataset, once it is known to hold what the build wrote: another release may derive it otherwise."""
        table = self.run.finished[name].table
        if name not in self._confirmed:
            stored = formats.read(self.folder / self.manifest["datasets"][name]["file"], formats.Layout()).table()
            alike = len(stored) == len(table) and stored.names == table.names
            if not alike or any(unequal(stored[each].values, table[each].values).any() for each in table.names):
                made_by = self.manifest["versions"]["adam"]
                message = f"{name} does not come out of {self.folder}'s inputs as it did when it was built."
                raise stop(message, f"Use adam {made_by}, which built it; or build it again.")
            self._confirmed.add(name)
        return table

    def place(self, place: Place | None) -> Place | None:
        """As the study's author knows it, rather than inside the build."""
        if place is None:
            return None
        inputs = shown_path(self.run.study.root)
        file = Path(place.file).relative_to(inputs) if Path(place.file).is_relative_to(inputs) else Path(place.file)
        return Place(file.as_posix(), place.line, self.place(place.used_at))

    def file(self, cells: Cells) -> str:
        return str(self.place(Place(cells.name))) if cells.kind == "spec" else cells.name


def cut_off_of(manifest: dict[str, Any]) -> dt.date | None:
    return dt.date.fromisoformat(manifest["cut_off"]) if manifest["cut_off"] else None


def replay(
    folder: Path,
    manifest: dict[str, Any],
    datasets: Iterable[str],
    allow_python: bool,
    cut_off: dt.date | None,
    identify: Identify = by_position,
) -> Replay:
    if manifest["python"] and not allow_python:
        raise stop(
            f"{folder} was built with Python steps, which would run again.", "If you trust them, --allow-python."
        )
    inputs, name = folder / "inputs", manifest["name"]
    study = loading.load(inputs / "specs" / name / STUDY_FILE)
    run = Run(study, allow_python=allow_python, cut_off=cut_off, identify=identify)
    with tempfile.TemporaryDirectory() as copies, trace.recording() as made:
        if manifest["from"] == "sdtm":
            run.sdtm = Folder(inputs / "sdtm", Path(copies), "--sdtm")
        elif (inputs / "data" / name).is_dir():
            run.raw = Folder(inputs / "data" / name, Path(copies), "--raw")
        if not study.faults:
            run.build(datasets)
    if faults := [*study.faults, *run.faults]:
        remedy = f"Use adam {manifest['versions']['adam']}, which built it."
        raise AdamError([Fault(f"{folder} cannot be run again from its inputs.", remedy), *faults])
    return Replay(folder, manifest, run, made)
