"""A whole transducer as arrays, for work that treats all its arcs alike."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.intp]
Flags = NDArray[np.bool_]
Weights = NDArray[np.float64]


class ArcArrays(NamedTuple):
    """The arcs come state by state, and each state's in their own order."""

    pairs: list[tuple[str, str]]
    """The input and output symbols."""
    state_count: int
    source: Integers
    pair: Integers
    target: Integers
    weight: Weights
    starts: list[int]
    endings: dict[int, tuple[float, str]]
    """For a final state, its weight and the type of its section."""


def ranges(firsts: Integers, counts: Integers) -> tuple[Integers, Integers]:
    """Every number of every range, after the index of the range that it is in."""
    which = np.arange(len(counts)).repeat(counts)
    return which, np.arange(len(which)) + (firsts + counts - counts.cumsum())[which]


def opens_run(values: Integers) -> Flags:
    """Whether each value differs from the one before."""
    opens = np.ones(len(values), np.bool_)
    np.not_equal(values[1:], values[:-1], out=opens[1:])
    return opens
