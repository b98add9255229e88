"""Build CDISC SDTM and ADaM datasets from specs."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from adam.api import (
        AdamError,
        Build,
        Converted,
        Diff,
        Explanation,
        Results,
        Started,
        analyze,
        build,
        check,
        convert,
        diff,
        explain,
        init,
        package,
        read,
        validate,
    )

__all__ = [
    "AdamError",
    "Build",
    "Converted",
    "Diff",
    "Explanation",
    "Results",
    "Started",
    "analyze",
    "build",
    "check",
    "convert",
    "diff",
    "explain",
    "init",
    "package",
    "read",
    "validate",
]


def __getattr__(name: str) -> Any:
    """Loaded on first use, so that `adam --help` does not wait for pandas."""
    if name not in __all__:
        raise AttributeError(f"module 'adam' has no attribute {name!r}")
    return getattr(import_module("adam.api"), name)


def __dir__() -> list[str]:
    return __all__
