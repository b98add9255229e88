"""The job of study.yaml, for yamaa 0.6.2: its specs, and the program that runs them."""

from __future__ import annotations

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

PROGRAM = """
import yamaa
project = yamaa.project("project.yaml")
project.run("adam").save()
project.submission("adam").save()
"""
_SUBJECT, _SERIES = ["STUDYID", "USUBJID"], ["USUBJID", "PARAMCD"]
Columns = Mapping[str, tuple[str, Any]]  # each with its type and derivation


def _latest(by: list[str], **more: str) -> tuple[str, Any]:
    order = [{"variable": name, "direction": "desc"} for name in ("ADT", "LBSEQ")]
    return "int", {"row_number": {"window": {"group_by": by, "order_by": order, **more}}}


def _at_baseline(name: str) -> Any:
    return {"aggregate": {"expr": f"ONLY({name})", "filter": "ABLFL = 'Y'", "group_by": _SERIES}}


_RANGES = {
    "LOW": "AVAL < LBSTNRLO",
    "HIGH": "AVAL > LBSTNRHI",
    "NORMAL": "AVAL IS NOT NULL AND (LBSTNRLO IS NOT NULL OR LBSTNRHI IS NOT NULL)",
}
_ADSL: Columns = {
    **{name: ("str", f"DM.{name}") for name in _SUBJECT},
    "TRT01A": ("str", "DM.ACTARM"),
    "TRTSDT": ("date", {"aggregate": "MIN(EX.EXSTDTC)"}),
}
_ADLB: Columns = {
    "TRTSDT": ("date", "ADSL.TRTSDT"),
    "TRT01A": ("str", "ADSL.TRT01A"),
    "PARAMCD": ("str", "LBTESTCD"),
    "AVAL": ("float", "LBSTRESN"),
    "ADT": ("date", {"to_date": {"source": "LBDTC"}}),
    "ADY": ("int", {"study_day": {"source": "ADT", "reference": "TRTSDT"}}),
    "ANRIND": ("str", {"case": [{"when": test, "then": f"'{result}'"} for result, test in _RANGES.items()]}),
    "_BEFORE": _latest(_SERIES, filter="AVAL IS NOT NULL AND ADT <= TRTSDT"),
    "ABLFL": ("str", {"flag": "_BEFORE = 1"}),
    "BASE": ("float", _at_baseline("AVAL")),
    "BNRIND": ("str", _at_baseline("ANRIND")),
    "CHG": ("float", "AVAL - BASE"),
    "PCHG": ("float", "100 * CHG / NULLIF(BASE, 0)"),
    "SHIFT1": ("str", {"str_template": {"template": "{BNRIND} to {ANRIND}", "missing": None}}),
    "_AT_VISIT": _latest([*_SERIES, "VISITNUM"]),
    "ANL01FL": ("str", {"flag": "_AT_VISIT = 1"}),
}


def write(folder: Path, lb: Mapping[str, str], lengths: Mapping[str, int]) -> None:
    """`lb` has the types of LB's variables. yamaa is told the `lengths` that adam works out."""

    def spec(name: str, class_: str, keys: list[str], inputs: dict[str, Any], columns: Columns) -> dict[str, Any]:
        return {
            **{
                "type": "spec",
                "model": "ADaM",
                "domain": name,
                "keys": keys,
                "input": inputs,
                "base": next(iter(inputs)),
            },
            "output": {"path": f"adam/{name.lower()}.parquet", "columns": [each for each in columns if each[0] != "_"]},
            "submission": {"label": name, "class": class_, "structure": "By its keys", "repeating": name != "ADSL"},
            "columns": [column(each, *made, each in keys) for each, made in columns.items()],
        }

    def column(name: str, type_: str, derivation: Any, is_key: bool) -> dict[str, Any]:
        stored = {"display_format": "DATE9."} if type_ == "date" else {"length": lengths.get(name)}
        stored |= {"significant_digits": 3} if type_ == "float" else {}
        stored |= {"core": "Req" if is_key else "Perm", "mandatory": is_key, "origins": [{"type": "Derived"}]}
        described = {} if name[0] == "_" else {"label": name, "submission": stored | {"method": "As specified"}}
        return {"name": name, "type": type_, "derivation": derivation, **described}

    subjects = {"DM": "sdtm/dm.parquet", "EX": {"path": "sdtm/ex.parquet", "key": _SUBJECT}}
    results = {"LB": "sdtm/lb.parquet", "ADSL": {"path": "adam/adsl.parquet", "schema": "adsl.yaml", "key": _SUBJECT}}
    copied = {name: (type_, f"LB.{name}") for name, type_ in lb.items()}
    study = dict.fromkeys(["id", "name", "description", "protocol_name"], "CDISCPILOT01")
    submitted = {
        **{"specs": ["adsl.yaml", "adlb.yaml"], "transport": "xpt", "define": "adam/define.xml", "context": "Other"},
        "standards": [{"name": "ADaMIG", "version": "1.3", "status": "Final"}],
        **{"file_oid": "LAB", "metadata_version": {"id": "LAB", "name": "ADaM"}},
    }
    files = {
        "adsl": spec("ADSL", "SUBJECT LEVEL ANALYSIS DATASET", _SUBJECT, subjects, _ADSL),
        "adlb": spec("ADLB", "BASIC DATA STRUCTURE", [*_SUBJECT, "LBSEQ"], results, {**copied, **_ADLB}),
        "project": {"type": "project", "study": study, "adam": submitted},
    }
    for name, content in files.items():
        (folder / f"{name}.yaml").write_text(json.dumps({"yamaa": "1.0", **content}))
