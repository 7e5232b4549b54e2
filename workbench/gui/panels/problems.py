"""Errors, warnings and hints by kind, each a link to its place, with its fix beside it."""

from collections import Counter
from collections.abc import Callable, Iterable
from functools import partial

from PySide6.QtCore import QModelIndex, QPoint, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QFocusEvent, QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QMenu, QTabWidget

from workbench.checks.findings import fixes, silencing
from workbench.checks.findings.board import Heading, Placed
from workbench.checks.findings.finding import KINDS, SEVERITIES
from workbench.checks.findings.silencing import Silence
from workbench.checks.findings.topic import SILENCED
from workbench.dix.document import Splice
from workbench.errors import Fix
from workbench.gui.gaps import PairGaps, is_gap
from workbench.gui.session import Place, Session
from workbench.gui.styled_text import Run
from workbench.gui.widgets.basics import Refusal, boxed, column, field, label, row
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.marks import severity_mark
from workbench.gui.widgets.table import Table
from workbench.messages import number, plural, tr

Row = Heading | Placed

_FIX, _MORE = 3, 4
_ORDER = (*SEVERITIES, SILENCED)


def _severity(item: Row) -> str:
    return item.kind.severity if isinstance(item, Heading) else item.problem.severity


def _words(item: Row) -> list[Run]:
    if isinstance(item, Placed):
        return [Run("    " * item.under_heading + item.problem.message)]
    return [Run(f"{'▾' if item.open else '▸'} {item.kind.title}", bold=True)]


def _in_full(item: Row) -> str:
    if isinstance(item, Heading):
        total = f"{item.kind.title}: {number(item.total)}"
        if item.total > len(item.members):
            return tr("{total}; the first {listed:,} are listed", total=total, listed=len(item.members))
        return total
    if is_gap(item.problem.code):
        return tr("In {place}: {message}", place=item.problem.where, message=item.problem.message)
    return tr("Line {line:,}: {message}", line=item.problem.line, message=item.problem.message)


def _where(item: Row) -> list[Run]:
    if isinstance(item, Heading):
        return [Run(plural(item.total, "{n} place", "{n} places"), "muted")]
    return [Run(item.problem.where or tr("line {line:,}", line=item.problem.line), "accent")]


def _fix_label(item: Row) -> str:
    if isinstance(item, Placed):
        return item.problem.fixes[0].label if item.problem.fixes else ""
    if item.code not in fixes.SAFE_IN_BULK:
        return ""
    if item.members[0].problem.fixes[0].action == "remove":
        return tr("Remove {count:,}", count=len(item.members))
    return tr("Fix {count:,}", count=len(item.members))


def _fix_key(item: Row) -> str:
    return tr("Ctrl+Enter: {fix}", fix=fix).replace(" ", "\xa0") if (fix := _fix_label(item)) else ""


def _code(item: Row) -> str:
    return item.code if isinstance(item, Heading) else item.problem.code


def _has_menu(item: Row) -> bool:
    if is_gap(_code(item)):
        return bool(_fix_label(item))
    return _severity(item) in ("warning", "hint") or (isinstance(item, Placed) and bool(item.problem.fixes))


def _spelt_out(totals: Counter[str]) -> str:
    counts = {
        "error": plural(totals["error"], "{n} error", "{n} errors"),
        "warning": plural(totals["warning"], "{n} warning", "{n} warnings"),
        "hint": plural(totals["hint"], "{n} hint", "{n} hints"),
    }
    return ", ".join(words for severity, words in counts.items() if totals[severity])


class _List(Table[Row]):
    fix_wanted = Signal()
    menu_wanted = Signal(QPoint)
    typed = Signal(str)

    def __init__(self) -> None:
        super().__init__(
            "problems",
            tr("Problems"),
            [
                Column(
                    "",
                    lambda item: [severity_mark(_severity(item))],
                    0,
                    lambda item: SEVERITIES.get(_severity(item), ""),
                ),
                Column(tr("Problem"), _words, 29, _in_full),
                Column(tr("Where"), _where, 10),
                Column(tr("Fix", "noun"), lambda item: [Run(_fix_label(item), "accent")], 11, _fix_key),
                Column(
                    "", lambda item: [Run("⋯" * _has_menu(item), "accent")], 0, lambda _: tr("Fix or silence")
                ),
            ],
        )

    def ask_for_menu(self) -> None:
        self.menu_wanted.emit(self.viewport().mapToGlobal(self.visualRect(self.currentIndex()).bottomLeft()))

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if self.items and not self.selected and event.reason() != Qt.FocusReason.MouseFocusReason:
            self.select(max(0, self.currentIndex().row()))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """The first click has acted, and the second would hit the row that took this one's place."""

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self.ask_for_menu()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        control = event.modifiers() & Qt.KeyboardModifier.ControlModifier
        if control and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.fix_wanted.emit()
        elif event.keyCombination() == QKeySequence("Shift+F10")[0]:  # type: ignore[index]
            self.ask_for_menu()
        elif event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right) and not event.modifiers():
            self._unfold(event.key() == Qt.Key.Key_Right)
        elif event.text().isalnum() and not control:
            self.typed.emit(event.text())
        else:
            super().keyPressEvent(event)

    def _unfold(self, opening: bool) -> None:
        """As in a tree: Right opens a kind, and Left closes it, also from among its findings."""
        at = self.currentIndex().row()
        if isinstance(item := self.current, Placed) and item.under_heading and not opening:
            self.select(next(n for n in range(at, -1, -1) if isinstance(self.items[n], Heading)))
        if isinstance(heading := self.current, Heading) and heading.open != opening:
            self.chosen.emit(heading)


class ProblemsPanel(QTabWidget):
    manual = "findings"

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._opened: dict[str, bool] = {}
        self._gaps = PairGaps(session, self)
        self.table = _List()
        self._filter = field("problems-filter", tr("Filter problems"), tr("Filter"), clearable=True)
        self._filter.setMaximumWidth(self.fontMetrics().height() * 9)
        self._detail, self._refusal = label(tone="muted", wrap=True), Refusal()
        self._detail.setObjectName("problem-detail")
        for note in (self._detail, self._refusal):
            note.setContentsMargins(8, 2, 8, 2)
            note.setMaximumHeight(self.fontMetrics().height() * 3 + 4)
            note.setStyleSheet("QLabel { border-top: 1px solid palette(mid); }")  # untranslated
            note.hide()
        self.addTab(boxed(column(self.table, self._detail, self._refusal, spacing=0)), tr("Problems"))
        self.tabBar().setAccessibleName(tr("Problems"))
        corner = row(self._filter)
        corner.setContentsMargins(0, 2, 8, 2)
        self.setCornerWidget(boxed(corner))

        self.table.clicked.connect(self._clicked)
        self.table.chosen.connect(self._open)
        self.table.current_changed.connect(self._show_detail)
        self.table.fix_wanted.connect(lambda: self._fix(self.table.current))
        self.table.menu_wanted.connect(self._show_menu)
        self.table.typed.connect(self._type_in_filter)
        self._filter.returnPressed.connect(self.table.setFocus)
        self._filter.textChanged.connect(session.filter_problems)
        self._filter.textChanged.connect(self._gaps.filter)
        session.problems_changed.connect(self._refresh)
        self._gaps.listed.connect(self._refresh)

    def _refresh(self) -> None:
        board, table = self._session.board, self.table
        totals = board.totals() + self._gaps.totals()
        counts = [f"{severity_mark(each).text} {number(totals[each])}" for each in SEVERITIES if totals[each]]
        self.setTabText(
            0, "   ".join([tr("Problems"), *counts, *[tr("Looking for gaps…")] * self._gaps.busy])
        )
        self.setTabToolTip(0, _spelt_out(totals))
        self.tabBar().setAccessibleDescription(_spelt_out(totals))
        if self._filter.text():
            table.empty_text = tr("No problem matches the filter.")
        elif self._gaps.busy:
            table.empty_text = tr("Looking for gaps in the pair…")
        else:
            table.empty_text = (
                "✓ " + tr("The dictionary compiles, and nothing looks wrong.")
                if board.checked
                else tr("Checking…")
            )
        rows, current = board.rows(self._opened), table.current
        rows = sorted(self._gaps.rows(self._opened) + rows, key=lambda item: _ORDER.index(_severity(item)))
        same = (item for item in rows if current and _is_same(item, current))
        # After a fix the next finding takes its place, so that a list can be worked through by keyboard.
        table.fill(rows, next(same, None), or_row=table.currentIndex().row() if table.hasFocus() else -1)
        self._refusal.say(self._gaps.trouble)
        self._show_detail()

    def _show_detail(self) -> None:
        """The column has room for only the start of a sentence."""
        current = self.table.current
        self._detail.setText(
            f"{_in_full(current)}    {_fix_key(current)}".strip() if isinstance(current, Placed) else ""
        )
        self._detail.setVisible(isinstance(current, Placed))

    def _type_in_filter(self, text: str) -> None:
        self._filter.setFocus()
        self._filter.setText(text)

    def _clicked(self, index: QModelIndex) -> None:
        item = self.table.items[index.row()]
        if index.column() == _FIX and _fix_label(item):
            self._fix(item)
        elif index.column() == _MORE and _has_menu(item):
            self.table.ask_for_menu()
        else:
            self._open(item)

    def _open(self, item: Row) -> None:
        if isinstance(item, Heading):
            self._opened[item.code] = not item.open
            self._refresh()
        elif is_gap(item.problem.code):
            self._gaps.reveal(item)
        elif item.piece and not item.piece.block:
            return  # just edited away
        elif item.piece and _has_editor(item):
            self._session.reveal(item.piece)
        elif item.problem.code == "not-in-alphabet":
            self._session.go(Place("alphabet"))
        else:
            self._session.go(Place("source", line=item.problem.line))

    def _fix(self, item: Row | None, fix: Fix | None = None) -> None:
        if item is None or not _fix_label(item):
            return
        document = self._session.document
        if isinstance(item, Heading):
            problems = [each.problem for each in item.members]
            self._edit(partial(fixes.splices_for_all, document, item.members[0].revision, problems))
        elif is_gap(item.problem.code):
            self._gaps.add_word(self, item)
        else:
            self._edit(
                partial(fixes.splices, document, item.revision, item.problem, fix or item.problem.fixes[0])
            )

    def _silence(self, silence: Silence) -> None:
        self._edit(partial(silencing.added, self._session.document, silence))

    def _edit(self, splices: Callable[[], Iterable[Splice]]) -> None:
        self._refusal.say(self._session.edit(splices))

    def _show_menu(self, at: QPoint) -> None:
        item = self.table.current
        if item is None or not _has_menu(item):
            return
        menu = QMenu(self)
        menu.setObjectName("problem-menu")
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)

        def offer(text: str, action: Callable[[], None]) -> None:
            menu.addAction(text.replace("&", "&&")).triggered.connect(lambda: action())

        if isinstance(item, Placed):
            for fix in item.problem.fixes:
                offer(fix.label, partial(self._fix, item, fix))
        elif _fix_label(item):
            offer(_fix_label(item), partial(self._fix, item))
        if _severity(item) not in ("error", SILENCED) and not is_gap(_code(item)):
            code = _code(item)
            menu.addSeparator()
            if isinstance(item, Placed):
                offer(tr("Silence this finding"), partial(self._silence, Silence(code, item.problem.subject)))
            offer(tr("Silence all: {kind}", kind=KINDS[code].title), partial(self._silence, Silence(code)))
        menu.popup(at)
        menu.setActiveAction(next(each for each in menu.actions() if not each.isSeparator()))


def _is_same(one: Row, other: Row) -> bool:
    if isinstance(one, Placed) and isinstance(other, Placed):
        same_gap = not is_gap(_code(one)) or one.problem.message == other.problem.message
        return one.piece is other.piece and _code(one) == _code(other) and same_gap
    return type(one) is type(other) and _code(one) == _code(other)


def _has_editor(item: Placed) -> bool:
    """Only the source can show broken XML, and what lt-comp dislikes in the way something is written."""
    piece = item.piece
    if piece is None or item.problem.code in ("lt-comp-refuses", "paradigm-twice"):
        return False
    return (
        not piece.entry.fault if piece.is_entry else piece.markup.name == "pardef" and not piece.markup.fault
    )
