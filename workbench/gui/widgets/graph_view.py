"""The letter transducer of a paradigm or entry. The worker builds it and lays it out."""

import re
from collections.abc import Callable, Collection
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QHideEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QCheckBox, QFileDialog, QMenu, QPushButton, QSizePolicy, QWidget

from workbench.compiler.options import Direction
from workbench.dix.pieces import Piece
from workbench.errors import DixError, explain
from workbench.files import write_whole
from workbench.gui.session import Session
from workbench.gui.styled_text import tooltip
from workbench.gui.widgets.basics import Refusal, button, column, field, label, row
from workbench.gui.widgets.graph_canvas import ZOOM_STEP, GraphCanvas
from workbench.messages import tr
from workbench.paradigms.graph import export
from workbench.paradigms.graph.drawing import LEFT_TO_RIGHT, Drawing
from workbench.paradigms.graph.picture import Picture, Request
from workbench.paradigms.graph.topic import TOPIC, question
from workbench.paradigms.graph.tracing import MAX_WORD

_PARADIGMS_LISTED = 20
_GAP = 16
_PROMPTS = {"lr": tr("Type a word to light its path"), "rl": tr("Type an analysis to light its path")}
_KEY = tr(
    "An arc a:b reads a and writes b; ε is nothing, and a lone a stands for a:a.\n"
    "A double ring is a final state, a dashed arc goes back, and a box is a folded paradigm.\n"
    "Drag to move. Space goes to the next box, Enter unfolds it, and Backspace folds it again."
)


class _Questions(QObject):
    """The worker keeps one question on a topic, so the views of a session ask together."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._worker = session.worker
        self._requests: dict[str, Request] = {}

    def ask(self, view: str, request: Request | None) -> None:
        if self._requests.pop(view, None) != request:
            self._worker.ask(TOPIC, question(self._requests | ({view: request} if request else {})))
        if request:
            self._requests[view] = request


class GraphView(QWidget):
    manual = "graphs#graphs"

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._name = session, str(id(self))
        self._questions = session.findChild(_Questions) or _Questions(session)
        self._request: Request | None = None
        self._title = ""
        self._entry: Piece | None = None
        self.canvas = GraphCanvas()
        self._word = field("graph-word", tr("Word to trace"), _PROMPTS["lr"], clearable=True)
        self._word.setMaxLength(MAX_WORD)
        self._path_only = QCheckBox(tr("Path only"))
        self._path_only.setObjectName("graph-path-only")
        self._path_only.setToolTip(tr("Leave out the arcs that the typed word does not take"))
        self._verdict, self._summary, self._refusal = label(), label(tone="muted"), Refusal()
        self._verdict.setObjectName("graph-verdict")
        self._verdict.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._summary.setObjectName("graph-summary")
        self._summary.setToolTip(tooltip(_KEY))
        self._export = self._menu_button(tr("Export"), "graph-export", self._fill_export)
        zooms = [
            button("−", "graph-zoom-out", lambda: self.canvas.zoom_by(1 / ZOOM_STEP)),
            button("+", "graph-zoom-in", lambda: self.canvas.zoom_by(ZOOM_STEP)),
            button(tr("Fit"), "graph-fit", self.canvas.fit),
        ]
        for each, words in zip(zooms, (tr("Zoom out (−)"), tr("Zoom in (+)"), tr("See the whole graph (0)"))):
            each.setToolTip(words)
            each.setAccessibleName(words)
        show = self._menu_button(tr("Show"), "graph-show", self._fill_show)
        tools = row(self._word, self._path_only, show, row(*zooms, spacing=2), self._export)
        footer = row(self._verdict, self._summary, spacing=_GAP)
        footer.setStretch(0, 1)
        layout = column(tools, self._refusal, self.canvas, footer, spacing=4)
        layout.setContentsMargins(0, 6, 0, 0)
        self.setLayout(layout)
        self.setFocusProxy(self._word)

        self._word.textChanged.connect(lambda text: self._change(word=text.strip()))
        self._path_only.toggled.connect(self._set_path_only)
        self.canvas.box_opened.connect(partial(self._set_unfolded, unfolded=True))
        self.canvas.back_pressed.connect(self._fold_last)
        session.answered.connect(self._on_answer)
        self._show(Picture(notice=tr("The letter transducer of a paradigm or entry is drawn here.")))

    def show_paradigm(self, name: str) -> None:
        self._entry = None
        arguments = self._session.forms.example_reference(name).right
        if not self._request or self._request.paradigm != name or self._request.offset >= 0:
            request = Request(paradigm=name, arguments=arguments)
            self._begin(name, request, self._direction_for(self._session.document.rows_of(name)))
        elif arguments != self._request.arguments:
            self._change(arguments=arguments)

    def show_entry(self, piece: Piece) -> None:
        """An entry starts with its own paradigms unfolded: folded, it would be a mere line."""
        if piece.block is None:
            self._request = self._entry = None
            self._ask()
            self._show(Picture(notice=tr("This entry is no longer in the dictionary.")))
            return
        offset, entry = self._session.document.pieces.offset_of(piece), piece.entry
        old, self._entry = self._entry, piece
        if old and (old is piece or old.block is None):  # an edit makes a new piece of an entry
            self._title = entry.title
            self._change(offset=offset)
            for name in set(entry.paradigms).difference(old.entry.paradigms):
                self._set_unfolded(name, True)
        else:
            self._begin(
                entry.title, Request(offset=offset, unfolded=entry.paradigms), self._direction_for([piece])
            )

    @staticmethod
    def _direction_for(pieces: list[Piece]) -> Direction:
        return "rl" if {piece.entry.attributes.get("r") for piece in pieces} == {"RL"} else "lr"

    def _begin(self, title: str, request: Request, direction: Direction) -> None:
        every_state = bool(self._request and self._request.every_state)
        self._title, self._request = title, None
        self._word.clear()
        self._refusal.say("")
        self.canvas.start_afresh()
        self._show(Picture(notice=tr("Drawing…")))
        self._request = request
        self._change(direction=direction, every_state=every_state, path_only=self._path_only.isChecked())

    def _change(self, **fields: Any) -> None:
        if self._request:
            self._request = self._request._replace(**fields)
            self._word.setPlaceholderText(_PROMPTS[self._request.direction])
            self._ask()

    def _ask(self) -> None:
        self._questions.ask(self._name, self._request if self.isVisible() else None)

    def showEvent(self, event: QShowEvent) -> None:
        self._ask()

    def hideEvent(self, event: QHideEvent) -> None:
        self._questions.ask(self._name, None)

    def _on_answer(self, topic: str, result: Any) -> None:
        if topic == TOPIC and self._name in (result or ()):
            self._show(Picture.from_json(result[self._name]))

    def _show(self, picture: Picture) -> None:
        self.canvas.show_picture(picture)
        self._verdict.setToolTip(tooltip(picture.verdict))
        partly = [tr("too large to draw whole")] * bool(picture.too_large and picture.drawing)
        self._summary.setText("; ".join([picture.summary, *partly]))
        self._export.setEnabled(picture.drawing is not None)
        self._show_verdict()

    def _show_verdict(self) -> None:
        picture = self.canvas.picture
        hint = tr("Click a box to unfold it.") if picture.folded and picture.drawing else ""
        text = LEFT_TO_RIGHT + (picture.verdict.replace(" →", f"{LEFT_TO_RIGHT} →") or hint)
        room = self.width() - self._summary.sizeHint().width() - _GAP
        self._verdict.setText(self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, room))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._show_verdict()

    def _set_path_only(self, wanted: bool) -> None:
        self.canvas.start_afresh()
        self._change(path_only=wanted)

    # Folding

    def _unfolded(self) -> list[str]:
        wanted = self._request.unfolded if self._request else ()
        return list(self.canvas.picture.unfolded if wanted is None else wanted)

    def _set_unfolded(self, name: str, unfolded: bool) -> None:
        self._change(unfolded=[other for other in self._unfolded() if other != name] + [name] * unfolded)

    def _fold_last(self) -> None:
        self._change(unfolded=self._unfolded()[:-1])

    # Menus

    def _menu_button(self, text: str, name: str, fill: Callable[[QMenu], None]) -> QPushButton:
        widget = button(text, name, lambda: None)
        menu = QMenu(widget)  # as our first child, it would cut the rest out of the Tab order
        menu.aboutToShow.connect(menu.clear)
        menu.aboutToShow.connect(lambda: fill(menu))
        widget.setMenu(menu)
        return widget

    def _fill_show(self, menu: QMenu) -> None:
        def add(
            text: str, act: Callable[[], None], checked: bool | None = None, enabled: bool = True
        ) -> None:
            action = menu.addAction(text.replace("&", "&&").replace("\t", " "))
            action.setCheckable(checked is not None)
            action.setChecked(bool(checked))
            action.setEnabled(enabled)
            action.triggered.connect(lambda: act())

        request, picture = self._request or Request(), self.canvas.picture
        for direction, words in (("lr", tr("Analyser")), ("rl", tr("Generator"))):
            add(words, partial(self._change, direction=direction), request.direction == direction)
        menu.addSeparator()
        add(
            tr("Every state"), partial(self._change, every_state=not request.every_state), request.every_state
        )
        menu.addSeparator()
        add(tr("Unfold all paradigms"), partial(self._change, unfolded=None), enabled=bool(picture.folded))
        add(tr("Fold all paradigms"), partial(self._change, unfolded=()), enabled=request.unfolded != ())
        menu.addSeparator()
        for name in [*picture.unfolded, *picture.folded][:_PARADIGMS_LISTED]:
            add(name, partial(self._set_unfolded, name, name in picture.folded), name in picture.unfolded)

    def _fill_export(self, menu: QMenu) -> None:
        menu.addAction(tr("Picture (SVG)…")).triggered.connect(lambda: self._save("svg", export.svg))
        menu.addAction(tr("Graphviz source (DOT)…")).triggered.connect(lambda: self._save("dot", export.dot))

    def _save(self, suffix: str, write: Callable[[Drawing, str, Collection[int]], str]) -> None:
        own, picture = self._session.file.path, self.canvas.picture
        name = re.sub(r"[^\w+-]+", "-", self._title).strip("-")[:60] or "graph"
        offered = (Path(own).absolute().parent if own else Path.home()) / f"{name}.{suffix}"
        path, _ = QFileDialog.getSaveFileName(
            self, tr("Export the graph"), str(offered), f"{suffix.upper()} (*.{suffix})"
        )
        if path and picture.drawing:
            try:
                self._session.file.refuse_as_output(path)
                write_whole(path, write(picture.drawing, self._title, set(picture.lit)).encode())
            except (DixError, OSError) as error:
                self._refusal.say(explain(error))
            else:
                self._refusal.say("")
                self._verdict.setText(tr("✓ Exported {file}", file=Path(path).name))
