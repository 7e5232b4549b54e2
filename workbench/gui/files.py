"""Opening, saving and closing a window's dictionary."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog

from workbench import shipped
from workbench.dix.disk_copy import DiskCopy
from workbench.dix.document import Splice
from workbench.dix.journal import Recovery
from workbench.dix.merge import difference
from workbench.dix.source_file import SourceFile
from workbench.dix.template import NEW_DICTIONARY
from workbench.errors import DixError, explain
from workbench.gui import memory, settings
from workbench.gui.comparison import Comparison
from workbench.gui.dialogs.import_forms import ImportDialog, report_import
from workbench.gui.dialogs.reopen import ReopenDialog
from workbench.gui.outside_changes import OutsideChanges
from workbench.gui.pinned import Pinned
from workbench.gui.recovery import Keeper
from workbench.gui.widgets.basics import ask, tell
from workbench.gui.widgets.cell_view import CellView
from workbench.messages import tr
from workbench.translation import pair_files

if TYPE_CHECKING:
    from workbench.gui.window import Window

_FILTER = tr("Dictionaries") + " (*.dix *.metadix *.xml);;" + tr("All files") + " (*)"


class Files:
    def __init__(self, window: "Window") -> None:
        self._window, self._session = window, window.session
        self._unsaved_name = ""
        self._reopened_in: list[str] = []
        self.disk = DiskCopy(self._session.file, "")
        self._keeper = Keeper(window)
        self._outside = OutsideChanges(window)
        Pinned.of(self._session).unsaved.connect(self._need_saving)

    @property
    def title(self) -> str:
        """The dictionary's name; "" if the window has none."""
        path = self._session.file.path
        return Path(path).name if path else self._unsaved_name

    def new(self) -> None:
        self._window.vacant().files.start(NEW_DICTIONARY, SourceFile(), tr("untitled.dix"))

    def choose(self) -> None:
        path, _ = QFileDialog.getOpenFileName(
            self._window, tr("Open a dictionary"), str(self._folder()), _FILTER
        )
        if path:
            self.open(Path(path))

    def open(self, path: Path) -> None:
        if holder := self._window.holding(path):
            holder.come_forward()
            return
        file = SourceFile(path.absolute())
        try:
            text = file.read()
        except (OSError, DixError) as error:
            tell(self._window, tr("{file} could not be opened.", file=path.name), explain(error))
            return
        settings.note_recent(path)
        window = self._window.vacant()
        window.files.start(text, file)
        memory.restore_place(window, file.name)
        if file.encoding.doubt:
            window.session.loaded.connect(
                window.files._doubt_encoding, Qt.ConnectionType.SingleShotConnection
            )

    def _doubt_encoding(self) -> None:
        news = f"{self.title} {self._session.file.encoding.doubt}"
        self._window.notice.offer(news, tr("Reopen in another encoding…"), self.reopen)

    def reopen(self) -> None:
        self.commit_typing()
        encoding = self._session.file.encoding
        if encoding.wide:
            tell(
                self._window,
                tr("{file} is in {encoding}.", file=self.title, encoding=encoding.label),
                tr("It cannot be read in any other encoding."),
            )
        else:
            dialog = ReopenDialog(self._window, self._session, self.disk.text, self._reopened_in)
            dialog.accepted.connect(self._reopened)

    def _reopened(self) -> None:
        news = tr(
            "{file} has been read again, and its declaration now fits. Save to keep that.", file=self.title
        )
        self._window.notice.say(news if self._session.document.modified else "")

    def open_sample(self, path: Path) -> None:
        """As a copy, so that Save cannot change the installed one."""
        window = self._window.vacant()
        window.files.start(SourceFile(path).read(), SourceFile(), path.name)
        window.workspace.preview.text.setPlainText(shipped.sample_text(path))
        if left := pair_files.monolinguals(path)[0]:
            window.workspace.translate.text.setText(shipped.sample_text(left))

    def import_forms(self) -> None:
        self.commit_typing()
        open_title = self.title if self._session.ready else ""
        ImportDialog(self._window, self._session, open_title, self._folder(), self._take_import)

    def _take_import(self, source: Path, result: dict[str, Any]) -> None:
        if "splices" in result:
            window = self._window
            self._session.edit(lambda: [Splice(*splice) for splice in result["splices"]])
        else:
            window = self._window.vacant()
            window.files.start(result["text"], SourceFile(), f"{source.stem}.dix")
            window.session.loaded.connect(window.files._keep_unsaved, Qt.ConnectionType.SingleShotConnection)
        window.notice.say(" ".join([result["summary"], *result["notes"]]))
        if result["unread"]:
            report_import(window, source.name, result)

    def _keep_unsaved(self) -> None:
        """For a text that no file holds, though nobody has edited it yet."""
        self._need_saving()
        self._keeper.restart()

    def restore(self, recovery: Recovery, secured: Callable[[], None], grammar: str | None = None) -> None:
        """Open the text that a journal starts from, redo its edits, and merge what the file holds now.

        `secured` is called, on another thread, once the work is in a new journal.
        """
        holder = self._window.holding(recovery.path) if recovery.path else None
        window = holder if holder and not holder.isWindowModified() else self._window.vacant()
        window.come_forward()
        file = SourceFile(recovery.path)
        if recovery.path:
            with suppress(OSError, DixError):
                file.read()  # for its encoding
        window.files.start(recovery.base, file, recovery.name)
        memory.restore_choices(window, file.name)

        def redo() -> None:
            window.session.document.apply(difference(recovery.base, recovery.text()))
            if grammar is not None:
                window.session.grammar.set_text(grammar)
            if window.isWindowModified():
                window.files._keeper.journal.after_writing(secured)
            else:
                secured()

        window.session.loaded.connect(redo, Qt.ConnectionType.SingleShotConnection)

    def start(self, text: str, file: SourceFile, unsaved_name: str = "") -> None:
        self._unsaved_name, self.disk = unsaved_name, DiskCopy(file, text)
        self._session.load(text, file)
        self._window.show_workspace()

    def rebase(self) -> None:
        """The file's text is a new one."""
        self._reopened_in.clear()
        self._keeper.restart()
        Comparison.of(self._session).saved(self.disk.text)
        self._session.saved.emit()
        self._window.show_state()

    def _need_saving(self) -> None:
        """So that closing asks first, though the dictionary's own text is safe."""
        self._session.document.mark_unsaved()
        self._window.show_state()

    def save(self, then: Callable[[], object] | None = None) -> None:
        if self._session.file.path is None:
            self.save_as(then)
            return
        self.commit_typing()
        try:
            self._outside.take_in(lambda: self._write(None, then), lambda: self.save(then))
        except (OSError, DixError) as error:
            self._not_saved(error, then)

    def save_as(self, then: Callable[[], object] | None = None) -> None:
        self.commit_typing()
        path, _ = QFileDialog.getSaveFileName(
            self._window, tr("Save as"), str(self._folder() / self.title), _FILTER
        )
        own = self._session.file.path
        if path and own and Path(path).resolve() == Path(own).resolve():
            self.save(then)
        elif path:
            self._write(Path(path), then)

    def commit_typing(self) -> None:
        """A cell that is still being edited is part of what the user means to save."""
        for table in self._window.findChildren(CellView):
            table.finish_editing()

    def _write(self, path: Path | None, then: Callable[[], object] | None) -> None:
        session = self._session
        try:
            session.file.write(session.document.text, path)
        except (OSError, DixError) as error:
            self._not_saved(error, then)
            return
        session.document.mark_saved()
        self.disk.text = session.document.text
        self._window.notice.say("")
        self.rebase()
        if path:
            settings.note_recent(path)
        if refusal := Pinned.of(session).dictionary_saved():
            self._need_saving()
            tell(self._window, tr("{file} was saved, but its examples were not.", file=self.title), refusal)
            then = None
        self._save_grammar(then)

    def _save_grammar(self, then: Callable[[], object] | None) -> None:
        grammar = self._session.grammar

        def finish(act: Callable[[], None]) -> None:
            try:
                act()
            except OSError as error:
                tell(
                    self._window,
                    tr("{file} was saved, but its grammar was not.", file=self.title),
                    explain(error),
                )
            else:
                if then:
                    then()

        if grammar.would_overwrite():
            answers = {
                tr("Keep mine"): lambda: finish(grammar.save),
                tr("Keep the file's"): lambda: finish(grammar.reload),
                tr("Cancel"): None,
            }
            question = tr("{file} holds a grammar that this window has not shown.", file=grammar.title)
            ask(self._window, question, tr("Which do you want to keep? The other is lost."), answers)
        else:
            finish(grammar.save)

    def _not_saved(self, error: OSError | DixError, then: Callable[[], object] | None) -> None:
        detail = explain(error) + "\n\n" + tr("Your work is still here, and the file is as it was.")
        answers = {tr("Save as…"): lambda: self.save_as(then), tr("Cancel"): None}
        ask(self._window, tr("{file} could not be saved.", file=self.title), detail, answers)

    def close(self) -> None:
        self._outside.stop()
        self._keeper.close()

    def confirm_closing(self, close: Callable[[], object]) -> None:
        answers = {tr("Save"): lambda: self.save(close), tr("Discard"): close, tr("Cancel"): None}
        ask(
            self._window,
            tr("Save the changes to {file}?", file=self.title),
            tr("They are lost if you discard them."),
            answers,
        )

    def _folder(self) -> Path:
        path = self._session.file.path
        return (
            Path(path).parent
            if path
            else next((file.parent for file in settings.recent_files()), Path.home())
        )
