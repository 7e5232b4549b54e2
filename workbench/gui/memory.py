"""Bring a window back as it was left: its size and dividers, and for each file the last place."""

from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QByteArray, QSize, Qt
from PySide6.QtWidgets import QSplitter

from workbench.gui import settings
from workbench.gui.session import Place

if TYPE_CHECKING:
    from workbench.gui.window import Window

_FIRST_SIZE = QSize(1366, 820)
_MAX_TEXT = 2000
_MAX_SENTENCE = 20_000


def restore_layout(window: "Window") -> None:
    layout = settings.recall("layout", dict[str, Any]())
    states = {name: QByteArray.fromBase64(str(state).encode()) for name, state in layout.items()}
    if "window" not in states or not window.restoreGeometry(states["window"]):
        room = window.screen().availableSize()
        window.resize(_FIRST_SIZE.boundedTo(room - QSize(0, 40)))
        if room.height() < _FIRST_SIZE.height() + 40:
            window.setWindowState(Qt.WindowState.WindowMaximized)
    for splitter in window.findChildren(QSplitter):
        if splitter.objectName() in states:
            splitter.restoreState(states[splitter.objectName()])


def restore_choices(window: "Window", path: str) -> None:
    window.workspace.preview.options.restore(
        settings.recall_for(path, "places", dict[str, Any]()).get("preview")
    )


def restore_place(window: "Window", path: str) -> None:
    place = settings.recall_for(path, "places", dict[str, Any]())
    if place:
        restore_choices(window, path)
        line = place.get("line")
        window.workspace.resume(
            Place(
                str(place.get("page")), None, str(place.get("name", "")), line if isinstance(line, int) else 0
            )
        )
        window.workspace.preview.text.setPlainText(str(place.get("text", "")))
        window.session.grammar.set_sentence(str(place.get("sentence", "")))
        window.workspace.translate.text.setText(str(place.get("translate", "")))
        window.workspace.translate.set_reverse(place.get("reverse") is True)


def remember(window: "Window") -> None:
    # A divider that was never shown has no size worth keeping.
    shown = (
        each
        for each in window.findChildren(QSplitter)
        if each.testAttribute(Qt.WidgetAttribute.WA_WState_Created) and all(each.sizes())
    )
    states = {"window": window.saveGeometry(), **{each.objectName(): each.saveState() for each in shown}}
    written = {name: bytes(state.toBase64().data()).decode() for name, state in states.items()}
    settings.remember(layout=settings.recall("layout", dict[str, Any]()) | written)
    if window.session.file.path and window.session.ready:
        page, _, name, line, _ = window.workspace.page.place()
        text = window.workspace.preview.text.toPlainText()[:_MAX_TEXT]
        choices = window.workspace.preview.options.choices
        sentence = window.session.grammar.sentence[:_MAX_SENTENCE]
        settings.remember_for(
            window.session.file.path,
            "places",
            {
                "page": page,
                "name": name,
                "line": line,
                "text": text,
                "preview": choices,
                "sentence": sentence,
                "translate": window.workspace.translate.text.text(),
                "reverse": window.workspace.translate.reverse,
            },
        )
