"""Small builders, so that pages read as layouts."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QMessageBox,
    QPushButton,
    QSizePolicy,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from workbench.messages import tr

Item = QWidget | QLayout | None
"""None is a stretch."""


def label(text: str = "", tone: str = "", wrap: bool = False, scale: float = 1) -> QLabel:
    """Plain text: Qt would otherwise read tags as HTML."""
    widget = QLabel()
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setText(text)
    widget.setWordWrap(wrap)
    widget.setProperty("tone", tone)
    if scale != 1:
        widget.setProperty("scale", scale)
        _rescale(widget)
    return widget


def _rescale(widget: QLabel) -> None:
    font = QApplication.font()
    font.setPointSizeF(font.pointSizeF() * widget.property("scale"))
    widget.setFont(font)


def rescale_labels(window: QWidget) -> None:
    """A label with a size of its own does not follow the application's font unless it is told."""
    for widget in window.findChildren(QLabel):
        if widget.property("scale"):
            _rescale(widget)


def hint(text: str) -> QLabel:
    """For the middle of an empty pane."""
    widget = label(text, "muted", wrap=True)
    widget.setAlignment(Qt.AlignmentFlag.AlignCenter)
    return widget


def rich_label(follow: Callable[[int], None] | None = None) -> QLabel:
    """For HTML from `styled_text`. `follow` gets the number of a link."""
    widget = QLabel()
    widget.setTextFormat(Qt.TextFormat.RichText)
    widget.setWordWrap(True)
    widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
    widget.setAlignment(
        Qt.AlignmentFlag.AlignAbsolute | Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
    )
    if follow:
        flags = Qt.TextInteractionFlag
        widget.setTextInteractionFlags(flags.LinksAccessibleByMouse | flags.LinksAccessibleByKeyboard)
        widget.linkActivated.connect(lambda target: follow(int(target[1:])))
    return widget


class Refusal(QLabel):
    """Says why what was typed cannot be used, and takes no room otherwise."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setProperty("tone", "error")
        self.setObjectName("refusal")
        self.setWordWrap(True)
        self.hide()

    def say(self, reason: str) -> None:
        self.setText(f"● {reason}" if reason else "")
        self.setVisible(bool(reason))


def button(text: str, name: str, action: Callable[[], object], flat: bool = False) -> QPushButton:
    widget = QPushButton(text)
    widget.setObjectName(name)
    widget.setFlat(flat)
    widget.setAutoDefault(False)
    widget.clicked.connect(lambda: action())
    return widget


class _DocumentUndo(QObject):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        keys = QKeySequence.StandardKey
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            return event.matches(keys.Undo) or event.matches(keys.Redo)
        return False


def undo_in_document(widget: QWidget) -> None:
    """Leave Undo and Redo to the window, for a field whose every keystroke edits the dictionary."""
    widget.installEventFilter(_DocumentUndo(widget))


def field(name: str, title: str, placeholder: str = "", clearable: bool = False) -> QLineEdit:
    widget = QLineEdit()
    widget.setObjectName(name)
    widget.setAccessibleName(title)
    widget.setPlaceholderText(placeholder)
    widget.setClearButtonEnabled(clearable)
    return widget


def drop_down(name: str, title: str, choices: Mapping[str, str]) -> QComboBox:
    """`choices` has the words for each value."""
    box = QComboBox()
    box.setObjectName(name)
    box.setAccessibleName(title)
    for value, words in choices.items():
        box.addItem(words, value)
    return box


def show_text(widget: QLineEdit, text: str) -> None:
    """Leaves the cursor alone if the text is already there."""
    if widget.text() != text:
        widget.setText(text)
        widget.setCursorPosition(len(text) if widget.hasFocus() else 0)


def row(*items: Item, margin: int = 0, spacing: int = 6) -> QBoxLayout:
    return _filled(QHBoxLayout(), items, margin, spacing)


def column(*items: Item, margin: int = 0, spacing: int = 6) -> QBoxLayout:
    return _filled(QVBoxLayout(), items, margin, spacing)


def _filled(layout: QBoxLayout, items: tuple[Item, ...], margin: int, spacing: int) -> QBoxLayout:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for item in items:
        if item is None:
            layout.addStretch(1)
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)
    return layout


def boxed(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def split(
    name: str, first: QWidget, second: QWidget, sizes: tuple[int, int], vertical: bool = False
) -> QSplitter:
    splitter = QSplitter(Qt.Orientation.Vertical if vertical else Qt.Orientation.Horizontal)
    splitter.setObjectName(name)
    splitter.setHandleWidth(1)
    splitter.setChildrenCollapsible(False)
    for place, (widget, size) in enumerate(zip((first, second), sizes)):
        splitter.addWidget(widget)
        splitter.setStretchFactor(place, size // 100)
    splitter.setSizes(list(sizes))
    return splitter


def ask(
    parent: QWidget,
    question: str,
    detail: str,
    answers: Mapping[str, Callable[[], object] | None],
    log: str = "",
) -> QMessageBox:
    """Ask without stopping the event loop. The first answer is the default, and Escape gives the last."""
    box = QMessageBox(parent)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setWindowTitle("Dix Workbench")
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{question}\n\n{detail}".strip())
    box.setDetailedText(log)
    buttons = [box.addButton(text, QMessageBox.ButtonRole.ActionRole) for text in answers]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])
    actions = dict(zip(buttons, answers.values()))

    def answered() -> None:
        if action := next((action for each, action in actions.items() if each is box.clickedButton()), None):
            action()

    box.finished.connect(answered)
    box.open()
    return box


def tell(parent: QWidget, message: str, detail: str = "") -> None:
    if message:
        ask(parent, message, detail, {tr("OK"): None})
