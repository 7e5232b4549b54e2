"""One suggestion: its table, its lemmas, and the source before and after."""

from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QPlainTextEdit, QTabWidget, QWidget

from workbench.dix import notation
from workbench.dix.entry import Entry
from workbench.dix.expansion import Form
from workbench.errors import DixError
from workbench.gui.session import Place, Session
from workbench.gui.styled_text import Run, format_range, side_runs
from workbench.gui.theme import colours, fixed_font
from workbench.gui.widgets.basics import boxed, button, column, label, row, split
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.sheet_view import SheetView
from workbench.gui.widgets.source_highlighter import coloured_lines
from workbench.gui.widgets.table import Table
from workbench.messages import tr
from workbench.paradigms.inflection.axes import Arrangement
from workbench.paradigms.inflection.sheet import inflection_sheet
from workbench.paradigms.suggestions.adjustments import Adjustment
from workbench.paradigms.suggestions.illustration import before_and_after, forms_of
from workbench.paradigms.suggestions.suggestion import Suggestion
from workbench.paradigms.suggestions.wording import members

_SETTLE_MS = 30
_DIRECTIONS = {"": "", "LR": "  " + tr("only analysed"), "RL": "  " + tr("only generated")}


class _Source(QPlainTextEdit):
    def __init__(self, name: str, title: str) -> None:
        super().__init__(readOnly=True, tabChangesFocus=True)
        self.setObjectName(name)
        self.setAccessibleName(title)
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        flags = Qt.TextInteractionFlag
        self.setTextInteractionFlags(flags.TextSelectableByMouse | flags.TextSelectableByKeyboard)
        self._lines: list[str] = []
        self.verticalScrollBar().valueChanged.connect(self._colour)

    def show_source(self, source: str, like: QWidget) -> None:
        self.setFont(fixed_font(like.font()))
        self._lines = source.split("\n")
        self.setPlainText(source)
        self._colour()

    def _colour(self) -> None:
        """Only the lines in sight."""
        first = self.verticalScrollBar().value()
        last = first + self.height() // self.fontMetrics().height() + 1
        block = self.document().findBlockByNumber(first)
        for spans in coloured_lines("", "\n".join(self._lines[first:last]), "") if block.isValid() else ():
            block.layout().setFormats([format_range(at, size, Run("", colour)) for at, size, colour in spans])
            block = block.next()
        self.document().markContentsDirty(0, self.document().characterCount())


class SuggestionView(QWidget):
    adjusting = Signal(object)
    """The `Adjustment` that the user asks for."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._proposed = self._shown = Suggestion("paradigm", "")
        self._adjustment = Adjustment()
        self._names: list[str] = []
        # Tables take a while to lay out, so none is made for a suggestion that is only passed through.
        self._soon = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._soon.timeout.connect(self._fill_tab)
        self._filled: object = None
        self.members = Table[int]("suggestion-members", tr("Lemmas"), [Column(tr("Lemma"), self._member)])
        self.members.horizontalHeader().hide()
        self._heading = label(tone="muted")
        self._leave_out = button(tr("Leave out"), "leave-out", self._toggle_member, flat=True)
        self._leave_out.setToolTip(tr("Keep this lemma spelt out (Delete)"))
        self.sheet = SheetView("suggestion-table", self._illustrate)
        self._before = _Source("suggestion-before", tr("Source before"))
        self._after = _Source("suggestion-after", tr("Source after"))
        self._changes = Table[tuple[bool, Form]](
            "suggestion-changes",
            tr("Pairs that the correction changes"),
            [
                Column(
                    tr("Change", "noun"),
                    lambda each: [
                        Run("+ " + tr("gained", "a pair"), "good")
                        if each[0]
                        else Run("− " + tr("lost", "a pair"), "error")
                    ],
                    4,
                ),
                Column(tr("Form"), lambda each: notation.letters(each[1][0]), 7),
                Column(
                    tr("Analysis"),
                    lambda each: [*side_runs(each[1][1]), Run(_DIRECTIONS[each[1][2]], "muted")],
                    16,
                ),
            ],
        )
        sources = (column(label(title, "muted"), view, spacing=2) for title, view in self._sources().items())
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(tr("What the suggestion comes to"))
        self.tabs.addTab(self._changes, tr("Correction"))
        self.tabs.addTab(self.sheet, tr("Table"))
        self.tabs.addTab(boxed(column(*sources, margin=4, spacing=2)), tr("Source"))
        self._shorter = button(tr("Shorter", "the stem"), "shorter-stem", partial(self._shift, 1), flat=True)
        self._longer = button(tr("Longer", "the stem"), "longer-stem", partial(self._shift, -1), flat=True)
        self._shorter.setAccessibleName(tr("Move the stem's last letter to the endings"))
        self._longer.setAccessibleName(tr("Move the endings' first letter to the stem"))
        self._stem = label(tone="muted")
        self._stem.setObjectName("suggestion-stem")
        boundary = row(self._stem, self._shorter, self._longer, spacing=4)
        self._boundary = boxed(boundary)
        self.tabs.setCornerWidget(self._boundary)
        top = row(self._heading, None, self._leave_out)
        top.setContentsMargins(7, 3, 3, 0)
        for line in (top, boundary):  # as high without their buttons as with them
            line.addStrut(self._leave_out.sizeHint().height())
        left = boxed(column(top, self.members, spacing=2))
        self.setLayout(column(split("suggestion-split", left, self.tabs, (170, 560))))

        self.tabs.currentChanged.connect(self._illustrate)
        self.members.current_changed.connect(self._illustrate)
        self.members.delete_pressed.connect(self._toggle_member)
        self.members.chosen.connect(self._reveal)

    def _sources(self) -> dict[str, _Source]:
        return {tr("Before"): self._before, tr("After"): self._after}

    def show_suggestion(self, proposed: Suggestion, shown: Suggestion, adjustment: Adjustment) -> None:
        """`shown` is what the adjustment makes of `proposed`."""
        another = proposed.key != self._proposed.key
        was_typo = self.tabs.isTabVisible(0) and bool(self._proposed.correction)
        self._proposed, self._shown, self._adjustment = proposed, shown, adjustment
        self._names = members(proposed)
        self.members.fill(list(range(len(self._names))), None if another else self.members.current, 0)
        self._heading.setText(tr("Lemmas") if proposed.words else tr("Paradigms"))
        self._leave_out.setVisible(len(proposed.words) > 1)
        self.tabs.blockSignals(True)
        self.tabs.setTabVisible(0, bool(proposed.correction))
        if proposed.correction:
            lost, gained = proposed.correction
            self._changes.fill([(False, form) for form in lost] + [(True, form) for form in gained])
            if not was_typo:
                self.tabs.setCurrentIndex(0)
        self.tabs.blockSignals(False)
        if another:
            self.sheet.scrollToTop()
        self._illustrate()

    def _is_left_out(self, member: int) -> bool:
        return bool(self._proposed.words) and self._proposed.words[member].lexeme in self._adjustment.left_out

    def _member(self, member: int) -> list[Run]:
        if self._is_left_out(member):
            return [Run(self._names[member], "muted"), Run("\u200e  " + tr("left out"), "warning")]
        return [Run(self._names[member])]

    def _illustrate(self) -> None:
        document, member, shown = self._session.document, self.members.current, self._shown
        if member is None:
            return
        self._leave_out.setText(tr("Put back") if self._is_left_out(member) else tr("Leave out"))
        member = self._shown_member()
        movable = bool(shown.words) and shown.is_new(document)
        for each in (self._shorter, self._longer):
            each.setVisible(movable)
        stem = tr("Stem: {stem}", stem=_stem(shown.words[member].entries[0])) if shown.words else ""
        self._stem.setText(stem and stem + "\u200e ")
        self._boundary.adjustSize()
        self._soon.start()

    def _shown_member(self) -> int:
        """The chosen lemma's place among those that are not left out, or else the first."""
        if not self._shown.words:
            return self.members.current or 0
        lexeme = self._proposed.words[self.members.current or 0].lexeme
        return next((at for at, word in enumerate(self._shown.words) if word.lexeme == lexeme), 0)

    def _fill_tab(self) -> None:
        document, member, shown = self._session.document, self._shown_member(), self._shown
        columns = max(2, min(7, self.sheet.width() // (self.fontMetrics().height() * 5) - 1))
        wanted = (
            shown,
            member,
            columns,
            self.tabs.currentIndex(),
            shown.to_add(document),
            colours(),
            self.font(),
        )
        if wanted == self._filled or not self._session.ready or not shown.still_applies(document):
            return
        self._filled = wanted
        if self.tabs.currentWidget() is self.sheet:
            wishes = Arrangement()._replace(max_columns=columns)
            sheet = inflection_sheet(document, forms_of(self._session.catalogue, shown, member), {}, wishes)
            self.sheet.show_rows(sheet.rows, editable=False)
        elif self.tabs.currentWidget() is not self._changes:
            try:
                texts = before_and_after(document, shown, member)
            except DixError as error:
                texts = "", str(error)
            for view, text in zip(self._sources().values(), texts):
                view.show_source(text, self)

    def _toggle_member(self) -> None:
        if self._proposed.words and self.members.current is not None:
            lexeme = self._proposed.words[self.members.current].lexeme
            self.adjusting.emit(self._adjustment._replace(left_out=self._adjustment.left_out ^ {lexeme}))

    def _shift(self, letters: int) -> None:
        self.adjusting.emit(self._adjustment._replace(shift=self._adjustment.shift + letters))

    def _reveal(self, member: int) -> None:
        if self._proposed.words:
            self._session.reveal(self._proposed.words[member].pieces[0])
        else:
            self._session.go(Place("paradigms", name=self._names[member]))


def _stem(entry: Entry) -> str:
    """With a hyphen wherever a paradigm goes."""
    return "".join("-" if part.kind == "par" else notation.letters(part.text) for part in entry.parts)
