"""Unknown forms that look like one lemma.

The commonest form that is in no group yet is guessed, with the corpus as evidence. Another unknown form
joins it if the candidates that make both are together more likely than not.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from workbench.dix import notation
from workbench.effort import Checkpoint
from workbench.paradigms.guessing.candidates import Candidate, shared_out
from workbench.paradigms.guessing.capitals import as_written, is_name
from workbench.paradigms.guessing.guesser import Guesser

_CONSIDERED = 10


class Group(NamedTuple):
    forms: dict[str, int]
    """As written, with their counts, the commonest first."""
    candidates: list[Candidate]
    """Best first. Each makes all the forms, and lasts until the next edit."""


def groups(
    guesser: Guesser,
    unknown: Mapping[str, int],
    counts: Mapping[str, int],
    checkpoint: Checkpoint = lambda: None,
) -> Iterator[Group]:
    """Each unknown form is in one group. They come in the order of their commonest forms.

    If `checkpoint` raises, the iterator is not spent, as a generator would be: ask it again.
    """
    left = dict(unknown)
    waiting = sorted(unknown, key=unknown.__getitem__, reverse=True)[::-1]

    def following() -> Group | None:
        while waiting and waiting[-1] not in left:
            waiting.pop()
        group = group_of(waiting[-1], guesser, left, counts, checkpoint) if waiting else None
        for form in group.forms if group else ():
            del left[form]
        return group

    return iter(following, None)


def group_of(
    word: str,
    guesser: Guesser,
    unknown: Mapping[str, int],
    counts: Mapping[str, int],
    checkpoint: Checkpoint = lambda: None,
) -> Group:
    """One of the unknown words, with those that belong with it."""
    candidates = guesser.guess_in_text(word, counts, checkpoint)[:_CONSIDERED]
    made: list[set[str]] = []
    chances = defaultdict[str, float](float)
    for candidate in candidates:
        checkpoint()
        table, stem = candidate.frame.table, notation.unescaped(candidate.stem)
        with_clitics = (form for ending in table.enclitics if (form := stem + ending) in unknown)
        seen = (*guesser.attestation(candidate, counts, checkpoint).seen, *with_clitics)
        ways = ((way, form) for form in seen for way in as_written(form, counts))
        made.append({way for way, form in ways if way in unknown and not is_name(way, form, counts)})
        for form in made[-1]:
            chances[form] += candidate.score
    joined = {form for form in made[0] if chances[form] > 0.5} - {word} if made else set()
    forms = [word, *sorted(joined, key=lambda form: (-unknown[form], form))]
    fitting = [candidate for candidate, own in zip(candidates, made) if joined <= own]
    return Group({form: unknown[form] for form in forms}, shared_out(fitting))
