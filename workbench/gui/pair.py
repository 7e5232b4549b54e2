"""A bilingual dictionary's two monolingual ones.

Each is an ordinary window, so undo, saving and recovery are its own. One that the pair opened stays out of
sight until it is edited or gone to: unsaved work is always in a window that the user can see.
"""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, cast

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from workbench import shipped
from workbench.dix.source_file import SourceFile
from workbench.effort import heavy_work
from workbench.errors import DixError, explain
from workbench.gui import memory, settings
from workbench.gui.session import Session
from workbench.live.survey import kind_of
from workbench.messages import tr
from workbench.translation import pair_files

if TYPE_CHECKING:
    from workbench.gui.window import Window

Side = Literal["left", "right"]
SIDES: tuple[Side, ...] = ("left", "right")
SIDE_TITLES: dict[Side, str] = {"left": tr("Left", "side of a pair"), "right": tr("Right", "side of a pair")}


def window_of(session: Session) -> "Window":
    return cast("Window", session.parent())


def title_of(session: Session) -> str:
    return window_of(session).files.title


class Pair(QObject):
    changed = Signal()
    """A member came or went, or the dictionary turned out to be bilingual, or not to be."""
    edited = Signal()
    """Any of the three was edited."""
    word_added = Signal(str, str)
    """The left word and the right, as they were typed."""

    @classmethod
    def of(cls, session: Session) -> "Pair":
        return session.findChild(cls) or cls(session)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.session = session
        self.bilingual = False
        self.paths: dict[Side, Path] = {}
        """Where the members are, whether or not they have been read yet."""
        self.troubles: dict[Side, str] = {}
        """Why a member could not be read."""
        self._windows: dict[Side, Window] = {}
        self._news = ""
        self._opener = QTimer(self, singleShot=True)
        self._opener.timeout.connect(self._open_next)
        session.loaded.connect(self._loaded)
        session.changed.connect(self.edited)
        session.answered.connect(self._answered)
        session.closing.connect(self._close)
        session.going.connect(self._gone_to)
        if session.ready:
            self._loaded()

    @property
    def left(self) -> Session | None:
        return self.member("left")

    @property
    def right(self) -> Session | None:
        return self.member("right")

    @property
    def complete(self) -> bool:
        return bool(self.left and self.right)

    def member(self, side: Side) -> Session | None:
        window = self._windows.get(side)
        return window.session if window and window.session.ready else None

    def reading(self, side: Side) -> bool:
        """Whether a member is on its way."""
        return side in self.paths and side not in self.troubles and not self.member(side)

    @property
    def codes(self) -> dict[Side, str]:
        """Of the two languages, if the bilingual dictionary's name has them."""
        return dict(zip(SIDES, pair_files.languages(title_of(self.session)) or ()))

    def language(self, side: Side) -> str:
        return self.codes.get(side, SIDE_TITLES[side].lower())

    @property
    def troubled(self) -> bool:
        """Whether the user must choose a member, since one was not found or cannot be read."""
        return len(self.paths) < len(SIDES) or bool(self.troubles)

    def choose(self) -> None:
        """Ask the user for the monolingual dictionaries."""
        from workbench.gui.dialogs.pair_files import PairFilesDialog  # which imports this module

        PairFilesDialog(window_of(self.session), self)

    def use(self, paths: dict[Side, Path]) -> None:
        """Take these as the members, now and whenever the bilingual dictionary is opened."""
        if self.session.file.path:
            settings.remember_for(
                self.session.file.path, "pairs", {side: str(path) for side, path in paths.items()}
            )
        self._take(paths)

    def save(self) -> None:
        """Save whichever of the three has unsaved work."""
        for window in dict.fromkeys([*self._windows.values(), window_of(self.session)]):
            window.files.commit_typing()
            if window.session.modified:
                window.files.save()

    def _tell_unsaved(self) -> None:
        """Save in this window would leave the members out, and their windows may be covered."""
        titles = [window.files.title for window in self._windows.values() if window.session.modified]
        news = tr("There are unsaved changes in {files}.", files=_listed(titles)) if titles else ""
        if news != self._news:
            self._news = news
            window_of(self.session).pair_notice.offer(news, tr("Save the pair"), self.save)

    def _gone_to(self) -> None:
        """A link in another window of the pair may lead here."""
        window = window_of(self.session)
        if not window.isActiveWindow() and pairs_with(window):
            window.come_forward()

    def _close(self) -> None:
        window = window_of(self.session)
        for pair in pairs_with(window):
            pair._lose(window)
        self._opener.stop()
        for side in SIDES:
            self._release(side)

    def _loaded(self) -> None:
        self.bilingual = kind_of(self.session.document) == "bilingual"
        self._find()

    def _answered(self, topic: str, result: Any) -> None:
        if topic == "survey" and self.session.ready and self.bilingual != (result["kind"] == "bilingual"):
            self.bilingual = not self.bilingual
            self._find()

    def _find(self) -> None:
        path, title = self.session.file.path, title_of(self.session)
        paths: dict[Side, Path] = {}
        if self.bilingual and (path or (shipped.SAMPLES / title).is_file()):
            chosen = settings.recall_for(path, "pairs", dict[str, Any]()) if path else {}
            for side, named in zip(SIDES, pair_files.monolinguals(Path(path or shipped.SAMPLES / title))):
                remembered = Path(str(chosen.get(side, "")))
                if found := remembered if remembered.is_file() else named:
                    paths[side] = found
        self._take(paths)

    def _take(self, paths: dict[Side, Path]) -> None:
        for side in SIDES:
            if paths.get(side) != self.paths.get(side):
                self._release(side)
        self.paths, self.troubles = paths, {}
        self._opener.start()
        self.changed.emit()

    def _open_next(self) -> None:
        """One at a time, so that the window answers in between."""
        side = next((side for side in self.paths if side not in {*self._windows, *self.troubles}), None)
        if not side:
            return
        try:
            with heavy_work():
                window = self._window_for(self.paths[side])
        except (OSError, DixError) as error:
            self.troubles[side] = explain(error)
        else:
            self._windows[side] = window
            window.session.loaded.connect(self.changed)
            window.session.changed.connect(self.edited)
            window.session.changed.connect(self._tell_unsaved)
            window.session.saved.connect(self._tell_unsaved)
        self._opener.start()
        self.changed.emit()

    def _window_for(self, path: Path) -> "Window":
        own = window_of(self.session)
        sample = not self.session.file.path and path.parent == shipped.SAMPLES
        copies = (
            each for each in own.open_windows if not each.session.file.path and each.files.title == path.name
        )
        if window := next(copies, None) if sample else own.holding(path):
            return window
        file = SourceFile(path.absolute())
        text = file.read()
        window = type(own)()
        # A sample is opened as a copy, so that Save cannot change the installed one.
        window.files.start(text, SourceFile() if sample else file, path.name)
        memory.restore_choices(window, file.name)
        window.session.changed.connect(partial(_show_unsaved, window))
        return window

    def holds(self, window: "Window") -> bool:
        return window in self._windows.values()

    def _lose(self, window: "Window") -> None:
        """A member's window is closing. Its file is read again, out of sight."""
        for side in [side for side, held in self._windows.items() if held is window]:
            self._release(side, closing=True)
        self._opener.start()
        self.changed.emit()

    def _release(self, side: Side, closing: bool = False) -> None:
        if window := self._windows.pop(side, None):
            window.session.loaded.disconnect(self.changed)
            window.session.changed.disconnect(self.edited)
            window.session.changed.disconnect(self._tell_unsaved)
            window.session.saved.disconnect(self._tell_unsaved)
            self._tell_unsaved()
            if not (closing or window.isVisible() or pairs_with(window)):
                window.close()


def pairs_with(window: "Window") -> list[Pair]:
    """The pairs that have this window's dictionary as a member."""
    return [pair for each in window.open_windows if (pair := Pair.of(each.session)).holds(window)]


def _listed(names: list[str]) -> str:
    return tr("{one} and {other}", one=names[0], other=names[1]) if names[1:] else names[0]


def _show_unsaved(window: "Window", _: object) -> None:
    """Minimised, since a window manager may give the keyboard even to a window that opens underneath."""
    if not window.isVisible() and window.session.modified:
        window.setWindowState(window.windowState() | Qt.WindowState.WindowMinimized)
        window.setVisible(True)
