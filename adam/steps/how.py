"""How a version of a variable was made, in words and in SQL. Define-XML, reports and explanations all read this."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, Protocol

from adam import sql
from adam.faults import Place
from adam.spec.fields import Formula
from adam.spec.variable import Definition

# A copy keeps the origin of what it copies. `input` is a cell of a file; `published` a finished dataset's variable.
Kind = Literal["derived", "copy", "assigned", "input", "published"]


@dataclass(frozen=True)
class Account:
    text: str
    expression: str | None = None
    kind: Kind = "derived"


class Maker(Protocol):
    def account(self, name: str | None, definition: Definition | None) -> Account:
        """Of a variable that it makes; or, without a name, of what it does to the rows."""


@dataclass(frozen=True)
class Said:
    """For what the engine does by itself."""

    text: str
    kind: Kind = "derived"

    def account(self, name: str | None, definition: Definition | None) -> Account:
        return Account(self.text, kind=self.kind)


@dataclass(frozen=True)
class How:
    maker: Maker
    name: str | None
    definition: Definition | None = None
    place: Place | None = None
    sap: str | None = None
    comment: str | None = None

    @cached_property
    def account(self) -> Account:
        return self.maker.account(self.name, self.definition)


def words(formula: Formula) -> str:
    return sql.english(formula.node)


def where(formula: Formula | None, word: str = "where") -> str:
    always = formula is None or formula.node == sql.parse("TRUE")
    return "" if formula is None or always else f" {word} {words(formula)}"


def same(names: Iterable[str]) -> str:
    return sql.listed(list(names))


def sentence(*parts: str) -> str:
    text = "".join(parts).strip()
    return text[:1].upper() + text[1:] + "." * (not text.endswith("."))


def defined(definition: Definition | None, before: str = "", after: str = "", plain: bool = True) -> Account:
    """`plain` if nothing but the definition decides the value, so that a bare name is a mere copy."""
    if definition is None:
        return Account(sentence(before, after))
    kind: Kind = "derived"
    if definition.cases:
        results = {result: f'"{result}"' if result else "missing" for result in definition.cases}
        text = "; else ".join(f"{results[result]} if {words(test)}" for result, test in definition.cases.items())
        text += f'; otherwise "{definition.otherwise}"' * (definition.otherwise is not None)
        branches = " ".join(f"WHEN {test.text} THEN {_quoted(result)}" for result, test in definition.cases.items())
        expression = f"CASE {branches} ELSE {_quoted(definition.otherwise)} END"
    else:
        value = definition.value or Formula.of("NULL")
        text, expression = words(value), value.text
        if plain and not definition.recode:
            kind = "copy" if isinstance(value.node, sql.Name) else "derived" if value.node.names else "assigned"
    if recode := definition.recode:
        pairs = [f'"{old}" to ' + (f'"{new}"' if new else "missing") for old, new in recode.answers.items()]
        text += f", mapped by the codelist {recode.codelist}" if recode.codelist else f", mapped: {', '.join(pairs)}"
    return Account(sentence(before, text, after), expression, kind)


def _quoted(text: str | None) -> str:
    return "'" + text.replace("'", "''") + "'" if text else "NULL"
