"""Give half of some work to a forked copy of this process, which starts with all that it has learnt."""

import marshal
import os
import signal
import sys
from collections.abc import Callable, Iterator
from typing import Any, TypeVar, cast

WORTH_SHARING = 100_000

Result = TypeVar("Result")


def on_two_cores(work: Callable[[int, int], Result], size: int) -> Iterator[Result]:
    """The results of `work(part, parts)`, which must be plain data, for all parts."""
    # Windows cannot fork, and on macOS the system's own libraries may not survive it.
    if sys.platform != "linux" or size < WORTH_SHARING or (os.cpu_count() or 1) < 2:
        yield work(0, 1)
        return
    reading, writing = os.pipe()
    child = os.fork()
    if not child:
        try:
            os.close(reading)
            with open(writing, "wb") as pipe:
                pipe.write(marshal.dumps(cast(Any, work(1, 2))))
        finally:
            os._exit(0)
    os.close(writing)
    try:
        with open(reading, "rb") as pipe:
            yield work(0, 2)
            try:
                theirs = marshal.loads(pipe.read())
            except (EOFError, ValueError):  # the child failed; here the error can be told
                theirs = work(1, 2)
            yield theirs
    finally:
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)
