"""Forgiving lookup in a dictionary that is being edited: similar words, guesses and wildcard matches."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from workbench.compiler.steps import FIRST_REFERENCE
from workbench.corpus.shared_guesser import guesser_of
from workbench.effort import Checkpoint
from workbench.errors import DixError
from workbench.files import FilePath, read_whole
from workbench.formats.apertium_names import language
from workbench.formats.form_lists.text import lines_of
from workbench.live.engine import Engine
from workbench.lookup import stream
from workbench.lookup.analysis import Analyser
from workbench.lookup.forgiving.edits import Speller
from workbench.lookup.forgiving.sounds import SoundRule, parse_sounds
from workbench.lookup.forgiving.surfaces import Surfaces
from workbench.lookup.forgiving.wildcards import matching
from workbench.lookup.machine import readings
from workbench.messages import tr
from workbench.paradigms.guessing.analyses import GuessedAnalysis, guessed_analyses
from workbench.paradigms.guessing.guesser import Guesser
from workbench.shipped import RESOURCES

NO_SOUNDS = "none"
MAX_SIMILAR = 8
MAX_GUESSES = 5
MAX_MATCHES = 100
_KEYS_AT_ONCE = 5000
_SOUNDS = RESOURCES / "sounds"
_OTHER_NAMES = {"es": "spa", "spanish": "spa"}


class Suggestion(NamedTuple):
    word: str
    analyses: list[str]
    score: float


def shipped_sounds() -> list[str]:
    return sorted(path.stem for path in _SOUNDS.glob("*.txt"))


def sounds_named_by(dictionary: FilePath | None) -> str:
    """The shipped rules for the language in a file's name, such as `apertium-spa.spa.dix` or `es_ES.dix`."""
    name = language(str(dictionary or "")).partition("_")[0].lower()
    name = _OTHER_NAMES.get(name, name)
    return name if name in shipped_sounds() else NO_SOUNDS


def read_sounds(source: FilePath) -> tuple[SoundRule, ...]:
    """`source` is a shipped language, `NO_SOUNDS` or a file."""
    if source == NO_SOUNDS:
        return ()
    path = _SOUNDS / f"{source}.txt" if source in shipped_sounds() else Path(source)
    if not path.exists():
        choices = ", ".join([*shipped_sounds(), NO_SOUNDS])
        raise DixError(
            f"{source}: "
            + tr("there are no such sound rules; name a file, or one of {choices}", choices=choices)
        )
    try:
        text = "\n".join(lines_of(read_whole(path), str(path)))
        text.encode()  # refuses stray bytes
    except (DixError, UnicodeError):
        raise DixError(
            f"{path}: " + tr("this is not text in UTF-8; save the rules in that encoding")
        ) from None
    return tuple(parse_sounds(text, str(path)))


class ForgivingLookup:
    """Any method may be interrupted by its checkpoint, and keeps the automata that it has built."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._surfaces: Surfaces | None = None
        engine.document.listeners.append(self._forget)

    def _forget(self, _change: object) -> None:
        self._surfaces = None

    def _built(self, checkpoint: Checkpoint) -> Surfaces:
        if self._surfaces is None:
            compiler = self._engine.compiler("lr")
            compiler.update_gradually(checkpoint)
            compiler.update()
            with compiler.interruptible(checkpoint):
                starts = compiler.sections().values()
            steps = set(compiler.steps.for_label.values())
            for lexicon in compiler.lexicons.values():
                for start in range(0, len(lexicon.trie.keys), _KEYS_AT_ONCE):
                    checkpoint()
                    steps.update("".join(lexicon.trie.keys[start : start + _KEYS_AT_ONCE]))
            labels = {step: compiler.steps.label(step) for step in steps if step < FIRST_REFERENCE}
            self._surfaces = Surfaces(compiler.algebra.states, starts, labels)
        return self._surfaces

    @cached_property
    def _guesser(self) -> Guesser:
        return guesser_of(self._engine)

    def analyses(self, form: str) -> list[str]:
        finished = Analyser(self._engine.machine("lr")).word(form)
        return [stream.unescaped(reading.text, keep="\\<>") for reading in readings(finished)]

    def similar(
        self, word: str, sounds: Sequence[SoundRule] = (), checkpoint: Checkpoint = lambda: None
    ) -> list[Suggestion]:
        """Best first; a known word is its own best suggestion."""
        found = Speller(self._built(checkpoint), sounds).similar(word, checkpoint)
        return list(self._analysed(found[:MAX_SIMILAR], checkpoint))

    def matching(self, pattern: str, most: int, checkpoint: Checkpoint = lambda: None) -> list[Suggestion]:
        forms = islice(matching(self._built(checkpoint), pattern, checkpoint), most)
        return list(self._analysed(((form, 1.0) for form in forms), checkpoint))

    def _analysed(self, scored: Iterable[tuple[str, float]], checkpoint: Checkpoint) -> Iterator[Suggestion]:
        for form, score in scored:
            checkpoint()
            yield Suggestion(form, self.analyses(form), score)

    def guesses(self, word: str, checkpoint: Checkpoint = lambda: None) -> list[GuessedAnalysis]:
        found = guessed_analyses(self._guesser, word, checkpoint=checkpoint)[:MAX_GUESSES]
        return [guess._replace(score=round(guess.score, 2)) for guess in found]
