"""A data cut: each SDTM domain as it stood on a date. docs/cuts.md states these rules."""

from __future__ import annotations

import datetime as dt
import re
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from adam import sql
from adam.engine.cells import Cells, rooted
from adam.faults import located
from adam.spec import yaml_tree
from adam.spec.fields import Formula
from adam.steps.assign import assign
from adam.steps.how import Said
from adam.steps.qualifiers import links
from adam.table import Column, Table, Type, trace
from adam.table.convert import to_text
from adam.table.types import is_true

if TYPE_CHECKING:
    from adam.engine.builder import Builder

NO_CUT = dt.date(9999, 12, 31)
_PLACE = "the default rules of a cut-off"


@dataclass(frozen=True)
class Cut:
    """What the cut did to one domain."""

    dataset: str
    rows: int
    removed: int
    undated: int  # kept, since nothing shows that they are later
    changed: dict[str, int]


def _later(text: str) -> str:
    """ISO 8601 text sorts as its dates do, and a partial date as its earliest day: 2022-06 is not after 2022-06-15."""
    return f"regexp_extract({text}, '^[0-9]{{4}}(-[0-9]{{2}}){{0,2}}') > text(_CUT_OFF)"


def _steps(*lines: str) -> list[Any]:
    [steps] = yaml_tree.load("\n".join(f"- {line}" for line in lines or ["~"]).encode(), _PLACE)
    return list(steps)


def _set(table: Table, when: str, /, **values: str) -> list[str]:
    """A step for those of these variables that the domain has."""
    present = ", ".join(f'{name}: "({value})"' for name, value in values.items() if name in table)
    return [f'set: {{when: "{when}", {present}}}'] if present else []


def cut(name: str, table: Table, date: dt.date, builder: Builder) -> tuple[Table, Cut]:
    moment = Table.of({"_CUT_OFF": Column.constant(date, Type.DATE, 1)})
    moment = rooted(moment, f"cut-off of {name}", Cells("cut-off", "--cut-off", np.array([0])))
    before, position = table, Column(pa.array(np.arange(len(table))))
    table = table.with_columns({"_POSITION": position, **moment.take(np.zeros(len(table), np.int64)).columns})
    undated, rule = 0, builder.study.cut_offs.get(name)
    if name.startswith("SUPP"):
        table = _of_remaining_parents(name, table, builder)
    elif "USUBJID" in table:
        table = builder.run(rule.steps, table) if rule else table
        dates = [each for each in (f"{name[:2]}STDTC", f"{name[:2]}DTC") if each in table]
        dates = [each for each in ("RFICDTC", "DMDTC") if each in table] if name == "DM" else dates
        dated_by = rule.date if rule and rule.date else Formula.of(f"coalesce({', '.join([*dates, 'NULL'])}, '')")
        with located(dated_by.place), builder.making(Said(f"The date that places the record: {dated_by.text}.")):
            table = assign(table, "_DATED", sql.evaluate(dated_by.node, table), builder)
        subjects = _subjects(name, builder)
        table = builder.run(_steps(f'filter: "NOT {_later("text(_DATED)")}"', *subjects), table)
        undated = int((~table["_DATED"].filled).sum())
        table = builder.run(
            _steps(*(_demographics(table, builder) if name == "DM" else _ongoing(name[:2], table))), table
        )
    kept = table.select(before.names)
    kept = kept.only({n: replace(column, attributes=before[n].attributes) for n, column in kept.columns.items()})
    changed = _changed(before.take(table["_POSITION"].values.to_numpy()), kept)
    return kept, Cut(name, len(before), len(before) - len(kept), undated, changed)


def _subjects(name: str, builder: Builder) -> list[str]:
    """A subject who consented after the cut goes from every domain."""
    if name == "DM" or not builder.owner.is_sdtm("DM"):
        return []
    start = "RFSTDTC" if "RFSTDTC" in builder.table("DM") else "USUBJID"
    return [
        "lookup: {from: DM, take: {_ENROLLED: count(*)}}",
        f'lookup: {{from: DM@cut, take: {{_STAYS: count(*), _STARTED: "count({start})"}}}}',
        "filter: _STAYS = _ENROLLED",
    ]


def _ongoing(prefix: str, table: Table) -> list[str]:
    steps, end = [], f"{prefix}ENDTC"
    if end in table:
        still = {f"{prefix}ENDY": "NULL", f"{prefix}DUR": "''", f"{prefix}ENRTPT": "'ONGOING'", end: "''"}
        still |= {"AEOUT": "'NOT RECOVERED/NOT RESOLVED'", "AESDTH": "if(AESDTH = 'Y', 'N', AESDTH)"}
        if prefix in ("EX", "EC"):  # exposure is known up to the cut
            days = f"{prefix}ENDY"
            moved = f"{days} - (date({end}) - _CUT_OFF)"
            still = {
                days: f"{moved} - if({days} > 0 AND {moved} < 1, 1, 0)",
                f"{prefix}DUR": "''",
                end: "text(_CUT_OFF)",
            }
        steps += _set(table, _later(end), **still)
    unknown = {name: "NULL" for name in table.names if re.fullmatch(f"{prefix}(ST|EN)?DY", name)}
    return steps + (_set(table, "_STARTED = 0 AND _STAYS > 0", **unknown) if "_STARTED" in table else [])


def _demographics(table: Table, builder: Builder) -> list[str]:
    steps = []
    if builder.owner.is_sdtm("DS") and {"DSDECOD", "DSSTDTC"} <= set(builder.table("DS").names):
        milestone = "DSDECOD IN ('RANDOMIZED', 'SCREEN FAILURE')"
        steps += [f'lookup: {{from: DS, where: "{milestone}", take: {{_DECIDED: min(DSSTDTC)}}}}']
        arms = dict.fromkeys(["ARM", "ARMCD", "ACTARM", "ACTARMCD"], "''")
        steps += _set(table, _later("_DECIDED"), **arms, ARMNRS="'NOT ASSIGNED'")
    if "RFXSTDTC" in table:
        reason = "coalesce(ARMNRS, 'ASSIGNED, NOT TREATED')"
        steps += _set(table, _later("RFXSTDTC"), ACTARM="''", ACTARMCD="''", ARMNRS=reason)
    if "RFXENDTC" in table and builder.owner.is_sdtm("EX") and {"EXSTDTC", "EXENDTC"} <= set(builder.table("EX").names):
        steps += [
            f'lookup: {{from: EX, where: "NOT {_later("EXSTDTC").replace("_CUT_OFF", "this._CUT_OFF")}", '
            'take: {_EXPOSED: "max(coalesce(EXENDTC, EXSTDTC))"}}',
            *_set(table, _later("RFXENDTC"), RFXENDTC=f"if({_later('_EXPOSED')}, text(_CUT_OFF), _EXPOSED)"),
        ]
    follows = {"DTHDTC": {"DTHFL": "''"}, "RFSTDTC": {"DMDY": "NULL"}}
    for name in table.names:
        if name.endswith("DTC"):
            steps += _set(table, _later(name), **follows.get(name, {}), **{name: "''"})
    return steps


def _of_remaining_parents(name: str, table: Table, builder: Builder) -> Table:
    domain = name.removeprefix("SUPP")
    parents = builder.table(f"{domain}@cut")
    parent, row = links(parents, table, domain)
    stays = np.bincount(row, minlength=len(table)) > 0
    reason = trace.grouped(trace.taken(parents.origin, parent), row)
    return table.filter(Column(pa.array(stays), trace=reason))


def _changed(before: Table, after: Table) -> dict[str, int]:
    """By variable, how many values were blanked or replaced on the rows that stay."""
    counts = {}
    for name in after.names:
        old, new = (to_text(table[name].values).fill_null("") for table in (before, after))
        counts[name] = int(is_true(pc.not_equal(old, new)).sum())
    return {name: count for name, count in counts.items() if count}
