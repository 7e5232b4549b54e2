"""Interpreter settings for building large structures."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager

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
