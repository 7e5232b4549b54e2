"""Open a dictionary in the window, work on it, and print the times in seconds as one line of JSON.

A freeze is the time between two ticks of a timer that asks to run every millisecond. The window is
driven only through its stable object names, on a copy of the file and with settings of its own.
"""

import json
import os
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from time import perf_counter
from typing import TypeVar

from edit_timing import made_up_word
from PySide6.QtCore import QEventLoop, QObject, QSettings, Qt, QTimer
from PySide6.QtGui import QAction, QTextCursor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QPlainTextEdit, QWidget

from workbench.gui import open_window

PATIENCE = 120
KEY_INTERVAL = 0.03
ENTRIES_TYPED = 3
PAGES = ("show-entries", "show-paradigms", "show-source")

Child = TypeVar("Child", bound=QObject)


class Watch:
    """Runs the event loop, and notes the longest time for which it stood still."""

    def __init__(self) -> None:
        self._loop = QEventLoop()
        self._timer = QTimer()
        self._timer.setTimerType(Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._loop.quit)
        self._timer.start(1)
        self._last, self._longest = perf_counter(), 0.0

    def until(self, done: Callable[[], bool], what: str) -> None:
        deadline = perf_counter() + PATIENCE
        while True:
            self._loop.exec()
            now = perf_counter()
            self._last, self._longest = now, max(self._longest, now - self._last)
            if done():
                return
            if now > deadline:
                raise TimeoutError(f"waited {PATIENCE} s for {what}")

    def pause(self, seconds: float) -> None:
        end = perf_counter() + seconds
        self.until(lambda: perf_counter() > end, "a pause")

    def longest_freeze(self) -> float:
        """Since this was last asked."""
        longest, self._longest = self._longest, 0.0
        return longest


def child(window: QWidget, kind: type[Child], name: str) -> Child:
    found = window.findChild(kind, name)
    if found is None:
        raise LookupError(f"the window has no {name}")
    return found


def type_entries(window: QWidget, watch: Watch) -> None:
    """Key by key, and so through broken XML, each until the preview knows its word."""
    source, output = child(window, QPlainTextEdit, "source"), child(window, QWidget, "analysis-output")
    for word in map(made_up_word, range(1, ENTRIES_TYPED + 1)):
        child(window, QPlainTextEdit, "analysis-input").setPlainText(word)
        for key in f"<e><i>{word}</i></e>":
            QTest.keyClicks(source, key)
            watch.pause(KEY_INTERVAL)
        answer = f"^{word}/{word}$"
        watch.until(lambda: answer in output.accessibleDescription(), answer)  # noqa: B023


def go_to_last_section_end(source: QPlainTextEdit) -> None:
    block = source.document().lastBlock()
    while block.isValid() and "</section>" not in block.text():
        block = block.previous()
    cursor = QTextCursor(block)
    before = block.text().rpartition("</section>")[0]
    cursor.setPosition(block.position() + len(before.encode("utf-16-le")) // 2)
    source.setTextCursor(cursor)
    source.setFocus()


def measure(path: str) -> dict[str, float]:
    watch, start = Watch(), perf_counter()
    window = open_window(path)
    output, word = child(window, QWidget, "analysis-output"), made_up_word(0)
    child(window, QPlainTextEdit, "analysis-input").setPlainText(word)
    watch.until(lambda: f"^{word}/" in output.accessibleDescription(), "the first answer")
    times = {"first answer": perf_counter() - start}

    child(window, QAction, "show-source").trigger()
    source = child(window, QPlainTextEdit, "source")
    watch.until(lambda: not source.isReadOnly(), "the source")
    times["opening"] = watch.longest_freeze()

    go_to_last_section_end(source)
    type_entries(window, watch)
    times["typing"] = watch.longest_freeze()

    for page in PAGES * 2:
        child(window, QAction, page).trigger()
        watch.pause(0.3)
    times["changing pages"] = watch.longest_freeze()

    child(window, QAction, "save").trigger()  # so that closing asks nothing
    watch.until(lambda: not window.isWindowModified(), "the file to be saved")
    window.close()
    return times


def main() -> None:
    if sys.platform == "linux" and not os.environ.get("DISPLAY") and not os.environ.get("WAYLAND_DISPLAY"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as scratch:
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, scratch)
        application = QApplication([])
        copy = shutil.copyfile(sys.argv[1], Path(scratch, Path(sys.argv[1]).name))
        print(json.dumps(measure(str(copy))))
        application.quit()


if __name__ == "__main__":
    main()
