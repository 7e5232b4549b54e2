"""The worker's topic `learnt`: the best path of a sentence through a model in a file.

Loading a model takes a second and cannot be interrupted, so a process of its own holds it.
That process answers a line with a line, and ends when the worker does.
"""

import json
import subprocess
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from typing import Any

from workbench.effort import Checkpoint
from workbench.messages import tr
from workbench.processes import start_helper

_WAIT_SECONDS = 0.005


def question(model: str, sentence: str, unknown: str = "", edition: int = 0) -> str:
    """Another `edition` makes it another question, for when the file has changed."""
    return json.dumps({"model": model, "sentence": sentence, "unknown": unknown, "edition": edition})


class LearntTopic:
    def __init__(self, engine: object) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._errands = ThreadPoolExecutor(1)
        self._question = ""
        self._answer: Future[dict[str, Any]] = Future()

    def answer(self, text: str, checkpoint: Checkpoint) -> dict[str, Any]:
        """`Translation.described` with the model's own way with `unknown` words, or an `error`."""
        if text != self._question:
            self._answer.cancel()
            self._question, self._answer = text, self._errands.submit(self._ask, text)
        while not wait([self._answer], _WAIT_SECONDS).done:
            checkpoint()
        return self._answer.result()

    def _ask(self, text: str) -> dict[str, Any]:
        if not self._process or self._process.poll() is not None:
            self._process = start_helper("workbench.translation.stochastic.serving")
        assert self._process.stdin
        assert self._process.stdout
        with suppress(OSError, ValueError):
            self._process.stdin.write(text.encode() + b"\n")
            self._process.stdin.flush()
            return dict(json.loads(self._process.stdout.readline()))
        return {"error": tr("The process that holds the model ended unexpectedly.")}
