"""What every SDTM domain gets after its own steps: identifiers, --SEQ, study days, and its SUPP-- dataset."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
import pyarrow as pa

from adam import sql, standards
from adam.faults import located, stop
from adam.spec.dataset import Dataset
from adam.steps.assign import assign
from adam.steps.base import Context
from adam.steps.how import Said
from adam.steps.lookup import Lookup, copies
from adam.steps.sequence import numbers_within
from adam.table import Column, Table, Type, stack
from adam.table.convert import to_text
from adam.table.groups import combine

NOT_COLLECTED = "The standard expects it, but it was not collected."
SUPP_KEYS = ["USUBJID", "IDVAR", "IDVARVAL", "QNAM"]


def complete(table: Table, dataset: Dataset, context: Context) -> Table:
    """Adds only what the spec has not made itself."""
    prefix, own = dataset.name[:2], standards.domain(dataset.name)
    if "DOMAIN" not in table and context.standard("DOMAIN"):
        with context.making(Said(f'"{prefix}".', "assigned")):
            table = assign(table, "DOMAIN", Column.constant(prefix, Type.TEXT, len(table)), context)
    sequence = f"{prefix}SEQ"
    if sequence not in table and "USUBJID" in table and context.standard(sequence):
        keys = ", then ".join(key for key in dataset.keys if key != "USUBJID") or "the records"
        with (
            context.attempt(sequence),
            context.making(Said(f"1, 2, 3 and so on within each USUBJID, in order of {keys}.")),
        ):
            # Rows with the same keys are reported by the contract, so they need not stop the numbering.
            subjects = table.groups(["USUBJID"])
            order = combine([subjects, table.groups(dataset.keys), np.arange(len(table))], len(table))
            table = assign(table, sequence, numbers_within(table, subjects, order, dataset.keys), context)
    table = _with_study_days(table, dataset, context)
    with context.making(Said(NOT_COLLECTED, "assigned")):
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
        lookup = Lookup.model_construct(from_="DM", take=copies(["RFSTDTC"]))
        start = lookup.find(table.select(["USUBJID"]), context).value(sql.Name("RFSTDTC"))
    for day, name in days.items():
        said = Said(f"The study day of {name}, counted from DM.RFSTDTC with no day 0. Missing if either is partial.")
        with context.attempt(day), located(table[name].attributes.place, variable=day), context.making(said):
            node = sql.parse(f"study_day(date({name}), date(RFSTDTC))")
            table = assign(table, day, sql.evaluate(node, table.with_columns({"RFSTDTC": start})), context)
    return table


def standard_order(table: Table, dataset: Dataset) -> list[str]:
    """The guide's order. A variable from the model alone goes where other domains have it."""
    own = standards.domain(dataset.name)
    order = [name for name in (own.variables if own else ()) if name in table]
    for name in table.names:
        if name not in order:
            order.insert(standards.position_among(dataset.name, name, order), name)
    return order


def qualifiers_of(table: Table, dataset: Dataset, names: list[str], context: Context) -> Table:
    """A row for each value of these variables, linked to its parent by --SEQ."""
    sequence = f"{dataset.name[:2]}SEQ"
    link = sequence if sequence in table else None if dataset.name == "DM" else _only_other_key(dataset)
    parts = []
    for name in names:
        attributes, filled = table[name].attributes, Column.computed(table[name].filled, table[name])
        rows = table.narrow(["STUDYID", name, *filter(None, [link])]).filter(filled).told_apart(name)
        facts = {
            "RDOMAIN": dataset.name[:2],
            "IDVAR": link,
            "QNAM": name,
            "QLABEL": attributes.label,
            "QORIG": "COLLECTED" if attributes.heading else "DERIVED",
            "QEVAL": None,
        }
        columns = {key: Column.constant(fact, Type.TEXT, len(rows)) for key, fact in facts.items()}
        columns |= {key: rows[key].bare() for key in ("STUDYID", "USUBJID")}
        columns["IDVARVAL"] = Column.computed(to_text(rows[link].values), rows[link]) if link else columns["IDVAR"]
        columns["QVAL"] = Column.computed(to_text(rows[name].values), rows[name])
        parts.append(rows.only(columns))
    supp = replace(stack(parts), keys=tuple(SUPP_KEYS))
    for name, column in supp.columns.items():
        copied = name in ("STUDYID", "USUBJID", "QVAL")
        with context.making(
            Said(f"From the record of {dataset.name} that it qualifies.", "copy" if copied else "assigned")
        ):
            supp = assign(supp, name, column, context)
    return supp


def _only_other_key(dataset: Dataset) -> str:
    others = [key for key in dataset.keys if key not in ("STUDYID", "USUBJID")]
    if len(others) != 1:
        raise stop("Without --SEQ, qualifiers need one key besides USUBJID to link to.", "Change `keys`.")
    return others[0]
