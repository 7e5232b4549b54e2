"""How the first lines of a list would be read."""

from typing import NamedTuple

from workbench.files import FilePath
from workbench.formats.form_lists import table
from workbench.formats.form_lists.lines import Layout
from workbench.formats.form_lists.reading import FormList, shown
from workbench.messages import tr

_MOST_ROWS = 300
_ONE_WAY = {"": "", "LR": tr("only analysed"), "RL": tr("only generated")}


class Line(NamedTuple):
    """A form, or a line that gives none. Only a line's first form has its number and text."""

    number: int
    text: str
    surface: str = ""
    analysis: str = ""
    cause: str = ""
    """Why it cannot be read."""
    remark: str = ""


class Preview(NamedTuple):
    layout: Layout
    headings: list[str]
    """A table's titles, or else its first row."""
    lines: list[Line]
    notes: list[str]


def preview(path: FilePath, given: Layout) -> Preview:
    source = FormList.start_of(path, given)
    layout, texts = source.layout, source.lines
    lines = [
        Line(n, shown(text), remark=tr("title")) for n, text in enumerate(texts[: layout.titles or 0], 1)
    ]
    numbered = [(line.number, line) for line in lines if line.text.strip()]
    first = ""
    for number, forms in source.numbered():
        text = shown(texts[number - 1])
        first = first or text
        for place, (surface, analysis, restriction) in enumerate(forms):
            line = Line(0, "", surface, analysis, remark=_ONE_WAY[restriction])
            numbered.append((number, line if place else line._replace(number=number, text=text)))
        if len(numbered) > _MOST_ROWS:
            break
    numbered += [(number, Line(number, text, cause=cause)) for number, cause, text in source.unread]
    numbered.sort(key=lambda each: each[0])
    headings = source.titles or (table.cells(first, layout.separator) if layout.separator else [])
    return Preview(layout, headings, [line for _, line in numbered], source.notes())
