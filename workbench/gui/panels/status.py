"""The status bar: what the background worker is doing, what the edits did, and the dictionary's size."""

import time
from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QStatusBar

from workbench.gui.panels.watch import ChangesState, ExamplesState
from workbench.gui.session import Session
from workbench.gui.widgets.basics import button, label
from workbench.messages import number, plural, tr

_NOTICEABLE_MS = 150


class StatusBar(QStatusBar):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._since: float | None = None
        self._took = ""
        self._state, self._size, self._encoding = label(), label(), label()
        self._state.setObjectName("worker-state")
        self._restart = button(tr("Restart"), "restart-worker", self._restart_worker, flat=True)
        self._restart.hide()
        self.addWidget(self._state)
        self.addWidget(self._restart)
        self.addPermanentWidget(ExamplesState(session))
        self.addPermanentWidget(ChangesState(session))
        self.addPermanentWidget(self._size)
        self.addPermanentWidget(self._encoding)
        self._slow = QTimer(self, singleShot=True, interval=_NOTICEABLE_MS)  # spares a flicker at each key
        self._slow.timeout.connect(lambda: self._state.setText("… " + tr("Updating")))
        session.changed.connect(self._edited)
        session.answered.connect(self._answered)

    def begin(self, activity: str) -> None:
        self._since = time.perf_counter()
        self._state.setText(f"… {activity}")
        self.show_file()

    def show_file(self) -> None:
        self._encoding.setText(self._session.file.encoding.label)

    def _edited(self) -> None:
        self._since = time.perf_counter()
        if not self._restart.isVisibleTo(self) and not self._slow.isActive():
            self._slow.start()

    def _restart_worker(self) -> None:
        self._restart.hide()
        self._session.worker.start()
        self.begin(tr("Compiling"))

    def _answered(self, topic: str, result: Any) -> None:
        if topic in ("report", "restarted", "stopped"):
            self._slow.stop()
        if topic == "report":
            if self._since is not None:
                seconds, self._since = time.perf_counter() - self._since, None
                self._took = (
                    number(seconds, ".1f") + " s"
                    if seconds >= 1
                    else number(max(1, seconds * 1000), ".0f") + " ms"
                )
            state = [tr("✓ Up to date in {time}", time=self._took)]
            if result["left_out"]:
                state.append(plural(result["left_out"], "{n} entry left out", "{n} entries left out"))
            self._state.setText(", ".join(state))
            if result["states"] is not None:
                self._size.setText(plural(result["states"], "{n} state", "{n} states"))
        elif topic == "restarted":
            self.begin(tr("The background compiler stopped, and is starting again"))
        elif topic == "stopped":
            self._state.setText(tr("● The background compiler keeps stopping. You can still edit and save."))
            self._restart.show()
