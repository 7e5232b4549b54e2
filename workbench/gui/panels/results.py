"""The preview's answers as a table, in which each result links to its entries."""

from collections.abc import Callable, Iterable
from functools import partial

from PySide6.QtCore import QUrl, Signal

from workbench.dix.tag_descriptions import describe_tags
from workbench.gui import styled_text
from workbench.gui.panels.word_notes import WIDEST_PIN, WordNotes
from workbench.gui.session import Session
from workbench.gui.styled_text import ARROW, Run, html, side_runs
from workbench.gui.widgets.basics import tell
from workbench.gui.widgets.link_browser import LinkBrowser
from workbench.live.preview import Preview, Result, Row
from workbench.lookup.stream import unescaped
from workbench.messages import tr

BETWEEN_RESULTS = "&nbsp;&nbsp;&nbsp; "
"""It breaks only at its end, so that a further line is not indented."""
_GAP = 18
_WIDEST_WORD = 10  # in heights of a line


def cell(content: str, width: int = 0) -> str:
    fixed = f' width="{width + _GAP + 8}"' if width else ""
    return f'<td style="padding-right:{_GAP}px"{fixed}><div dir="ltr">{content}</div></td>'


def unbroken(runs: Iterable[Run]) -> list[Run]:
    return [run._replace(text=run.text.replace(" ", "\xa0")) for run in runs]


class Results(LinkBrowser):
    add_word = Signal(str)
    headings: tuple[str, ...] = ()
    """What else stands in the column of the words."""

    def __init__(self, session: Session, name: str, generating: bool) -> None:
        super().__init__()
        self._session, self._generating = session, generating
        self._links: list[int | Callable[[], None]] = []  # an entry's offset, or something to do
        self._word_width = 0
        self.preview = Preview(rows=[], summary="", stream="", completions=[])
        self.setObjectName(name)
        self.setFrameShape(LinkBrowser.Shape.NoFrame)
        self.anchorClicked.connect(self._follow)
        self.notes = None if generating else WordNotes(self, session, self._register)
        if self.notes:
            self.notes.updated.connect(lambda: self.show_preview(self.preview))
            self.notes.refused.connect(self._not_pinned)

    def _register(self, action: Callable[[], None]) -> int:
        self._links.append(action)
        return len(self._links) - 1

    def _not_pinned(self, reason: str) -> None:
        if reason:
            tell(self, tr("The example could not be pinned."), reason)

    def show_answer(self, preview: Preview) -> None:
        if self.notes:
            self.notes.see(preview)
        self.show_preview(preview)

    def show_preview(self, preview: Preview) -> None:
        self.preview, self._links = preview, []
        self.setAccessibleDescription(preview["stream"])
        metrics, words = self.fontMetrics(), [row["given"] for row in preview["rows"]]
        widest = max(map(metrics.horizontalAdvance, [*words, *self.headings]), default=0)
        self._word_width = min(widest, _WIDEST_WORD * metrics.height())
        rows = "".join(map(self._row, preview["rows"]))
        width = "" if self._generating or "kind" in preview else 'width="100%"'  # Pin stays at the edge
        page = f'<table cellspacing="0" cellpadding="3" {width}>{rows}</table>' if rows else ""
        if self._generating and preview["summary"] and not rows:
            page = html([Run(tr("The dictionary has no form with this lemma and these tags."), "muted")])
        if "rewritten" in preview:
            page = "<p>{}</p>".format(html([Run(preview["rewritten"], bold=True)])) + page
        if "error" in preview:
            page = html([Run(f"● {preview['error']}", "error")])
        self.show_html(page)

    def _row(self, row: Row) -> str:
        results = BETWEEN_RESULTS.join(map(self._result, row["results"]))
        if self.preview.get("kind") == "post-generation":
            return f"<tr>{cell(html([Run(row['given'], 'muted')]))}{cell(ARROW)}{cell(results)}</tr>"
        if self.preview.get("kind") == "bilingual":
            results = results or html([Run("● " + tr("no translation"), "error")])
            return f"<tr>{cell(html(side_runs(row['given'])))}{cell(ARROW)}{cell(results)}</tr>"
        if self.notes is None:
            return f"<tr>{cell(results)}{cell(html(side_runs(row['given'])))}</tr>"
        word = row["given"]
        unknown = html([Run("● {}   ".format(tr("unknown", "of one word")), "error")])
        note = html([Run(f"{row['note']}   ", "muted")]) if "note" in row else ""
        if note and not results:  # another variant has it, so it needs no adding
            results = unknown + note
        elif note or not results:
            remedy = self.notes.loss(word) or styled_text.link(
                self._register(partial(self.add_word.emit, word)), tr("Add word")
            )
            results = (f"{results} &nbsp; {note}" if note else unknown) + remedy
        room = self.fontMetrics().horizontalAdvance(WIDEST_PIN) + 12
        pin = f'<td align="right" width="{room}"><div dir="ltr">{self.notes.pin(row)}</div></td>'
        return f"<tr>{self._word_cell(word)}{cell(results)}{pin}</tr>"

    def _word_cell(self, word: str) -> str:
        """Its width is given, or Qt would share out the room that the readings need."""
        return cell(html([Run(word)]), self._word_width)

    def _result(self, result: Result) -> str:
        kind = self.preview.get("kind", "monolingual")
        if kind == "post-generation":
            runs = [Run(unescaped(result["text"]) or tr("(nothing)"), "accent")]
        elif kind == "monolingual" and self._generating:
            runs = [Run(unescaped(result["text"]), bold=True)]
        else:
            runs = side_runs(result["text"], bold=True)
        # A result stays on one line, or breaks where its parts are joined.
        runs = [run._replace(text=run.text.replace(" ", "\xa0").replace("\xa0+", " +")) for run in runs]
        self._links += result["entries"]
        first = len(self._links) - len(result["entries"])
        tip = "\n".join(
            [describe_tags(self._session.document, result["text"]), tr("Click to open the entry")]
        ).strip()
        others = (
            styled_text.link(link, f"({link - first + 1})")
            for link in range(first + 1, min(first + 5, len(self._links)))
        )
        return "&nbsp;".join([styled_text.linked(first, runs, tip), *others])

    def _follow(self, url: QUrl) -> None:
        target = self._links[int(url.fragment())]
        if callable(target):
            target()
        else:
            self._session.reveal(self._session.document.pieces.at(target))
