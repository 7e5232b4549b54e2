"""A typed sentence as a lattice of readings, before and after the grammar."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QFileDialog, QMenu, QPlainTextEdit, QSizePolicy

from workbench.dix.document import Change
from workbench.dix.tag_descriptions import describe_tags
from workbench.effort import heavy_work
from workbench.errors import DixError, explain
from workbench.files import write_whole
from workbench.gui.pages.page import Page
from workbench.gui.session import Place, Session
from workbench.gui.widgets.basics import Refusal, boxed, button, column, label, row, split
from workbench.gui.widgets.lattice_view import LatticeView
from workbench.gui.widgets.table import Column, Table
from workbench.sentences import export
from workbench.sentences.picture import KEY, Box, Found, Picture, printable
from workbench.sentences.topic import TOPIC, question

_EMPTY = (
    "Type a sentence above to see every reading of every word.\n"
    "Multiwords stand beside their words, and contractions and clitics are split."
)
_NO_RULES = "A grammar joins units that other words split, such as “da siempre por sentado”."
_ENTRIES_LISTED = 20

_Link = tuple[str, Callable[[], None]]


class SentencesPage(Page):
    name, title = "sentences", "Sentences"
    add_word = Signal(str)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.picture: Picture | None = None
        self._question, self._fault_line = "", 0
        self._current = False  # whether the picture's offsets are those of the present text
        self._text = QPlainTextEdit()
        self._text.setObjectName("sentence")
        self._text.setAccessibleName("Sentence")
        self._text.setPlaceholderText("Type or paste a sentence")
        self._text.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._text.setTabChangesFocus(True)
        self._text.document().setDocumentMargin(1)
        self._export, menu = button("Export", "lattice-export", lambda: None), QMenu(self)
        menu.addAction("Picture (SVG)…").triggered.connect(lambda: self._save("svg"))
        menu.addAction("Data (JSON)…").triggered.connect(lambda: self._save("json"))
        self._export.setMenu(menu)
        self._before = LatticeView("lattice-before", "Lattice before the grammar", self._describe)
        self._after = LatticeView("lattice-after", "Lattice after the grammar", self._describe)
        columns = [
            Column[Found]("Match", lambda each: " ".join(each.words), 11, lambda each: each.reading),
            Column[Found]("Rule", lambda each: each.rule, 9),
        ]
        self._matches = Table("matches", "Matches", columns)
        self._matches.empty_text = "No rule matches."
        self._status, self._refusal = label(tone="muted"), Refusal()
        self._status.setObjectName("lattice-status")
        self._status.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._faults = button("", "grammar-faults", lambda: self._open_rule(self._fault_line), flat=True)
        self._arrange()

        self._text.textChanged.connect(lambda: session.grammar.set_sentence(self._text.toPlainText()))
        self._text.document().documentLayout().documentSizeChanged.connect(self._fit_input)
        self._text.cursorPositionChanged.connect(self._follow_cursor)
        for view, other in ((self._before, self._after), (self._after, self._before)):
            view.horizontalScrollBar().valueChanged.connect(other.horizontalScrollBar().setValue)
            view.zoomed.connect(other.set_zoom)
            view.opened.connect(self._open)
            view.menu_wanted.connect(self._offer_links)
            view.current_changed.connect(self._show_status)
        self._matches.current_changed.connect(self._show_match)
        self._matches.chosen.connect(lambda match: self._open_rule(match.line))
        session.grammar.changed.connect(self._ask)
        session.grammar.sentence_changed.connect(self._ask)
        session.answered.connect(self._answered)
        self._show(None, _EMPTY, [])

    def _arrange(self) -> None:
        self._before_title = label(tone="muted")
        start = button("Choose or write a grammar", "open-grammar", partial(self._open_rule, 0))
        self._invitation = boxed(row(label(_NO_RULES, "muted"), start, None))
        self._lower = boxed(column(label("After the grammar", "muted"), self._after, spacing=0))
        upper = boxed(column(self._before_title, self._before, spacing=0))
        lattices = split("lattices-split", upper, self._lower, (200, 200), vertical=True)
        footer = row(self._status, self._faults)
        footer.setStretch(0, 1)
        both = split("sentences-split", lattices, self._matches, (950, 250))
        layout = column(
            row(self._text, self._export), self._refusal, both, self._invitation, footer, spacing=4
        )
        layout.setContentsMargins(8, 8, 8, 4)
        layout.setStretchFactor(both, 1)
        self.setLayout(layout)
        self.setFocusProxy(self._text)

    def _fit_input(self) -> None:
        lines = min(2, max(1, int(self._text.document().size().height())))
        self._text.setFixedHeight(lines * self._text.fontMetrics().lineSpacing() + 14)

    def find_text(self) -> None:
        self._text.setFocus()
        self._text.selectAll()

    # Following the worker

    def refresh(self) -> None:
        self._fit_input()

    def follow(self, change: Change) -> None:
        """The question stands, so the worker answers it again."""
        self._current = False

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._ask()

    def hideEvent(self, event: QHideEvent) -> None:
        self._question, self._current = "", False
        self.session.worker.ask(TOPIC, "")

    def _ask(self) -> None:
        grammar = self.session.grammar
        if not self.isVisible():
            return
        if self._text.toPlainText() != grammar.sentence:
            self._text.setPlainText(grammar.sentence)
        asked = question(grammar.sentence, grammar.text)
        if asked != self._question:
            self._question = asked
            self.session.worker.ask(TOPIC, asked)
        if not asked:
            self._show(None, _EMPTY, [])
        elif not self.picture:
            self._before.show_band(None, 0, "Reading…")

    def _answered(self, topic: str, answer: Any) -> None:
        if topic == TOPIC and self._question:
            self._current = True
            typed = self.picture.text if self.picture else ""
            with heavy_work():
                picture = answer["picture"] and Picture.from_json(answer["picture"])
                self._show(picture, answer["refusal"], answer["faults"])
            if picture and picture.text != typed:
                self._follow_cursor()

    def _follow_cursor(self) -> None:
        if self._text.hasFocus():
            self._before.reveal_offset(self._text.textCursor().position())

    def _show(self, picture: Picture | None, notice: str, faults: list[tuple[int, str]]) -> None:
        self.picture = picture
        after, width = (picture.after, picture.width) if picture else (None, 0)
        self._before_title.setText("Before the grammar" if after else "Every reading" if picture else "")
        self._lower.setVisible(bool(after))
        self._matches.setVisible(bool(after))
        self._invitation.setVisible(bool(picture and not after))
        policies = Qt.ScrollBarPolicy
        self._before.setHorizontalScrollBarPolicy(
            policies.ScrollBarAlwaysOff if after else policies.ScrollBarAsNeeded
        )
        self._before.show_band(picture.before if picture else None, width, notice)
        self._after.show_band(after, width)
        self._matches.fill(picture.matches if picture else [], self._matches.current)
        self._export.setEnabled(bool(picture))
        self._refusal.say("")
        self._faults.setVisible(bool(faults))
        if faults:
            self._fault_line = faults[0][0]
            more = f" and {len(faults) - 1:,} more" if faults[1:] else ""
            self._faults.setText(f"● Fault in the grammar at line {self._fault_line}{more}")

    def _show_match(self) -> None:
        match, band = self._matches.current, self._after.band
        if match and band:
            start, end = match.span
            # A later rule may have taken this unit into its own.
            units = (box for box in band.boxes if box.rule and any(start <= at < end for at, _ in box.spans))
            if box := min(units, key=lambda box: box.rule != match.rule, default=None):
                self._after.go_to(box)

    # Readings and their links

    def _summary(self, box: Box) -> str:
        origin = {
            "new": f"new unit, by the rule {box.rule}",
            "moved": "moved out of a unit",
            "unknown": "not in the dictionary",
        }
        words = f"{printable(box.form)}\u200e → \u200e{box.reading[:300]}\u200e"
        return f"{words} ({origin[box.kind]})" if box.kind in origin else words

    def _describe(self, box: Box) -> str:
        links = self._links(box)
        advice = f"Click or Enter: {links[0][0]}" if links else ""
        more = "Right click or the menu key: its entries" * (len(links) > 1)
        tags = describe_tags(self.session.document, box.reading)
        return "\n".join(filter(None, [self._summary(box), tags, advice, more]))

    def _show_status(self) -> None:
        box = next((view.current for view in (self._before, self._after) if view.hasFocus()), None)
        self._status.setText(self._summary(box) if box else KEY if self.picture else "")

    def _links(self, box: Box) -> list[_Link]:
        if box.kind == "unknown":
            return [(f"Add the word {printable(box.form)}", partial(self.add_word.emit, box.form))]
        links: list[_Link] = []
        if box.rule:
            links.append((f"Open the rule {box.rule}", partial(self._open_rule, box.line)))
        for offset in box.entries[:_ENTRIES_LISTED] if self._current and self.session.ready else ():
            if piece := self.session.document.pieces.at(offset):
                words = f"Open the entry “{printable(piece.entry.title)}\u200e”"
                links.append((words, partial(self.session.reveal, piece)))
        return links

    def _open(self, box: Box) -> None:
        if links := self._links(box):
            links[0][1]()

    def _offer_links(self, box: Box, position: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for words, follow in self._links(box):
            menu.addAction(words.replace("&", "&&")).triggered.connect(lambda _=False, go=follow: go())
        menu.popup(position)

    def _open_rule(self, line: int) -> None:
        self.session.go(Place("grammar", line=line))

    def _save(self, suffix: str) -> None:
        own, picture = self.session.file.path, self.picture
        offered = (Path(own).absolute().parent if own else Path.home()) / f"lattice.{suffix}"
        path, _ = QFileDialog.getSaveFileName(
            self, "Export the lattice", str(offered), f"{suffix.upper()} (*.{suffix})"
        )
        if path and picture:
            text = export.as_svg([picture]) if suffix == "svg" else export.as_json(picture)
            try:
                self.session.file.refuse_as_output(path)
                write_whole(path, text.encode(errors="replace"))
            except (DixError, OSError) as error:
                self._refusal.say(explain(error))
            else:
                self._refusal.say("")
                self._status.setText(f"✓ Exported {Path(path).name}")
