"""compute: new parameters from other parameters, by formula or as the scales of an instrument."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated, Any, Literal

import numpy as np
import pyarrow as pa
from pydantic import BeforeValidator

from adam import sql
from adam.faults import located, stop
from adam.spec.fields import Expression, Formula, Name, Names, with_ranges
from adam.spec.model import Model
from adam.steps.assign import assign
from adam.steps.base import Context, Step, has_value, rows_where
from adam.steps.set import Set, apply
from adam.steps.summarize import grouped
from adam.table import Column, Indices, Mask, Table, Type, stack
from adam.table.groups import combine, one_row_of, repeated
from adam.table.types import blank_out


def _among(codes: list[str]) -> Formula:
    choices = [Formula.constant(str(code)) for code in codes]
    node = sql.Call("in", (sql.Name("PARAMCD"), *(choice.node for choice in choices)))
    return Formula(node, f"PARAMCD IN ({', '.join(choice.text for choice in choices)})")


def _as_condition(node: Any) -> Any:
    codes = with_ranges(node) if isinstance(node, list) else None
    return _among(codes) if codes and all(isinstance(code, str) for code in codes) else node


class Parameter(Model):
    shorthand = "value"

    value: Expression
    label: str | None = None
    items: Annotated[Expression, BeforeValidator(_as_condition)] | None = None
    need: Expression | None = None
    when: Expression | None = None
    sap: str | None = None
    comment: str | None = None


class Compute(Step):
    implies = ("PARAMCD", "PARAM", "AVAL")

    by: Names
    parameters: dict[Name, Parameter]
    where: Expression | None = None
    keep: Names = []
    inputs: Names = []
    set: Set | None = None
    empty: Literal["keep", "drop"] = "keep"
    append: bool = True

    def run(self, table: Table, context: Context) -> Table:
        rows = table.filter(rows_where(self.where, table))
        groups, outer = grouped(rows, self.by, self.keep)
        scores = _Scores(rows, groups, outer)
        for code in self.inputs:
            scores.read(code)
        parts = []
        for code, parameter in self.parameters.items():
            with located(parameter.place, variable=code):
                values = scores.add(code, parameter)
                written = scores.holds(parameter.when) & (values.filled | (self.empty == "keep"))
            if not code.startswith("_"):
                new = {"PARAMCD": Column.constant(code, Type.TEXT, len(outer)), "AVAL": values}
                new |= {"PARAM": Column.constant(parameter.label, Type.TEXT, len(outer))} if parameter.label else {}
                part = outer
                for name, column in new.items():
                    part = assign(part, name, column, context, place=parameter.place)
                parts.append(part.filter(written))
        if not parts:
            raise stop("Every parameter is scratch.", "Give one a name that does not start with _.")
        added = apply(self.set, stack(parts), context)
        return stack([table, added]) if self.append else added


@dataclass
class _Scores:
    """`outer` gains a column for each parameter, so that later formulas can name it."""

    rows: Table
    groups: Indices
    outer: Table

    def items(self, condition: Formula | None) -> Indices:
        items = np.flatnonzero(rows_where(condition, self.rows))
        if condition and "PARAMCD" in self.rows:
            codes = self.rows.select(["PARAMCD"]).take(items).groups(["PARAMCD"])
            if (twice := repeated(combine([self.groups[items], codes], len(items)))).any():
                raise stop(
                    "An item has more than one row in a group, and would count twice.",
                    "Add to `by` or `where`. To sum up many rows on purpose, use FILTER (WHERE ...) in place of items.",
                    self.rows.take(items).evidence(twice, ["PARAMCD", *self.outer.identifiers]),
                )
        return items

    def read(self, code: str) -> None:
        items = self.items(_among([code]))
        values = self.rows["AVAL"].take(items).take(one_row_of(self.groups[items], len(self.outer)))
        self.outer = self.outer.with_columns({code: values})

    def value(self, formula: Formula, items: Indices) -> Column:
        node = _with_counts(formula.node)
        rows = self.rows.narrow(name for name in node.names if name in self.rows)
        with located(formula.place):
            known = Table.of(dict.fromkeys([*self.outer.names, *self.rows.names], Column(pa.nulls(0))))
            known.require(node.names, "the table, the inputs or the parameters above")
            return sql.summarize(node, rows.take(items), self.groups[items], self.outer)

    def holds(self, condition: Formula | None) -> Mask:
        if condition is None:
            return np.ones(len(self.outer), np.bool_)
        values = self.value(condition, np.arange(len(self.rows)))
        return sql.holds(sql.Name("when"), Table.of({"when": values}))

    def add(self, code: str, parameter: Parameter) -> Column:
        items = self.items(parameter.items)
        values = Column(self.value(parameter.value, items).values)
        if parameter.items or parameter.need:
            answers = np.bincount(self.groups[items][has_value(self.rows)[items]], minlength=len(self.outer))
            answered = Column(pa.array(answers, pa.int64()))
            if parameter.need:
                need = self.value(parameter.need, np.arange(len(self.rows)))
                enough = sql.holds(sql.parse("ANSWERED >= NEED"), Table.of({"ANSWERED": answered, "NEED": need}))
                values = Column(blank_out(values.values, ~enough))
            self.outer = self.outer.with_columns(
                {f"answered({code})": Column(blank_out(answered.values, ~values.filled))}
            )
        self.outer = self.outer.with_columns({code: values})
        return values


def _with_counts(node: sql.Node) -> sql.Node:
    match node:
        case sql.Call("answered", (sql.Name(code),)):
            return sql.Name(f"answered({code})")
    return node.map(_with_counts)
