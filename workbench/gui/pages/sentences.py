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
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.lattice_view import LatticeView
from workbench.gui.widgets.monolingual_only import MonolingualOnly
from workbench.gui.widgets.table import Table
from workbench.messages import plural, tr
from workbench.sentences import export
from workbench.sentences.picture import AFTER, BEFORE, KEY, WITHOUT_RULES, Box, Found, Picture, printable
from workbench.sentences.topic import TOPIC, question

_EMPTY = tr(
    "Type a sentence above to see every reading of every word.\n"
    "Multiwords stand beside their words, and contractions and clitics are split."
)
_NO_RULES = tr("A grammar joins units that other words split, such as “da siempre por sentado”.")
_ENTRIES_LISTED = 20

_Link = tuple[str, Callable[[], None]]


class SentencesPage(Page):
    name, title = "sentences", tr("Sentences")
    manual = "sentences"
    add_word = Signal(str)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.picture: Picture | None = None
        self._question, self._fault_line = "", 0
        self._current = False  # whether the picture's offsets are those of the present text
        self._text = QPlainTextEdit()
        self._text.setObjectName("sentence")
        self._text.setAccessibleName(tr("Sentence"))
        self._text.setPlaceholderText(tr("Type or paste a sentence"))
        self._text.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._text.setTabChangesFocus(True)
        self._text.document().setDocumentMargin(1)
        self._export = button(tr("Export"), "lattice-export", lambda: None)
        menu = QMenu(self._export)  # as the page's first child, it would cut the page out of the Tab order
        menu.addAction(tr("Picture (SVG)…")).triggered.connect(lambda: self._save("svg"))
        menu.addAction(tr("Data (JSON)…")).triggered.connect(lambda: self._save("json"))
        self._export.setMenu(menu)
        self._before = LatticeView("lattice-before", tr("Lattice before the grammar"), self._describe)
        self._after = LatticeView("lattice-after", tr("Lattice after the grammar"), self._describe)
        columns = [
            Column[Found](tr("Match"), lambda each: " ".join(each.words), 11, lambda each: each.reading),
            Column[Found](tr("Rule"), lambda each: each.rule, 9),
        ]
        self._matches = Table("matches", tr("Matches"), columns)
        self._matches.empty_text = tr("No rule matches.")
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
        start = button(tr("Choose or write a grammar"), "open-grammar", partial(self._open_rule, 0))
        invitation = row(label(_NO_RULES, "muted", wrap=True), start)
        invitation.setStretch(0, 1)
        self._invitation = boxed(invitation)
        self._lower = boxed(column(label(AFTER, "muted"), self._after, spacing=0))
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
        content = boxed(layout)
        content.setFocusProxy(self._text)
        whole = MonolingualOnly(self.session, self.name, content)
        self.setLayout(column(whole))
        self.setFocusProxy(whole)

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
            self._before.show_band(None, 0, tr("Reading…"))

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
        self._before_title.setText(BEFORE if after else WITHOUT_RULES if picture else "")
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
            said = plural(
                len(faults),
                "{n} error in the grammar, at line {line}",
                "{n} errors in the grammar, from line {line}",
                line=self._fault_line,
            )
            self._faults.setText(f"● {said}")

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
            "new": tr("new unit, by the rule {rule}", rule=box.rule),
            "moved": tr("moved out of a unit"),
            "unknown": tr("not in the dictionary"),
        }
        words = f"{printable(box.form)}\u200e → \u200e{box.reading[:300]}\u200e"
        return f"{words} ({origin[box.kind]})" if box.kind in origin else words

    def _describe(self, box: Box) -> str:
        links = self._links(box)
        advice = tr("Click or Enter: {action}", action=links[0][0]) if links else ""
        more = tr("Right click or the menu key: its entries") * (len(links) > 1)
        tags = describe_tags(self.session.document, box.reading)
        return "\n".join(filter(None, [self._summary(box), tags, advice, more]))

    def _show_status(self) -> None:
        box = next((view.current for view in (self._before, self._after) if view.hasFocus()), None)
        self._status.setText(self._summary(box) if box else KEY if self.picture else "")

    def _links(self, box: Box) -> list[_Link]:
        if box.kind == "unknown":
            return [
                (tr("Add the word {word}", word=printable(box.form)), partial(self.add_word.emit, box.form))
            ]
        links: list[_Link] = []
        if box.rule:
            links.append((tr("Open the rule {rule}", rule=box.rule), partial(self._open_rule, box.line)))
        for offset in box.entries[:_ENTRIES_LISTED] if self._current and self.session.ready else ():
            if piece := self.session.document.pieces.at(offset):
                words = tr("Open the entry “{entry}”", entry=printable(piece.entry.title) + "\u200e")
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
            self, tr("Export the lattice"), str(offered), f"{suffix.upper()} (*.{suffix})"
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
                self._status.setText("✓ " + tr("Exported {file}", file=Path(path).name))
