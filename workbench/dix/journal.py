"""The recovery journal: unsaved edits, on disk within moments. `docs/files.md` gives the format.

It starts with the whole text that the edits apply to, so it needs nothing from the dictionary's file,
which may have changed or gone by the time it is read.
"""

import json
import os
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from threading import Thread
from typing import NamedTuple

from workbench.dix.document import Document, Splice
from workbench.errors import DixError
from workbench.files import write_whole
from workbench.messages import tr

FORMAT = "dix-workbench-journal"
VERSION = 1
SUFFIX = ".journal"

_PART = 100_000  # characters
_REST_SECONDS = 0.0005


class Recovery(NamedTuple):
    path: str | None
    """Of the dictionary; None if it was never saved."""
    name: str
    base: str
    edits: list[list[Splice]]
    cut_short: bool

    def text(self) -> str:
        document = Document(self.base)
        for splices in self.edits:
            document.follow(splices)
        return document.text


def read_journal(file: Path) -> Recovery:
    """Everything up to the first line that is cut short or damaged."""
    first, *lines = file.read_bytes().split(b"\n")
    try:
        header = json.loads(first)
        if header["format"] == FORMAT and header["version"] > VERSION:
            raise DixError(
                tr("{file}: this recovery file was written by a later version of Dix Workbench", file=file)
            )
        path, name, base = header["path"], header["name"], header["base"]
        if not all(isinstance(value, str) for value in (path or "", name, base)):
            raise ValueError
    except (ValueError, LookupError, TypeError):
        raise DixError(
            tr("{file}:1: this recovery file is damaged, and holds nothing that can be restored", file=file)
        ) from None
    edits, length = list[list[Splice]](), len(base)
    for line in filter(None, lines):
        splices = _splices(line, length)
        if splices is None:
            return Recovery(path, name, base, edits, True)
        edits.append(splices)
        length += sum(len(text) - (end - start) for start, end, text in splices)
    return Recovery(path, name, base, edits, False)


def _splices(line: bytes, length: int) -> list[Splice] | None:
    try:
        splices = [Splice(int(start), int(end), text + "") for start, end, text in json.loads(line)]
    except (ValueError, TypeError, OverflowError):
        return None
    bounds = [0, *(bound for splice in splices for bound in splice[:2]), length]
    return splices if bounds == sorted(bounds) else None


class Journal:
    """Writes on a thread of its own, so that a slow disk never holds up typing."""

    def __init__(self, file: Path, failed: Callable[[OSError], None]) -> None:
        """`failed` is called on that thread. Nothing more is written then, until the next `begin`."""
        self.file, self._failed = file, failed
        self._tasks: SimpleQueue[Callable[[], None] | None] = SimpleQueue()
        self._sound = False
        self._thread = Thread(target=self._work, daemon=True)
        self._thread.start()

    def begin(self, path: str | None, name: str, base: str, splices: Callable[[], Sequence[Splice]]) -> None:
        """Replace the journal in one step, by one whose first edit is `splices()`."""

        def write() -> None:
            header = {"format": FORMAT, "version": VERSION, "path": path, "name": name}
            write_whole(self.file, b"".join([*_first_line(header, base), _line(splices())]))
            self._sound = True

        self._tasks.put(write)

    def record(self, splices: Sequence[Splice]) -> None:
        def append() -> None:
            if self._sound:
                with open(self.file, "ab") as file:
                    file.write(_line(splices))
                    file.flush()
                    if self._tasks.empty():
                        os.fsync(file.fileno())

        self._tasks.put(append)

    def after_writing(self, task: Callable[[], None]) -> None:
        """Do something once all that was recorded is safely on disk."""
        self._tasks.put(lambda: task() if self._sound else None)

    def clear(self) -> None:
        def remove() -> None:
            self._sound = False
            with suppress(FileNotFoundError, NotADirectoryError):
                self.file.unlink()

        self._tasks.put(remove)

    def close(self) -> None:
        """Waits for what is still to be written."""
        self._tasks.put(None)
        self._thread.join()

    def _work(self) -> None:
        for task in iter(self._tasks.get, None):
            try:
                task()
            except OSError as error:
                self._sound = False
                self._failed(error)


def _first_line(header: Mapping[str, object], base: str) -> Iterator[bytes]:
    """In parts: encoding a large text in one call would keep every other thread waiting."""
    yield json.dumps({**header, "base": ""}).removesuffix('"}').encode()
    for start in range(0, len(base), _PART):
        yield json.dumps(base[start : start + _PART])[1:-1].encode()
        time.sleep(_REST_SECONDS)
    yield b'"}\n'


def _line(value: object) -> bytes:
    return json.dumps(value).encode() + b"\n"
