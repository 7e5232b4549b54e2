"""Cut a text into its longest matches, its unknown words and the characters between."""

from typing import NamedTuple

import numpy as np

from workbench.automata.arrays import Flags, Integers, opens_run, ranges
from workbench.lookup.bulk.characters import Characters
from workbench.lookup.bulk.matches import NO_MATCH, UNDECIDED, Matches


class Tokens(NamedTuple):
    start: Integers
    end: Integers
    match: Integers


def decided_tokens(text: Characters, matches: Matches, before: int) -> Tokens:
    """Those that start before a place, up to the first that more text could change."""
    in_words = text.in_words[text.kind_at]
    tried = np.ones_like(in_words)
    tried[1:] = ~(in_words[1:] & in_words[:-1])
    cuts = np.flatnonzero(tried)  # each word's first letter, and all that is no letter
    inner = _search(matches, cuts[text.can_begin[text.kind_at[cuts]]], cuts, tried)

    start = np.flatnonzero(tried)
    match = matches.at[start].astype(np.intp)
    following = np.append(start[1:], len(tried))
    end = np.where(match == NO_MATCH, following, start + matches.length[match])
    cut_short = start.searchsorted(inner) - 1  # an unknown word goes on to its last letter
    cut_short = cut_short[match[cut_short] == NO_MATCH]
    end[cut_short] = cuts[cuts.searchsorted(end[cut_short])]

    kept = _uncovered(start, end, np.flatnonzero(end > following))
    left = (start >= before) | (match == UNDECIDED) | (end == len(tried) - 1) & in_words[start]
    kept[(kept & left).argmax() :] = False  # the end of the text is always left
    return Tokens(start[kept], end[kept], match[kept])


def _search(matches: Matches, places: Integers, cuts: Integers, tried: Flags) -> Integers:
    """Where a match ends inside a word, its later letters are `tried` too. Gives their places."""
    inner = places[:0]
    while len(places):
        matches.search(places)
        ends = places + matches.length[matches.at[places]]
        ends = np.sort(ends[~tried[ends]])
        word_ends = cuts[cuts.searchsorted(ends)]
        earliest = opens_run(word_ends)
        _, places = ranges(ends[earliest], (word_ends - ends)[earliest])
        places = places[~tried[places]]
        tried[places], inner = True, np.append(inner, places)
    return inner


def _uncovered(start: Integers, end: Integers, long: Integers) -> Flags:
    """Reading from the left, the `long` tokens cover those that would start inside them."""
    stops, taken, reached = start.searchsorted(end[long]), [], 0
    for number, (first, stop) in enumerate(zip(long.tolist(), stops.tolist())):
        if first >= reached:
            taken.append(number)
            reached = stop
    kept = np.ones(len(start), np.bool_)
    kept[ranges(long[taken] + 1, (stops - long - 1)[taken])[1]] = False
    return kept
