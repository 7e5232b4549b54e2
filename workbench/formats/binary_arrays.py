"""Decode all the numbers and arcs of a `.bin` file at once."""

from array import array
from collections.abc import Iterator

import numpy as np

from workbench.automata.arrays import ArcArrays, ranges
from workbench.formats.binary_reader import Binary, number_blocks

_MAX_BYTES = 20_000_000
_MAX_IN_DOUBT = 1000
"""Numbers in a row."""


def all_numbers(content: bytes, at: int) -> Iterator["array[int]"]:
    """A `Decoder`. A number starts wherever none could reach over, and then where each found one ends."""
    if not 0 < (end := len(content) - at) <= _MAX_BYTES:
        return number_blocks(content, at)
    padded = bytes(3) + content[at:] + bytes(3)
    more = np.frombuffer(padded, np.uint8) >> 6  # the further bytes of a number, if one starts there
    starts = np.ones(end + 4, np.bool_)
    starts[:end] = (more[2 : end + 2] < 1) & (more[1 : end + 1] < 2) & (more[:end] < 3)
    more, found = more[3:], np.flatnonzero(starts[:end])
    for _ in range(_MAX_IN_DOUBT):
        found += more[found] + 1
        if found[-1] > end:  # cut short
            break
        found = found[~starts[found]]
        starts[found] = True
        if not len(found):
            places = np.flatnonzero(starts[:end])
            words = np.ndarray(end, ">u4", padded, offset=3, strides=1)[places] & 0x3FFFFFFF
            return iter([array("I", (words >> 24 - 8 * more[places]).astype(np.uint32).tobytes())])
    return number_blocks(content, at)


def arc_arrays(binary: Binary) -> ArcArrays:
    numbers, offsets = np.frombuffer(binary.numbers, np.int32), np.asarray(binary.offsets, np.intp)
    counts = numbers[offsets].astype(np.intp)
    bounds = np.append(0, counts.cumsum())  # of each state's arcs
    source, nth = ranges(np.zeros_like(offsets), counts)
    pair, target, weight = np.empty_like(source), np.empty_like(source), np.zeros(len(source))
    for first, count, weighted in binary.sections:
        arcs = slice(bounds[first], bounds[first + count])
        # An arc is two numbers, and two more for a weight of zero. Other weights may be longer.
        at = offsets[source[arcs]] + 1 + nth[arcs] * (4 if weighted else 2)
        pair[arcs], target[arcs] = numbers[at], first + (source[arcs] - first + numbers[at + 1]) % count
        for state in set(source[arcs][numbers[at + 2] != 0].tolist()) if weighted else ():
            own = slice(bounds[state], bounds[state + 1])
            (pair[own], weight[own]), target[own] = binary.arcs(state)

    totals = np.append(0, pair.cumsum())  # the file has each pair's difference from the state's last
    pair = totals[1:] - totals[bounds[:-1]].repeat(counts)
    if pair.max(initial=0) >= len(binary.pairs):
        raise binary.damaged
    pairs = [label[:2] for label in binary.pairs]
    return ArcArrays(pairs, len(offsets), source, pair, target, weight, binary.starts(), binary.endings)
