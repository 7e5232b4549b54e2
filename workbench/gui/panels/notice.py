"""A line across the window, for news that must be seen but needs no answer."""

from PySide6.QtWidgets import QFrame

from workbench.gui.widgets.basics import button, label, row


class Notice(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("notice")
        self._text = label(wrap=True)
        self._text.setObjectName("notice-text")
        layout = row(self._text, button("Dismiss", "dismiss-notice", self.hide, flat=True))
        layout.setContentsMargins(12, 3, 8, 3)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.hide()

    def say(self, text: str) -> None:
        self._text.setText(text)
        self.setVisible(bool(text))
