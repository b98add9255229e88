"""The lines of a method, laid out so that nothing is said twice."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import groupby

from adam.faults import listed

_CONSTANT = re.compile(r'(.*: )?("[^"]*"|-?[\d.]+)\.')
_WORTH_A_DITTO = 30  # characters


@dataclass(frozen=True)
class Line:
    """`label` says what it is about, if not the variable itself. It `follows` if it changes what those above give."""

    text: str
    label: str = ""
    follows: bool = False
    assigned: bool = False


def paragraph(lines: Iterable[Line], sections: Iterable[str]) -> str:
    """`sections` are those of the plan, which are cited once."""
    said = []
    for label, group in groupby(dict.fromkeys(lines), lambda line: line.label):
        above = ""
        for line in _merged(group):
            head, _, rule = line.text.partition(": ")
            text = f"{head}: the same." if len(rule) > _WORTH_A_DITTO and above.endswith(f": {rule}") else line.text
            if above and line.follows and text.startswith(("Where ", "Using ")):
                text = f"Then, {text[0].lower()}{text[1:]}"
            elif above and line.follows and not text.startswith(("On ", "For ")):
                text = f"At a later step: {text}"
            elif above and not (label or text.startswith(("On ", "For ", "Where ", "Using "))):
                text = f"On other records: {text}"
            said.append(f"[{label}] {text}" if label else text)
            above = line.text
    cited = ", ".join(dict.fromkeys(each.strip() for section in sections for each in section.split(",")))
    return ("\n" if len(said) > 1 else " ").join([*said, *[f"(SAP {cited})"] * bool(cited)])


def _merged(lines: Iterable[Line]) -> Iterator[Line]:
    """Constants that are given in the same circumstances make one line."""

    def circumstances(line: Line) -> str | Line:
        found = _CONSTANT.fullmatch(line.text) if line.assigned else None
        return found[1] or "" if found else line

    for shared, group in groupby(lines, circumstances):
        first, *others = group
        if isinstance(shared, str) and others:
            constants = dict.fromkeys(line.text[len(shared) : -1] for line in (first, *others))
            first = replace(first, text=f"{shared}{listed(list(constants), 'or')}.")
        yield first
