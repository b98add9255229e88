"""Mappings for the raw files that are there. A column gets a standard name only if its heading plainly says which."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

import pyarrow as pa

from adam import formats, standards
from adam.engine.run import Run
from adam.faults import AdamError, Fault, stop
from adam.formats.layout import plain
from adam.reading.datasets import is_candidate
from adam.standards.files import rows
from adam.start.draft import Draft
from adam.table import Column, Table
from adam.table.convert import to_text
from adam.table.dates import Moments, pattern_regex
from adam.table.groups import repeated
from adam.table.types import matches

_SUBJECT = re.compile(r"usubjid|subj(ect)?(id|key|number|no)?|(pat|patient|participant|record)(id|num|number|no)?")
_PATTERNS = ("YYYY-MM-DD", "DD-MON-YYYY", "DDMONYYYY", "DD MON YYYY", "DD.MM.YYYY")
_ORDERED = ("DD/MM/YYYY", "MM/DD/YYYY", "DD-MM-YYYY", "MM-DD-YYYY")
_UNKNOWN = ("UNKN", "UNK", "UN", "UK", "NK")


@dataclass
class Entry:
    """A column of a source."""

    name: str
    heading: str
    values: Column
    options: dict[str, str] = field(default_factory=dict)
    doubt: str | None = None


@dataclass
class Form:
    """A file, or a part of one. `why_not` says why it is a work table, if it seems to be a domain."""

    name: str
    file: str
    sheet: str | None
    domain: standards.Domain | None
    entries: list[Entry]
    why_not: str | None = None

    @property
    def names(self) -> list[str]:
        return [each.name for each in self.entries]

    @property
    def dataset(self) -> str:
        return self.domain.name if self.domain and not self.why_not else f"_{self.name.upper()}"

    @property
    def lacking(self) -> list[str]:
        made = ("STUDYID", "DOMAIN", "USUBJID", "SUBJID", f"{self.dataset}SEQ", *self.names)
        variables = self.domain.variables.items() if self.domain else ()
        return [name for name, each in variables if each.core == "required" and name not in made]

    @property
    def keys(self) -> list[str] | None:
        """The subject, and as many of the standard variables as tell the rows apart."""
        table = Table.of({each.name: each.values for each in self.entries})
        usable = [name for name in self.names if name[0] != "_" and self.dataset != "DM"]
        usable.sort(key=lambda name: not name.endswith(("TERM", "TRT", "TESTCD", "DTC")))
        counts = (n for n in range(len(usable) + 1) if not repeated(table.groups(["_SUBJECT", *usable[:n]])).any())
        return next((["USUBJID", *usable[:count]] for count in counts), None)


def add(draft: Draft, raw: Path, study: str) -> Run:
    """Returns their trial. What does not build as it is drafted becomes plain text, or a work table."""
    forms, before = list(_forms(raw, draft.warnings)), dict(draft.files)
    if not forms:
        raise AdamError(
            [*draft.warnings, *stop(f"{raw} has no file that can be read.", "Give the extracts' folder.").faults]
        )
    while True:
        draft.files = dict(before)
        for form in forms:
            draft.add("sdtm_mappings", form.name, "mapping", form=form, study=study)
        run = draft.tried(raw, None)
        if not run.faults:
            return run
        retreats = [_retreat(form, run.faults) for form in forms]
        if not any(retreats):
            raise AdamError(replace(each, place=None) for each in run.faults)


def _retreat(form: Form, faults: list[Fault]) -> bool:
    faults = [each for each in faults if each.dataset in (form.dataset, f"raw.{form.name}")]
    blamed = {each.variable: each for each in faults}
    entries = [each for each in form.entries if each.name in blamed and (each.name[0] != "_" or each.options)]
    for entry in entries:
        fault = blamed[entry.name]
        entry.doubt = (
            f"as {entry.name}: {re.sub(r'^.*? has (?=values|dates|numbers|answers)', 'It has ', fault.message)}"
        )
        entry.name, entry.options = (
            _unused(f"_{entry.name.lstrip('_')}", [n for n in form.names if n != entry.name]),
            {},
        )
    if faults and not entries and form.dataset[0] != "_":
        form.why_not = faults[0].message
        return True
    return bool(entries)


def _forms(raw: Path, warnings: list[Fault]) -> Iterator[Form]:
    names, domains = list[str](), set[str]()
    for path in (each for each in sorted(raw.iterdir()) if each.is_file() and is_candidate(each)):
        try:
            members = formats.members(path) or []
            for sheet in members if len(members) > 1 or path.suffix.lower() == ".xml" else [None]:
                contents = formats.read(path, formats.Layout(sheet=sheet))
                names.append(_unused(_identifier(sheet or path.stem).lower(), names))
                form = _form(names[-1], path.name, sheet, contents)
                if form.domain and not form.why_not:
                    form.why_not = "Another file is that domain too." if form.domain.name in domains else None
                    domains.add(form.domain.name)
                yield form
        except AdamError as error:
            warnings += [replace(each, message=f"No mapping is drafted. {each.message}") for each in error.faults]


def _form(name: str, file: str, sheet: str | None, contents: formats.Contents) -> Form:
    headings = [plain(each.heading) for each in contents.fields]
    fields = [
        each
        for each, heading in zip(contents.fields, headings, strict=True)
        if heading and headings.count(heading) == 1
    ]
    domain = _domain(name, [_bare(each.heading) for each in fields])
    form = Form(name, file, sheet, domain, [])
    subjects = [each for each in fields if _SUBJECT.fullmatch(_bare(each.heading))]
    for each in fields:
        values = Column(to_text(each.column.values, exact=True)).take(contents.used_rows)
        variable = "_SUBJECT" if subjects and each is subjects[0] else _variable(each.heading, domain)
        if variable in (None, *form.names):
            variable = _unused(f"_{_identifier(each.heading)}", [*form.names, "_SUBJECT"])
        form.entries.append(Entry(str(variable), each.heading, values, *_dated(values.distinct)))
    topic = any(each.endswith(("TERM", "TRT", "TESTCD")) and each[0] != "_" for each in form.names)
    if domain and not subjects:
        form.why_not = "No column is plainly the subject."
    elif domain and domain.name != "DM" and not topic:
        form.why_not = "No column is plainly its topic. A form with a column for each test needs `unpivot`."
    elif domain and not form.keys:
        form.why_not = "No keys were found that tell its rows apart."
    return form


def _bare(heading: str) -> str:
    """Without punctuation, or a prefix such as IT."""
    return re.sub(r"\W|_", "", re.sub(r"^\w+\.(?=\w)", "", plain(heading)))


def _identifier(text: str) -> str:
    return re.sub(r"[^A-Z0-9]+", "_", text.upper()).strip("_")[:32] or "X"


def _unused(name: str, names: list[str]) -> str:
    name = f"f{name}" if name[0].isdigit() else name
    return next(each for each in (name, *(f"{name}_{n}" for n in range(2, len(names) + 3))) if each not in names)


def _domain(name: str, headings: list[str]) -> standards.Domain | None:
    """By the file's name, or else by a heading such as AETERM."""
    words = name.split("_")
    for code, _, label in rows("sdtm_domains"):
        if code.lower() in (words[0], words[-1]) or _bare(label) == "".join(words):
            return standards.domain(code)
    topics = (each[:2].upper() for each in headings if each[2:] in ("term", "trt", "testcd"))
    return next(filter(None, map(standards.domain, topics)), None)


def _variable(heading: str, domain: standards.Domain | None) -> str | None:
    """By its name, as CDASH or SDTM has it; its label; or a heading that is usual for it."""
    if domain is None:
        return None
    bare = _bare(heading)
    usual = {_bare(text): name.replace("--", domain.name) for text, name in rows("usual_headings")}
    labels = {_bare(each.label): name for name, each in domain.variables.items()}
    found = (bare.upper(), re.sub("DAT$", "DTC", bare.upper()), labels.get(bare), usual.get(bare))
    made = ("STUDYID", "DOMAIN", "USUBJID", "SUBJID")
    return next((name for name in found if name in domain.variables and name not in made), None)


def _dated(texts: pa.Array) -> tuple[dict[str, str], str | None]:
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
