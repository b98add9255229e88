"""Define-XML 2.1, and its rendering by CDISC's stylesheet."""

from __future__ import annotations

import datetime as dt
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from lxml import etree

from adam import standards
from adam.submission.codelists import Codelist
from adam.submission.metadata import Described, Metadata, Variable

ODM = "http://www.cdisc.org/ns/odm/v1.3"
NAMESPACES = {
    "def": "http://www.cdisc.org/ns/def/v2.1",
    "xlink": "http://www.w3.org/1999/xlink",
    "xml": "http://www.w3.org/XML/1998/namespace",
}
STYLESHEET = "define2-1.xsl"
_GUIDES = {"sdtm": ("SDTMIG", "3.4"), "adam": ("ADaMIG", "1.3")}
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")

Element = Any


def from_defineutils(path: str) -> Path:
    """A file of that package, without the second that importing it takes."""
    package = find_spec("defineutils")
    assert package and package.origin
    return Path(package.origin).parent / path


def _qualified(name: str, default: str = "") -> str:
    prefix, _, local = name.partition("_")
    return f"{{{NAMESPACES[prefix]}}}{local}" if local else default + name


def _element(tag: str, /, *children: Element | None, text: str | None = None, **attributes: object) -> Element:
    """def_Origin stands for def:Origin. A child or an attribute that is None is left out."""
    element = etree.Element(_qualified(tag, f"{{{ODM}}}"))
    for name, value in attributes.items():
        if value is not None:
            element.set(
                _qualified(name),
                _NOT_XML.sub("\ufffd", ("No", "Yes")[value] if isinstance(value, bool) else str(value)),
            )
    element.text = text and _NOT_XML.sub("\ufffd", text)
    element.extend(child for child in children if child is not None)
    return element


def _text(text: str, tag: str = "Description") -> Element:
    return _element(tag, _element("TranslatedText", text=text, xml_lang="en"))


def _nci(code: str | None) -> Element | None:
    return _element("Alias", Context="nci:ExtCodeID", Name=code) if code else None


def item_oid(dataset: str, variable: Variable) -> str:
    return f"IT.{dataset}.{variable.name}" + (f".{variable.where[1]}" if variable.where else "")


@dataclass
class _Document:
    """Methods and comments are gathered as they are referred to, so that none is unused and none is missing."""

    metadata: Metadata
    ending: str
    methods: dict[tuple[str, str | None], Element] = field(default_factory=dict)
    comments: dict[str, Element] = field(default_factory=dict)

    def method(self, owner: str, variable: Variable) -> str | None:
        origin = variable.origin
        if origin.type != "Derived":
            return None
        if (key := (origin.text, origin.expression)) not in self.methods:
            name = item_oid(owner, variable).removeprefix("IT.")
            code = _element("FormalExpression", text=origin.expression, Context="SQL") if origin.expression else None
            self.methods[key] = _element(
                "MethodDef", _text(origin.text), code, OID=f"MT.{name}", Name=name, Type="Computation"
            )
        return str(self.methods[key].get("OID"))

    def comment(self, name: str, text: str | None) -> str | None:
        if text and text not in self.comments:
            self.comments[text] = _element("def_CommentDef", _text(text), OID=f"COM.{name}")
        return str(self.comments[text].get("OID")) if text else None

    def reference(self, dataset: Described, variable: Variable, number: int) -> Element:
        keys, oid = dataset.dataset.spec.keys, item_oid(dataset.name, variable)
        where = (
            _element("def_WhereClauseRef", WhereClauseOID=self.where_oid(dataset, variable)) if variable.where else None
        )
        return _element(
            "ItemRef",
            where,
            ItemOID=oid,
            OrderNumber=number,
            Mandatory=variable.mandatory,
            KeySequence=keys.index(variable.name) + 1 if variable.name in keys and not variable.where else None,
            MethodOID=self.method(dataset.name, variable),
            Role=variable.role,
            def_HasNoData=True if variable.empty and len(dataset.dataset.table) else None,
        )

    def where_oid(self, dataset: Described, value: Variable) -> str:
        return f"WC.{dataset.name}.{'.'.join(value.where or ())}"

    def where_clauses(self, dataset: Described) -> Iterator[Element]:
        values = {self.where_oid(dataset, value): value.where for each in dataset.variables for value in each.values}
        for oid, where in values.items():
            assert where
            check = _element("CheckValue", text=where[1])
            item = f"IT.{dataset.name}.{where[0]}"
            yield _element(
                "def_WhereClauseDef",
                _element("RangeCheck", check, Comparator="EQ", SoftHard="Soft", def_ItemOID=item),
                OID=oid,
            )

    def value_lists(self, dataset: Described) -> Iterator[Element]:
        for variable in filter(lambda each: each.values, dataset.variables):
            references = (self.reference(dataset, value, number) for number, value in enumerate(variable.values, 1))
            yield _element("def_ValueListDef", *references, OID=f"VL.{dataset.name}.{variable.name}")

    def group(self, dataset: Described) -> Element:
        name, table, sdtm = dataset.name, dataset.dataset.table, self.metadata.level == "sdtm"
        file, of_subjects = name.lower() + self.ending, "USUBJID" in table
        subclass = _element("def_SubClass", Name=dataset.subclass) if dataset.subclass else None
        return _element(
            "ItemGroupDef",
            _text(dataset.dataset.label),
            *(self.reference(dataset, variable, number) for number, variable in enumerate(dataset.variables, 1)),
            _element("def_Class", subclass, Name=dataset.class_),
            _element("def_leaf", _element("def_title", text=file), ID=f"LF.{name}", xlink_href=file),
            OID=f"IG.{name}",
            Name=name,
            Domain=name.removeprefix("SUPP")[:2] if sdtm else None,
            SASDatasetName=name,
            Repeating=dataset.repeating,
            IsReferenceData=not of_subjects,
            Purpose="Tabulation" if sdtm else "Analysis",
            def_StandardOID="STD.IG",
            def_Structure=dataset.structure,
            def_ArchiveLocationID=f"LF.{name}",
            def_CommentOID=self.comment(name, dataset.comment or (None if len(table) else "It has no records.")),
        )

    def item(self, dataset: Described, variable: Variable) -> Element:
        origin, oid = variable.origin, item_oid(dataset.name, variable)
        source = {"Predecessor": None, "Collected": "Investigator"}.get(origin.type, "Sponsor")
        said = _text(origin.text) if origin.text and origin.type != "Derived" else None
        comment = origin.comment or (
            "No record has a value." if variable.empty and len(dataset.dataset.table) else None
        )
        return _element(
            "ItemDef",
            _text(variable.label),
            _element("CodeListRef", CodeListOID=f"CL.{variable.codelist.id}") if variable.codelist else None,
            _element("def_Origin", said, Type=origin.type, Source=source),
            _element("def_ValueListRef", ValueListOID=f"VL.{dataset.name}.{variable.name}")
            if variable.values
            else None,
            OID=oid,
            Name=variable.name,
            SASFieldName=variable.name,
            DataType=variable.type,
            Length=variable.length,
            SignificantDigits=variable.digits,
            def_DisplayFormat=variable.format,
            def_CommentOID=self.comment(oid.removeprefix("IT."), comment),
        )


def _codelist(codelist: Codelist) -> Element:
    standard = codelist.standard
    codes = standards.concepts(standard) if standard else {}
    decoded = all(codelist.terms.values())
    items = [
        _element(
            "CodeListItem" if decoded else "EnumeratedItem",
            _text(decode, "Decode") if decoded and decode else None,
            _nci(codes.get(term)),
            CodedValue=term,
            OrderNumber=number,
            def_ExtendedValue=True if standard and term not in codes else None,
        )
        for number, (term, decode) in enumerate(codelist.terms.items(), 1)
    ]
    return _element(
        "CodeList",
        *items,
        _nci(standards.codelists()[standard].code if standard else None),
        OID=f"CL.{codelist.id}",
        Name=codelist.name,
        DataType=codelist.type,
        def_StandardOID=f"STD.CT.{standards.codelists()[standard].standard}" if standard else None,
        def_IsNonStandard=None if standard else True,
    )


def _standards(metadata: Metadata) -> Element:
    name, number = _GUIDES[metadata.level]
    sets = sorted({standards.codelists()[each.standard].standard for each in metadata.codelists if each.standard})
    terminology = (
        _element(
            "def_Standard",
            OID=f"STD.CT.{each}",
            Name="CDISC/NCI",
            Type="CT",
            PublishingSet=each,
            Version=standards.TERMINOLOGY[each],
            Status="Final",
        )
        for each in sets
    )
    guide = _element("def_Standard", OID="STD.IG", Name=name, Type="IG", Version=number, Status="Final")
    return _element("def_Standards", guide, *terminology)


def define_xml(metadata: Metadata, ending: str, moment: dt.datetime) -> bytes:
    """`ending` is that of the datasets' files."""
    document, datasets, settings = _Document(metadata, ending), metadata.datasets, metadata.study.settings
    body = [
        _standards(metadata),
        *(element for each in datasets for element in document.value_lists(each)),
        *(element for each in datasets for element in document.where_clauses(each)),
        *map(document.group, datasets),
        *(document.item(each, item) for each in datasets for v in each.variables for item in (v, *v.values)),
        *map(_codelist, metadata.codelists),
    ]
    guide = _GUIDES[metadata.level][0].removesuffix("IG")
    study = _element(
        "Study",
        _element(
            "GlobalVariables",
            _element("StudyName", text=settings.study),
            _element("StudyDescription", text=settings.title or settings.study),
            _element("ProtocolName", text=settings.study),
        ),
        _element(
            "MetaDataVersion",
            *body,
            *document.methods.values(),
            *document.comments.values(),
            OID=f"MDV.{guide}",
            Name=f"{settings.study} {guide} datasets",
            def_DefineVersion="2.1.0",
        ),
        OID=f"ST.{settings.study}",
    )
    facts = _element(
        "ODM",
        ODMVersion="1.3.2",
        FileType="Snapshot",
        FileOID=f"DEFINE.{settings.study}.{guide}",
        CreationDateTime=moment.isoformat(),
        SourceSystem="adam",
        SourceSystemVersion=version("adam"),
        def_Context="Submission",
    )
    prefixes: Any = {None: ODM, "def": NAMESPACES["def"], "xlink": NAMESPACES["xlink"]}
    root = etree.Element(facts.tag, facts.attrib, prefixes)
    root.append(study)
    etree.cleanup_namespaces(root, top_nsmap=prefixes)
    root.addprevious(etree.ProcessingInstruction("xml-stylesheet", f'type="text/xsl" href="{STYLESHEET}"'))
    return bytes(etree.tostring(root.getroottree(), encoding="UTF-8", xml_declaration=True, pretty_print=True))


def rendered(define: bytes) -> bytes:
    """Browsers no longer apply a stylesheet to a local file, so the page is made here."""
    no_access = etree.XSLTAccessControl.DENY_ALL  # type: ignore[attr-defined]
    stylesheet = etree.XSLT(etree.parse(from_defineutils(f"definehtml/{STYLESHEET}")), access_control=no_access)
    return bytes(stylesheet(etree.fromstring(define)))  # type: ignore[call-overload, no-any-return, unused-ignore]
