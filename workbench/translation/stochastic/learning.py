"""GIATI: align the pairs, cut each into a string of extended symbols, and model those strings."""

import random
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from workbench.effort import Progress, heavy_work, quiet
from workbench.errors import DixError
from workbench.messages import tr
from workbench.translation.alignment import MAX_WORDS, align
from workbench.translation.progress import part
from workbench.translation.stochastic.bleu import bleu
from workbench.translation.stochastic.model import Model
from workbench.translation.stochastic.tokens import joined, tokens
from workbench.translation.stochastic.transducer import Symbol, extended, numbered
from workbench.translation.stochastic.unknown_words import WAYS

ORDER = 5
TEST_SHARE = 0.3
"""Of a random split, as in Pérez and others' trials."""

_HELD_OUT, _MOST_JUDGED = 0.1, 150

Pair = tuple[str, str]


class Learnt(NamedTuple):
    model: Model
    left_out: list[int]
    """The places of the pairs with a side that is empty or too long."""
    scores: dict[str, float]
    """If the way with unknown words was chosen: the BLEU of each on held-out pairs that have any."""


def learn(pairs: Sequence[Pair], order: int = ORDER, unknown: str = "", progress: Progress = quiet) -> Learnt:
    with heavy_work():
        cut = [(tokens(source), tokens(target)) for source, target in pairs]
        usable = [all(0 < len(side) <= MAX_WORDS for side in pair) for pair in cut]
        sound = [pair for pair, fits in zip(cut, usable) if fits]
        if not sound:
            raise DixError(tr("No sentence pair has from 1 to {n} words on both sides", n=MAX_WORDS))
        links = align(sound, part(progress, 0, 0.6))
        strings = [extended(*pair, own) for pair, own in zip(sound, links)]
        scores = {} if unknown else _judged(strings, order, progress)
        progress(0.9, tr("Estimating the transducer"))
        way = unknown or max(scores or WAYS, key=lambda way: scores.get(way, 0))
        left_out = [at for at, fits in enumerate(usable) if not fits]
        return Learnt(Model(*numbered(strings), order, way), left_out, scores)


def _judged(strings: list[list[Symbol]], order: int, progress: Progress) -> dict[str, float]:
    shuffled = random.Random(0).sample(strings, len(strings))
    held = int(len(strings) * _HELD_OUT)
    model = Model(*numbered(shuffled[held:]), order, "copy")
    known = model.transducer.vocabulary
    tests = [each for each in shuffled[:held] if any(word not in known for word, _ in each)][:_MOST_JUDGED]
    sources = [joined(word for word, _ in string) for string in tests]
    wanted = [joined(word for _, output in string for word in output) for string in tests]
    scores = {}
    for done, way in enumerate(WAYS if tests else ()):
        progress(0.6 + 0.3 * done / len(WAYS), tr("Trying the ways with unknown words"))
        scores[way] = bleu([model.translate(source, way).text for source in sources], wanted)
    return scores


def score(model: Model, pairs: Sequence[Pair], unknown: str = "", progress: Progress = quiet) -> float:
    """BLEU."""
    outputs = []
    for done, (source, _) in enumerate(pairs):
        if not done % 200:
            progress(done / len(pairs), tr("Translating the test pairs"))
        outputs.append(model.translate(source, unknown).text)
    return bleu(outputs, [target for _, target in pairs])


def split_scores(
    pairs: Sequence[Pair], splits: int, seed: int, order: int, unknown: str, progress: Progress = quiet
) -> Iterator[float]:
    """BLEU on each of some random splits, learning from the rest of the pairs each time."""
    chance, size = random.Random(seed), round(len(pairs) * TEST_SHARE)
    if not size:
        raise DixError(tr("There are too few sentence pairs to set some aside for a test"))
    for _ in range(splits):
        shuffled = chance.sample(pairs, len(pairs))
        model = learn(shuffled[size:], order, unknown, part(progress, 0, 0.7)).model
        yield score(model, shuffled[:size], progress=part(progress, 0.7, 1))
