"""Count blocks of text on all cores, in helper processes that run this module."""

import json
from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from itertools import chain, islice
from queue import SimpleQueue

from workbench.corpus.phrases import Counted, PhraseCounter, Plan
from workbench.effort import heavy_work
from workbench.errors import DixError
from workbench.messages import tr
from workbench.processes import become_helper, start_helper, tell_parent, usable_cores

BLOCKS_FOR_A_HELPER = 4
"""Fewer do not repay its reading the dictionary."""


def counted_blocks(plan: Plan, blocks: Iterator[str]) -> Iterator[Counted]:
    """In order. Only a few blocks are in memory at a time."""
    first = list(islice(blocks, usable_cores() * BLOCKS_FOR_A_HELPER))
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
        self.process = start_helper(__name__)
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
            answer = tr("A process that was counting the corpus ended unexpectedly; memory may have run out")
        if isinstance(answer, str):
            raise DixError(answer)
        return answer


def _serve() -> None:
    inbox = become_helper()
    plan, counter = Plan(*inbox.get()), None
    with heavy_work():
        while True:
            block = inbox.get()
            try:
                counter = counter or PhraseCounter(plan)
                tell_parent(counter.count(block))
            except DixError as error:
                tell_parent(str(error))


if __name__ == "__main__":
    _serve()
