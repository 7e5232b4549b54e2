"""A dictionary's words, each a lemma and an inflection that it shares with the others of its paradigm."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from math import inf
from typing import NamedTuple

from workbench.automata.states import END, State
from workbench.compiler.compiler import MAX_GROWTH, Compiler
from workbench.compiler.lexicon import Lexicon
from workbench.compiler.steps import FIRST_REFERENCE
from workbench.dix.pieces import Piece
from workbench.translation.gaps.endings import JOIN, QUEUE, Endings, Forms, Symbols, Tally, add, split


class Inflection:
    """Strings of tags that start alike, with their forms. Compared by identity, as a key to verdicts."""

    def __init__(self, cells: Tally) -> None:
        self.cells = cells
        self.part_of_speech = "".join(next(iter(cells))[:1])
        self.sampled = any(forms.total == inf for forms in cells.values())

    @cached_property
    def following(self) -> dict[Symbols, dict[str, None]]:
        """The tags that can come after each beginning."""
        following: dict[Symbols, dict[str, None]] = defaultdict(dict)
        for tags in self.cells:
            for at, tag in enumerate(tags):
                following[tags[:at]][tag] = None
        return dict(following)


class Word(NamedTuple):
    lemma: str
    """As a bilingual dictionary has it, with any queue: `echar# de menos`."""
    inflection: Inflection
    entry: Piece
    before: tuple[str, str] = ("", "")
    """What the entry puts before the inflection's surface forms and analyses."""
    after: tuple[str, str] = ("", "")
    joined: bool = False
    """Whether it follows a `+`. Its entry is then the first that has it."""

    def example(self, forms: Forms) -> Forms:
        before, after = self.before, self.after
        return Forms(forms.total, before[0] + forms.surface + after[0], before[1] + forms.analysis + after[1])


class Vocabulary:
    def __init__(self, compiler: Compiler, lexical_input: bool = False) -> None:
        compiler.update()
        self._compiler = compiler
        self._endings = Endings(compiler, lexical_input)
        self._middles: dict[tuple[Lexicon, str], State] = {}
        self._inflections: dict[State, list[tuple[str, str, Inflection]]] = {}
        self.sampled: list[State] = []
        """The automata of the entries whose words were not all listed by `words`."""

    def entries(self) -> Iterator[tuple[Lexicon, str, list[Piece]]]:
        """Entries that say the same come together, with their steps."""
        for section in self._compiler.lexicons.values():
            if section.is_section:
                yield from ((section, key, pieces) for key, pieces in section.holders.items())

    def words(self) -> Iterator[Word]:
        hosts: dict[State, list[Word]] = defaultdict(list)
        for section, key, pieces in self.entries():
            middle, words = self.words_of(section, key, pieces[0])
            hosts[middle] += words[:1]
            if any(word.inflection.sampled for word in words):
                self.sampled.append(self._automaton(section, key))
            yield from words
        for middle, users in hosts.items():
            for lemma, _, inflection in _by_lemma(self._endings.beyond(middle).joined, len(users)):
                yield users[0]._replace(lemma=lemma, inflection=inflection, joined=True)

    def words_of(self, section: Lexicon, key: str, entry: Piece) -> tuple[State, list[Word]]:
        """Also the state that is left of the entry without its stem and its queue."""
        arc, start, surface, stem = self._endings.arc, 0, "", ""
        for step in key:
            if step >= FIRST_REFERENCE or len((pair := arc(step))[1]) > 1:
                break
            start, surface, stem = start + 1, surface + pair[0], stem + pair[1]
        end, after = self._queue(key, start)
        middle = self._automaton(section, key[start:end])
        if middle not in self._inflections:
            self._inflections[middle] = _by_lemma(self._endings.beyond(middle).own)
        return middle, [
            Word(stem + letters + queue + after[1], inflection, entry, (surface, stem), after)
            for letters, queue, inflection in self._inflections[middle]
        ]

    def _queue(self, key: str, start: int) -> tuple[int, tuple[str, str]]:
        """Where a queue that ends the entry starts, and its two sides."""
        end, surface, queue = len(key), "", ""
        while end > start and key[end - 1] < FIRST_REFERENCE:
            letter, symbol = self._endings.arc(key[end - 1])
            if len(symbol) > 1 or symbol == JOIN:
                break
            end, surface, queue = end - 1, letter + surface, symbol + queue
        return (end, (surface, queue)) if queue.startswith(QUEUE) else (len(key), ("", ""))

    def _automaton(self, section: Lexicon, steps: str) -> State:
        if (section, steps) not in self._middles:
            compiler, algebra, state = self._compiler, self._compiler.algebra, END
            with algebra.states.allowance(MAX_GROWTH):
                for step in reversed(steps):
                    plain = step < FIRST_REFERENCE
                    state = algebra.then(
                        algebra.one_of(step) if plain else compiler.automaton_of(step, section), state
                    )
            self._middles[section, steps] = state
        return self._middles[section, steps]


def _by_lemma(tally: Tally, users: int = 1) -> list[tuple[str, str, Inflection]]:
    """With the lemma's last letters and its queue."""
    groups: dict[tuple[str, str, Symbols], Tally] = defaultdict(dict)
    for symbols, forms in tally.items():
        letters, tags, queue = split(symbols)
        add(groups[letters, queue, tags[:1]], tags, forms._replace(total=forms.total * users))
    return [(letters, queue, Inflection(cells)) for (letters, queue, _), cells in groups.items()]
