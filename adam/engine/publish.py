"""A build appears whole or not at all: it is made in a folder beside its own, and the two are then exchanged."""

from __future__ import annotations

import ctypes
import os
import shutil
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from adam.faults import Fault, shown_path, stop
from adam.formats import manifest


@contextmanager
def staged(out: Path, warnings: list[Fault]) -> Iterator[Path]:
    """An empty folder, which becomes `out` if the body succeeds."""
    out = out.resolve()
    _check_replaceable(out)
    new, old = (out.with_name(f".{out.name}.adam-{role}") for role in ("new", "old"))
    try:
        out.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(out.with_name(f".{out.name}.adam-lock"), timeout=0):
            _recover(out, new, old)
            try:
                new.mkdir()
                yield new
                _check_replaceable(out)
                _carry_over(out, new, warnings)
                flush(new)
                _replace(out, new, old)
            finally:
                _recover(out, new, old)
    except Timeout:
        raise stop(f"Another build is writing {shown_path(out)}.", "Wait for it, or choose another --out.") from None
    except OSError as error:
        remedy = (
            "Check the disk's space and the folder's permissions, and close its files. Any previous build is as it was."
        )
        raise stop(f"The build cannot be written to {shown_path(out)}: {error.strerror or error}.", remedy) from None


def _check_replaceable(out: Path) -> None:
    if out.exists() and not (out.is_dir() and (manifest.read(out) or not any(out.iterdir()))):
        raise stop(f"{shown_path(out)} exists, and is not a build.", "Choose a new or empty folder for --out.")
    if Path.cwd().is_relative_to(out):
        raise stop(f"{shown_path(out)} is the working folder, and cannot be replaced.", "Build from outside it.")


def _recover(out: Path, new: Path, old: Path) -> None:
    """Clears up after any build, even one that was killed between the two renames."""
    if old.exists() and not out.exists():
        old.rename(out)
    for leftover in (new, old):
        shutil.rmtree(leftover, ignore_errors=True)


def _carry_over(out: Path, new: Path, warnings: list[Fault]) -> None:
    """What a user put into the previous build is not ours to delete."""
    previous = manifest.read(out)
    if previous is None:
        return
    ours = {manifest.NAME, *(name for section in manifest.SECTIONS for name in previous[section])}
    for path in sorted(out.rglob("*")):
        name = path.relative_to(out).as_posix()
        if name not in ours and (path.is_symlink() or path.is_file()):
            if (new / name).exists():
                raise stop(f"{shown_path(path)} is not from a build, and would be overwritten.", "Move it out.")
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(path, new / name, follow_symlinks=False)
            if not path.name.startswith("."):
                warnings.append(Fault(f"{shown_path(path)} is not part of the build, and was kept.", "Move it out."))


def flush(folder: Path) -> None:
    """Without this, a power cut could leave the new name on files that never reached the disk."""

    def to_disk(path: Path) -> None:
        if path.is_file() and not path.is_symlink() and os.access(path, os.W_OK):
            with path.open("rb+") as file:
                os.fsync(file.fileno())

    with ThreadPoolExecutor(8) as pool:  # the disk then waits once for several files
        list(pool.map(to_disk, folder.rglob("*")))


def _replace(out: Path, new: Path, old: Path) -> None:
    if out.exists():
        if _exchange(new, out):
            return
        out.rename(old)
    new.rename(out)


def _exchange(first: Path, second: Path) -> bool:
    """In one step, where the system and its file system can."""
    if sys.platform != "linux":
        return False
    rename = getattr(ctypes.CDLL(None), "renameat2", None)
    here, exchange = -100, 2  # AT_FDCWD, RENAME_EXCHANGE
    return rename is not None and rename(here, os.fsencode(first), here, os.fsencode(second), exchange) == 0
