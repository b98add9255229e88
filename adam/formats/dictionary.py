"""A second file that says what the first one's columns and codes mean: REDCap's data dictionary or a SAS catalog."""

from __future__ import annotations

import html
import re
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from adam.faults import stop
from adam.formats import delimited
from adam.formats.contents import Contents, Field
from adam.formats.layout import Layout, plain
from adam.formats.sas_values import format_name
from adam.table import Type
from adam.table.types import blank_out, is_true

# As the site writes each heading, and as the API does.
_HEADINGS = {
    "name": ("Variable / Field Name", "field_name"),
    "form": ("Form Name", "form_name"),
    "kind": ("Field Type", "field_type"),
    "label": ("Field Label", "field_label"),
    "choices": ("Choices, Calculations, OR Slider Labels", "select_choices_or_calculations"),
    "validation": ("Text Validation Type OR Show Slider Number", "text_validation_type_or_show_slider_number"),
}
_FIXED_CHOICES = {
    "yesno": {"1": "Yes", "0": "No"},
    "truefalse": {"1": "True", "0": "False"},
    "checkbox": {"1": "Checked", "0": "Unchecked"},
    "complete": {"0": "Incomplete", "1": "Unverified", "2": "Complete"},
}
_TYPES = {"date": Type.DATE, "integer": Type.INTEGER, "number": Type.FLOAT, "calc": Type.FLOAT, "slider": Type.INTEGER}


@dataclass(frozen=True)
class Entry:
    form: str
    label: str
    holds: Type | None
    decodes: dict[str, str]


def with_catalog(contents: Contents, formats: dict[str, dict[str, str]]) -> Contents:
    fields = [replace(f, decodes=formats.get(format_name(f.column.attributes.format), {})) for f in contents.fields]
    return replace(contents, fields=fields)


def entries_of(path: Path, encoding: str | None) -> dict[str, Entry]:
    """For each column that a REDCap export can have, in its order."""
    layout = Layout([heading for pair in _HEADINGS.values() for heading in pair], encoding)
    found = {plain(each.heading): each.column.values for each in delimited.read(path, layout).fields}
    columns = []
    for headings in _HEADINGS.values():
        if (values := next((found[plain(each)] for each in headings if plain(each) in found), None)) is None:
            remedy = "Give REDCap's data dictionary, or a SAS catalog (.sas7bcat)."
            raise stop(f"It is not a data dictionary: it has no column {headings[0]!r}.", remedy)
        columns.append([text.strip() for text in values.fill_null("").to_pylist()])
    entries = {}
    for name, form, kind, label, choices, validation in (row for row in zip(*columns, strict=True) if row[0]):
        pairs = (choice.partition(",") for choice in choices.split("|") if kind in ("radio", "dropdown", "checkbox"))
        listed = {code.strip(): _words(text) for code, _, text in pairs}
        if kind == "checkbox":
            for code, text in listed.items():
                box = f"{name}___{re.sub('[^a-z0-9]', '_', code.lower())}"
                entries[box] = Entry(form, f"{_words(label)}: {text}", None, _FIXED_CHOICES[kind])
        else:
            holds = _TYPES.get(kind) or _TYPES.get(validation.partition("_")[0])
            entries[name] = Entry(form, _words(label), holds, _FIXED_CHOICES.get(kind, listed))
        entries[f"{form}_complete"] = Entry(form, "Complete?", None, _FIXED_CHOICES["complete"])
    return entries


def _words(markup: str) -> str:
    return " ".join(html.unescape(re.sub(r"</?[a-zA-Z][^<>]*>", " ", markup)).split())


def with_entries(contents: Contents, entries: dict[str, Entry], layout: Layout) -> Contents:
    """`sheet` keeps one form: its columns, those of no form, and the rows on which it was filled."""
    own = [entries.get(plain(each.heading)) for each in contents.fields]
    if not any(own):
        raise stop("None of its columns is in the dictionary.", "Export it from REDCap as raw data, not as labels.")
    fields = [_described(each, entry) if entry else each for each, entry in zip(contents.fields, own, strict=True)]
    if layout.sheet is None:
        return replace(contents, fields=fields)
    forms = list(dict.fromkeys(entry.form for entry in entries.values()))
    form, record = forms[layout.chosen(forms, "form")], next(iter(entries.values()))
    empty = np.ones(len(contents), np.bool_)
    for each, entry in zip(fields, own, strict=True):
        if entry and entry.form == form and entry is not record:
            unasked = entry.decodes in (_FIXED_CHOICES["checkbox"], _FIXED_CHOICES["complete"])  # REDCap fills in 0
            empty &= ~each.column.filled | (unasked and is_true(pc.equal(each.column.values.cast(pa.string()), "0")))
    # The other rows are emptied and not dropped, so that each row keeps its number in the file.
    kept = [each for each, entry in zip(fields, own, strict=True) if not entry or entry.form == form or entry is record]
    kept = [replace(f, column=replace(f.column, values=blank_out(f.column.values, empty))) for f in kept]
    return replace(contents, fields=kept, name=form)


def _described(field: Field, entry: Entry) -> Field:
    return replace(field, column=field.column.having(label=entry.label), holds=entry.holds, decodes=entry.decodes)
