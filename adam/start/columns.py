"""What a raw column plainly is, by its heading and its values."""

from __future__ import annotations

import re

import pyarrow as pa

from adam import standards
from adam.formats.layout import plain
from adam.standards.files import rows
from adam.table.dates import Moments, pattern_regex
from adam.table.types import matches

MADE = ("STUDYID", "DOMAIN", "USUBJID", "SUBJID")  # by a mapping's steps, and never read
_SUBJECT = re.compile(r"usubjid|subj(ect)?(id|key|number|no)?|(pat|patient|participant|record)(id|num|number|no)?")
_PATTERNS = ("YYYY-MM-DD", "DD-MON-YYYY", "DDMONYYYY", "DD MON YYYY", "DD.MM.YYYY")
_ORDERED = ("DD/MM/YYYY", "MM/DD/YYYY", "DD-MM-YYYY", "MM-DD-YYYY")
_UNKNOWN = ("UNKN", "UNK", "UN", "UK", "NK")
_SPELT_OUT = ("YES", "NO", "MALE", "FEMALE", "UNKNOWN")


def is_subject(heading: str) -> bool:
    return bool(_SUBJECT.fullmatch(bare(heading)))


def bare(heading: str) -> str:
    """Without punctuation, or a prefix such as IT."""
    return re.sub(r"\W|_", "", re.sub(r"^\w+\.(?=\w)", "", plain(heading)))


def variable(heading: str, domain: standards.Domain | None) -> str | None:
    """By its name, as CDASH or SDTM has it; its label; or a heading that is usual for it."""
    if domain is None:
        return None
    word = bare(heading)
    usual = {bare(text): name.replace("--", domain.name) for text, name in rows("usual_headings")}
    labels = {bare(each.label): name for name, each in domain.variables.items()}
    found = (word.upper(), re.sub("DAT$", "DTC", word.upper()), labels.get(word), usual.get(word))
    return next((name for name in found if name in domain.variables and name not in MADE), None)


def terms(codelist: str, answers: list[str]) -> dict[str, str]:
    """The term of each answer, if all of them are plainly terms."""
    known = {term.upper(): term for term in standards.terms(codelist)} if standards.closed_terms(codelist) else {}
    known |= {word: word[0] for word in _SPELT_OUT if word[0] in known and word not in known}
    found = {answer: known.get(answer.upper(), "") for answer in filter(None, map(str.strip, answers))}
    return found if all(found.values()) else {}


def dated(texts: pa.Array) -> tuple[dict[str, str], str | None]:
    """The options of a column of dates, if just one pattern reads them all; or else the doubt."""
    if not len(texts) or not matches(texts, r"^\w{1,4}[-/. ]\w{1,3}[-/. ]\w{2,4}\b|^\d\d[A-Za-z]{3}\d{4}").any():
        return {}, None
    unknown = [mark for mark in _UNKNOWN if matches(texts, rf"\b{mark}\b").any()]
    fitting = [
        each for each in (*_PATTERNS, *_ORDERED) if not Moments.read(texts, [pattern_regex(each, unknown)]).bad.any()
    ]
    if len(fitting) != 1:
        return {}, f"dates, written as {' or '.join(fitting)}" if fitting else None
    return {"date": fitting[0]} | ({"unknown": f"[{', '.join(unknown)}]"} if unknown else {}), None
