"""A variable's origin and method, read off the trace of the steps that ran."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

import numpy as np

from adam.spec.finished import Finished
from adam.spec.study import Study
from adam.steps.how import Account
from adam.table import Indices, trace
from adam.table.trace import Made

_LONGEST_TABLE = 30  # rows of an inline table that a method spells out


@dataclass(frozen=True)
class Origin:
    """`text` is the method, the predecessor's name, or where the value was collected."""

    type: Literal["Derived", "Predecessor", "Collected", "Assigned"]
    text: str
    expression: str | None = None
    comment: str | None = None


def _account(made: Made) -> Account:
    account: Account = made.how.account
    return account


def shown_name(made: Made) -> str:
    """A parameter of a compute step is held as _(CODE)."""
    return re.sub(r"^_\((.*)\)$", r"\1", made.name or "")


def history(of: trace.Trace) -> list[Made]:
    """The versions of a variable that may have given it a value, the earliest first."""
    versions = (each for made in trace.nearest(of) for each in [*history(made.previous), made])
    return list(dict.fromkeys(versions))


def beneath(published: trace.Trace) -> trace.Trace:
    """What made a finished column. A cut-off publishes it a second time, and is no part of its method."""
    while isinstance(published, Made) and _account(published).kind == "published":
        first = [m for m in history(published.inputs) if m.owner == published.owner and _account(m).kind == "published"]
        published = first[0] if first else published.inputs
    return published


def history_on(of: trace.Trace, rows: Indices) -> list[Made]:
    """The versions that did give these rows their values."""
    versions = []
    for made, own, control in trace.cells(of, rows):
        written = np.ones(len(own), np.bool_) if made.written is None else made.written[own]
        if not control:
            earlier = history_on(made.previous, own[~written]) if made.followed else history(made.previous)
            versions += [*earlier, *([made] if written.any() else [])]
    return list(dict.fromkeys(versions))


@dataclass(frozen=True)
class Methods:
    """For one dataset. `written` is every dataset that a reviewer can open."""

    dataset: Finished
    written: Mapping[str, Finished]
    study: Study
    parameters: frozenset[str]

    def origin(self, versions: Iterable[Made]) -> Origin:
        versions = list(dict.fromkeys(each for made in versions for each in self._unwrapped(made)))
        comment = " ".join(dict.fromkeys(filter(None, (made.how.comment for made in versions)))) or None
        roots = list(dict.fromkeys(root for made in versions for root in self._roots(made)))
        kinds = {root.type for root in roots}
        if kinds == {"Assigned"}:
            return Origin("Assigned", roots[0].text if len(roots) == 1 else "", comment=comment)
        if kinds == {"Collected"} or (kinds == {"Predecessor"} and len(roots) == 1):
            texts = [root.text for root in roots]
            return Origin(
                roots[0].type, " ".join(texts) if len(texts) <= 3 else "As collected on the CRF.", comment=comment
            )
        return self._method(versions, comment)

    def _unwrapped(self, made: Made) -> list[Made]:
        """The AVAL of a computed parameter is only its score under another name."""
        sources = trace.nearest(made.inputs)
        scored = _account(made).kind == "copy" and sources and all(each.name != shown_name(each) for each in sources)
        return sources if scored else [made]

    def _is_visible(self, made: Made) -> bool:
        """Whether a reviewer can find it under its own name, with its own method."""
        if made.name != shown_name(made):
            return shown_name(made) in self.parameters
        if _account(made).kind == "input":
            return bool(made.how.maker.kind == "sdtm")
        return made.owner in self.written and made.name in self.written[made.owner].table

    def _roots(self, made: Made) -> Iterator[Origin]:
        account = _account(made)
        if made.owner != self.dataset.name and self._is_visible(made):
            yield Origin("Predecessor", f"{made.owner}.{made.name}")
        elif account.kind == "input" and made.how.maker.kind == "raw":
            yield Origin("Collected", account.text)
        elif account.kind == "assigned":
            yield Origin("Assigned", account.text)
        elif account.kind in ("copy", "published") and (sources := history(made.inputs)):
            for source in sources:
                if source.owner == self.dataset.name and source.name != made.name and self._is_visible(source):
                    yield Origin("Predecessor", f"{source.owner}.{source.name}")
                else:
                    yield from self._roots(source)
        else:
            yield Origin("Derived", "")

    def _method(self, versions: list[Made], comment: str | None) -> Origin:
        """Each version in turn; then whatever they read that a reviewer could not look up."""
        lines, expressions, told = [], [], set(versions)
        waiting = [(made, "") for made in versions]
        while waiting:
            made, prefix = waiting.pop(0)
            foreign = made.owner != self.dataset.name
            if foreign and self._is_visible(made):
                lines.append(f"{prefix}{made.owner}.{made.name}.")
                continue
            text = self._text(made)
            lines.append(prefix + text + (f" (SAP {made.how.sap})" if made.how.sap else ""))
            if expression := _account(made).expression:
                expressions.append(f"{shown_name(made) or 'WHERE'}{' = ' if made.name else ' '}{expression}")
            for read in self._hidden(made, text):
                name = shown_name(read)
                if read not in told:
                    told.add(read)
                    owner = f"{read.owner}." * (read.owner != self.dataset.name)
                    waiting.append((read, f"[{owner}{name}] " if name else f"[{read.owner}] "))
        return Origin(
            "Derived", "\n".join(dict.fromkeys(lines)), "\n".join(dict.fromkeys(expressions)) or None, comment
        )

    def _hidden(self, made: Made, text: str) -> Iterator[Made]:
        """Scratch variables, and the variables and rows of work tables."""
        values, named = trace.nearest(made.inputs), set(re.findall(r"\w+", text))
        for read in trace.nearest(made.inputs, controls=True):
            if read.name is None:
                if read.owner.startswith("_"):
                    yield read
            elif not self._is_visible(read) and (read in values or shown_name(read) in named):
                listed = read.owner in self.study.tables and read not in values
                if _account(read).kind != "input" and not listed and read.name != "USUBJID":
                    yield from history(read)

    def _text(self, made: Made) -> str:
        if made.owner in self.study.tables and made.name:
            table = self.study.tables[made.owner]
            names = list(table.columns)
            at = names.index(made.name)
            if len(table.rows) <= _LONGEST_TABLE:
                cells = [f"{row[at] or 'missing'}" + f" for {row[0]}" * (at > 0) for row in table.rows]
                return f"{f'By {names[0]}: ' * (at > 0)}{'; '.join(cells)}."
        sources = history(made.inputs)
        if _account(made).kind == "copy" and made.name and made.name.startswith("_") and len(sources) == 1:
            source = sources[0]
            if self._is_visible(source) and source.name == shown_name(source):
                return f"{source.owner}.{source.name}."
        return _account(made).text
