"""Make a dictionary, or additions to one, from a list of forms or an affix dictionary."""

import os
from typing import Any

from workbench.dix.document import Document
from workbench.dix.expansion import Form
from workbench.effort import Progress, heavy_work, quiet
from workbench.errors import DixError
from workbench.formats.affixes.reading import AffixDictionary, read_affix_dictionary
from workbench.formats.form_lists.lines import Layout
from workbench.formats.form_lists.reading import FormList, renaming_notes
from workbench.messages import plural, tr
from workbench.paradigms.affixes.building import Built, build
from workbench.paradigms.affixes.preview import sample_lines
from workbench.paradigms.induction.dictionaries import added, additions, new_dictionary, written

MAX_UNREAD_SENT = 5000
_READING_SHARE = 0.15


def read_forms(source: FormList, progress: Progress = quiet) -> list[Form]:
    """Raises `DixError` if there are none."""
    forms = source.forms(lambda share: progress(_READING_SHARE * share, tr("Reading the list")))
    if not forms:
        lines = [f"{source.file}:{line}: {cause}" for line, cause, _ in source.unread[:3]]
        raise DixError(
            "\n".join([*lines, f"{source.file}: " + tr("no line gave a form; check the list's format")])
        )
    return forms


def summary(forms: int, lemmas: int, paradigms: int, rows: int) -> str:
    return _made(plural(forms, "{n} form read", "{n} forms read"), lemmas, paradigms, rows)


def affix_summary(source: AffixDictionary, built: Built) -> str:
    read = plural(len(source.words), "{n} word read", "{n} words read")
    rows = len(built.entries) + sum(map(len, built.paradigms.values()))
    return _made(read, len({entry.lemma for entry in built.entries}), len(built.paradigms), rows)


def _made(read: str, lemmas: int, paradigms: int, rows: int) -> str:
    return tr(
        "{read}: {lemmas} and {paradigms}, in {rows}.",
        read=read,
        lemmas=plural(lemmas, "{n} lemma", "{n} lemmas"),
        paradigms=plural(paradigms, "{n} paradigm", "{n} paradigms"),
        rows=plural(rows, "{n} row", "{n} rows"),
    )


def import_job(request: dict[str, Any], progress: Progress) -> dict[str, Any]:
    """Gives `splices` into the request's `text` if it has one, and otherwise a new `text`."""

    def inducing(share: float, what: str) -> None:
        progress(_READING_SHARE + (1 - _READING_SHARE) * share, what)

    if "affixes" in request:
        return _affix_job(request, progress)
    layout = Layout(*request["layout"])
    source = FormList.open(request["source"], layout._replace(columns=tuple(layout.columns)))
    forms = read_forms(source, progress)
    result: dict[str, Any]
    if "text" in request:
        new = additions(Document(request["text"]), forms, inducing)
        told = summary(len(forms), new.lemmas, new.paradigms, new.rows)
        known = plural(
            new.known, "The dictionary already had {n} form.", "The dictionary already had {n} forms."
        )
        result = {"splices": new.splices, "summary": f"{told} {known}" if new.known else told}
    else:
        made = new_dictionary(forms, inducing)
        result = {"text": made.text, "summary": summary(len(forms), made.lemmas, made.paradigms, made.rows)}
    unread = source.unread
    return {
        **result,
        "notes": source.notes(),
        "unread": unread[:MAX_UNREAD_SENT],
        "unread_count": len(unread),
    }


def _affix_job(request: dict[str, Any], progress: Progress) -> dict[str, Any]:
    """In `unread`, the name of a line's file takes the place of its text."""
    layout = Layout(*request["layout"])
    progress(0.0, tr("Reading the rules and words"))
    source = read_affix_dictionary(request["source"], request["affixes"], layout.format, layout.encoding)
    if request.get("preview"):
        return {"format": source.format, "lines": sample_lines(source), "words": len(source.words)}
    left_out = [(line, what, os.path.basename(file)) for file, line, what in source.left_out()]
    result: dict[str, Any]
    with heavy_work():
        document = Document(request["text"]) if "text" in request else None
        built = build(source, document.outline.paradigms if document else (), progress)
        progress(0.8, tr("Writing the dictionary"))
        if document:
            result = {"splices": added(document, built.paradigms, built.entries)}
        else:
            result = {"text": written(built.paradigms, built.entries).text}
    return {
        **result,
        "summary": affix_summary(source, built),
        "notes": renaming_notes(built.renamed),
        "unread": left_out[:MAX_UNREAD_SENT],
        "unread_count": len(left_out),
        "affixes": True,
    }
