"""Which corpus is open, how far reading has got, and its foreign sentences."""

import os
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QFileDialog, QMenu, QProgressBar, QPushButton, QSizePolicy, QWidget

from workbench.corpus.index import blanks_in
from workbench.gui.dialogs.listing import ListingDialog
from workbench.gui.pacing import Chore
from workbench.gui.session import Session
from workbench.gui.styled_text import tooltip
from workbench.gui.widgets.basics import Refusal, button, column, label, row
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table
from workbench.messages import plural, tr

_PAUSE_MS = 400
_MAX_NOTES = 2
_LINES_AT_ONCE = 2000


class CorpusBar(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._corpus = session, session.corpus
        self._blanks = 0
        self._recount = QTimer(self, singleShot=True, interval=_PAUSE_MS)  # it reads the whole text
        self._counting = Chore(self)
        self._recount.timeout.connect(lambda: self._counting.start(self._count_blanks()))
        for signal in (session.changed, session.corpus.changed):
            signal.connect(lambda *_: self._count_later())
        self._state = label(tone="muted")
        self._state.setObjectName("corpus-state")
        self._state.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._progress = QProgressBar(textVisible=False)
        self._progress.setAccessibleName(tr("Progress"))
        self._progress.setFixedSize(140, 8)
        self._cancel = button(tr("Cancel"), "cancel-reading", self._corpus.cancel, flat=True)
        self._again = button(tr("Read again"), "read-again", self._read_again, flat=True)
        self._aside = QCheckBox()
        self._aside.setObjectName("set-aside")
        self._aside.clicked.connect(self._corpus.set_own_language)
        self._see = button(tr("Show…"), "show-foreign", self._show_foreign, flat=True)
        self._see.setAccessibleName(tr("Show foreign sentences"))
        self._notes, self._failure = label(tone="muted", wrap=True), Refusal()
        line = row(
            self._menu(), self._state, self._progress, self._cancel, self._again, self._aside, self._see
        )
        line.setStretch(1, 1)
        self.setLayout(column(line, self._notes, self._failure, margin=8))
        self._corpus.changed.connect(self.refresh)
        self._corpus.progressed.connect(self.refresh)

    def _menu(self) -> QPushButton:
        opener = QPushButton(tr("C&orpus"))
        menu = QMenu(opener)
        opener.setObjectName("corpus-menu")
        menu.addAction(tr("Choose &files…"), self.choose_files)
        menu.addAction(tr("Choose a f&older…"), self.choose_folder)
        self._when_open = [
            menu.addAction(tr("&Add files…"), lambda: self.choose_files(more=True)),
            menu.addAction(tr("&Read again"), self._read_again),
            menu.addSeparator(),
            menu.addAction(tr("Name &dictionaries of its other languages…"), self._choose_others),
        ]
        self._forget = menu.addAction(tr("For&get those dictionaries"), self._forget_others)
        self._when_open += [menu.addSeparator(), menu.addAction(tr("&Close the corpus"), self._corpus.close)]
        opener.setMenu(menu)
        return opener

    def showEvent(self, event: QShowEvent) -> None:
        self._count_later()

    def _count_later(self) -> None:
        self._counting.stop()
        self._recount.start()

    def _count_blanks(self) -> Iterator[None]:
        if self.isVisible() and self._corpus.about:
            pieces, blanks, start = self._session.document.pieces, 0, 0
            for line in range(_LINES_AT_ONCE, pieces.line_at(len(pieces)), _LINES_AT_ONCE):
                end = pieces.line_start(line)
                blanks, start = blanks + blanks_in(pieces.slice(start, end)), end
                yield
            self._blanks = blanks + blanks_in(pieces.slice(start, len(pieces)))
            self.refresh()

    def refresh(self) -> None:
        corpus, about = self._corpus, self._corpus.about
        names = ", ".join(Path(path).name for path in corpus.paths[:3]) + ", …" * bool(corpus.paths[3:])
        if corpus.reading:
            state = f"{corpus.activity}…"
        elif about:
            sizes = [plural(about["files"], "{n} file", "{n} files")] * (about["files"] > 1)
            sizes.append(plural(about["sentences"], "{n} sentence", "{n} sentences"))
            state = f"\u200e{names}\u200e: {', '.join(sizes)}"
        else:
            state = (
                "\u200e" + tr("{names} has not been read", names=names) if names else tr("No corpus is open")
            )
        self._state.setText(state)
        self._state.setToolTip(tooltip("\n".join(corpus.paths[:20])))
        self._progress.setValue(round(100 * corpus.share))
        for each in (self._progress, self._cancel):
            each.setVisible(corpus.reading)
        notes = list(about.get("notes", ()))
        self._notes.setToolTip(tooltip("\n".join(notes)))
        outdated = bool(about) and not corpus.reading and self._blanks > about["blanks"]
        notes[_MAX_NOTES:] = [tr("Read the corpus again to count the multiwords added since.")] * outdated
        self._notes.setText("\n".join(f"▲ {note}" for note in notes))
        self._notes.setVisible(bool(notes))
        self._again.setVisible(outdated or bool(corpus.paths and not about and not corpus.reading))
        self._failure.say(corpus.failure)
        self._aside.setText(
            plural(
                about.get("foreign", 0), "Se&t aside {n} foreign sentence", "Se&t aside {n} foreign sentences"
            )
        )
        self._aside.setChecked(corpus.own_language)
        for widget in (self._aside, self._see):
            widget.setVisible(bool(about.get("foreign")))
        for action in self._when_open:
            action.setEnabled(bool(corpus.paths))
        self._forget.setVisible(bool(corpus.others))

    def _folder(self) -> str:
        return os.path.dirname(next(iter(self._corpus.paths), self._session.file.path or ""))

    def choose_files(self, more: bool = False) -> None:
        if paths := QFileDialog.getOpenFileNames(self, tr("Choose the texts of a corpus"), self._folder())[0]:
            self._corpus.read(list(dict.fromkeys([*(self._corpus.paths if more else ()), *paths])))

    def choose_folder(self) -> None:
        if path := QFileDialog.getExistingDirectory(
            self, tr("Choose the folder of a corpus"), self._folder()
        ):
            self._corpus.read([path])

    def _choose_others(self) -> None:
        title = tr("Dictionaries of the other languages")
        kinds = ";;".join([tr("Dictionaries") + " (*.dix *.metadix)", tr("All files") + " (*)"])
        if paths := QFileDialog.getOpenFileNames(self, title, self._folder(), kinds)[0]:
            self._corpus.read(self._corpus.paths, paths)

    def _forget_others(self) -> None:
        self._corpus.read(self._corpus.paths, [])

    def _read_again(self) -> None:
        self._corpus.read(self._corpus.paths, afresh=True)

    def _show_foreign(self) -> None:
        samples, total = self._corpus.about["samples"], self._corpus.about["foreign"]
        title = plural(total, "{n} sentence", "{n} sentences")
        if total > len(samples):
            title = tr("The first {shown:,} of {total:,}", shown=len(samples), total=total)
        table = Table[str]("foreign-sentences", tr("Foreign sentences"), [Column(title, str)])
        table.fill(samples, or_row=0)
        advice = tr(
            "These seem to be in another language. Naming its dictionary, in the Corpus menu, helps to tell."
        )
        ListingDialog(self, tr("Foreign sentences"), advice, table, "language")
