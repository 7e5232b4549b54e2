"""Open a dictionary in the window, work on it, and print the times in seconds as one line of JSON.

A freeze is the time between two ticks of a timer that asks to run every millisecond. Findings,
examples, changes and any corpus are live meanwhile. The window works on a copy of the file, with
settings of its own.
"""

import argparse
import json
import os
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from statistics import median
from time import perf_counter, thread_time
from typing import TypeVar

from edit_timing import made_up_word
from PySide6.QtCore import QEventLoop, QObject, QStandardPaths, Qt, QTimer
from PySide6.QtGui import QAction, QTextCursor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractScrollArea, QApplication, QLineEdit, QPlainTextEdit, QWidget

from workbench.checks.examples.file import path_beside
from workbench.checks.examples.syntax import HEADER
from workbench.gui import open_window
from workbench.gui.comparison import Comparison
from workbench.gui.pinned import Pinned
from workbench.gui.session import Place
from workbench.gui.window import Window

PATIENCE = 300
CHECKS_PATIENCE = 15
"""The first checks of a huge dictionary take longer, and nobody waits for them before typing."""
KEY_INTERVAL = 0.03
PAGE_INTERVAL = 0.4
ENTRIES_TYPED = 3
EXAMPLES = 200
SCROLLS = 20

Child = TypeVar("Child", bound=QObject)


class Watch:
    """Runs the event loop, and notes the longest time for which it stood still."""

    def __init__(self, clock: Callable[[], float]) -> None:
        self._clock = clock
        self._loop = QEventLoop()
        self._timer = QTimer()
        self._timer.setTimerType(Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._loop.quit)
        self._timer.start(1)
        self._last, self._longest = clock(), 0.0

    def until(self, done: Callable[[], bool], what: str) -> None:
        deadline = perf_counter() + PATIENCE
        while True:
            self._loop.exec()
            now = self._clock()
            self._last, self._longest = now, max(self._longest, now - self._last)
            if done():
                return
            if perf_counter() > deadline:
                raise TimeoutError(f"waited {PATIENCE} s for {what}")

    def pause(self, seconds: float, unless: Callable[[], bool] = bool) -> None:
        end = perf_counter() + seconds
        self.until(lambda: unless() or perf_counter() > end, "a pause")

    def longest_freeze(self) -> float:
        """Since this was last asked."""
        longest, self._longest = self._longest, 0.0
        return longest


def child(window: QWidget, kind: type[Child], name: str) -> Child:
    found = window.findChild(kind, name)
    if found is None:
        raise LookupError(f"the window has no {name}")
    return found


def show(window: QWidget, page: str) -> None:
    child(window, QAction, f"show-{page}").trigger()


def press(widget: QWidget, keys: str, watch: Watch) -> None:
    for key in keys:
        QTest.keyClicks(widget, key)
        watch.pause(KEY_INTERVAL)


def type_entries(window: QWidget, watch: Watch) -> list[float]:
    """Key by key, and so through broken XML. Returns the times from the last key to the answer."""
    source, output = child(window, QPlainTextEdit, "source"), child(window, QWidget, "analysis-output")
    waits = []
    for word in map(made_up_word, range(1, ENTRIES_TYPED + 1)):
        child(window, QPlainTextEdit, "analysis-input").setPlainText(word)
        press(source, f"<e><i>{word}</i></e", watch)
        answer, start = f"^{word}/{word}$", perf_counter()
        QTest.keyClicks(source, ">")
        watch.until(lambda: answer in output.accessibleDescription(), answer)  # noqa: B023
        waits.append(perf_counter() - start)
    return waits


def type_in_form(window: Window, watch: Watch) -> None:
    lemma = window.workspace.entries.inspector.form.first_field
    stem = child(window.workspace.entries, QLineEdit, "stem")
    for field in filter(QWidget.isVisible, (lemma, stem)):
        field.setFocus()
        press(field, made_up_word(0), watch)
        watch.pause(PAGE_INTERVAL)


def delete_and_restore(window: Window, watch: Watch) -> None:
    for act in (window.workspace.entries.delete, child(window, QAction, "undo").trigger) * ENTRIES_TYPED:
        act()
        watch.pause(PAGE_INTERVAL)


def scroll(view: QAbstractScrollArea, watch: Watch) -> None:
    """In jumps from end to end, so that every row in sight is new."""
    bar = view.verticalScrollBar()
    for step in range(SCROLLS + 1):
        bar.setValue(bar.maximum() * step // SCROLLS)
        watch.pause(KEY_INTERVAL)


def visit_pages(window: Window, watch: Watch) -> dict[str, float]:
    """The longest freeze on going to each page that this dictionary has."""
    freezes = {}
    for page in window.workspace.pages:
        if child(window, QAction, f"show-{page.name}").isEnabled():
            show(window, page.name)
            watch.pause(PAGE_INTERVAL)
            freezes[page.name] = watch.longest_freeze()
    return freezes


def go_to_last_section_end(source: QPlainTextEdit) -> None:
    block = source.document().lastBlock()
    while block.isValid() and "</section>" not in block.text():
        block = block.previous()
    cursor = QTextCursor(block)
    before = block.text().rpartition("</section>")[0]
    cursor.setPosition(block.position() + len(before.encode("utf-16-le")) // 2)
    source.setTextCursor(cursor)
    source.setFocus()


def measure(path: str, corpus: str | None, watch: Watch) -> dict[str, float]:
    start = perf_counter()
    window = open_window(path)
    assert isinstance(window, Window)
    session, output, word = window.session, child(window, QWidget, "analysis-output"), made_up_word(0)
    times: dict[str, float] = {}
    session.loaded.connect(lambda: times.setdefault("loaded", perf_counter() - start))
    child(window, QPlainTextEdit, "analysis-input").setPlainText(word)
    watch.until(lambda: f"^{word}/" in output.accessibleDescription(), "the first answer")
    times["first answer"] = perf_counter() - start

    watch.until(lambda: session.ready, "the entries")
    if corpus:
        session.corpus.read([corpus])
        watch.until(lambda: not session.corpus.reading, "the corpus")
        if session.corpus.failure:
            window.close()
            sys.exit(session.corpus.failure)
    pinned, comparison = Pinned.of(session), Comparison.of(session)
    watch.pause(CHECKS_PATIENCE, unless=lambda: session.board.checked and bool(pinned.outcomes))
    times["opening"] = watch.longest_freeze()

    show(window, "source")
    source = child(window, QPlainTextEdit, "source")
    watch.until(lambda: not source.isReadOnly(), "the source")
    times["filling the source"] = watch.longest_freeze()
    scroll(source, watch)
    times["scrolling the source"] = watch.longest_freeze()
    go_to_last_section_end(source)
    watch.pause(PAGE_INTERVAL)
    watch.longest_freeze()
    waits = type_entries(window, watch)
    times["typed entry to answer"], times["slowest typed entry to answer"] = median(waits), max(waits)
    watch.pause(CHECKS_PATIENCE, unless=lambda: comparison.changes is not None)
    times["typing in the source"] = watch.longest_freeze()

    visits = [visit_pages(window, watch) for _ in range(2)]
    times |= {f"showing {page}": max(visit[page] for visit in visits) for page in visits[0]}
    times["changing pages"] = max(times["filling the source"], *(max(visit.values()) for visit in visits))

    entries = session.catalogue.entries()
    session.go(Place("entries", entries[len(entries) // 2]))
    watch.pause(PAGE_INTERVAL)
    times["going to an entry"] = watch.longest_freeze()
    type_in_form(window, watch)
    times["typing in the form"] = watch.longest_freeze()
    delete_and_restore(window, watch)
    times["deleting and restoring an entry"] = watch.longest_freeze()
    scroll(window.workspace.entries.table, watch)
    times["scrolling the entries"] = watch.longest_freeze()

    times["typing"] = max(times["typing in the source"], times["typing in the form"])
    times["scrolling"] = max(times["scrolling the source"], times["scrolling the entries"])
    window.close_unasked()
    return times


def keep_settings_in(folder: str) -> None:
    if sys.platform == "linux":
        for kind in ("CONFIG", "CACHE", "STATE", "DATA"):
            os.environ[f"XDG_{kind}_HOME"] = str(Path(folder, kind))
    else:
        QStandardPaths.setTestModeEnabled(True)


def write_examples(dictionary: str) -> None:
    """Words that must not be accepted, which suit any language. Typing makes the first few fail."""
    lines = "".join(f"*{made_up_word(number)}\n" for number in range(EXAMPLES))
    Path(path_beside(dictionary)).write_text(HEADER + lines, "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--corpus", metavar="TEXT", type=os.path.abspath, help="a text to use as the corpus")
    parser.add_argument("--cpu", action="store_true", help="time freezes by the window thread's CPU time")
    arguments = parser.parse_args()
    if sys.platform == "linux" and not os.environ.get("DISPLAY") and not os.environ.get("WAYLAND_DISPLAY"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as scratch:
        keep_settings_in(scratch)
        application = QApplication([])
        copy = str(shutil.copyfile(arguments.file, Path(scratch, arguments.file.name)))
        write_examples(copy)
        watch = Watch(thread_time if arguments.cpu else perf_counter)
        print(json.dumps(measure(copy, arguments.corpus, watch)))
        application.quit()


if __name__ == "__main__":
    main()
