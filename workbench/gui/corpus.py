"""The corpus that goes with the open dictionary: which files, the job that reads them, and their index."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject, QStandardPaths, Signal

from workbench.gui import settings
from workbench.messages import tr
from workbench.worker.client import Job

if TYPE_CHECKING:
    from workbench.gui.session import Session


class Corpus(QObject):
    changed = Signal()
    """Another index, or none, or another choice about its foreign sentences."""
    progressed = Signal()
    """Reading has begun, moved on or ended."""

    def __init__(self, session: "Session") -> None:
        super().__init__(session)
        self._session = session
        self.index = ""
        self.paths: list[str] = []
        self.others: list[str] = []
        """Dictionaries of the other languages that occur in it."""
        self.own_language = True
        self.skipped: list[str] = []
        """Unknown words that the user does not want to add."""
        self.about: dict[str, Any] = {}
        self.share, self.activity, self.failure = 0.0, "", ""
        self._job: Job | None = None
        self._wanted: tuple[list[str], list[str]] = [], []
        self._dictionary: str | None = None
        session.loaded.connect(self._recall)

    @property
    def reading(self) -> bool:
        return bool(self._job and self._job.running)

    def read(self, paths: Sequence[str], others: Sequence[str] | None = None, afresh: bool = False) -> None:
        """The corpus in use stays until the new one is ready. An index that still holds is used again."""
        self.cancel()
        self._wanted = list(paths), list(self.others if others is None else others)
        request = {
            "do": "corpus",
            "text": self._session.snapshot(),
            "name": self._session.file.path or "",
            "paths": self._wanted[0],
            "others": self._wanted[1],
            "afresh": afresh,
            "cache": str(settings.folder(QStandardPaths.StandardLocation.GenericCacheLocation) / "corpora"),
        }
        self.share, self.activity, self.failure = 0.0, tr("Opening the corpus"), ""
        self._job = Job(request, self._session.post, self._heard)
        self.progressed.emit()

    def cancel(self) -> None:
        if self._job and self._job.running:
            self._job.cancel()
            self.progressed.emit()

    def set_own_language(self, only: bool) -> None:
        self.own_language = only
        self._remember()
        self.changed.emit()

    def set_skipped(self, words: list[str]) -> None:
        self.skipped = words
        self._remember()

    def close(self) -> None:
        self._clear()
        self._remember()

    def _clear(self) -> None:
        self.cancel()
        self.others = []
        self.index, self.paths, self.about, self.failure = "", [], {}, ""
        self.changed.emit()

    def _heard(self, topic: str, result: Any) -> None:
        if topic == "progress":
            self.share, self.activity = result
        elif topic == "error":
            self.failure = result
        else:
            self.index, self.about = result["index"], result
            self.paths, self.others = self._wanted
            self._remember()
            self.changed.emit()
        self.progressed.emit()

    def _remember(self) -> None:
        if not (dictionary := self._session.file.path):
            return
        self._dictionary = dictionary
        kept = settings.recall_for(dictionary, "corpora", dict[str, Any]())
        if self.paths or kept:
            lists = {"paths": self.paths, "others": self.others, "skipped": self.skipped}
            settings.remember_for(dictionary, "corpora", lists | {"own_language": self.own_language})

    def _recall(self) -> None:
        dictionary = self._session.file.path
        if dictionary and dictionary == self._dictionary:  # only read again from the disk
            return
        self._dictionary = dictionary
        self._clear()
        choices = settings.recall_for(dictionary or "", "corpora", dict[str, Any]())
        self.paths, self.others, self.skipped = (
            list(map(str, choices[key])) if isinstance(choices.get(key), list) else []
            for key in ("paths", "others", "skipped")
        )
        self.own_language = choices.get("own_language") is not False
        if self.paths:
            self.read(self.paths)
