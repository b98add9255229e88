"""The verbs that Python offers. They mirror the commands, and return pandas frames."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import pandas as pd

from adam import formats
from adam.checks import conformance
from adam.engine import build as engine
from adam.spec.finished import Finished
from adam.faults import AdamError, Fault, Place, located, stop, suggest
from adam.spec import study as specs
from adam.table import Table

__all__ = ["AdamError", "Build", "build", "check", "read", "validate"]

PathLike = str | os.PathLike[str]


class Build(Mapping[str, pd.DataFrame]):
    """The datasets that a build wrote, by name; with its folder as `path`, and its `warnings`."""

    def __init__(self, path: Path, datasets: Sequence[Finished], warnings: Sequence[Fault]) -> None:
        self.path, self.warnings = path, tuple(warnings)
        self._datasets = {each.spec.name: each for each in datasets}

    def __getitem__(self, name: str) -> pd.DataFrame:
        dataset = self._datasets[name.upper()]
        return _frame(dataset.table, dataset.label)

    def __iter__(self) -> Iterator[str]:
        return iter(self._datasets)

    def __len__(self) -> int:
        return len(self._datasets)

    def __fspath__(self) -> str:
        return str(self.path)

    def __repr__(self) -> str:
        return f"<Build {self.path}: {', '.join(self)}>"

    def summary(self) -> pd.DataFrame:
        """A row for each dataset: its file, label and size."""
        rows = [
            (name, f"{each.level}/{name.lower()}.xpt", each.label, len(each.table), len(each.table.names))
            for name, each in self._datasets.items()
        ]
        return pd.DataFrame(rows, columns=["dataset", "file", "label", "rows", "variables"])


def build(
    study: PathLike,
    *,
    raw: PathLike | None = None,
    sdtm: PathLike | None = None,
    out: PathLike | None = None,
    only: str | Sequence[str] = (),
    allow_python: bool = False,
    progress: engine.Progress | None = None,
) -> Build:
    """Build a study, as `adam build` does. Raises AdamError, and then writes nothing.

    `progress` is called with what is being worked on, how many datasets are done, and of how many.
    """
    loaded = specs.load(study)
    options = engine.Options(
        out=Path("outputs", loaded.name) if out is None else Path(out),
        raw=None if raw is None else Path(raw),
        sdtm=None if sdtm is None else Path(sdtm),
        only=only.split(",") if isinstance(only, str) else only,
        allow_python=allow_python,
    )
    return Build(options.out, *engine.build(loaded, options, progress or (lambda *_: None)))


def check(study: PathLike) -> list[Fault]:
    """The faults in a study's specs, found without data. Raises AdamError only if there is no such study."""
    path = specs.find(study)
    try:
        return engine.check(specs.load(path))
    except AdamError as error:
        return list(error.faults)


def validate(folder: PathLike) -> list[conformance.Finding]:
    """What the conformance rules find in a folder of datasets, a build or an m5 tree. Errors come first."""
    return conformance.examine_folder(Path(folder))


def read(path: PathLike, dataset: str | None = None, *, encoding: str | None = None) -> pd.DataFrame:
    """A file; or the dataset of that name in a build, a folder, a workbook or a transport file.

    The frame's `attrs` has the dataset's `label`, and the `labels` and `formats` of its variables.
    """
    path = Path(path)
    if path.is_dir():
        path, dataset = _file_of(path, dataset), None
    contents = formats.read(path, formats.Layout(encoding=encoding, sheet=dataset))
    with located(Place(str(path))):
        return _frame(contents.table(upper=False), contents.label)


def _file_of(folder: Path, dataset: str | None) -> Path:
    places = [place for place in (folder / "adam", folder / "sdtm", folder) if place.is_dir()]
    files = [file for place in places for file in sorted(place.iterdir()) if file.suffix.lower() in formats.TYPED]
    names = [file.stem.upper() for file in files]
    if (dataset or "").upper() not in names:
        message = f"{folder} has no dataset {dataset}." if dataset else f"{folder} is a folder: name a dataset too."
        raise stop(message, suggest(dataset or "", set(names)))
    return min(
        (file for file in files if file.stem.upper() == str(dataset).upper()),
        key=lambda f: formats.TYPED.index(f.suffix.lower()),
    )


def _frame(table: Table, label: str | None) -> pd.DataFrame:
    frame = table.frame
    frame.attrs = {
        "label": label,
        "labels": {name: column.attributes.label for name, column in table.columns.items()},
        "formats": {name: c.attributes.format for name, c in table.columns.items() if c.attributes.format},
    }
    return frame
