"""One side of a comparison: the datasets of a build, a folder or a file, and the keys that it states."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from adam import formats
from adam.analysis import results
from adam.checks.conformance.folder import read_in_any_encoding
from adam.faults import Place, located, stop
from adam.formats import define, manifest
from adam.table import Table

_ENDINGS = (*formats.TYPED, ".csv", ".tsv", ".xlsx", ".xls", ".txt")  # of two copies of a dataset, the first is read
_PASSED_OVER = {"inputs", "results", "programs", "split", "legacy", "misc"}
_COMPANIONS = {manifest.NAME, "specs.xlsx", "sdtm_specs.xlsx", "adam_specs.xlsx", "readme.txt"}


@dataclass(frozen=True)
class Loaded:
    table: Table
    label: str | None
    typed: bool
    lengths: Mapping[str, int]


@dataclass(frozen=True)
class Source:
    path: Path
    keys: tuple[str, ...]

    def load(self) -> Loaded:
        if self.keys == results.KEYS:
            return Loaded(results.as_table(results.read(self.path)), None, True, {})
        contents = read_in_any_encoding(self.path)
        lengths = {name.upper(): length for name, length in (contents.lengths or {}).items()}
        with located(Place(str(self.path))):
            return Loaded(contents.table(), contents.label, contents.typed, lengths)


Side = Mapping[str, Source]


def is_build(path: Path) -> bool:
    """Even one that has lost its manifest, so that it is not taken for a plain folder."""
    laid_out = (path / "inputs").is_dir() and any((path / level).is_dir() for level in ("sdtm", "adam"))
    return laid_out or manifest.read(path) is not None


def open_sides(old: Path, new: Path) -> tuple[Side, Side]:
    """Two files are compared whatever they are called; a file and a folder, by the file's name."""
    before, after = _open(old), _open(new)
    if old.is_file() and new.is_file():
        return dict(zip(after, before.values(), strict=True)), after
    if old.is_file() or new.is_file():
        file, folder = (old, new) if old.is_file() else (new, old)
        if (name := file.stem.upper()) not in before.keys() & after.keys():
            raise stop(f"{folder} has no dataset {name}.", f"Name the file to compare {file} with.")
        return {name: before[name]}, {name: after[name]}
    return before, after


def _open(path: Path) -> Side:
    if not path.exists():
        remedy = "Name a build, a folder of datasets, or a dataset's file."
        raise stop("There is no such file or folder.", remedy, place=Place(str(path)))
    if path.is_file():
        return {path.stem.upper(): Source(path, _stated_keys(path.parent).get(path.stem.upper(), ()))}
    if is_build(path):
        facts = manifest.verified(path)
        stored = {name: Source(path / each["file"], tuple(each["keys"])) for name, each in facts["datasets"].items()}
        return stored | ({results.NAME: Source(path / results.FILE, results.KEYS)} if "results" in facts else {})
    found: dict[str, Source] = {}
    for place, files in _places(path):
        keys = _stated_keys(place)
        for file in files:
            name = file.stem.upper()
            first = found.setdefault(name, Source(file, keys.get(name, ()))).path
            if first.parent != place:
                raise stop(f"{first} and {file} are both {name}.", "Name a folder that holds each dataset once.")
    if not found:
        remedy = f"Name a build, or a folder with {', '.join(_ENDINGS)} files."
        raise stop("This folder holds no datasets.", remedy, place=Place(str(path)))
    return found


def _places(root: Path) -> Iterator[tuple[Path, list[Path]]]:
    def refuse(error: OSError) -> None:
        raise stop(f"It cannot be listed: {error.strerror}.", "Check its permissions.", place=Place(error.filename))

    for place, folders, names in os.walk(root, onerror=refuse):
        folders[:] = sorted(name for name in folders if name[0] != "." and name.lower() not in _PASSED_OVER)
        files = [Path(place, name) for name in sorted(names) if name[0] not in ".~" and name.lower() not in _COMPANIONS]
        if readable := [file for ending in _ENDINGS for file in files if file.suffix.lower() == ending]:
            yield Path(place), readable


def _stated_keys(folder: Path) -> dict[str, tuple[str, ...]]:
    path = folder / "define.xml"
    if not (path.is_file() and os.access(path, os.R_OK)):
        return {}
    with located(Place(str(path))):
        return {name: each.keys for name, each in define.parse(path.read_bytes()).datasets.items()}
