"""A child process that is written to and heard from without ever blocking the caller."""

import json
import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from queue import SimpleQueue
from threading import Thread
from typing import Any

Message = dict[str, Any]

_PIECE = 200_000
_ALLOCATOR = {"MALLOC_MMAP_THRESHOLD_": str(256 * 1024)}
"""Without it, glibc keeps the memory of every large text and table that has been freed."""


def _json_line(message: Message) -> Iterator[str]:
    """In pieces: encoding a whole dictionary at once would hold the interpreter, and so the window."""
    for number, (key, value) in enumerate(message.items()):
        yield ("," if number else "{") + json.dumps(key) + ":"
        if isinstance(value, str):
            yield '"'
            yield from (json.dumps(value[at : at + _PIECE])[1:-1] for at in range(0, len(value), _PIECE))
            yield '"'
        else:
            yield json.dumps(value)
    yield "}\n"


class Channel:
    def __init__(self, hear: Callable[["Channel", Message | None], None]) -> None:
        """`hear` is called on another thread with each message, and with None if the process dies."""
        self._hear = hear
        self._outbox: SimpleQueue[Message | None] = SimpleQueue()
        self._closed = False
        # -P keeps the user's folder off the import path.
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "workbench.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=_ALLOCATOR | dict(os.environ),
        )
        self._threads = [Thread(target=self._write, daemon=True), Thread(target=self._read, daemon=True)]
        for thread in self._threads:
            thread.start()

    @property
    def process_id(self) -> int:
        return self._process.pid

    def send(self, message: Message) -> None:
        self._outbox.put(message)

    def close(self) -> None:
        """Ends the process at once. No work lives only there."""
        self._closed = True
        self._outbox.put(None)
        self._process.kill()
        for thread in self._threads:
            thread.join()

    def _write(self) -> None:
        assert self._process.stdin
        with suppress(OSError), self._process.stdin as pipe:
            for message in iter(self._outbox.get, None):
                pipe.writelines(piece.encode() for piece in _json_line(message))
                pipe.flush()

    def _read(self) -> None:
        assert self._process.stdout
        with self._process.stdout as pipe:
            for line in pipe:
                if line.endswith(b"\n") and not self._closed:
                    self._hear(self, json.loads(line))
        self._process.wait()
        if not self._closed:
            self._hear(self, None)
