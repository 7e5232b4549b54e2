"""A line across the window, for news that must be seen but needs no answer."""

from collections.abc import Callable

from PySide6.QtWidgets import QFrame

from workbench.gui.widgets.basics import button, label, row
from workbench.messages import tr


class Notice(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("notice")
        self._text = label(wrap=True)
        self._text.setObjectName("notice-text")
        self._remedy: Callable[[], object] = self.hide
        self._offer = button("", "notice-offer", lambda: self._remedy())
        layout = row(
            self._text, self._offer, button(tr("Dismiss", "a notice"), "dismiss-notice", self.hide, flat=True)
        )
        layout.setContentsMargins(12, 3, 8, 3)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.hide()

    def say(self, text: str) -> None:
        self._text.setText(text)
        self._offer.hide()
        self.setVisible(bool(text))

    def offer(self, text: str, words: str, remedy: Callable[[], object]) -> None:
        """News with a button."""
        self.say(text)
        self._remedy = remedy
        self._offer.setText(words)
        self._offer.show()
