"""What an unknown form might be: `arrumacos` is the plural of a noun `arrumaco`."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from workbench.dix import notation
from workbench.effort import Checkpoint
from workbench.paradigms.guessing.guesser import Candidate, Guesser

_CONSIDERED = 30
_WORTH_SHOWING = 0.01
_PREFIX_LENGTHS = range(2, 9)
_SHORTEST_BASE = 4
_OPEN_CLASS = 0.02
"""Only a part of speech with this share of the words takes new prefixes."""


class GuessedAnalysis(NamedTuple):
    analysis: str
    """In `dix.notation`."""
    lemma: str
    score: float
    """The chance that the form has this analysis, perhaps among others."""


def guessed_analyses(
    guesser: Guesser,
    form: str,
    counts: Mapping[str, int] | None = None,
    checkpoint: Checkpoint = lambda: None,
) -> list[GuessedAnalysis]:
    """Best first. `counts` are those of a corpus's words."""
    candidates = guesser.guess_in_text(form, counts, checkpoint)[:_CONSIDERED]
    candidates += _prefixed(guesser, form.lower(), checkpoint)
    total = sum(candidate.score for candidate in candidates) or 1
    scores = defaultdict[tuple[str, str], float](float)
    for candidate in candidates:
        checkpoint()
        ways = (candidate.analyses(way) for way in (form, form.lower(), form.capitalize()))
        for analysis in next(filter(None, ways), ()):
            scores[analysis, candidate.lemma] += candidate.score / total
    ranked = sorted(scores, key=lambda key: -scores[key])
    return [GuessedAnalysis(*key, scores[key]) for key in ranked if scores[key] >= _WORTH_SHOWING]


def _prefixed(guesser: Guesser, form: str, checkpoint: Checkpoint) -> Iterator[Candidate]:
    """A known word after a prefix. Each score is the odds on that, against all other guesses."""
    vocabulary = guesser.vocabulary
    for length in _PREFIX_LENGTHS:
        prefix, base = notation.literal(form[:length]), notation.literal(form[length:])
        makers = [
            (frame, stem)
            for frame, stem in (vocabulary.makers(base) if len(base) >= _SHORTEST_BASE else ())
            if base.startswith(stem)
            and not frame.table.before
            and len(vocabulary.categories.get(frame.table.category, ())) > _OPEN_CLASS * len(vocabulary.words)
        ]
        if makers:
            checkpoint()
            # The longer the base, the less likely it is to be there by chance.
            odds = _productivity(guesser, prefix) * 2.0 ** (min(len(base), 9) - 2)
            yield from (Candidate(frame, prefix + stem, "", odds / len(makers)) for frame, stem in makers)


def _productivity(guesser: Guesser, prefix: str) -> float:
    """The share of the lemmas that start so which are another lemma after it."""
    lemmas = guesser.vocabulary.by_lemma
    bases = [lemma[len(prefix) :] for lemma in lemmas if lemma.startswith(prefix)]
    derived = sum(len(base) >= _SHORTEST_BASE and bool(lemmas.get(base)) for base in bases)
    return (derived + 0.2) / (len(bases) + 4)
