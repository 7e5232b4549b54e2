"""What the preview asks the worker about unknown words and wildcards, and the answer, as plain data."""

import json
from collections.abc import Sequence
from typing import Any, TypedDict

from workbench.corpus.forgiving import ForgivingLookup
from workbench.effort import Checkpoint
from workbench.errors import DixError
from workbench.live.engine import Engine
from workbench.lookup.forgiving.sounds import SoundRule
from workbench.lookup.forgiving.wildcards import is_pattern

MAX_MATCHES = 50


class Hints(TypedDict):
    suggestions: list[Any]
    """The fields of each `Suggestion`."""
    guesses: list[Any]
    """The fields of each `GuessedAnalysis`."""
    more: bool


def question(words: Sequence[str], sounds: Sequence[SoundRule], guessing: bool) -> str:
    """Guesses are asked for afterwards, since the first of them waits for the guesser to learn."""
    rules = [(rule.spellings, sorted(rule.before)) for rule in sounds]
    return json.dumps([words, rules, guessing]) if words else ""


class ForgivingTopic:
    def __init__(self, engine: Engine) -> None:
        self._lookup = ForgivingLookup(engine)
        self._sounds: list[SoundRule] = []
        self._hints: dict[str, Hints] = {}
        self._guessed: set[str] = set()
        engine.document.listeners.append(lambda _: self._hints.clear())

    def answer(self, text: str, checkpoint: Checkpoint) -> dict[str, Hints]:
        words, rules, guessing = json.loads(text)
        sounds = [SoundRule(tuple(spellings), frozenset(before)) for spellings, before in rules]
        kept = self._hints.keys() & words if sounds == self._sounds else set()
        self._sounds, self._hints = sounds, {word: self._hints[word] for word in kept}
        self._guessed &= kept
        for word in words:
            checkpoint()
            if word not in self._hints:
                self._hints[word] = self._searched(word, checkpoint)
            if guessing and word not in self._guessed and not is_pattern(word):
                self._hints[word]["guesses"] = self._lookup.guesses(word, checkpoint)
                self._guessed.add(word)
        return self._hints

    def _searched(self, word: str, checkpoint: Checkpoint) -> Hints:
        try:
            if is_pattern(word):
                found = self._lookup.matching(word, MAX_MATCHES + 1, checkpoint)
            else:
                found = self._lookup.similar(word, self._sounds, checkpoint)
        except DixError:  # a form with endless readings, which the preview explains when it is typed
            found = []
        return Hints(suggestions=found[:MAX_MATCHES], guesses=[], more=len(found) > MAX_MATCHES)
