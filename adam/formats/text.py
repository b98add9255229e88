"""Bytes as text. What a file shows of itself outranks the stated encoding, since saving it again changes that."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress

from adam.faults import AdamError, Fault, stop

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# What Western text does not have: bytes that Windows-1252 lacks; whole words beyond ASCII; a sign inside a word, as
# Central European and Macintosh letters would be; or a character in UTF-8.
_NOT_WESTERN = re.compile(
    rb"[\x81\x8d\x8f\x90\x9d]|[\xc0-\xff]{4}|[a-z][\x82-\x84\x86-\x89\x8e\x9f\xa3\xa5\xb3\xb9\xbe\xbf][a-z]"
    rb"|[\xc2\xc3][\x80-\xbf]|[\xe2-\xe9][\x80-\xbf]{2}"
)


def decoded(data: bytes, stated: str | None = None) -> tuple[str, list[Fault]]:
    """The text, and a warning if its encoding was inferred."""
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None) or _wide(data)
    if encoding is None and not (data.isascii() and stated and not stated.startswith("utf")):
        with suppress(UnicodeDecodeError):
            return _without_zeros(data.decode(), "utf-8"), []
    try:
        return _without_zeros(data.decode(encoding or stated or "utf-8"), encoding or stated), []
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        where = f"Byte 0x{data[error.start]:02X} in line {line}"
    if encoding or stated or _NOT_WESTERN.search(data):
        raise undecodable(encoding or stated, where)
    warning = Fault(f"{where} is not UTF-8, so the file is read as Windows-1252.", _STATE_IT)
    return _without_zeros(data.decode("windows-1252"), None), [warning]


def _wide(data: bytes) -> str | None:
    """UTF-16 without its mark: every other byte of a header is zero."""
    even, odd = data[0:200:2], data[1:200:2]
    if 2 * odd.count(0) > len(odd) and 0 not in even:
        return "utf-16-le"
    return "utf-16-be" if 2 * even.count(0) > len(even) and 0 not in odd else None


def _without_zeros(text: str, encoding: str | None) -> str:
    if "\0" in text:
        raise undecodable(encoding, "It has zero bytes, and so")
    return text


_STATE_IT = (
    "State the encoding, as in `encoding: windows-1252` in its source, `sdtm_encoding` in study.yaml, or --encoding."
)


def undecodable(encoding: str | None, where: str) -> AdamError:
    return stop(f"{where} is not {(encoding or 'utf-8').upper().removesuffix('-SIG')} text.", _STATE_IT)


def known_encoding(name: str) -> str:
    try:
        b"text".decode(name, errors="replace")
    except (LookupError, ValueError):
        raise stop(f"There is no encoding {name}.", "Try utf-8, windows-1252 or utf-16.") from None
    return codecs.lookup(name).name
