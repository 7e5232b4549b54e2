"""Work on a dictionary in the window, and print the megabytes in use as one line of JSON.

Findings, examples, changes and the corpus are all live, and Add word has been used once. A size is the
proportional set size that Linux gives, so a library that both processes have loaded counts once.
The window is off screen, and has a copy of the file and settings of its own.
"""

import argparse
import json
import os
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from itertools import count, islice
from pathlib import Path
from random import Random
from time import perf_counter
from typing import Any

from edit_timing import made_up_word
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QLineEdit, QPlainTextEdit
from window_timing import Watch, child

from workbench.checks.examples.file import path_beside
from workbench.dix.document import Document, Splice
from workbench.gui import open_window
from workbench.gui.dialogs.add_word import AddWordDialog

EXAMPLES = 200
EDITS_BETWEEN_PREVIEWS = 10
EDITS_BETWEEN_RESTS = 2500


def megabytes(process: int | None) -> int:
    lines = Path(f"/proc/{process}/smaps_rollup").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith("Pss:")) // 1024


def edits(document: Document, steady: bool) -> Iterator[None]:
    """Make one edit at each step: mostly keys typed in entries, with new entries, new rows and undo.

    If `steady`, only the first entry and row stay, so that a leak shows apart from the dictionary's growth.
    """
    random, pieces = Random(0), document.pieces
    entries = [piece for piece in document.entries() if "<i>" in piece.source and piece.entry.paradigms]
    random.shuffle(entries)
    for number in count():
        word, model = made_up_word(number), entries[number % len(entries)]
        paradigm = model.entry.paradigms[-1]
        at, size = pieces.offset_of(model), len(pieces)
        start = f'<e lm="{word}"><i>'
        document.apply([Splice(at, at, f'{start}</i><par n="{paradigm}"/></e>\n')])
        yield
        for place, letter in enumerate(word, at + len(start)):
            document.apply([Splice(place, place, letter)], join=True)
            yield
        if number % 2:
            document.undo()
            yield
        if steady and number and len(pieces) > size:
            document.apply([Splice(at, at + len(pieces) - size, "")])
            yield
        if number % 10 == 0 and (tags := document.outline.paradigms.get(paradigm)):
            at = pieces.offset_of(tags[0]) + len(tags[0].source)
            document.apply([Splice(at, at, f"<e><i>{word}</i></e>")])
            yield
            if number % 100 or (steady and number):
                document.undo()
                yield


class Sitting:
    """A window, and what its worker has answered."""

    def __init__(self, path: Path) -> None:
        self._watch, self._answers = Watch(perf_counter), dict[str, Any]()
        self._window = open_window(path)
        self.session = self._window.session
        self.session.answered.connect(self._answers.__setitem__)
        self.session.changed.connect(lambda _: self._answers.clear())
        self._watch.until(lambda: self.session.ready, "the dictionary")
        child(self._window, QPlainTextEdit, "analysis-input").setPlainText(made_up_word(0))
        self.rest()

    def await_answer(self, topic: str, whole: Callable[[Any], object] = lambda _: True) -> None:
        self._watch.until(lambda: topic in self._answers and bool(whole(self._answers[topic])), topic)

    def rest(self) -> None:
        """Until the worker has nothing left to do. It works out the size last."""
        if self.session.corpus.index:
            self.await_answer("coverage", lambda answer: not answer["unfinished"])
        self.await_answer("report", lambda report: report["states"] is not None)

    def add_word(self) -> None:
        dialog = AddWordDialog(self._window, self.session)
        dialog.show()
        child(dialog, QLineEdit, "new-word").setText(made_up_word(0))
        self.await_answer("guess")
        dialog.reject()

    def read_corpus(self, path: str) -> None:
        child(self._window, QAction, "show-corpus").trigger()
        self.session.corpus.read([path])
        self._watch.until(lambda: not self.session.corpus.reading, "the corpus")
        if self.session.corpus.failure:
            raise SystemExit(self.session.corpus.failure)

    def sizes(self, moment: str) -> dict[str, int]:
        self.rest()
        window, worker = megabytes(os.getpid()), megabytes(self.session.worker.process_id)
        print(f"{moment}: window {window} MB, worker {worker} MB", file=sys.stderr)
        return {f"window, {moment}": window, f"worker, {moment}": worker, f"both, {moment}": window + worker}

    def close(self) -> None:
        child(self._window, QAction, "save").trigger()  # so that closing asks nothing
        self._watch.until(lambda: not self._window.isWindowModified(), "the file to be saved")
        self._window.close()


def measure(path: Path, corpus: str | None, total: int, steady: bool) -> dict[str, int]:
    Path(path_beside(str(path))).write_text("".join(f"*{made_up_word(n)}\n" for n in range(EXAMPLES)))
    sitting = Sitting(path)
    sizes = sitting.sizes("opened")
    if corpus:
        sitting.read_corpus(corpus)
    sitting.add_word()
    editing = edits(sitting.session.document, steady)
    next(editing)  # there are no changes to follow until then
    sitting.await_answer("changes")
    sizes |= sitting.sizes("all live")
    for done, _ in enumerate(islice(editing, total), 1):
        if done in (total // 10, total // 2, total):
            sizes |= sitting.sizes(f"{done:,} edits")
        elif done % EDITS_BETWEEN_RESTS == 0:
            sitting.rest()
        elif done % EDITS_BETWEEN_PREVIEWS == 0:
            sitting.await_answer("analyse")
    sitting.close()
    return sizes


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path, help="a dictionary")
    parser.add_argument("--corpus", metavar="TEXT", help="a text in its language")
    parser.add_argument("--edits", metavar="N", type=int, default=10_000)
    parser.add_argument("--steady", action="store_true", help="delete again what the edits add")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
        os.environ.update({f"XDG_{kind}_HOME": scratch for kind in ("CONFIG", "CACHE", "DATA", "STATE")})
        application = QApplication([])
        copy = shutil.copyfile(arguments.file, Path(scratch, arguments.file.name))
        print(json.dumps(measure(copy, arguments.corpus, arguments.edits, arguments.steady)))
        application.quit()


if __name__ == "__main__":
    main()
