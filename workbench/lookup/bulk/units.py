"""Write many matches in stream format."""

import re
from itertools import compress, count, pairwise

import numpy as np

from workbench.automata.arrays import Integers
from workbench.lookup.analysis import BLANK, Analyser
from workbench.lookup.bulk.paths import Paths
from workbench.lookup.case import capitals, recased
from workbench.lookup.machine import UNSHUFFLED
from workbench.lookup.stream import RESERVED

_AWKWARD = re.compile(f"[{re.escape(RESERVED)}{BLANK}]")


def units(analyser: Analyser, surfaces: list[str], ended: Paths, spacing: Integers) -> list[str]:
    """The words of the paths are numbered as the surfaces are."""
    bounds = ended.word.searchsorted(np.arange(len(surfaces) + 1))
    spans = list(pairwise(bounds.tolist()))
    outputs = ended.output.tolist()
    for path, word in zip(np.flatnonzero(ended.folded).tolist(), ended.word[ended.folded].tolist()):
        outputs[path] = recased(outputs[path], *capitals(surfaces[word]))
    written = [
        f"^{surface}/{outputs[first] if stop - first == 1 else '/'.join(dict.fromkeys(outputs[first:stop]))}$"
        for surface, (first, stop) in zip(surfaces, spans)
    ]

    # That is right for nearly all words. The analyser has its own way with the others.
    special = (np.diff(bounds) > UNSHUFFLED) | (spacing != 0) | analyser.machine.lists_otherwise
    special[ended.word[ended.weight != 0]] = True
    special[list(compress(count(), map(_AWKWARD.search, surfaces)))] = True
    chosen = ended.only(np.flatnonzero(special[ended.word]))
    paths, at = list(zip(*(column.tolist() for column in chosen[1:]))), 0  # a state stands for its node
    for word, blanks in zip(np.flatnonzero(special).tolist(), spacing[special].tolist()):
        surface, (first, stop) = surfaces[word], spans[word]
        finished = analyser.machine.listed(paths[at : (at := at + stop - first)], *capitals(surface))
        written[word] = analyser.unit(surface, finished, blanks)[2]
    return written
