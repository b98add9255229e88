"""What must hold of any build's define.xml. The XPT files are read with pyreadstat, and not with our own reader."""

from functools import cache

import pyreadstat
from lxml import etree

from adam.submission.define import from_defineutils
from adam.submission.elements import NAMESPACES, ODM

NAMES = {"o": ODM, **NAMESPACES}


def find(element, path):
    return element.xpath(path, namespaces=NAMES)


def description(element):
    return find(element, "string(o:Description/o:TranslatedText)")


@cache
def _schema():
    return etree.XMLSchema(etree.parse(from_defineutils("validate/schema/cdisc-arm-1.0/arm1-0-0.xsd")))


def assert_sound(folder):
    define = etree.parse(folder / "define.xml")
    _schema().assertValid(define)
    _assert_references(define)
    items = {each.get("OID"): each for each in find(define, "//o:ItemDef")}
    for reference in find(define, "//o:ItemRef"):
        [origin] = find(items[reference.get("ItemOID")], "def:Origin")
        assert (origin.get("Type") == "Derived") == ("MethodOID" in reference.attrib), reference.get("ItemOID")
        assert origin.get("Type") != "Predecessor" or description(origin), reference.get("ItemOID")
    assert all(map(description, find(define, "//o:MethodDef")))
    groups = find(define, "//o:ItemGroupDef")
    files = [find(group, "string(def:leaf/@*[local-name() = 'href'])") for group in groups]
    assert sorted(files) == sorted(path.name for path in folder.glob("*.xpt"))
    for group, file in zip(groups, files, strict=True):
        assert find(group, "def:Class/@Name")
        assert find(group, "o:ItemRef/@KeySequence")
        _assert_describes(group, [items[oid] for oid in find(group, "o:ItemRef/@ItemOID")], folder / file)


def _assert_references(define):
    defined = find(define, "//o:MetaDataVersion/*//@OID | //def:leaf/@ID")
    used = find(define, "//o:MetaDataVersion/*//@*[contains(local-name(), 'OID') and local-name() != 'OID']")
    datasets = find(define, "//o:ItemGroupDef/@OID | //arm:*/@OID")  # nothing refers to these
    assert len(defined) == len(set(defined))
    assert set(defined) == {*used, *datasets, *find(define, "//@def:ArchiveLocationID | //@leafID")}


def _assert_describes(group, items, path):
    file = pyreadstat.read_xport(path, metadataonly=True, encoding="utf-8")[1]
    assert (group.get("Name"), description(group)) == (file.table_name, file.file_label)
    assert find(group, "o:ItemRef/@OrderNumber") == [str(number + 1) for number in range(len(items))]
    assert [
        (item.get("Name"), description(item), item.get("DataType") in ("integer", "float"), int(item.get("Length")))
        for item in items
    ] == [
        (name, label, file.readstat_variable_types[name] == "double", file.variable_storage_width[name])
        for name, label in zip(file.column_names, file.column_labels, strict=True)
    ]
