"""A dataset's pandera contract, generated from its spec and the standards."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from adam import standards
from adam.faults import Fault, Faults, Rows, located
from adam.formats import xpt, xpt_writer
from adam.spec.dataset import Dataset, Rule
from adam.steps.assign import codelist_named, wanted_type
from adam.steps.base import Context
from adam.steps.check import breaches, finding
from adam.table import Column, Mask, Table, Type
from adam.table.convert import from_iso, to_text
from adam.table.encoding import encoded
from adam.table.groups import combine, count_of, one_row_of, repeated
from adam.table.types import is_true, matches

# ADaM's variables that are never blank, and its flags that are never N.
_ALWAYS_FILLED = re.compile(r"STUDYID|USUBJID|PARAMCD|PARAM|(COMPL|FAS|ITT|PPROT|SAF|RAND|ENRL)FL")
_ONLY_YES = re.compile(r"(ABL|ANL\d\d|AOCC\w*|TRTEM|PRE|ONTRT|FUP|LVOT)FL")


@dataclass(frozen=True)
class Clause:
    """The rows that pass it, and what to say of those that do not."""

    variable: str | None
    passes: Callable[[Table], Mask]
    fault: Callable[[Table, Mask], Fault]
    warning: bool = False


def enforce(table: Table, dataset: Dataset, context: Context) -> None:
    """Reports every breach at once. Without data only the spec's side is checked, and pandera is not loaded."""
    faults, clauses = Faults(), list[Clause]()
    for name, column in table.columns.items():
        with faults.gathered(), located(column.attributes.place, variable=name):
            clauses += _variable_clauses(name, column, context)
    clauses += _dataset_clauses(table, dataset)
    for rule in dataset.checks:
        with faults.gathered():
            breaches(rule, table.take(np.empty(0, np.int64)))
            clauses.append(_own_check(rule))
    if not context.dry:
        table.map_arrays(encoded, len(table))  # at once, since most clauses ask for it
        for fault, warning in _validate(table, dataset, clauses, context):
            (context.warn if warning else faults.append)(fault)
    faults.raise_any()


def _validate(table: Table, dataset: Dataset, clauses: list[Clause], context: Context) -> Iterator[tuple[Fault, bool]]:
    """Each breach, and whether it is only a warning."""
    import pandera.pandas as pandera
    from pandera.errors import SchemaErrors

    failed: dict[str, Mask] = {}

    def check(number: int, clause: Clause) -> pandera.Check:
        # One verdict for the column, since pandera would otherwise copy out every failing row.
        def passes(_: object) -> bool:
            failed[str(number)] = ~clause.passes(table)
            return not failed[str(number)].any()

        return pandera.Check(passes, name=str(number), ignore_na=False)

    checks: dict[str | None, list[pandera.Check]] = {}
    for number, clause in enumerate(clauses):
        checks.setdefault(clause.variable, []).append(check(number, clause))
    columns = {
        name: pandera.Column(
            pd.ArrowDtype(_type(name, column, context).arrow),
            checks.get(name),
            nullable=not _required(name, column, context),
        )
        for name, column in table.columns.items()
    }
    schema = pandera.DataFrameSchema(columns, checks.get(None), name=dataset.name, strict=True, ordered=True)
    try:
        schema.validate(table.frame, lazy=True, inplace=True)
    except SchemaErrors as errors:
        for error in errors.schema_errors:
            name, reason = getattr(error.schema, "name", ""), error.reason_code.name
            warning = False
            if reason == "SERIES_CONTAINS_NULLS":
                remedy = "Correct the data or the derivation; or, if it may be missing, give it `required: false`."
                fault = Fault("It is required, and missing here.", remedy, rows=table.evidence(~table[name].filled))
            elif reason == "DATAFRAME_CHECK":
                clause = clauses[int(error.check.name)]
                fault, warning = clause.fault(table, failed[error.check.name]), clause.warning
            elif reason == "WRONG_DATATYPE":
                message = f"It must be of type {_type(name, table[name], context)}, and is {table[name].type}."
                fault = Fault(message, "Convert it in a set step, or change its type.")
            else:
                fault = Fault(f"Its contract cannot be checked: {error}", "Correct the check, or the data it reads.")
            if name in table and name != dataset.name:
                fault = replace(fault, variable=name, place=fault.place or table[name].attributes.place)
            yield fault, warning


def _type(name: str, column: Column, context: Context) -> Type:
    wanted = context.described(name).type or getattr(context.standard(name), "type", None)
    if wanted is None or (
        column.type.is_number and not context.described(name).type and wanted in ("number", "integer")
    ):
        return column.type
    return Type.FLOAT if wanted == "number" else Type(wanted)


def _required(name: str, column: Column, context: Context) -> bool:
    if column.attributes.required is not None:
        return column.attributes.required
    if context.study.levels.get(context.name.removeprefix("SUPP")) == "sdtm":
        return getattr(context.standard(name), "core", None) == "required"
    return bool(_ALWAYS_FILLED.fullmatch(name))


def _on_variable(name: str, passes: Callable[[Column], Mask], message: str, remedy: str) -> Clause:
    return Clause(
        name,
        lambda table: passes(table[name]),
        lambda table, bad: Fault(message, remedy, rows=table.evidence(bad, [name])),
    )


def _variable_clauses(name: str, column: Column, context: Context) -> Iterator[Clause]:
    wanted_type(name, context.described(name), context)
    if column.type is Type.TEXT:
        limit = column.attributes.length or xpt.TEXT_BYTES
        remedy = "Raise its length." if limit < xpt.TEXT_BYTES else "Shorten the text, or split it with substr()."
        yield _on_variable(name, xpt_writer.fits, f"These values are longer than {limit} bytes.", remedy)
    elif column.type.is_number:
        yield _on_variable(name, xpt_writer.fits, "XPT cannot hold these numbers exactly.", "Round or rescale them.")
    if column.type is Type.TEXT and name.endswith("DTC"):
        yield _on_variable(name, _is_iso, "It is not an ISO 8601 date.", "Correct it.")
    if name == "PARAMCD" or name.endswith("TESTCD"):
        remedy = "Use at most 8 capitals, digits or underscores, with a letter first."
        yield _on_variable(name, _is_code, "These codes could not be the names of variables.", remedy)
    if allowed := _allowed(name, column, context):
        codelist, terms = allowed
        listed = ", ".join(terms[:8]) + " ..." * (len(terms) > 8)
        remedy = f"It allows {listed}. Recode the values, or give the variable a codelist of its own."
        yield Clause(
            name,
            lambda table: _among(table[name], terms),
            lambda table, bad: Fault(
                f"These values are not in {codelist}.", remedy, rows=table.unlisted(bad, [name], terms)
            ),
        )


def _allowed(name: str, column: Column, context: Context) -> tuple[str, list[str]] | None:
    own, standard = column.attributes.codelist, context.standard(name)
    if own:
        return f"the codelist {own}", list(codelist_named(own, context.study).terms)
    if context.study.levels.get(context.name) == "adam" and name.endswith("FL"):
        return "the codelist of such a flag", ["Y"] if _ONLY_YES.fullmatch(name) else ["Y", "N"]
    terms = standards.closed_terms(standard.codelist) if standard and standard.codelist else None
    return (f"the codelist {standard.codelist}", terms) if standard and terms else None


def _among(column: Column, terms: list[str]) -> Mask:
    return column.test(lambda values: is_true(pc.is_in(to_text(values), pa.array(terms, pa.string()))))


def _is_code(column: Column) -> Mask:
    return column.test(lambda values: matches(to_text(values), r"^[A-Z][A-Z0-9_]{0,7}$"))


def _is_iso(column: Column) -> Mask:
    return column.test(lambda values: ~from_iso(values, Type.DATE)[1])


def _dataset_clauses(table: Table, dataset: Dataset) -> Iterator[Clause]:
    keys = dataset.keys
    if keys and all(key in table for key in keys):
        yield Clause(
            None,
            lambda table: ~repeated(table.groups(keys)),
            lambda table, bad: Fault(
                f"More than one row has the same keys ({', '.join(keys)}).",
                "Remove the duplicates, or add to `keys` what tells them apart.",
                rows=table.evidence(bad),
            ),
        )
    if "PARAMCD" in table and "PARAM" in table:
        yield Clause(
            None,
            _one_to_one,
            lambda table, bad: Fault(
                "PARAMCD and PARAM do not go one to one.",
                "Give each code one text of its own, under `parameters`.",
                rows=_distinct(table.select(["PARAMCD", "PARAM"]).filter(bad)),
            ),
        )


def _one_to_one(table: Table) -> Mask:
    codes, texts = table.groups(["PARAMCD"]), table.groups(["PARAM"])
    pairs = combine([codes, texts], len(table))
    rows = one_row_of(pairs, count_of(pairs))
    return ~(repeated(codes[rows]) | repeated(texts[rows]))[pairs] | ~table["PARAM"].filled


def _distinct(table: Table) -> Rows:
    groups = table.groups(table.names)
    rows = table.take(one_row_of(groups, count_of(groups)))
    return rows.evidence(np.ones(len(rows), np.bool_), rows.names)


def _own_check(rule: Rule) -> Clause:
    return Clause(None, lambda table: ~breaches(rule, table), partial(finding, rule), rule.severity == "warning")
