"""Small studies in a line of text.

    ADSL USUBJID=a,b AGE=50, AGE.label=Age; DM; define ADSL AGE=integer SEX=text:F,M AVAL?PARAMCD.EQ.A=1,2

Datasets are parted by `;`. Each has STUDYID=S and USUBJID=a unless it says otherwise; -NAME leaves one out. A lone
value fills its column. Numbers are floats, unless the first starts with '; @ marks a date, datetime or time.
A define gives each variable its type and terms, and after ? a value-level clause.
"""

import re
import shlex
from collections import defaultdict

import pyarrow as pa

from adam.checks.conformance import Dataset
from adam.table import Attributes, Column, Table, Type
from adam.table.convert import from_text


def study(text):
    """Its datasets, and its define.xml by level."""
    parts = [words for part in text.split(";") if (words := shlex.split(part.replace("'", "`")))]
    described = defaultdict(list)
    for words in parts:
        if words[0] == "define":
            described[level_of(words[1])].append(words[1:])
    datasets = [dataset(*words) for words in parts if words[0] != "define"]
    return datasets, {level: define_xml(groups) for level, groups in described.items()}


def level_of(name):
    return "adam" if name.startswith("AD") else "sdtm"


def settings(words):
    return dict(word.partition("=")[::2] for word in words)


def dataset(name, *words):
    given = {"STUDYID": "S", "USUBJID": "a"} | settings(words)
    cells = {key: text.split(",") for key, text in given.items() if key.isidentifier() and f"-{key}" not in given}
    rows = int(given.get(".rows", max(map(len, cells.values()))))
    columns = {
        key: Column(array((texts * rows)[:rows]), Attributes(given.get(f"{key}.label"), given.get(f"{key}.format")))
        for key, texts in cells.items()
    }
    lengths = {key: int(given[f"{key}.length"]) for key in cells if f"{key}.length" in given}
    file, size = given.get(".file", f"{name.lower()}.xpt"), int(given.get(".size", 0))
    return Dataset(
        name, level_of(name), given.get(".label"), Table.of(columns), file, lengths, given.get(".class"), size
    )


def array(texts):
    first = next(filter(None, texts), "")
    text = pa.array([each.lstrip("@`") or None for each in texts], pa.string())
    if first.startswith("@"):
        return from_text(text, Type.DATETIME if "T" in first else Type.TIME if ":" in first else Type.DATE)[0]
    numbers, bad = from_text(text, Type.FLOAT)
    return text if bad.any() or not first or first.startswith("`") else numbers


def define_xml(groups):
    body, version = [], ""
    for name, *words in groups:
        given = {"STUDYID": "text", "USUBJID": "text"} | settings(words)
        if "broken" in given:
            return b"<ODM><Study>"
        version = given.get("version", version)
        variables = [key for key in given if re.fullmatch("[A-Z0-9]+", key)]
        used = [*variables, *(["NOWHERE"] if "dangling" in given else [])]
        references = "".join(f'<ItemRef ItemOID="{name}.{key}" KeySequence="{n}"/>' for n, key in enumerate(used))
        class_ = f'<def:Class Name="{given.get("class", "")}"/>'
        body.append(f'<ItemGroupDef OID="{name}" Name="{name}">{references}{class_}</ItemGroupDef>')
        for key in variables:
            type_, _, terms = given[key].partition(":")
            clauses = {each: given[each] for each in given if each.startswith(f"{key}?")}
            body.append(item(f"{name}.{key}", key, type_, given.get(f"{key}.label", ""), terms, clauses))
    return (
        '<ODM xmlns="http://www.cdisc.org/ns/odm/v1.3" xmlns:def="http://www.cdisc.org/ns/def/v2.1"><Study>'
        f'<MetaDataVersion><def:Standards><def:Standard Type="IG" Version="{version}"/></def:Standards>'
        f"{''.join(body)}</MetaDataVersion></Study></ODM>"
    ).encode()


def item(oid, name, type_, label="", terms="", clauses=()):
    inside, beside = f"<Description><TranslatedText>{label}</TranslatedText></Description>", ""
    if terms:
        inside += f'<CodeListRef CodeListOID="{oid}"/>'
        listed = "".join(f'<EnumeratedItem CodedValue="{term}"/>' for term in terms.split(","))
        beside += f'<CodeList OID="{oid}" Name="{name}">{listed}</CodeList>'
    for clause in clauses:
        variable, comparator, value = clause.partition("?")[2].split(".")
        inside += f'<def:ValueListRef ValueListOID="{oid}"/>'
        beside += (
            f'<def:ValueListDef OID="{oid}"><ItemRef ItemOID="{clause}"><def:WhereClauseRef WhereClauseOID="{clause}"/>'
            f'</ItemRef></def:ValueListDef><def:WhereClauseDef OID="{clause}"><RangeCheck Comparator="{comparator}" '
            f'def:ItemOID="{variable}"><CheckValue>{value}</CheckValue></RangeCheck></def:WhereClauseDef>'
            f"{item(clause, name, type_, terms=clauses[clause])}{item(variable, variable, 'text')}"
        )
    return f'<ItemDef OID="{oid}" Name="{name}" DataType="{type_}">{inside}</ItemDef>{beside}'
