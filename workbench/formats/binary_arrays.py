"""Decode all the arcs of a `.bin` file at once."""

import numpy as np

from workbench.automata.arrays import ArcArrays, ranges
from workbench.formats.binary_reader import Binary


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
