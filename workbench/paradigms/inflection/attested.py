"""Corpus counts in the cells of an inflection table."""

from collections.abc import Mapping

from workbench.messages import number, tr
from workbench.paradigms.guessing.capitals import JOINERS, is_letter
from workbench.paradigms.inflection.sheet import UNSEEN, Box, Line, Sheet


def _form(line: Line) -> str:
    return "".join(letters for letters, _ in line.pieces).replace("~", "")


def countable(sheet: Sheet, alphabet: str) -> set[str]:
    """A corpus is counted word by word, so a form with a space or a full stop has no count."""
    forms = {_form(line) for row in sheet.rows for box in row if box.kind == "cell" for line in box.lines}
    return {form for form in forms if form.isalpha() or _is_word(form, alphabet)}


def _is_word(form: str, alphabet: str) -> bool:
    inside = all(is_letter(character, alphabet + JOINERS) for character in form)
    return bool(form) and inside and is_letter(form[0], alphabet) and is_letter(form[-1], alphabet)


def with_counts(sheet: Sheet, counts: Mapping[str, int]) -> Sheet:
    return sheet._replace(rows=[[_counted(box, counts) for box in row] for row in sheet.rows])


def _counted(box: Box, counts: Mapping[str, int]) -> Box:
    found = [counts.get(_form(line)) for line in box.lines] if box.kind == "cell" else []
    if all(count is None for count in found):
        return box
    if not any(found) and not box.state:
        marked = (box.lines[0]._replace(mark=UNSEEN), *box.lines[1:])
        tip = tr("Never seen in the corpus") + f"\n{box.tip}"
        return box._replace(lines=marked, state="unseen", tip=tip)
    lines = [
        line if count is None else line._replace(note=f"×{number(count)} {line.note}".strip())
        for line, count in zip(box.lines, found)
    ]
    return box._replace(lines=tuple(lines))
