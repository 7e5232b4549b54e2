"""Make a dictionary, or additions to one, from a list of forms."""

from typing import Any

from workbench.dix.document import Document
from workbench.dix.expansion import Form
from workbench.effort import Progress, quiet
from workbench.errors import DixError
from workbench.formats.form_lists.lines import Layout
from workbench.formats.form_lists.reading import FormList
from workbench.live.preview import counted
from workbench.paradigms.induction.dictionaries import additions, new_dictionary

MAX_UNREAD_SENT = 5000
_READING_SHARE = 0.15


def read_forms(source: FormList, progress: Progress = quiet) -> list[Form]:
    """Raises `DixError` if there are none."""
    forms = source.forms(lambda share: progress(_READING_SHARE * share, "Reading the list"))
    if not forms:
        lines = [f"{source.file}:{line}: {cause}" for line, cause, _ in source.unread[:3]]
        raise DixError("\n".join([*lines, f"{source.file}: no line gave a form; check the list's format"]))
    return forms


def summary(forms: int, lemmas: int, paradigms: int, rows: int) -> str:
    made = f"{counted(lemmas, 'lemma')} and {counted(paradigms, 'paradigm')}"
    return f"{counted(forms, 'form')} read: {made}, in {counted(rows, 'row')}."


def import_job(request: dict[str, Any], progress: Progress) -> dict[str, Any]:
    """Gives `splices` into the request's `text` if it has one, and otherwise a new `text`."""

    def inducing(share: float, what: str) -> None:
        progress(_READING_SHARE + (1 - _READING_SHARE) * share, what)

    layout = Layout(*request["layout"])
    source = FormList.open(request["source"], layout._replace(columns=tuple(layout.columns)))
    forms = read_forms(source, progress)
    result: dict[str, Any]
    if "text" in request:
        added = additions(Document(request["text"]), forms, inducing)
        told = summary(len(forms), added.lemmas, added.paradigms, added.rows)
        known = f" The dictionary already had {counted(added.known, 'form')}." if added.known else ""
        result = {"splices": added.splices, "summary": told + known}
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
