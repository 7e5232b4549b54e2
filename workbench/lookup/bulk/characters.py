"""A text as an array."""

import numpy as np

from workbench.lookup.analysis import Analyser
from workbench.lookup.bulk.paths import BulkMachine


class Characters:
    """The different characters of a text are its kinds. One more kind, the empty one, ends it."""

    def __init__(self, text: str, analyser: Analyser, machine: BulkMachine) -> None:
        codes = np.frombuffer((text + "\0").encode("utf-32-le", "surrogatepass"), "<u4")
        seen = np.zeros(codes.max() + 1, np.bool_)
        seen[codes] = True
        used = np.flatnonzero(seen)
        self.kinds = [*map(chr, used.tolist()), ""]
        self.end = len(used)
        kind_of = np.zeros(len(seen), np.min_scalar_type(self.end))  # small, so that it stays in the cache
        kind_of[used] = range(self.end)
        self.kind_at = kind_of[codes]
        self.kind_at[-1] = self.end

        # The rest is for each kind.
        letters = [*map(analyser.letters.__getitem__, self.kinds[:-1]), (False, "", "")]
        self.in_words = np.array([in_words for in_words, _, _ in letters])
        self.symbol = np.array([machine.symbol(symbol) for _, symbol, _ in letters])
        self.lower = np.array([machine.symbol(analyser.machine.lowered(kind)) for kind in self.kinds])
        self.can_begin = np.zeros_like(self.in_words)
        first_steps = machine.step(machine.start, np.zeros_like(self.symbol), self.symbol, self.lower)
        self.can_begin[first_steps.word] = self.can_begin[self.end] = True
