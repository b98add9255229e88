"""A data cut: each SDTM domain as it stood on a date, and an account of what went."""

from __future__ import annotations

import datetime as dt
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from adam import sql
from adam.engine import cut_rules as rules
from adam.engine.cells import Cells, rooted
from adam.faults import located, stop, suggest
from adam.spec import yaml_tree
from adam.spec.fields import Formula
from adam.spec.sections import CutRule
from adam.steps.assign import assign
from adam.steps.how import Said
from adam.steps.qualifiers import links
from adam.table import Column, Table, Type, trace
from adam.table.convert import to_text
from adam.table.groups import one_row_of
from adam.table.types import is_true

if TYPE_CHECKING:
    from adam.engine.builder import Builder

NO_CUT = dt.date(9999, 12, 31)  # a cut on this day changes nothing, and refuses no data
_PLACE = "the default rules of a cut-off"


@dataclass(frozen=True)
class Cut:
    """What the cut did to one domain."""

    dataset: str
    rows: int
    removed: int
    undated: int  # kept, since nothing shows that they are later
    changed: dict[str, int]


def cut(name: str, whole: Table, date: dt.date, builder: Builder) -> tuple[Table, Cut]:
    rule = builder.study.cut_offs.get(name)
    table = _apply(rules.counts_before(name, whole, builder), _with_cut_off(name, whole, date), builder)
    if rule:
        table = _by_own_steps(rule, table, builder)
    dated_by = (rule and rule.date) or Formula.of(rules.own_date(name, whole) or "''")
    table = _dated(table, dated_by, builder)
    if date != NO_CUT:
        _apply(rules.readable([*rules.dates(table), *(["_DATED"] if rule and rule.date else [])]), table, builder)
    table = builder.last = _by_default(name, table, builder)

    kept = table.only({n: replace(table[n], attributes=column.attributes) for n, column in whole.columns.items()})
    changed = _changed(whole.take(table["_POSITION"].values.to_numpy()), kept)
    # A qualifier is placed by its parent, and a trial's design has no date to lack.
    placed = "USUBJID" in whole and "IDVAR" not in whole
    undated = int((~sql.evaluate(sql.parse(rules.earliest("_DATED")), table).filled).sum()) if placed else 0
    return kept, Cut(name, len(whole), len(whole) - len(kept), undated, changed)


def _with_cut_off(name: str, table: Table, date: dt.date) -> Table:
    moment = Table.of({"_CUT_OFF": Column.constant(date, Type.DATE, 1)})
    moment = rooted(moment, f"cut-off of {name}", Cells("cut-off", "--cut-off", np.array([0])))
    position = Column(pa.array(np.arange(len(table))))
    return table.with_columns({"_POSITION": position, **moment.take(np.zeros(len(table), np.int64)).columns})


def _apply(steps: rules.Steps, table: Table, builder: Builder) -> Table:
    if not (text := "\n".join(f"- {step}" for step in steps)):
        return table
    [nodes] = yaml_tree.load(text, _PLACE)
    return builder.run(list(nodes), table)


def _by_own_steps(rule: CutRule, before: Table, builder: Builder) -> Table:
    table = builder.run(rule.steps, before)
    with located(rule.place):
        table.require(before.names, "the domain after the steps of its cut")
        for name in table.names:
            if name not in before and not name.startswith("_"):
                raise stop(f"A cut cannot add the variable {name}.", suggest(name, before.names, "Start it with _."))
        if pc.count_distinct(table["_POSITION"].values).as_py() < len(table):
            raise stop("A cut cannot add rows.", "Use steps that only change or remove them.")
    return table


def _dated(table: Table, date: Formula, builder: Builder) -> Table:
    with located(date.place), builder.making(Said(f"The date that places the record: {date.text}.")):
        column = sql.evaluate(date.node, table)
        if column.type not in (Type.TEXT, Type.DATE, Type.DATETIME):
            raise stop(f"The date of a cut is {column.type} here.", "Give ISO 8601 text, a date or a datetime.")
        return assign(table, "_DATED", Column.computed(to_text(column.values), column), builder)


def _by_default(name: str, table: Table, builder: Builder) -> Table:
    if name == "DM":
        table = _apply(rules.removals(name, table), table, builder)
        return _apply(rules.demographics(table, builder), table, builder)
    if "USUBJID" not in table:
        return _apply(rules.removals(name, table), table, builder)
    table = _apply(rules.subject(builder), table, builder)
    if "IDVAR" in table and "IDVARVAL" in table:
        table = _with_parents(name, table, builder)
    table = _apply(rules.removals(name, table), table, builder)
    return _apply(rules.observations(name, table), table, builder)


def _with_parents(name: str, table: Table, builder: Builder) -> Table:
    """For SUPP--, CO and RELREC: _ORPHANED if the cut took the row's parent, and as _LINK the parent's new --SEQ."""
    if name.startswith("SUPP"):
        owners = pa.array([name.removeprefix("SUPP")]).take(np.zeros(len(table), np.int64))
    else:
        owners = pc.if_else(table["USUBJID"].filled, table["RDOMAIN"].values, None)
    orphaned = Column.computed(np.zeros(len(table), np.bool_), table["_CUT_OFF"])
    link = Column.constant(None, Type.INTEGER, len(table))
    for domain in filter(builder.owner.is_sdtm, sorted(pc.unique(owners).drop_null().to_pylist())):
        own = is_true(pc.equal(owners, domain))
        whole, rows = builder.table(domain), np.flatnonzero(own)
        builder.table(f"{domain}@cut")
        left = builder.owner.table(f"{domain}@cut")[1].last
        if "_POSITION" not in left:  # its cut has a fault
            continue
        parent, row = links(whole, table.take(rows), domain)
        row, position = rows[row], one_row_of(left["_POSITION"].values.to_numpy(), len(whole))[parent]
        had, stays = np.bincount(row, minlength=len(table)) > 0, position >= 0
        position, row = position[stays], row[stays]
        gone = had & (np.bincount(row, minlength=len(table)) == 0)
        reason = Column(pa.array(gone), trace=trace.grouped(trace.taken(left.origin, position), row))
        orphaned = Column.computed(orphaned.mask | gone, orphaned, reason)
        if "_GONE" in left:
            sequence = f"{domain}SEQ"
            numbers = sql.evaluate(sql.parse(f"if(_GONE > 0, {sequence})"), left).take(position)
            by_sequence = own & is_true(pc.equal(table["IDVAR"].values, sequence))
            numbers = numbers.take(one_row_of(row, len(table)))
            link = Column.computed(numbers.over(link, by_sequence).values, numbers, link)
    with builder.making(Said("From the record that it refers to, after the cut-off.")):
        return assign(assign(table, "_ORPHANED", orphaned, builder), "_LINK", link, builder)


def _changed(before: Table, after: Table) -> dict[str, int]:
    """By variable, how many values were blanked or replaced on the rows that stay."""
    counts = {}
    for name in after.names:
        old, new = (to_text(table[name].values).fill_null("") for table in (before, after))
        counts[name] = int(is_true(pc.not_equal(old, new)).sum())
    return {name: count for name, count in counts.items() if count}
