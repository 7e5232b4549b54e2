"""The lexical forms that lie beyond a state, worked out once however many entries lead there.

A joined analysis is cut into its words, as `apertium-pretransfer` cuts it: `a<v>+b<prn># c` is
`a<v># c` and `b<prn>`. So a verb has a hundred endings, though its clitics make thousands of forms.
Loops, and states with too many endings, keep a few samples for each string of tags.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import inf
from typing import NamedTuple

from workbench.automata.states import State
from workbench.compiler.compiler import Compiler

MAX_ENDINGS = 5000
SAMPLES = 3
WAYS_ROUND_A_LOOP = 8
JOIN, QUEUE = "+", "#"

_UNSEEN = ("", "<compound-only-L>", "<compound-R>")  # lt-proc takes these two out of its analyses

Symbols = tuple[str, ...]
Arc = tuple[str, str]
"""What it adds to the surface form, and to the lexical form."""


class Forms(NamedTuple):
    """How many forms have something, and the shortest of them."""

    total: float
    """Infinite for a sample."""
    surface: str
    analysis: str
    alone: bool = True
    """Whether any of them is not a joined word."""

    def plus(self, other: "Forms") -> "Forms":
        example = other if len(other.analysis) < len(self.analysis) else self
        return Forms(self.total + other.total, example.surface, example.analysis, self.alone or other.alone)


Tally = dict[Symbols, Forms]


class Beyond(NamedTuple):
    own: Tally
    """The rest of the word that is being read, with its queue."""
    joined: Tally
    """The whole words that are joined to it."""


def add(tally: Tally, symbols: Symbols, forms: Forms) -> None:
    tally[symbols] = tally[symbols].plus(forms) if symbols in tally else forms


def first_tag(symbols: Sequence[str]) -> int:
    return next((at for at, symbol in enumerate(symbols) if len(symbol) > 1), len(symbols))


def split(symbols: Symbols) -> tuple[str, Symbols, str]:
    """Lemma, tags and queue. Any other letters after the first tag stay among the tags."""
    start = first_tag(symbols)
    end = symbols.index(QUEUE, start) if QUEUE in symbols[start:] else len(symbols)
    return "".join(symbols[:start]), symbols[start:end], "".join(symbols[end:])


class Endings:
    def __init__(self, compiler: Compiler, lexical_input: bool) -> None:
        """The lexical forms are an analyser's output, but a bilingual dictionary's input."""
        self._states, self._label = compiler.algebra.states, compiler.steps.label
        self._lexical_input = lexical_input
        self._known: dict[tuple[State, bool], Beyond] = {}

    def arc(self, step: str) -> Arc:
        read, written, _ = self._label(step)
        surface, lexical = (written, read) if self._lexical_input else (read, written)
        return surface, "" if lexical in _UNSEEN else lexical

    def beyond(self, state: State, tagged: bool = False) -> Beyond:
        """`tagged` tells whether the word has had a tag, before which `+` is a letter."""
        if (known := self._known.get((state, tagged))) is None:
            found = Beyond({}, {})
            loop = self._states.loop_of.get(state, ())
            for way, member in self._ways_round(state) if loop else [((), state)]:
                final, steps, *targets = self._states.value_of[member]
                if final is not None:
                    self._gather(found, way, None, tagged, bool(loop))
                for step, target in zip(steps, targets):
                    if target not in loop:
                        self._gather(found, (*way, self.arc(step)), target, tagged, bool(loop))
            known = self._known[state, tagged] = Beyond(*map(_thinned, found))
        return known

    def _ways_round(self, start: State) -> list[tuple[tuple[Arc, ...], State]]:
        """The shortest few ways to each state of a loop."""
        loop, visits = self._states.loop_of[start], Counter[State]()
        ways: list[tuple[tuple[Arc, ...], State]] = [((), start)]
        for way, state in ways:  # grows as it is read
            _, steps, *targets = self._states.value_of[state]
            for step, target in zip(steps, targets):
                if target in loop and visits[target] < WAYS_ROUND_A_LOOP:
                    visits[target] += 1
                    ways.append(((*way, self.arc(step)), target))
        return ways

    def _gather(
        self, found: Beyond, way: tuple[Arc, ...], target: State | None, tagged: bool, endless: bool
    ) -> None:
        """Add what lies along some arcs and then beyond their target, if they do not end the form."""
        words: list[Symbols] = [()]
        surface = analysis = ""
        for letter, symbol in way:
            surface, analysis = surface + letter, analysis + symbol
            if symbol == JOIN and tagged:
                words.append(())
                tagged = False
            elif symbol:
                words[-1] += (symbol,)
                tagged = tagged or len(symbol) > 1
        own, joined = Beyond({(): Forms(1, "", "")}, {}) if target is None else self.beyond(target, tagged)

        def longer(tally: Tally) -> Iterator[tuple[Symbols, Forms]]:
            for symbols, (total, rest, its_analysis, alone) in tally.items():
                total = inf if endless else total
                yield (
                    symbols,
                    Forms(total, surface + rest, analysis + its_analysis, alone and len(words) == 1),
                )

        for symbols, forms in longer(joined):
            add(found.joined, symbols, forms)
        for symbols, forms in longer(own):
            if len(words) == 1:
                add(found.own, words[0] + symbols, forms)
                continue
            first, *others = *words[:-1], words[-1] + symbols
            for word in others:
                lemma, tags, queue = split(word)
                first += tuple(queue)
                add(found.joined, (*lemma, *tags), forms)
            add(found.own, first, forms)


def _thinned(tally: Tally) -> Tally:
    crowded = len(tally) > MAX_ENDINGS
    if not crowded and all(forms.total < inf for forms in tally.values()):
        return tally
    kept: Tally = {}
    samples = Counter[Symbols]()
    for symbols in sorted(tally, key=len):
        forms = tally[symbols]
        if crowded or forms.total == inf:
            tags = tuple([symbol for symbol in symbols if len(symbol) > 1])
            samples[tags] += 1
            if samples[tags] > SAMPLES or len(kept) >= MAX_ENDINGS:
                continue
            forms = forms._replace(total=inf)
        kept[symbols] = forms
    return kept
