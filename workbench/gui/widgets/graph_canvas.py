"""The surface that a graph is seen through: zooming, panning, and reaching its boxes."""

from collections.abc import Iterable
from functools import reduce

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QTransform,
    QWheelEvent,
)
from PySide6.QtWidgets import QApplication, QGraphicsScene, QGraphicsView, QToolTip

from workbench.gui.styled_text import tooltip
from workbench.gui.theme import colours
from workbench.gui.widgets.cell_view import paint_hint
from workbench.gui.widgets.graph_painter import GraphPainter, label_rect
from workbench.messages import tr
from workbench.paradigms.graph.drawing import LEFT_TO_RIGHT, DrawnArc
from workbench.paradigms.graph.picture import Picture

ZOOM_STEP = 1.25

_LEAST_ZOOM, _MOST_ZOOM = 0.02, 4.0
_READABLE_ZOOM, _LARGEST_FIT = 0.75, 1.3


class GraphCanvas(QGraphicsView):
    box_opened = Signal(str)
    back_pressed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.picture = Picture()
        self._painter: GraphPainter | None = None
        self._focused: int | None = None
        self._pressed_at = QPoint()
        self._held: tuple[str, QPoint] | None = None  # where a box stood, while it is being unfolded
        self._untouched = True  # until the user zooms or pans, the view is ours to choose
        self.setScene(QGraphicsScene(self))
        self.setObjectName("graph")
        self.setAccessibleName(tr("Letter transducer"))
        self.setFrameShape(QGraphicsView.Shape.NoFrame)
        self.setDragMode(QGraphicsView.DragMode.ScrollHandDrag)
        self.setMouseTracking(True)
        for bar in (self.horizontalScrollBar(), self.verticalScrollBar()):
            bar.actionTriggered.connect(self._touch)

    @property
    def zoom(self) -> float:
        return self.transform().m11()

    @property
    def _arcs(self) -> list[DrawnArc]:
        return self.picture.drawing.arcs if self.picture.drawing else []

    def _touch(self) -> None:
        self._untouched = False

    def start_afresh(self) -> None:
        """The next drawing is of something else, so this zoom and place mean nothing to it."""
        self._untouched, self._held = True, None

    def show_picture(self, picture: Picture) -> None:
        old, self.picture, drawing = self.picture, picture, picture.drawing
        if not drawing:
            self._painter = self._focused = None
            self.setSceneRect(0, 0, 1, 1)
        elif drawing != old.drawing:
            box = old.drawing.arcs[self._focused].box if old.drawing and self._focused is not None else ""
            self._focused = next((n for n, arc in enumerate(drawing.arcs) if box and arc.box == box), None)
            self._painter = GraphPainter(drawing)
            self.setSceneRect(0, 0, drawing.width, drawing.height)
        if self._painter:
            self._painter.lit, self._painter.ends = set(picture.lit), set(picture.ends)
        if self._held and picture.unfolded != old.unfolded:
            (landmark, place), self._held = self._held, None
            if drawing:
                middle = QPointF(*drawing.beyond(landmark))
                self._scroll_by(self.mapFromScene(middle) - place)
                self.ensureVisible(QRectF(middle, middle))  # with Qt's margin, for a box at the view's edge
        elif self._untouched:
            self._choose_view()
        elif (picture.verdict, picture.unfolded) != (old.verdict, old.unfolded):
            self._reveal(picture.lit)
        self.setAccessibleDescription(picture.notice or picture.verdict or picture.summary)
        self.viewport().update()

    def _around(self, numbers: Iterable[int]) -> QRectF:
        bounds = self._painter.bounds if self._painter else []
        return reduce(QRectF.united, (bounds[number] for number in numbers if bounds), QRectF())

    def _reveal(self, numbers: Iterable[int]) -> None:
        if not (area := self._around(numbers)).isNull():
            self.ensureVisible(area, 0, 0)

    def _zoom_for(self, area: QRectF) -> float:
        room = self.maximumViewportSize()
        return min(_LARGEST_FIT, (room.width() - 16) / area.width(), (room.height() - 16) / area.height())

    def _set_zoom(self, zoom: float) -> None:
        zoom = max(_LEAST_ZOOM, min(_MOST_ZOOM, zoom))
        self.setTransform(QTransform.fromScale(zoom, zoom))

    def _choose_view(self) -> None:
        """The whole graph if it can be read so; or else the word's path, or the start."""
        if not self.picture.drawing:
            return
        whole, path = self._zoom_for(self.sceneRect()), self._around(self.picture.lit)
        self._set_zoom(max(_READABLE_ZOOM, whole))
        self.centerOn(0, self.picture.drawing.states[0].y)
        if whole < _READABLE_ZOOM and not path.isNull():
            self._set_zoom(max(_READABLE_ZOOM * 0.8, min(_READABLE_ZOOM, self._zoom_for(path))))
            self.centerOn(0, path.center().y())

    def fit(self) -> None:
        self._touch()
        self._set_zoom(self._zoom_for(self.sceneRect()))

    def zoom_by(self, factor: float, about: QPoint | None = None) -> None:
        self._touch()
        about = self.viewport().rect().center() if about is None else about
        fixed = self.mapToScene(about)
        self._set_zoom(self.zoom * factor)
        self._scroll_by(self.mapFromScene(fixed) - about)

    def _scroll_by(self, distance: QPoint) -> None:
        for bar, step in (
            (self.horizontalScrollBar(), distance.x()),
            (self.verticalScrollBar(), distance.y()),
        ):
            bar.setValue(bar.value() + step)

    def _arc_at(self, position: QPoint) -> DrawnArc | None:
        point = self.mapToScene(position)
        return next((arc for arc in self._arcs if label_rect(arc).contains(point)), None)

    def _next_box(self, step: int) -> None:
        boxes = sorted((n for n, arc in enumerate(self._arcs) if arc.box), key=lambda n: self._arcs[n].x)[
            ::step
        ]
        if boxes:
            after = boxes.index(self._focused) + 1 if self._focused in boxes else 0
            self._focused = boxes[after % len(boxes)]
            self.ensureVisible(label_rect(self._arcs[self._focused]))
            self.setAccessibleDescription(tr("Folded paradigm {name}", name=self._arcs[self._focused].box))
            self.viewport().update()

    def _open(self, box: DrawnArc) -> None:
        """In a graph larger than the view, what comes out of a box must appear where the box was."""
        drawing, seen = self.picture.drawing, self.mapToScene(self.viewport().rect()).boundingRect()
        if drawing and not seen.contains(self.sceneRect()):
            self._touch()
            self._held = drawing.landmarks()[box.source], self.mapFromScene(label_rect(box).center())
        self.box_opened.emit(box.box)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, keys = event.key(), Qt.Key
        if key in (keys.Key_Plus, keys.Key_Equal, keys.Key_Minus):
            self.zoom_by(1 / ZOOM_STEP if key == keys.Key_Minus else ZOOM_STEP)
        elif key == keys.Key_0:
            self.fit()
        elif key == keys.Key_1:
            self.zoom_by(1 / self.zoom)
        elif key == keys.Key_Space:
            self._next_box(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
        elif key in (keys.Key_Return, keys.Key_Enter):
            if self._focused is None:
                self._next_box(1)
            else:
                self._open(self._arcs[self._focused])
        elif key == keys.Key_Backspace:
            self.back_pressed.emit()
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        turn = event.angleDelta()
        if abs(turn.y()) > abs(turn.x()) and not event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.zoom_by(ZOOM_STEP ** (turn.y() / 120), event.position().toPoint())
        else:
            self._touch()
            self._scroll_by(-turn / 2)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_at = event.position().toPoint()
        super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        if not event.buttons():
            arc, shapes = self._arc_at(event.position().toPoint()), Qt.CursorShape
            self.viewport().setCursor(shapes.PointingHandCursor if arc and arc.box else shapes.OpenHandCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        position = event.position().toPoint()
        if (position - self._pressed_at).manhattanLength() >= QApplication.startDragDistance():
            self._touch()
        elif event.button() == Qt.MouseButton.LeftButton and (arc := self._arc_at(position)) and arc.box:
            self._open(arc)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() != QEvent.Type.ToolTip or not isinstance(event, QHelpEvent):
            return super().viewportEvent(event)
        words = ""
        if arc := self._arc_at(event.pos()):
            advice = tr("Click to unfold this paradigm. Backspace folds it again.")
            words = (
                advice if arc.box else f"{LEFT_TO_RIGHT}{arc.input[:500]}{LEFT_TO_RIGHT}{arc.output[:500]}"
            )
        QToolTip.showText(event.globalPos(), tooltip(words), self)
        return True

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._untouched:
            self._choose_view()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        if self.hasFocus():  # or its frame would move with the graph
            self.viewport().update()

    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        if self._painter:
            self._painter.paint(
                painter, QRectF(rect), self.font(), self._focused if self.hasFocus() else None
            )

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.picture.notice:
            paint_hint(self.viewport(), self.picture.notice)
        if self.hasFocus():
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(colours().accent))
                painter.drawRect(self.viewport().rect().adjusted(0, 0, -1, -1))
