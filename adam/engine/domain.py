"""What every SDTM domain gets after its own steps: identifiers, --SEQ, study days, and its SUPP-- dataset."""

from __future__ import annotations

import re

import numpy as np
import pyarrow as pa

from adam import sql, standards
from adam.faults import located, stop
from adam.spec.dataset import Dataset
from adam.spec.fields import Formula
from adam.spec.variable import Definition
from adam.steps.assign import assign
from adam.steps.base import Context
from adam.steps.lookup import Lookup
from adam.steps.sequence import numbers_within
from adam.table import Column, Table, Type, stack
from adam.table.convert import to_text
from adam.table.groups import combine

SUPP_KEYS = ["USUBJID", "IDVAR", "IDVARVAL", "QNAM"]


def complete(table: Table, dataset: Dataset, context: Context) -> Table:
    """Adds only what the spec has not made itself."""
    prefix, own = dataset.name[:2], standards.domain(dataset.name)
    if "DOMAIN" not in table and context.standard("DOMAIN"):
        table = assign(table, "DOMAIN", Column.constant(prefix, Type.TEXT, len(table)), context)
    sequence = f"{prefix}SEQ"
    if sequence not in table and "USUBJID" in table and context.standard(sequence):
        with context.attempt(sequence):
            # Rows with the same keys are reported by the contract, so they need not stop the numbering.
            subjects = table.groups(["USUBJID"])
            order = combine([subjects, table.groups(dataset.keys), np.arange(len(table))], len(table))
            table = assign(table, sequence, numbers_within(subjects, order), context)
    table = _with_study_days(table, dataset, context)
    for name, standard in own.variables.items() if own else ():
        if standard.core == "expected" and name not in table:
            table = assign(table, name, Column(pa.nulls(len(table))), context)
    return table


def _with_study_days(table: Table, dataset: Dataset, context: Context) -> Table:
    dates = [name for name in table.names if re.fullmatch(rf"{dataset.name[:2]}(ST|EN)?DTC", name)]
    days = {day: name for name in dates if (day := name[:-3] + "DY") not in table and day not in dataset.drop}
    if not days or "USUBJID" not in table or "DM" not in context.study.datasets:
        return table
    if dataset.name == "DM":
        start = table["RFSTDTC"] if "RFSTDTC" in table else Column.constant(None, Type.TEXT, len(table))
    else:
        take = {"_START": Definition(value=Formula.of("RFSTDTC"))}
        start = Lookup.model_construct(from_="DM", take=take).run(table.select(["USUBJID"]), context)["_START"]
    for day, name in days.items():
        with context.attempt(day), located(table[name].attributes.place, variable=day):
            node = sql.parse(f"study_day(date({name}), date(RFSTDTC))")
            table = assign(
                table, day, sql.evaluate(node, table.narrow([name]).with_columns({"RFSTDTC": start})), context
            )
    return table


def standard_order(table: Table, dataset: Dataset) -> list[str]:
    """The guide's order. A variable from the model alone goes where other domains have it."""
    own = standards.domain(dataset.name)
    order = [name for name in (own.variables if own else ()) if name in table]
    for name in table.names:
        if name not in order:
            order.insert(standards.position_among(dataset.name, name, order), name)
    return order


def qualifiers_of(table: Table, dataset: Dataset, names: list[str]) -> Table:
    """A row for each value of these variables, linked to its parent by --SEQ."""
    sequence = f"{dataset.name[:2]}SEQ"
    link = sequence if sequence in table else None if dataset.name == "DM" else _only_other_key(dataset)
    parts = []
    for name in names:
        attributes = table[name].attributes
        rows = table.narrow(["STUDYID", name, *filter(None, [link])]).filter(table[name].filled)
        facts = {
            "RDOMAIN": dataset.name[:2],
            "IDVAR": link,
            "QNAM": name,
            "QLABEL": attributes.label,
            "QORIG": "COLLECTED" if attributes.heading else "DERIVED",
            "QEVAL": None,
        }
        columns = {key: Column.constant(fact, Type.TEXT, len(rows)) for key, fact in facts.items()}
        columns |= {key: Column(rows[key].values) for key in ("STUDYID", "USUBJID")}
        columns["IDVARVAL"] = Column(to_text(rows[link].values)) if link else columns["IDVAR"]
        columns["QVAL"] = Column(to_text(rows[name].values)).having(place=attributes.place)
        parts.append(Table.of(columns, len(rows), SUPP_KEYS))
    return stack(parts)


def _only_other_key(dataset: Dataset) -> str:
    others = [key for key in dataset.keys if key not in ("STUDYID", "USUBJID")]
    if len(others) != 1:
        raise stop("Without --SEQ, qualifiers need one key besides USUBJID to link to.", "Change `keys`.")
    return others[0]
