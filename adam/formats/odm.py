"""CDISC ODM 1.2 and 1.3: one form as a table, or else every item on a row of its own. Audit trails are not data."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from xml.etree.ElementTree import Element

import pyarrow as pa

from adam.faults import Fault, counted, stop
from adam.formats import xml
from adam.formats.contents import Contents, Field
from adam.formats.layout import Layout
from adam.table import Attributes, Column, Type
from adam.table.types import normalize

_REMEDY = "Export it as ODM 1.3, with its clinical data."
# Each level of the data, with the attributes that tell its elements apart.
_KEYS = {
    "ClinicalData": ("StudyOID",),
    "SubjectData": ("SubjectKey",),
    "StudyEventData": ("StudyEventOID", "StudyEventRepeatKey"),
    "FormData": ("FormOID", "FormRepeatKey"),
    "ItemGroupData": ("ItemGroupOID", "ItemGroupRepeatKey"),
}
_TYPES = {"integer": Type.INTEGER, "float": Type.FLOAT, "double": Type.FLOAT, "date": Type.DATE}
Row = dict[str, str]


@dataclass
class _Node:
    """An element of the data, as it stands after all transactions."""

    cells: Row = field(default_factory=dict)
    children: dict[tuple[str | None, ...], _Node] = field(default_factory=dict)


@dataclass
class _Document:
    data: _Node
    definitions: Mapping[tuple[str, str | None], Element]  # by tag and OID
    uploads: int = 0

    def name(self, tag: str, oid: str) -> str:
        found = self.definitions.get((tag, oid))
        return oid if found is None else found.get("Name", oid)

    def forms(self) -> dict[str, str]:
        """The OID for each name; or for itself, where two share a name."""
        oids = [oid for tag, oid in self.definitions if tag == "FormDef" and oid]
        return _named([*oids, *(cells["FormOID"] for cells, _ in _reached(self.data, "FormOID"))], self, "FormDef")


def members(path: Path) -> list[str]:
    data = path.read_bytes()
    return list(_parsed(data).forms()) if b"ClinicalData" in data.replace(b"\0", b"") else []


def read(path: Path, layout: Layout) -> Contents:
    document = _parsed(path.read_bytes())
    message = f"{counted(document.uploads, 'item')} with an uploaded file became no value."
    warnings = [Fault(message, "Take such files from the system itself.")] * bool(document.uploads)
    return replace(_table(document, layout), warnings=warnings)


def _table(document: _Document, layout: Layout) -> Contents:
    if layout.sheet is None:
        rows = [
            cells | {"ItemName": document.name("ItemDef", cells["ItemOID"])}
            for cells, _ in _reached(document.data, "ItemOID")
        ]
        return Contents(_fields(rows, ["SubjectKey", "FormOID", "ItemOID", "ItemName", "Value"]), typed=False)
    forms = document.forms()
    oid = layout.sheet if layout.sheet in forms.values() else [*forms.values()][layout.chosen([*forms], "form")]
    return _form(document, oid)


@lru_cache(maxsize=1)  # a study reads many forms of one export
def _parsed(data: bytes) -> _Document:
    root = xml.tree(data, _REMEDY)
    if root.tag != "ODM" or root.find("ClinicalData") is None:
        raise stop("It is not an ODM file with clinical data.", _REMEDY)
    if root.get("ODMVersion", "1").startswith("2"):
        raise stop("It is ODM 2, which cannot be read.", _REMEDY)
    defined = [*root.iterfind("Study/MetaDataVersion/*"), *root.iterfind("Study/BasicDefinitions/*")]
    document = _Document(_Node(), {(each.tag, each.get("OID")): each for each in defined})
    _apply(root, document.data, document, [*_KEYS], root.get("FileType") == "Transactional")
    return document


def _apply(parent: Element, node: _Node, document: _Document, levels: Sequence[str], transactional: bool) -> None:
    for element in parent:
        is_item = element.tag.startswith("ItemData")
        if element.tag == "SiteRef":
            node.cells["LocationOID"] = element.get("LocationOID", "")
        if not is_item and element.tag not in levels:
            continue
        names = ("ItemOID",) if is_item else _KEYS[element.tag]
        key = tuple(map(element.get, names))
        if not key[0] or (is_item and "FormData" in levels):
            raise stop(f"A {element.tag} element has no {names[0]}, or is in no form.", _REMEDY)
        action = element.get("TransactionType")
        if action == "Remove":
            node.children.pop(key, None)
        elif not is_item:
            child = node.children.setdefault(key, _Node())
            child.cells |= _cells(element, document)
            _apply(element, child, document, levels[levels.index(element.tag) + 1 :], transactional)
        elif element.tag.endswith("Binary"):
            document.uploads += 1
        elif action != "Context":
            item = _Node(_item(element, document))
            if node.children.setdefault(key, item) != item and not (transactional or action in ("Update", "Upsert")):
                where = ", ".join(f"{name}={value!r}" for name, value in node.cells.items())
                raise stop(f"The item {key[0]} has two values in {where}.", "Export it with its repeat keys.")
            node.children[key] = item


def _cells(element: Element, document: _Document) -> Row:
    """A vendor's own attributes go by their level too, as in StudyEvent.StartDate."""
    level, own = element.tag.removesuffix("Data"), (*_KEYS[element.tag], "StudySubjectID")
    unwanted = ("TransactionType", "MetaDataVersionOID")
    cells = {name: element.attrib[name] for name in own if name in element.attrib}
    if level == "StudyEvent":
        cells["StudyEventName"] = document.name("StudyEventDef", cells["StudyEventOID"])
    return cells | {f"{level}.{name}": value for name, value in element.items() if name not in (*own, *unwanted)}


def _item(element: Element, document: _Document) -> Row:
    cells = {"ItemOID": element.attrib["ItemOID"]}
    if element.get("IsNull") != "Yes":
        cells["Value"] = element.get("Value", "") if element.tag == "ItemData" else element.text or ""
    for oid in (each.get("MeasurementUnitOID") for each in (element, *element.iterfind("MeasurementUnitRef"))):
        cells |= {"Unit": document.name("MeasurementUnit", oid)} if oid else {}
    return cells


def _reached(node: _Node, key: str, above: Row | None = None) -> Iterator[tuple[Row, _Node]]:
    """The nodes that have this key, each with the cells of those above it too."""
    cells = (above or {}) | node.cells
    if key in node.cells:
        yield cells, node
    else:
        for child in node.children.values():
            yield from _reached(child, key, cells)


def _named(oids: Sequence[str], document: _Document, tag: str) -> dict[str, str]:
    names = {oid: document.name(tag, oid) for oid in oids}
    counts = Counter(names.values())
    return {name if counts[name] == 1 else oid: oid for oid, name in names.items()}


def _form(document: _Document, oid: str) -> Contents:
    """A row for each form, or for each repeat of a group in it. Items outside such groups are on all its rows."""
    forms = [(cells, node) for cells, node in _reached(document.data, "FormOID") if cells["FormOID"] == oid]
    repeating = {key for (_, key), each in document.definitions.items() if each.get("Repeating") == "Yes"}
    repeating |= {key for _, form in forms for key, n in Counter(k[0] for k in form.children).items() if n > 1}
    rows: list[Row] = []
    answers: list[dict[str, Row]] = []
    for cells, form in forms:
        shared, groups = dict[str, Row](), []
        for key, group in form.children.items():
            items = {item["ItemOID"]: item for item, _ in _reached(group, "ItemOID")}
            if key[0] in repeating:
                groups.append((group.cells, items))
            elif twice := [each for each in items if each in shared and _answer(shared[each]) != _answer(items[each])]:
                raise stop(f"The item {twice[0]} is in two groups of one form.", "Read the file without `sheet`.")
            else:
                shared |= items
        for own, items in groups or [({}, {})]:
            rows.append(cells | own)
            answers.append(shared | items)
    items_ = _named([*_defined_items(document, oid), *(item for row in answers for item in row)], document, "ItemDef")
    fields = _fields(
        rows, ["SubjectKey", "StudyEventOID", "StudyEventRepeatKey", "FormRepeatKey", "ItemGroupRepeatKey"]
    )
    for name, item in items_.items():
        values, units = zip(*(_answer(row.get(item, {})) for row in answers), strict=True) if answers else ((), ())
        fields.append(_described(name, values, document.definitions.get(("ItemDef", item)), document))
        fields += [Field(f"{name}.Unit", _column(units))] if any(units) else []
    return Contents(fields, label=document.name("FormDef", oid), typed=False)


def _answer(item: Row) -> tuple[str | None, str | None]:
    return item.get("Value"), item.get("Unit")


def _defined_items(document: _Document, form: str) -> list[str]:
    def references(tag: str, oid: str | None, kind: str) -> list[str]:
        found = document.definitions.get((tag, oid))
        return [] if found is None else [each.get(f"{kind}OID", "") for each in found.iterfind(f"{kind}Ref")]

    groups = references("FormDef", form, "ItemGroup")
    return [item for group in groups for item in references("ItemGroupDef", group, "Item")]


def _described(name: str, values: Sequence[str | None], definition: Element | None, document: _Document) -> Field:
    if definition is None:
        return Field(name, _column(values))
    lists = (document.definitions.get(("CodeList", each.get("CodeListOID"))) for each in definition.iter("CodeListRef"))
    terms = [term for found in lists if found is not None for term in found.iterfind("CodeListItem")]
    decodes = {term.get("CodedValue", ""): xml.translated(term, "Decode") or "" for term in terms}
    column = _column(values, " ".join((xml.translated(definition, "Question") or "").split()) or None)
    return Field(name, column, holds=_TYPES.get(definition.get("DataType", "")), decodes=decodes)


def _fields(rows: Sequence[Row], always: Sequence[str]) -> list[Field]:
    names = dict.fromkeys([*(name for names in dict.fromkeys(map(tuple, rows)) for name in names), *always])
    return [Field(name, _column([row.get(name) for row in rows])) for name in names]


def _column(values: Sequence[str | None], label: str | None = None) -> Column:
    return Column(normalize(pa.array(values, pa.string())), Attributes(label))
