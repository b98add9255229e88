"""What the rules are given, and what they find."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from adam.table import Table

SEVERITIES = ("error", "warning", "note", "accepted")
_IDENTITY = ("rule", "dataset", "variable", "count")


@dataclass
class Dataset:
    name: str
    level: str  # sdtm or adam
    label: str | None
    table: Table
    file: str
    lengths: Mapping[str, int] | None = None  # the stored widths, in a format that has them
    class_: str | None = None  # as a spec or define.xml names it; otherwise told from the variables
    size: int | None = None  # of the file, in bytes


@dataclass(frozen=True)
class Unread:
    """A file that is there and could not be used. What it would have held is unknown, and so not missed."""

    name: str | None  # of its dataset; None for a define.xml
    level: str
    file: str
    why: str


@dataclass(frozen=True)
class Finding:
    rule: str
    severity: str
    dataset: str | None
    variable: str | None
    count: int  # of rows; 1 if the finding is not about rows
    message: str
    rows: tuple[str, ...] = ()
    reason: str | None = None  # why the study accepts it


def in_order(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(
        findings, key=lambda f: (SEVERITIES.index(f.severity), f.dataset or "", f.rule, f.variable or "", f.message)
    )


def accept(findings: Iterable[Finding], entries: Iterable[Mapping[str, Any]]) -> list[Finding]:
    """An entry with a reason accepts the finding that has its rule, dataset, variable and count."""
    reasons = [([each.get(key) for key in _IDENTITY], each["reason"]) for each in entries if each.get("reason")]

    def judged(finding: Finding) -> Finding:
        identity = [getattr(finding, key) for key in _IDENTITY]
        reason = next((reason for accepted, reason in reasons if accepted == identity), None)
        return finding if reason is None else replace(finding, severity="accepted", reason=str(reason))

    return in_order(map(judged, findings))
