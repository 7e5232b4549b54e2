"""Text with lemmas in bold, endings in colour and tags as chips, for labels and for table cells.

Users' text only ever reaches HTML through `html` and `tooltip`, which escape it.
"""

import re
from collections.abc import Iterable
from html import escape
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QTextCharFormat, QTextLayout, QTextOption

from workbench.dix import notation
from workbench.gui.theme import colours

ARROW = "\u200e → \u200e"
"""With left-to-right marks, or two Arabic words would change sides around it."""

_ENDS_RIGHT_TO_LEFT = re.compile(r"[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]\W*\Z")

_ONE_LINE = QTextOption(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignAbsolute)
_ONE_LINE.setWrapMode(QTextOption.WrapMode.NoWrap)
_ONE_LINE.setTextDirection(Qt.LayoutDirection.LeftToRight)


class Run(NamedTuple):
    text: str
    colour: str = ""
    """A field of `Colours`, as is `background`."""
    bold: bool = False
    background: str = ""


def chip(name: str, first: bool = False) -> list[Run]:
    return [
        Run(" "),
        Run(f"\xa0{name}\xa0", "accent" if first else "", False, "selected" if first else "chip"),
    ]


def side_runs(side: str, bold: bool = False) -> list[Run]:
    """A side of an entry, or a reading in stream format. Each lemma's first tag stands out."""
    runs: list[Run] = []
    letters, first = "", True
    for token in [*notation.TOKEN.findall(side), ""]:
        if 0 < len(token) <= 2:
            letters += {"+": " + ", "#": " #"}.get(token, token[-1]) if runs else token[-1]
            continue
        if letters:
            runs.append(Run(letters.replace(" → ", ARROW), bold=bold))
            letters, first = "", True
        if notation.is_element(token):
            runs.append(Run(token, "muted"))
        elif token:
            runs += chip(notation.tag_name(token), first)[0 if runs else 1 :]
            first = False
    return runs


def plain_text(runs: Iterable[Run]) -> str:
    return "".join(run.text for run in runs)


def closed_off(text: str) -> str:
    """Puts the ellipsis after Arabic or Hebrew words on their left, and what comes next on their right."""
    return text + "\u200f\u200e" if _ENDS_RIGHT_TO_LEFT.search(text) else text


def without_direction_marks(text: str) -> str:
    """For copying: pasted into an entry, they would be letters that nobody can see."""
    return text.replace("\u200e", "").replace("\u200f", "")


def laid_out(runs: list[Run], font: QFont, shortened: str | None = None) -> QTextLayout:
    """One layout for all runs, so that Arabic and Devanagari letters join across a change of colour."""
    text = plain_text(runs) if shortened is None else shortened
    layout = QTextLayout(closed_off(text) if text.endswith("…") else text, font)
    layout.setTextOption(_ONE_LINE)
    formats, at = [], 0
    for run in runs:
        length = len(run.text.encode("utf-16-le", "surrogatepass")) // 2
        if length and (run.colour or run.bold or run.background):
            formats.append(format_range(at, length, run))
        at += length
    layout.setFormats(formats)
    layout.beginLayout()
    layout.createLine()
    layout.endLayout()
    return layout


def format_range(start: int, length: int, run: Run) -> QTextLayout.FormatRange:
    style = QTextCharFormat()
    if run.colour:
        style.setForeground(QColor(getattr(colours(), run.colour)))
    if run.background:
        style.setBackground(QColor(getattr(colours(), run.background)))
    if run.bold:
        style.setFontWeight(QFont.Weight.DemiBold)
    span = QTextLayout.FormatRange()
    span.start, span.length, span.format = start, length, style
    return span


def html(runs: Iterable[Run]) -> str:
    spans = []
    for text, colour, bold, background in runs:
        style = "white-space:pre-wrap;" + "font-weight:600;" * bold
        style += f"color:{getattr(colours(), colour or 'text')};"
        style += f"background:{getattr(colours(), background)};" if background else ""
        spans.append(f'<span style="{style}">{escape(text)}</span>')
    return "".join(spans)


def link(target: int, text: str) -> str:
    """Links are numbered, so that no user's text has to survive being a URL."""
    return f'&lrm;<a href="#{target}" style="color:{colours().accent}">{escape(text)}</a>'


def linked(target: int, runs: Iterable[Run], tip: str) -> str:
    return f'<a href="#{target}" title="{escape(tooltip(tip))}" style="text-decoration:none">{html(runs)}</a>'


def tooltip(text: str) -> str:
    return f'<p style="white-space:pre-wrap">{escape(text)}</p>' if text else ""
