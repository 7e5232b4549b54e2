"""Coverage of a corpus's phrases, kept in step with a dictionary.

Invariant: once `catch_up` returns, the figures are those of a fresh count of the same phrases.
Cost: an edit to an entry analyses again the phrases that hold its first letters; any other edit, all.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import takewhile
from typing import NamedTuple

from workbench.dix import notation
from workbench.dix.document import Change
from workbench.dix.entry import Entry
from workbench.dix.pieces import Piece
from workbench.effort import Checkpoint
from workbench.live.engine import Engine
from workbench.lookup.analysis import Analyser

SHELF = 100
"""How many phrases to add at a time."""
_MAX_STEMS, _MAX_HOLDERS = 200, 8
_MAX_WAITING = 2000
"""Past so many edited stems, it is quicker to analyse everything again."""
_PHRASES_FOR_A_MACHINE = 500
"""It keeps about 2 kB for each, and only a phrase's neighbours have much use for that."""
_EVERYTHING = ""


class _Verdict(NamedTuple):
    known: int = 0
    ambiguous: int = 0
    readings: int = 0
    unknown: tuple[str, ...] = ()


class _Shelf:
    def __init__(self, phrases: Iterable[tuple[str, int]]) -> None:
        self.counts = {text: times for text, times in phrases if times}
        self.folded = _folded("\n".join(self.counts))
        self.verdicts = [_Verdict()] * len(self.counts)
        self.edits = 0
        """How many of the edited stems it has caught up with."""


class Tally:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self.tokens = self.known = self.ambiguous = self.readings = 0
        self.unknown: dict[str, int] = {}
        self.holders = defaultdict[str, list[str]](list)
        """For a word that is or was unknown, some phrases that hold it."""
        self._by_count = defaultdict[int, dict[str, None]](dict)
        self._shelves: list[_Shelf] = []
        self._stems = [_EVERYTHING]
        self._current = 0  # the shelves before it are up to date
        self._shared: dict[_Verdict, _Verdict] = {}
        self._analyser: Analyser | None = None
        self._analysed = 0

    @property
    def share_current(self) -> float:
        return self._current / len(self._shelves) if self._shelves else 1

    def add(self, phrases: Iterable[tuple[str, int]]) -> None:
        """They are counted by `catch_up`."""
        self._shelves.append(_Shelf(phrases))

    def note(self, change: Change) -> None:
        entries = [piece for piece in change.touched if piece.is_entry]
        if change.outline_changed or len(entries) > _MAX_STEMS or not all(map(in_section, entries)):
            self._stems.append(_EVERYTHING)
        else:
            self._stems += {
                _folded(_first_letters(piece.entry)) for piece in entries if not piece.entry.fault
            }
        if len(self._stems) > _MAX_WAITING:
            self._forget_stems(caught_up=False)
        self._current, self._analyser = 0, None

    def _forget_stems(self, caught_up: bool) -> None:
        self._stems = [_EVERYTHING]
        for shelf in self._shelves:
            shelf.edits = int(caught_up)

    def catch_up(self, checkpoint: Checkpoint = lambda: None, between: Checkpoint = lambda: None) -> None:
        """What `between` interrupts loses no work."""
        for shelf in self._shelves[self._current :]:
            between()
            edited = self._stems[shelf.edits :] if shelf.edits else [_EVERYTHING]
            if stems := {stem for stem in edited if stem in shelf.folded}:
                self._count(shelf, stems, checkpoint)
            shelf.edits = len(self._stems)
            self._current += 1
        if len(self._stems) > 1:
            self._forget_stems(caught_up=True)

    def ranked(self) -> Iterator[str]:
        """The unknown words, the commonest first."""
        for times in sorted(self._by_count, reverse=True):
            yield from self._by_count[times]

    def gains(self) -> list[tuple[int, int]]:
        """How many tokens the commonest unknown words have, at each point where the curve bends."""
        points = [(0, 0)]
        for times in sorted(self._by_count, reverse=True):
            words = len(self._by_count[times])
            points.append((points[-1][0] + words, points[-1][1] + words * times))
        return points

    def _count(self, shelf: _Shelf, stems: set[str], checkpoint: Checkpoint) -> None:
        for number, (text, times) in enumerate(shelf.counts.items()):
            if _EVERYTHING in stems or any(map(_folded(text).__contains__, stems)):
                checkpoint()
                old, new = shelf.verdicts[number], self._analyse(text)
                if new != old:
                    self._enter(old, text, -times)
                    self._enter(new, text, times)
                    shelf.verdicts[number] = new if new.unknown else self._shared.setdefault(new, new)

    def _analyse(self, text: str) -> _Verdict:
        self._analysed += 1
        if not self._analyser or not self._analysed % _PHRASES_FOR_A_MACHINE:
            self._analyser = Analyser(self._engine.new_machine("lr"))
        return _verdict(self._analyser, text)

    def _enter(self, verdict: _Verdict, text: str, times: int) -> None:
        self.tokens += times * (verdict.known + len(verdict.unknown))
        self.known += times * verdict.known
        self.ambiguous += times * verdict.ambiguous
        self.readings += times * verdict.readings
        for word in verdict.unknown:
            if before := self.unknown.pop(word, 0):
                del self._by_count[before][word]
                if not self._by_count[before]:
                    del self._by_count[before]
            if now := before + times:
                self.unknown[word], self._by_count[now][word] = now, None
            if len(holders := self.holders[word]) < _MAX_HOLDERS and text not in holders:
                holders.append(text)


def in_section(piece: Piece) -> bool:
    return piece.container is not None and piece.container.markup.name == "section"


def _verdict(analyser: Analyser, text: str) -> _Verdict:
    known, ambiguous, readings, unknown = 0, 0, 0, []
    for surface, finished, _ in analyser.tokens(text):
        if finished:
            distinct = len({path[1] for path in finished})
            known, ambiguous, readings = known + 1, ambiguous + (distinct > 1), readings + distinct
        elif finished is not None:
            unknown.append(surface)
    return _Verdict(known, ambiguous, readings, tuple(unknown))


def _first_letters(entry: Entry) -> str:
    """What every form of an entry begins with."""
    plain = takewhile(lambda part: part.kind in ("i", "p", "ig"), entry.parts)
    tokens = notation.TOKEN.findall("".join(part.text for part in plain))
    return "".join(token[-1] for token in takewhile(lambda each: len(each) < 3 and each not in "+~#", tokens))


def _folded(text: str) -> str:
    return text.casefold().replace("\u0307", "")  # the dot that İ leaves behind
