"""Count blocks of text on all cores.

Each helper is a fresh interpreter that runs this module and speaks JSON lines. It holds none of its
parent's pipes but its own, and ends when they close, so a cancelled job leaves nothing behind.
"""

import gc
import json
import os
import signal
import subprocess
import sys
from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from itertools import chain, islice
from queue import SimpleQueue
from threading import Thread

from workbench.corpus.phrases import Counted, PhraseCounter, Plan
from workbench.effort import heavy_work
from workbench.errors import DixError

BLOCKS_FOR_A_HELPER = 4
"""Fewer do not repay its reading the dictionary."""


def counted_blocks(plan: Plan, blocks: Iterator[str]) -> Iterator[Counted]:
    """In order. Only a few blocks are in memory at a time."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    first = list(islice(blocks, cores * BLOCKS_FOR_A_HELPER))
    helpers = len(first) // BLOCKS_FOR_A_HELPER
    if helpers > 1:
        yield from _shared_out(plan, chain(first, blocks), helpers)
    else:
        yield from map(PhraseCounter(plan).count, chain(first, blocks, [""]))


def _shared_out(plan: Plan, blocks: Iterator[str], number: int) -> Iterator[Counted]:
    helpers, idle = [_Helper(plan) for _ in range(number)], SimpleQueue[_Helper]()
    for helper in helpers:
        idle.put(helper)

    def count(block: str) -> Counted:
        helper = idle.get()
        try:
            return helper.count(block)
        finally:
            idle.put(helper)

    threads, waiting = ThreadPoolExecutor(number), deque[Future[Counted]]()
    try:
        for block in blocks:
            waiting.append(threads.submit(count, block))
            if len(waiting) > 2 * number:
                yield waiting.popleft().result()
        yield from (future.result() for future in waiting)
        yield from threads.map(lambda helper: helper.count(""), helpers)
    finally:
        for helper in helpers:
            helper.process.kill()
        threads.shutdown(cancel_futures=True)
        for helper in helpers:
            with suppress(OSError), helper.process:  # closes the pipes, and waits
                pass


class _Helper:
    def __init__(self, plan: Plan) -> None:
        command = [sys.executable, "-P", "-m", __name__]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self._unsent: list[object] = [plan]  # goes with the first block, so that helpers start together

    def count(self, block: str) -> Counted:
        assert self.process.stdin
        assert self.process.stdout
        messages, self._unsent = [*self._unsent, block], []
        try:
            self.process.stdin.writelines(json.dumps(message).encode() + b"\n" for message in messages)
            self.process.stdin.flush()
            answer: Counted | str = json.loads(self.process.stdout.readline())
        except (OSError, ValueError):
            answer = "A process that was counting the corpus ended unexpectedly; memory may have run out"
        if isinstance(answer, str):
            raise DixError(answer)
        return answer


def _listen(inbox: SimpleQueue[bytes]) -> None:
    try:
        with open(sys.stdin.fileno(), "rb", closefd=False) as pipe:
            for line in pipe:
                if line.endswith(b"\n"):
                    inbox.put(line)
    finally:
        os._exit(0)


def _serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's business
    gc.disable()
    inbox = SimpleQueue[bytes]()
    Thread(target=_listen, args=[inbox], daemon=True).start()
    plan, counter = Plan(*json.loads(inbox.get())), None
    # Under PYTHONUNBUFFERED, sys.stdout would cut an answer short if the process were paused.
    with heavy_work(), suppress(OSError), open(sys.stdout.fileno(), "wb") as answers:
        while True:
            block = json.loads(inbox.get())
            try:
                counter = counter or PhraseCounter(plan)
                answer: Counted | str = counter.count(block)
            except DixError as error:
                answer = str(error)
            answers.write(json.dumps(answer).encode() + b"\n")
            answers.flush()
    os._exit(0)


if __name__ == "__main__":
    _serve()
