"""The rules' expressions: a little of Python's syntax, on whole columns. Nothing is true of a missing value."""

from __future__ import annotations

import ast
import operator
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import numpy as np

from adam.checks.conformance.functions import FUNCTIONS, close, numbers
from adam.checks.conformance.study import Hit, NotApplicable, View
from adam.checks.conformance.values import Values
from adam.standards.rules import Rule

_PLACEHOLDERS = {"x": ".*", "nn": "[0-9][0-9]", "y": "[1-9][0-9]?"}
_PLACEHOLDER = re.compile("x|nn|y|--|__")
_NAME = re.compile(r"(?:--|\b)(?:[A-Z0-9]|x|nn|y)+\b")
_ARITHMETIC = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
}
_ORDERS = {ast.Lt: operator.lt, ast.LtE: operator.lt, ast.Gt: operator.gt, ast.GtE: operator.gt}


def hits(view: View, rule: Rule) -> Iterator[Hit]:
    """The expression is tried for each variable that the rule names, or once if it names none."""
    for name, stems in _variables(view, rule.variables).items() if rule.variables else [("", {})]:
        scope = _Scope(view, name, {"--": view.prefix, "__": view.prefix, **stems})
        try:
            wrong = scope.value(_parsed(rule.wrong))
        except NotApplicable:
            continue
        if _ever(wrong):
            rows = wrong if isinstance(wrong, np.ndarray) else None
            message = _NAME.sub(scope.spelt_match, rule.message)
            yield Hit(name or None, rows, list(scope.read.values()), message=message)


def _variables(view: View, patterns: tuple[str, ...]) -> dict[str, Mapping[str, str]]:
    """Each with what its placeholders stand for."""
    found: dict[str, Mapping[str, str]] = {}
    for pattern in patterns:
        if regex := _regex(pattern):
            found |= {match[0]: match.groupdict() for match in map(regex.fullmatch, view.names) if match}
        elif (name := pattern.replace("--", view.prefix)) in view.names:
            found[name] = {}
    return found


@cache
def _regex(pattern: str) -> re.Pattern[str] | None:
    if re.fullmatch("(--)?[A-Z0-9]+", pattern):
        return None
    return re.compile(_PLACEHOLDER.sub(lambda m: f"(?P<{m[0]}>{_PLACEHOLDERS[m[0]]})", pattern))


@cache
def _parsed(text: str) -> ast.expr:
    return ast.parse(text.replace("--", "__"), mode="eval").body


def _ever(condition: Any) -> bool:
    return bool(condition.any() if isinstance(condition, np.ndarray) else condition)


@dataclass
class _Scope:
    view: View
    it: str
    stems: Mapping[str, str]
    read: dict[str, Values] = field(default_factory=dict)

    def spelt(self, name: str) -> str:
        return self.it if name == "it" else _PLACEHOLDER.sub(lambda m: self.stems.get(m[0], m[0]), name)

    def spelt_match(self, match: re.Match[str]) -> str:
        return self.spelt(match[0])

    def noted(self, values: Values) -> Values:
        if values.present:
            self.read[values.name] = values
        return values

    def value(self, node: ast.expr) -> Any:
        match node:
            case ast.Name(name):
                return self.noted(self.view[self.spelt(name)])
            case ast.Constant(constant):
                return constant
            case ast.Call(ast.Name(function), arguments):
                return FUNCTIONS[function](self.view, *map(self.value, arguments))
            case ast.BoolOp(ast.And(), conditions):
                result: Any = True
                for condition in conditions:
                    if not _ever(result := result & self.value(condition)):
                        break
                return result
            case ast.BoolOp(ast.Or(), [left, right]):
                return self.value(left) | self.value(right)
            case ast.UnaryOp(ast.Not(), condition):
                return np.logical_not(self.value(condition))
            case ast.Compare(left, [comparison], [right]):
                return _compare(self.value(left), type(comparison), self.value(right))
            case ast.Attribute(ast.Name(domain), name):
                return self.noted(self.view.of_subject(domain, name))
            case ast.Tuple(items):
                return tuple(map(self.value, items))
            case ast.BinOp(left, sign, right):
                return _ARITHMETIC[type(sign)](numbers(self.value(left)), numbers(self.value(right)))
        raise SyntaxError(ast.unparse(node))


def _compare(left: Any, comparison: type[ast.cmpop], right: Any) -> Any:
    if any(isinstance(side, Values) and side.empty for side in (left, right)):
        return False
    if isinstance(right, tuple | str):
        terms = right if isinstance(right, tuple) else (right,)
        wanted = comparison in (ast.In, ast.Eq)
        if isinstance(left, str):
            return (left in terms) == wanted
        among = left.among(map(str, terms))
        return among if wanted else left.filled & ~among
    left, right = numbers(left), numbers(right)
    same = close(left, right)
    if comparison is ast.Eq:
        return same
    if comparison is ast.NotEq:
        return ~same & np.isfinite(left - right)
    beyond = _ORDERS[comparison](left, right)
    return beyond | same if comparison in (ast.LtE, ast.GtE) else beyond & ~same
