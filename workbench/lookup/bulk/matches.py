"""Find the longest match from many places of a text, as `Analyser.token` does from one.

All places read their next character together, and those that have read the same share their paths.
"""

import numpy as np

from workbench.automata.arrays import Integers, opens_run
from workbench.lookup.analysis import MAX_MATCH, spacing_after
from workbench.lookup.bulk.characters import Characters
from workbench.lookup.bulk.paths import BulkMachine, Overgrown, Paths, together
from workbench.lookup.machine import SECTION_TYPES, STANDARD

NO_MATCH, UNDECIDED = 0, 1
"""Numbers of matches. The second is for a place whose paths outlive the text."""

# Past these the words are better taken one by one. Prose stays under a fifth of either.
_MAX_READS = 20
"""Of each character, on average."""
_MAX_OUTPUT = 400_000_000
"""Bytes of all the paths ever made, roughly."""
_PATH_BYTES = 100
_TYPES = range(sum(SECTION_TYPES.values()) + 1)
_SPACING = np.array([[spacing_after(before, ends_in) for ends_in in _TYPES] for before in _TYPES])


class Matches:
    """Matches are numbered. One that a search finds at several places has one number."""

    def __init__(self, text: Characters, machine: BulkMachine) -> None:
        self._text, self._machine = text, machine
        self._reads_left, self._output_left = _MAX_READS * (len(text.kind_at) + MAX_MATCH), _MAX_OUTPUT
        self._paths = [machine.start.only(np.arange(0))]
        self.at = np.full(len(text.kind_at), NO_MATCH, np.int32)
        """For each place of the text."""
        self.length: Integers = np.zeros(UNDECIDED + 1, np.intp)
        self.spacing: Integers = np.zeros(UNDECIDED + 1, np.intp)

    def ended(self, matches: Integers) -> Paths:
        """The finished paths of some matches, with an index among those for their `word`."""
        paths, index = together(self._paths), np.full(len(self.length), -1)
        index[matches] = np.arange(len(matches))
        paths = paths._replace(word=index[paths.word])
        return self._machine.ended(paths.only(np.flatnonzero(paths.word >= 0)))

    def search(self, places: Integers) -> None:
        text, machine = self._text, self._machine
        kinds, bits = len(text.kinds), len(text.kind_at).bit_length()
        # A word is what some places have read so far. At first there is one, the empty word.
        word, paths = np.zeros_like(places), machine.start
        best = spacing = ends_in = match = np.zeros(1, np.intp)
        for length in range(MAX_MATCH):
            packed = (word * kinds + text.kind_at[length:][places]) << bits | places
            packed.sort()  # much faster than an argsort
            places, keys = packed & (1 << bits) - 1, packed >> bits
            firsts = np.flatnonzero(opens_run(keys))
            sizes = np.diff(firsts, append=len(keys))
            shorter, kind = np.divmod(keys[firsts], kinds)

            ends_in = ends_in[shorter]
            counts = (ends_in != 0) & ((ends_in != STANDARD) | ~text.in_words[kind])
            best = np.where(counts, match[shorter], best[shorter])
            best[kind == text.end] = UNDECIDED
            spacing = np.where(counts, _SPACING[spacing[shorter], ends_in], spacing[shorter])

            paths = machine.step(paths, shorter, text.symbol[kind], text.lower[kind])
            alive = np.zeros(len(shorter), np.bool_)
            alive[paths.word] = True
            going = alive.repeat(sizes)
            self.at[places[~going]] = best[~alive].repeat(sizes[~alive])
            places, word = places[going], np.flatnonzero(alive).repeat(sizes[alive])
            if not len(places):
                return
            self._reads_left -= len(places)
            self._output_left -= len(paths.word) * (_PATH_BYTES + length)
            if min(self._reads_left, self._output_left) < 0:
                break
            ends_in, match = self._note_endings(paths, length + 1, spacing)
            paths = machine.extended(paths)
        raise Overgrown

    def _note_endings(self, paths: Paths, length: int, spacing: Integers) -> tuple[Integers, Integers]:
        """For each word, the types of section in which it can end; and if there are any, its match."""
        types = self._machine.ends_in[paths.state]
        ending = np.flatnonzero(types)
        paths, ends_in, match = paths.only(ending), np.zeros_like(spacing), np.zeros_like(spacing)
        np.bitwise_or.at(ends_in, paths.word, types[ending])
        if len(words := np.flatnonzero(ends_in)):
            match[words] = len(self.length) + np.arange(len(words))
            self.length = np.append(self.length, np.full(len(words), length))
            self.spacing = np.append(self.spacing, _SPACING[spacing[words], ends_in[words]])
            self._paths.append(paths._replace(word=match[paths.word]))
        return ends_in, match
