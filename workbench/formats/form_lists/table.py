"""UniMorph's lists, and other tables with a form to a row or a column for each cell of the paradigm."""

import csv
import re
from collections.abc import Sequence
from functools import cache

from workbench.dix.expansion import Form
from workbench.formats.form_lists.lines import (
    NO_PART_OF_SPEECH,
    Layout,
    LineError,
    LineReader,
    Tags,
    forms_of,
)
from workbench.messages import tr

ROLES = {
    "lemma": tr("Lemma"),
    "form": tr("Form"),
    "pos": tr("Part of speech"),
    "tags": tr("Tags"),
    "skip": tr("Leave out"),
}
SEPARATORS = {"tab": "\t", "comma": ",", "semicolon": ";", "bar": "|", "space": " "}
CSV_TITLES = "lemma,form,pos,tags"

_UNIMORPH = "N PROPN ADJ PRO CLF ART DET V ADV AUX ADP COMP CONJ NUM PART INTJ"
_UNIVERSAL_DEPENDENCIES = "NOUN VERB PRON CCONJ SCONJ PUNCT SYM"
PARTS_OF_SPEECH = frozenset(f"{_UNIMORPH} {_UNIVERSAL_DEPENDENCIES}".split())

_LABEL = re.compile(r"[^\s;|:.,+<>]+")
_NO_FORM = frozenset(["", "-", "--", "—", "–"])
_VERB_FORM = re.compile(r"\AV;(?=(?:PTCP|CVB|MSDR)\b)")
_FORMULA = re.compile(r"'*[=+@-]")


def cells(line: str, separator: str) -> list[str]:
    if separator == " ":
        return line.split()
    if '"' in line:
        try:
            quoted = next(csv.reader([line], delimiter=separator, skipinitialspace=True, strict=True))
        except csv.Error:
            pass  # UniMorph does not quote, and a quotation mark may be a word
        else:
            if separator != "\t" or len(quoted) == line.count("\t") + 1:
                return quoted
    return line.split(separator)


def labels(cell: str) -> list[str]:
    return [label for label in _LABEL.findall(cell) if label not in ("_", "-")]


def reader(layout: Layout, titles: Sequence[str], tags: Tags) -> LineReader:
    """With several columns of forms, each one's title gives its tags."""
    separator, roles = layout.separator, layout.columns
    having = {role: [place for place, each in enumerate(roles) if each == role] for role in ROLES}
    lemma, tagged = (having["lemma"] or having["form"])[0], having["pos"] + having["tags"]
    wide = len(having["form"]) > 1
    forms = {place: "".join(titles[place : place + 1]) if wide else "" for place in having["form"] or [lemma]}
    needed = 1 + max(lemma, *tagged, *([lemma] if wide else forms))
    ragged = roles[-1] == "tags" and separator != "\t"

    @cache
    def tagging(text: str) -> str:
        found = labels(text)
        if not having["pos"] and not layout.pos:  # UniMorph's features come in any order
            first = next((label for label in found if label in PARTS_OF_SPEECH), None)
            found = [first, *(label for label in found if label != first)] if first else found
        return tags([*labels(layout.pos), *found] or [NO_PART_OF_SPEECH])

    def read(line: str) -> list[Form]:
        row = cells(line, separator)
        if len(row) != len(roles):
            row = fitted(row)
        if not (row[lemma].strip() or "".join(row).strip()):
            return []
        if separator == "," and "'" in line:
            row = [cell[1:] if cell[:1] == "'" and _FORMULA.match(cell) else cell for cell in row]
        shared = " ".join([row[place] for place in tagged])
        found = [
            form
            for place, title in forms.items()
            if not (wide and row[place].strip() in _NO_FORM)
            for form in forms_of(row[place], row[lemma], [tagging(f"{shared} {title}")])
        ]
        if not found:
            raise LineError(tr("the row has no forms; fill them in"))
        return found

    def fitted(row: list[str]) -> list[str]:
        if ragged and len(row) > len(roles):
            return [*row[: len(roles) - 1], " ".join(row[len(roles) - 1 :])]
        if "".join(row[len(roles) :]).strip() or (len(row) < needed and "".join(row).strip()):
            raise LineError(
                tr(
                    "the table has {columns} columns, and this row {cells}; check its separators",
                    columns=len(roles),
                    cells=len(row),
                )
            )
        return row + [""] * (len(roles) - len(row))

    return read


def write_unimorph(surface: str, lemma: str, tags: tuple[str, ...]) -> str:
    return f"{lemma}\t{surface}\t{_VERB_FORM.sub('V.', ';'.join(tags))}"


def write_csv(surface: str, lemma: str, tags: tuple[str, ...]) -> str:
    return ",".join(map(_csv_cell, (lemma, surface, tags[0], ";".join(tags[1:]))))


def _csv_cell(text: str) -> str:
    if _FORMULA.match(text):  # a spreadsheet would work it out
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if "," in text or '"' in text else text
