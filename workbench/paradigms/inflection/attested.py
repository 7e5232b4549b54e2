"""Corpus counts in the cells of an inflection table."""

from collections.abc import Mapping

from workbench.paradigms.guessing.capitals import is_letter
from workbench.paradigms.inflection.sheet import UNSEEN, Box, Line, Sheet


def _form(line: Line) -> str:
    return "".join(letters for letters, _ in line.pieces).replace("~", "")


def countable(sheet: Sheet, alphabet: str) -> set[str]:
    """A corpus is counted word by word, so a form with a space or punctuation has no count."""
    forms = {_form(line) for row in sheet.rows for box in row if box.kind == "cell" for line in box.lines}
    return {form for form in forms if form and (form.isalpha() or all(is_letter(c, alphabet) for c in form))}


def with_counts(sheet: Sheet, counts: Mapping[str, int]) -> Sheet:
    return sheet._replace(rows=[[_counted(box, counts) for box in row] for row in sheet.rows])


def _counted(box: Box, counts: Mapping[str, int]) -> Box:
    found = [counts.get(_form(line)) for line in box.lines] if box.kind == "cell" else []
    if all(count is None for count in found):
        return box
    lines = [
        line if count is None else line._replace(note=f"×{count:,} {line.note}".strip())
        for line, count in zip(box.lines, found)
    ]
    if any(found) or box.state:
        return box._replace(lines=tuple(lines))
    lines[0] = lines[0]._replace(mark=UNSEEN)
    return box._replace(lines=tuple(lines), state="unseen", tip=f"Never seen in the corpus\n{box.tip}")
