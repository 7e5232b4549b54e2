"""Long work: the interpreter settings it needs, and telling how far it has got."""

import gc
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

Progress = Callable[[float, str], None]
"""Told the share done, from 0 to 1, and what is going on."""

Checkpoint = Callable[[], None]
"""Called often during long work, which it interrupts by raising."""

MAX_DEPTH = 20_000
"""Automata are built by recursion along a form, so this bounds a form's length."""


@contextmanager
def heavy_work() -> Iterator[None]:
    """Allow deep recursion, and pause the cyclic collector, which would walk millions of live objects."""
    collecting, depth = gc.isenabled(), sys.getrecursionlimit()
    gc.disable()
    sys.setrecursionlimit(max(depth, MAX_DEPTH))
    try:
        yield
    finally:
        sys.setrecursionlimit(depth)
        if collecting:
            gc.enable()


def quiet(share: float, activity: str) -> None:
    """A `Progress` that tells no one."""
