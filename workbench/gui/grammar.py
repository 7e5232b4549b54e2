"""A session's local grammar, and the sentence that it is tried on."""

from PySide6.QtCore import QObject, Signal


class SessionGrammar(QObject):
    changed = Signal()
    sentence_changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.text = ""
        self.sentence = ""

    def set_text(self, text: str) -> None:
        if text != self.text:
            self.text = text
            self.changed.emit()

    def set_sentence(self, text: str) -> None:
        if text != self.sentence:
            self.sentence = text
            self.sentence_changed.emit()
