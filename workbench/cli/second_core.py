"""Give half of a long text to a forked copy of this process, which starts with all it has learnt."""

import os
import signal
from collections.abc import Callable

WORTH_SHARING = 100_000


def on_two_cores(work: Callable[[str], tuple[bytes, str]], text: str) -> tuple[bytes, str]:
    """The same as `work(text)`, which gives the output for most of a text, and the rest of the text."""
    middle = text.find("\n", len(text) // 2) + 1
    if len(text) < WORTH_SHARING or not middle or not hasattr(os, "fork") or (os.cpu_count() or 1) < 2:
        return work(text)
    reading, writing = os.pipe()
    child = os.fork()
    if not child:
        try:
            os.close(reading)
            with open(writing, "wb") as pipe:
                output, rest = work(text[middle:])
                pipe.write(len(rest).to_bytes(8) + output + b"\xff")
        finally:
            os._exit(0)
    os.close(writing)
    try:
        with open(reading, "rb") as pipe:
            output, rest = work(text[:middle])
            answer = b"" if rest else pipe.read()
    finally:
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)
    if not answer.endswith(b"\xff"):  # a match may span the middle, or the child failed
        more, rest = work(rest + text[middle:])
        return output + more, rest
    return output + answer[8:-1], text[len(text) - int.from_bytes(answer[:8]) :]
