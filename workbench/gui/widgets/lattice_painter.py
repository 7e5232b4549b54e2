"""Paint the part of a lattice that is in sight."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPainterPath, QPen

from workbench.gui.theme import colours
from workbench.paradigms.graph.drawing import FONT_SIZE
from workbench.sentences.picture import (
    BOX_HEIGHT,
    LEMMA_BASELINE,
    NODE_RADIUS,
    TAG_SIZE,
    TAGS_BASELINE,
    WORD_BASELINE,
    WORDS_HEIGHT,
    Band,
    Box,
    Kind,
    printable,
)

_LOOKS: dict[Kind, tuple[str, str, int, Qt.PenStyle]] = {
    "plain": ("panel", "line", 1, Qt.PenStyle.SolidLine),
    "new": ("selected", "accent", 2, Qt.PenStyle.SolidLine),
    "moved": ("notice", "warning", 1, Qt.PenStyle.DashLine),
    "unknown": ("base", "error", 1, Qt.PenStyle.DotLine),
}
"""The fill, and the border's colour, width and style."""


def box_rect(box: Box) -> QRectF:
    return QRectF(box.x - box.width / 2, box.y - BOX_HEIGHT / 2, box.width, BOX_HEIGHT)


def _colour(name: str) -> QColor:
    return QColor(getattr(colours(), name))


def paint_band(painter: QPainter, band: Band, area: QRectF, current: Box | None, focused: bool) -> None:
    """The words stay at the top of the area, however far down it is."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    left, right, joints = area.left() - NODE_RADIUS, area.right() + NODE_RADIUS, band.joints
    seen = [box for box in band.boxes if joints[box.source].x < right and joints[box.target].x > left]
    pen = QPen(_colour("muted"), 1)
    pen.setCosmetic(True)
    for box in seen:
        first, *rest = band.curve(box)
        path = QPainterPath(QPointF(*first))
        for one, two, tip in zip(rest[::3], rest[1::3], rest[2::3]):
            path.cubicTo(*one, *two, *tip)
        painter.strokePath(path, pen)
    for box in seen:
        if box_rect(box).intersects(area):
            _box(painter, box)
    painter.setPen(pen)
    for x, y, inside_word in joints:
        if left < x < right:
            painter.setBrush(_colour("base" if inside_word else "muted"))
            painter.drawEllipse(QPointF(x, y), NODE_RADIUS, NODE_RADIUS)
    if current:
        painter.setPen(QPen(_colour("text"), 1.5) if focused else pen)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(box_rect(current).adjusted(-2.5, -2, 2.5, 2), 6, 6)
    painter.translate(0, area.top())
    painter.fillRect(QRectF(left, 0, right - left, WORDS_HEIGHT - 1), _colour("base"))
    for text, start, end, matched in band.words:
        if start < right and end > left:
            painter.setPen(QPen(_colour("accent" if matched else "line"), 1 + matched))
            painter.drawLine(start + 4, WORDS_HEIGHT - 3, end - 4, WORDS_HEIGHT - 3)
            middle = QPointF((start + end) / 2, WORD_BASELINE)
            _text(painter, printable(text), middle, end - start - 4, bold=matched)


def _box(painter: QPainter, box: Box) -> None:
    fill, border, width, style = _LOOKS[box.kind]
    painter.setPen(QPen(_colour(border), width, style))
    painter.setBrush(_colour(fill))
    painter.drawRoundedRect(box_rect(box), 4, 4)
    (lemma, tags), room = box.lines, box.width - 6
    _text(painter, lemma, QPointF(box.x, box.y + LEMMA_BASELINE), room, bold=box.kind == "new")
    _text(painter, tags, QPointF(box.x, box.y + TAGS_BASELINE), room, TAG_SIZE, "muted")


def _text(
    painter: QPainter,
    text: str,
    middle: QPointF,
    room: float,
    size: int = FONT_SIZE,
    colour: str = "text",
    bold: bool = False,
) -> None:
    """In one piece, so that its letters join; narrowed if this font needs more room than it was given."""
    font = painter.font()
    font.setPixelSize(size)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    width = QFontMetricsF(font).horizontalAdvance(text)
    painter.save()
    painter.setFont(font)
    painter.setPen(_colour(colour))
    painter.translate(middle)
    painter.scale(room / max(room, width), 1)
    painter.drawText(QPointF(-width / 2, 0), text)
    painter.restore()
