"""manifest.json: what a build read and wrote, by SHA-256. It holds no time and no path outside the build."""

from __future__ import annotations

import hashlib
import json
import platform
from collections.abc import Iterable, Sequence
from importlib.metadata import version
from pathlib import Path
from typing import Any

from adam.engine.finish import Finished
from adam.faults import Fault

NAME = "manifest.json"
FORMAT = 1
SECTIONS = ("specs", "inputs", "outputs")
_LIBRARIES = ("adam", "duckdb", "numpy", "pandas", "pandera", "pyarrow", "pyreadstat", "python-calamine", "sqlglot")


def write(
    folder: Path, facts: dict[str, Any], specs: Iterable[str], datasets: Sequence[Finished], warnings: Sequence[Fault]
) -> None:
    files = {path.relative_to(folder).as_posix(): digest(path) for path in sorted(folder.rglob("*")) if path.is_file()}
    spec_files = {f"inputs/{name}" for name in specs}
    sections: dict[str, dict[str, str]] = {section: {} for section in SECTIONS}
    for name in sorted(files):
        sections["specs" if name in spec_files else "inputs" if name.startswith("inputs/") else "outputs"][name] = (
            files[name]
        )
    manifest = {
        "tool": "adam",
        "format": FORMAT,
        **facts,
        "versions": {"python": platform.python_version()} | {library: version(library) for library in _LIBRARIES},
        "datasets": {
            each.spec.name: {"level": each.level, "label": each.label, "keys": each.spec.keys, "rows": len(each.table)}
            for each in datasets
        },
        "warnings": [
            {
                "dataset": w.dataset,
                "variable": w.variable,
                "message": w.message,
                "rows": w.rows.count if w.rows else None,
            }
            for w in warnings
        ],
        **sections,
    }
    (folder / NAME).write_bytes(json.dumps(manifest, indent=2, ensure_ascii=False).encode() + b"\n")


def read(folder: Path) -> dict[str, Any] | None:
    """None if the folder is not a build."""
    try:
        manifest = json.loads((folder / NAME).read_bytes())
    except (OSError, ValueError):
        return None
    ours = isinstance(manifest, dict) and manifest.get("tool") == "adam"
    return manifest if ours and all(isinstance(manifest.get(section), dict) for section in SECTIONS) else None


def digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
