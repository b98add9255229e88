"""XML as a tree without namespaces. No entity is ever fetched or expanded."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from xml.parsers import expat

from adam.faults import stop


def tree(data: bytes, remedy: str) -> Element:
    def refuse(*_: object) -> None:
        raise stop("It declares XML entities, which are never expanded.", remedy)

    try:
        text = _decode(data).lstrip()
        if "<!DOCTYPE" in text:
            guard = expat.ParserCreate()
            guard.EntityDeclHandler = refuse
            guard.Parse(text, True)
        root = ElementTree.fromstring(text)
    except (expat.ExpatError, ElementTree.ParseError, ValueError) as error:
        raise stop(f"It is not well-formed XML: {error}.", remedy) from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        # An attribute of the standard outranks a vendor's of the same name.
        pairs = sorted(element.items(), key=lambda pair: "}" not in pair[0])
        element.attrib = {key.rpartition("}")[2]: value for key, value in pairs}
    return root


def translated(element: Element, path: str) -> str | None:
    """The English text under it, or else the first."""
    texts = element.findall(f"{path}/TranslatedText")
    english = [text for text in texts if text.get("lang", "en").startswith("en")]
    return next(((text.text or "").strip() for text in english or texts), None)


def _decode(data: bytes) -> str:
    """Files that were edited on Windows often say UTF-8 and are not."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16")
    stated = re.match(rb"<\?xml[^>]*encoding=[\"'](?![Uu][Tt][Ff])([\w-]+)", data)
    for encoding in ("utf-8-sig", *([stated[1].decode()] if stated else [])):
        with suppress(UnicodeError, LookupError):
            return data.decode(encoding)
    text = data.decode("utf-8-sig", "surrogateescape")  # byte by byte, since the rest may well be UTF-8
    return re.sub("[\udc80-\udcff]", lambda bad: bytes([ord(bad[0]) & 0xFF]).decode("windows-1252", "replace"), text)
