"""Word alignment: IBM model 1, and then a hidden Markov model of the jumps between source words.

Sentences with sources of one length are trained together, as one array of word-pair numbers.
Words that are spelt alike start out a little likelier, which is all there is to go on for rare ones.
"""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from workbench.effort import Progress, quiet
from workbench.errors import DixError
from workbench.messages import tr

MAX_WORDS = 200
"""In a sentence."""
MAX_CELLS = 50_000_000
"""The sum, over the pairs, of the source's length times the target's."""

_IBM_ROUNDS, _HMM_ROUNDS = 5, 5
_FARTHEST = 12  # longer jumps share one probability
_ALIKE = 1.0  # times that a pair spelt alike is taken to have been seen
_SMOOTHING = 0.002  # keeps a rare word from taking all that stands near it
_BATCH = 400

Words = Sequence[str]
_Floats = NDArray[np.float64]


class _Batch(NamedTuple):
    numbers: list[int]
    cells: NDArray[np.int64]
    """By sentence, target word and source word. Past a target's end, the word pair 0, which fits anything."""


def align(pairs: Sequence[tuple[Words, Words]], progress: Progress = quiet) -> list[list[int]]:
    """For each target word, the number of its source word. No side may be empty or over `MAX_WORDS`."""
    if sum(len(source) * len(target) for source, target in pairs) > MAX_CELLS:
        raise DixError(
            tr("The sentence pairs hold over {n:,} pairs of words; use fewer of them", n=MAX_CELLS)
        )
    batches, sources, prior = _batches(pairs)
    chances, jumps = np.ones(len(sources)), np.exp(-np.abs(np.arange(-_FARTHEST, _FARTHEST + 1) - 1.0))
    rounds = _IBM_ROUNDS + _HMM_ROUNDS
    for done in range(rounds):
        progress(done / (rounds + 1), tr("Aligning words"))
        counts, jumped = prior.copy(), np.full(len(jumps), 1.0)
        for _, cells in batches:
            if done < _IBM_ROUNDS:
                shares = chances[cells]
                shares /= shares.sum(axis=2, keepdims=True)
            else:
                shares = _posteriors(chances[cells], cells[:, :, 0] > 0, jumps, jumped)
            np.add.at(counts, cells.ravel(), shares.ravel())
        totals = np.bincount(sources, counts + _SMOOTHING)
        chances = (counts + _SMOOTHING) / (totals[sources] + 1)
        chances[0] = 1
        jumps = jumps if done < _IBM_ROUNDS else jumped
    links: list[list[int]] = [[] for _ in pairs]
    for numbers, cells in batches:
        best = _posteriors(chances[cells], cells[:, :, 0] > 0, jumps, np.zeros(len(jumps))).argmax(axis=2)
        for number, row in zip(numbers, best.tolist()):
            links[number] = row[: len(pairs[number][1])]
    return links


def _batches(pairs: Sequence[tuple[Words, Words]]) -> tuple[list[_Batch], NDArray[np.int64], _Floats]:
    """Also each word pair's source word, and the count it starts with."""
    vocabulary: dict[str, int] = {"": 0}
    by_length: defaultdict[int, list[int]] = defaultdict(list)
    for number in sorted(range(len(pairs)), key=lambda number: len(pairs[number][1])):
        by_length[len(pairs[number][0])].append(number)
    coded = [
        [[vocabulary.setdefault(word, len(vocabulary)) for word in side] for side in pair] for pair in pairs
    ]
    size, keyed = len(vocabulary), []
    for alike in by_length.values():
        for start in range(0, len(alike), _BATCH):
            numbers = alike[start : start + _BATCH]
            longest = len(pairs[numbers[-1]][1])
            left = np.array([coded[number][0] for number in numbers], np.int64)[:, None, :]
            right = np.array([(coded[number][1] + [0] * longest)[:longest] for number in numbers])[:, :, None]
            keyed.append((numbers, (left * size + right) * (right > 0)))
    keys = np.sort(np.concatenate([[0], *(cells.ravel() for _, cells in keyed)]))
    keys = keys[np.append(True, keys[1:] != keys[:-1])]  # several times quicker than np.unique
    outlines: dict[str, int] = {}
    outline = np.array([outlines.setdefault(_outline(word), len(outlines)) for word in vocabulary])
    sources, targets = np.divmod(keys, size)
    batches = [_Batch(numbers, np.searchsorted(keys, cells)) for numbers, cells in keyed]
    return batches, sources, _ALIKE * (outline[sources] == outline[targets])


def _outline(word: str) -> str:
    """What cognates, and a word and its gloss, have in common: the start of the last run of letters."""
    bare = "".join(c for c in unicodedata.normalize("NFD", word.casefold()) if not unicodedata.combining(c))
    runs = re.findall(r"\w+", bare.partition("<")[0] or bare)
    return str(runs[-1][:4]) if runs else bare


def _posteriors(emitted: _Floats, real: NDArray[np.bool_], jumps: _Floats, jumped: _Floats) -> _Floats:
    """How likely each link is, by forward and backward passes. Adds the expected jumps to `jumped`."""
    places = np.arange(emitted.shape[2])
    distance = np.clip(places[None, :] - np.append(places, -1)[:, None], -_FARTHEST, _FARTHEST) + _FARTHEST
    steps = jumps[distance]
    steps /= steps.sum(axis=1, keepdims=True)
    moves, length = steps[:-1], emitted.shape[1]
    forward, scale = np.empty_like(emitted), np.empty(emitted.shape[:2])
    for at in range(length):
        reached = (forward[:, at - 1] @ moves if at else steps[-1]) * emitted[:, at]
        scale[:, at] = reached.sum(axis=1)
        forward[:, at] = reached / scale[:, at, None]
    backward, taken = np.ones_like(forward[:, 0]), np.zeros_like(steps)
    for at in range(length - 1, 0, -1):
        onward = backward * emitted[:, at] / scale[:, at, None]
        forward[:, at] *= backward
        taken[:-1] += (forward[:, at - 1] * real[:, at, None]).T @ onward * moves
        backward = onward @ moves.T
    forward[:, 0] *= backward
    taken[-1] = forward[:, 0].sum(axis=0)
    np.add.at(jumped, distance.ravel(), taken.ravel())
    return forward
