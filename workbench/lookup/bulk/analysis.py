"""Write the analysis of a long text, and each of its different words only once."""

from functools import cache, partial

import numpy as np

from workbench.automata.arrays import ArcArrays, Integers
from workbench.lookup.analysis import BLANK, MAX_MATCH, Analyser, unknown_unit
from workbench.lookup.bulk.characters import Characters
from workbench.lookup.bulk.matches import NO_MATCH, Matches
from workbench.lookup.bulk.paths import BulkMachine, Overgrown
from workbench.lookup.bulk.tokens import Tokens, decided_tokens
from workbench.lookup.bulk.units import units
from workbench.lookup.running_text import Bulk, Decided, Share, untouched
from workbench.lookup.stream import escaped

_JOINED_AT_ONCE = 4096  # `bytes.join` takes 80 bytes of memory for each piece
_NEAR = 1000

_Part = tuple[list[bytes], int]
"""Output, and the place in the text that it reaches."""


def in_bulk(analyser: Analyser, arcs: ArcArrays, share: Share[_Part]) -> Bulk:
    """For a plain `Analyser`, on a machine that restores no characters."""
    try:
        return partial(_BulkAnalyser(analyser, BulkMachine(arcs)).decided, share=share)
    except Overgrown:
        return untouched


class _BulkAnalyser:
    def __init__(self, analyser: Analyser, machine: BulkMachine) -> None:
        self._analyser, self._machine = analyser, machine

    def decided(self, text: str, share: Share[_Part]) -> Decided:
        """It stops where more text could change a token, or before a part whose paths are too many."""
        results = list(share(lambda part, parts: self._part(text, *_span(text, part, parts)), len(text)))
        outputs, reached = list[bytes](), 0
        for part, (more, end) in enumerate(results):
            start, stop = _span(text, part, len(results))
            if reached < start:
                break
            if reached > start:  # a match lies across the cut
                more, end = self._part(text, reached, stop)
            outputs, reached = outputs + more, end
        return outputs, text[reached:]

    def _part(self, whole: str, start: int, stop: int) -> _Part:
        """The tokens that begin between two places."""
        text = whole[start : stop + MAX_MATCH]
        try:
            characters = Characters(text, self._analyser, self._machine)
            matches = Matches(characters, self._machine)
            tokens = decided_tokens(characters, matches, stop - start)
            pieces, chosen = self._pieces(text, characters, matches, tokens)
        except Overgrown:
            return [], start
        encoded = np.array([piece.encode("utf-8", "surrogatepass") for piece in pieces], object)
        batches = (chosen[at : at + _JOINED_AT_ONCE] for at in range(0, len(chosen), _JOINED_AT_ONCE))
        return [b"".join(encoded[batch].tolist()) for batch in batches], start + int(
            tokens.end.max(initial=0)
        )

    def _pieces(
        self, text: str, characters: Characters, matches: Matches, tokens: Tokens
    ) -> tuple[list[str], Integers]:
        """Pieces of output, and which of them each token has."""
        start, end, match = tokens
        pieces, chosen = list(map(escaped, characters.kinds)), characters.kind_at[start].astype(np.intp)

        unknown = np.flatnonzero((match == NO_MATCH) & characters.in_words[chosen])
        chosen[unknown] = len(pieces) + np.arange(len(unknown))
        pieces += map(cache(unknown_unit), _slices(text, start[unknown], end[unknown]))

        known, place = np.flatnonzero(match != NO_MATCH), np.full(len(matches.length), -1)
        place[match[known]] = start[known]
        chosen[known] = (len(pieces) - 1 + (place >= 0).cumsum())[match[known]]
        used = np.flatnonzero(place >= 0)
        surfaces = _slices(text, place[used], (place + matches.length)[used])
        return pieces + units(self._analyser, surfaces, matches.ended(used), matches.spacing[used]), chosen


def _span(text: str, part: int, parts: int) -> tuple[int, int]:
    return _cut(text, len(text) * part // parts), _cut(text, len(text) * (part + 1) // parts)


def _cut(text: str, near: int) -> int:
    """A place that no match is likely to lie across."""
    for blank in ("\n", BLANK, " ") if near else ():
        if (found := text.find(blank, near, near + _NEAR)) >= 0:
            return found + 1
    return near


def _slices(text: str, starts: Integers, ends: Integers) -> list[str]:
    return [text[start:end] for start, end in zip(starts.tolist(), ends.tolist())]
