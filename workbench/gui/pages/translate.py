"""A typed sentence through analysis, bilingual lookup and generation, beside a learnt translation."""

from collections import Counter

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QCheckBox, QFrame, QSizePolicy, QTextBrowser

from workbench.dix.document import Change
from workbench.gui.pages.page import Page
from workbench.gui.pair import SIDES, Pair, Side
from workbench.gui.relay import Relay
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, html
from workbench.gui.widgets.basics import Refusal, boxed, button, column, field, hint, label, row, split
from workbench.gui.widgets.learnt import LearntPanel
from workbench.gui.widgets.routes import RoutesView
from workbench.messages import plural, tr
from workbench.translation.word_for_word import STAGES, Word
from workbench.translation.word_for_word_topic import MAX_TEXT

_EMPTY = tr("Type a sentence above to follow each word through analysis, bilingual lookup and generation.")
_INCOMPLETE = tr("Translating word for word takes the monolingual dictionary of each side.")
_NOT_FOUND: dict[Side, str] = {
    "left": tr("The left one was not found."),
    "right": tr("The right one was not found."),
}
_RESULT_LINES = 3


class TranslatePage(Page):
    name, title = "translate", tr("Translate")
    manual = "pairs#the-translate-page"
    add_word = Signal(str, str)
    """The side, and the word."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._pair = Pair.of(session)
        self._relay = Relay(self._pair, self)
        self.reverse = self._entered = False
        self._last_added = ""
        self.text = field("translate-input", tr("Sentence to translate"), tr("Type or paste a sentence"))
        self.text.setMaxLength(MAX_TEXT)
        self._direction = button("", "swap-direction", lambda: self.set_reverse(not self.reverse))
        self._direction.setToolTip(tr("Translate in the other direction"))
        self._files = button(tr("Dictionaries…"), "pair-dictionaries", self._pair.choose)
        self._result = QTextBrowser()
        self._result.setObjectName("word-for-word")
        self._result.setAccessibleName(tr("Word-for-word translation"))
        self._result.setFrameShape(QFrame.Shape.NoFrame)
        self._result.setTabChangesFocus(True)
        self._summary, self._refusal = label(tone="muted"), Refusal()
        self._summary.setObjectName("translate-summary")
        self._summary.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._every = QCheckBox(tr("Every reading"))
        self._every.setObjectName("every-reading")
        self._routes = RoutesView(self._relay)
        self._learnt = LearntPanel(session)
        self._arrange()

        self.text.textChanged.connect(self._ask)
        self.text.returnPressed.connect(self._enter)
        self._every.toggled.connect(self._show)
        self._result.document().documentLayout().documentSizeChanged.connect(self._fit_result)
        self._routes.add_word.connect(self.add_word)
        self._relay.translated.connect(self._show)
        self._pair.changed.connect(self._show)
        self._pair.word_added.connect(self._try_word)

    def _arrange(self) -> None:
        self._why = hint("")
        self._choose = button(tr("Choose the dictionaries…"), "choose-pair", self._pair.choose)
        self._invitation = boxed(column(None, self._why, row(None, self._choose, None), None))
        heading = row(label(tr("Word for word")), self._summary, self._every, spacing=12)
        heading.setStretch(1, 1)
        heading.addStrut(self._files.sizeHint().height())  # level with the other heading, which has buttons
        found = column(heading, self._refusal, self._result, self._routes)
        found.setStretchFactor(self._routes, 1)
        self._found = boxed(found)
        own, learnt = column(self._found, self._invitation), column(self._learnt)
        own.setContentsMargins(0, 0, 8, 0)
        learnt.setContentsMargins(8, 0, 0, 0)
        both = split("translate-split", boxed(own), boxed(learnt), (820, 380))
        layout = column(row(self._direction, self.text, self._files), both, margin=8)
        layout.setStretchFactor(both, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.text)

    def set_reverse(self, reverse: bool) -> None:
        self.reverse = reverse
        self._ask()

    def find_text(self) -> None:
        self.text.setFocus()
        self.text.selectAll()

    def refresh(self) -> None:
        self._show()

    def follow(self, change: Change) -> None:
        """The relay follows all three dictionaries."""

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._ask()

    def hideEvent(self, event: QHideEvent) -> None:
        self._ask_for("")

    def _try_word(self, left: str, right: str) -> None:
        """So that it is seen translated, unless the user has a sentence of their own here."""
        if self.text.text() in ("", self._last_added):
            self._last_added = right if self.reverse else left
            self.text.setText(self._last_added)

    def _enter(self) -> None:
        """It may come before the answer for the last key."""
        self._entered = not self._relay.current
        if not self._entered:
            self._routes.mend_first()

    def _ask(self) -> None:
        self._entered = False
        self._ask_for(self.text.text().strip() if self.isVisible() else "")
        self._show_pair()

    def _ask_for(self, text: str) -> None:
        self._relay.translate(text, self.reverse)
        self._learnt.show_sentence(text, self.reverse)

    def _show_pair(self) -> None:
        pair = self._pair
        source, target = map(pair.language, SIDES[::-1] if self.reverse else SIDES)
        self._direction.setText(f"{source} → {target}".replace("&", "&&"))
        self._direction.setAccessibleName(
            tr("From {source} to {target}; swap the direction", source=source, target=target)
        )
        missing = [_NOT_FOUND[side] for side in SIDES if side not in pair.paths]
        if len(missing) == len(SIDES):
            missing = [tr("Neither was found by its name.")]
        troubles = [*missing, *pair.troubles.values()]
        reading = tr("Reading {files}…", files=", ".join(path.name for path in pair.paths.values()))
        self._why.setText("\n".join([_INCOMPLETE, *troubles]) if troubles else reading)
        self._choose.setVisible(bool(troubles))
        self._invitation.setVisible(not pair.complete)
        self._found.setVisible(pair.complete)
        self._routes.table.empty_text = "" if self.text.text().strip() else _EMPTY

    def _show(self) -> None:
        self._show_pair()
        words = self._relay.words
        self._refusal.say(self._relay.refusal)
        self._result.setHtml(f'<span style="font-size:large">{html(map(_run, words))}</span>')
        self._result.setVisible(bool(words))
        self._summary.setText(_summary(words))
        self._routes.show_words(self._every.isChecked())
        if self._entered:
            self._enter()

    def _fit_result(self) -> None:
        most = round(_RESULT_LINES * 1.2 * self.fontMetrics().lineSpacing()) + 10
        height = int(self._result.document().size().height()) + 2 * self._result.frameWidth()
        self._result.setFixedHeight(min(height, most))
        policies = Qt.ScrollBarPolicy
        self._result.setVerticalScrollBarPolicy(
            policies.ScrollBarAlwaysOn if height > most else policies.ScrollBarAlwaysOff
        )


def _run(word: Word) -> Run:
    return Run(word.output, "error" if word.routes and word.routes[0].failure else "")


def _summary(words: list[Word]) -> str:
    used = [word.routes[0] for word in words if word.routes and any(map(str.isalnum, word.surface))]
    failed = Counter(route.failure.stage for route in used if route.failure)
    counts = {
        "analysis": plural(failed["analysis"], "{n} unknown (*)", "{n} unknown (*)"),
        "bilingual": plural(failed["bilingual"], "{n} untranslated (@)", "{n} untranslated (@)"),
        "generation": plural(failed["generation"], "{n} not generated (#)", "{n} not generated (#)"),
    }
    if failures := ", ".join(counts[stage] for stage in STAGES if failed[stage]):
        return f"{plural(len(used), '{n} word', '{n} words')}: {failures}"
    return plural(len(used), "{n} word: translated", "{n} words: all translated") if used else ""
