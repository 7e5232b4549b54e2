"""A child process that is written to and heard from without ever blocking the caller."""

import json
import subprocess
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import suppress
from queue import SimpleQueue
from threading import Lock, Thread
from typing import IO, Any

from workbench.processes import start_helper

Message = dict[str, Any]

_PIECE = 50_000
_PIPE_BYTES = 1 << 20
_ALLOCATOR = {"MALLOC_MMAP_THRESHOLD_": str(256 * 1024)}
"""Without it, glibc keeps the memory of every large text and table that has been freed."""


class Joined(tuple[str, ...]):
    """Texts that arrive as one. Joining them beforehand would copy a whole dictionary."""


def _json(value: object) -> Iterator[str]:
    """In pieces: encoding a whole dictionary at once would hold the interpreter, and so the window."""
    if isinstance(value, str | Joined):
        yield '"'
        for text in [value] if isinstance(value, str) else value:
            yield from (json.dumps(text[at : at + _PIECE])[1:-1] for at in range(0, len(text), _PIECE))
        yield '"'
    elif isinstance(value, dict):
        yield "{"
        for number, (key, member) in enumerate(value.items()):
            yield "," * bool(number) + json.dumps(key) + ":"
            yield from _json(member)
        yield "}"
    elif isinstance(value, tuple):
        yield "["
        for number, member in enumerate(value):
            yield "," * bool(number)
            yield from _json(member)
        yield "]"
    else:
        yield json.dumps(value)


def _kill(start: Future[subprocess.Popen[bytes]]) -> None:
    if not start.exception():
        start.result().kill()


def _widen(pipe: IO[bytes]) -> None:
    """A busy worker is slow to come back to a pipe that has run dry, and previews wait behind a long text."""
    if sys.platform == "linux":
        import fcntl

        with suppress(OSError):  # the system may allow less
            fcntl.fcntl(pipe, fcntl.F_SETPIPE_SZ, _PIPE_BYTES)


class Channel:
    def __init__(self, hear: Callable[["Channel", Message | None], None]) -> None:
        """`hear` is called on another thread with each message, and with None if the process dies."""
        self._hear = hear
        self._outbox: SimpleQueue[Message | None] = SimpleQueue()
        self._closed = False
        self._hearing = Lock()
        self._process: Future[subprocess.Popen[bytes]] = Future()
        Thread(target=self._read, daemon=True).start()

    @property
    def process_id(self) -> int:
        """Waits until the process has started."""
        return self._process.result().pid

    def send(self, message: Message) -> None:
        self._outbox.put(message)

    def close(self) -> None:
        """Kills the process, where no work lives alone, and hears no more. The threads clear up after it."""
        with self._hearing:
            self._closed = True
        self._outbox.put(None)
        self._process.add_done_callback(_kill)

    def _read(self) -> None:
        try:
            process = start_helper("workbench.worker", **_ALLOCATOR)
        except OSError as error:
            self._process.set_exception(error)
        else:
            self._process.set_result(process)
            Thread(target=self._write, args=[process.stdin], daemon=True).start()
            assert process.stdout
            with process.stdout as pipe:
                for line in pipe:
                    if line.endswith(b"\n") and not self._closed:
                        self._pass_on(json.loads(line))
            process.wait()
        self._pass_on(None)

    def _write(self, pipe: IO[bytes]) -> None:
        _widen(pipe)
        with suppress(OSError), pipe:
            for message in iter(self._outbox.get, None):
                pipe.writelines(piece.encode() for piece in _json(message))
                pipe.write(b"\n")
                pipe.flush()

    def _pass_on(self, message: Message | None) -> None:
        with self._hearing:
            if not self._closed:
                self._hear(self, message)
