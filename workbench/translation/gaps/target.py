"""Whether the target language can generate a translation, and if not, why."""

from collections.abc import Iterator
from functools import cached_property
from itertools import islice, product

from workbench.compiler.compiler import Compiler
from workbench.translation.gaps.acceptor import Acceptor, Reached
from workbench.translation.gaps.endings import JOIN, QUEUE, Symbols
from workbench.translation.gaps.gap import MISSING_FORM, MISSING_WORD, NEEDS_TRANSFER

UNDETERMINED = {
    "<GD>": ("<m>", "<f>", "<mf>", "<nt>", "<ut>", "<un>", "<mfn>"),
    "<ND>": ("<sg>", "<pl>", "<sp>", "<du>"),
}
"""Apertium's tags for a gender or number that a transfer rule is to choose, and what it may choose."""

_MAX_CHOICES = 100


class Target:
    def __init__(self, generator: Compiler) -> None:
        sections = generator.sections().values()
        self._acceptor = Acceptor(generator, 0)
        self.start = self._acceptor.at(sections)
        self._has_word: dict[tuple[Reached, Symbols, str, bool], bool] = {}

    @cached_property
    def _past_any_lemma(self) -> Reached:
        past = Reached(self._acceptor, self.start.states)
        past.moves = self._acceptor.moves(self.start.states, lambda symbol: len(symbol) == 1)
        return past

    @cached_property
    def start_or_join(self) -> Reached:
        """Where a word may start that was joined to another in the source."""
        joins = self._acceptor.moves(self.start.states, lambda symbol: symbol != JOIN)[JOIN]
        later = self._acceptor.moves(joins, lambda symbol: symbol != JOIN)[JOIN]
        return self._acceptor.at([*self.start.states, *joins, *later])

    def fault(self, lemma: Reached, given: Symbols, carried: Symbols, queue: str, joined: bool) -> str:
        """The cause, or "". The bilingual entry has `given` the first tags; the rest are `carried` over.

        A word that is only ever `joined` to others may be generated so too, or be rebuilt by a rule.
        """
        tags = given + carried
        if _generates(lemma, tags, queue, joined):
            return ""
        if not self._has(lemma, tags[:1], queue, joined):
            return MISSING_WORD
        choices = list(_settled(tags))
        if any(_generates(lemma, choice, queue, joined) for choice in choices):
            return NEEDS_TRANSFER
        # No entry is at fault for a tense, say, that no word of the language has.
        foreign = not any(_ends_word(self._past_any_lemma.after(choice)) for choice in choices)
        entry_fits = any(lemma.after(choice) or lemma.after((*queue, *choice)) for choice in _settled(given))
        return NEEDS_TRANSFER if entry_fits and (joined or (foreign and carried)) else MISSING_FORM

    def _has(self, lemma: Reached, part_of_speech: Symbols, queue: str, joined: bool) -> bool:
        key = lemma, part_of_speech, queue, joined
        if key not in self._has_word:
            tagged = lemma.after(part_of_speech)
            past = Reached(self._acceptor, tagged.states)
            past.moves = self._acceptor.moves(tagged.states, lambda symbol: len(symbol) > 1)
            ends = past.after(queue)
            self._has_word[key] = (
                ends.final
                or (joined and JOIN in ends.moves)
                or bool(queue and lemma.after((*queue, *part_of_speech)))
            )
        return self._has_word[key]


def _generates(lemma: Reached, tags: Symbols, queue: str, joined: bool) -> bool:
    end = lemma.after(tags).after(queue)
    return end.final or (joined and _ends_word(end)) or bool(queue and lemma.after(queue).after(tags).final)


def _ends_word(reached: Reached) -> bool:
    return reached.final or JOIN in reached.moves or QUEUE in reached.moves


def _settled(tags: Symbols) -> Iterator[Symbols]:
    return islice(product(*(UNDETERMINED.get(tag, (tag,)) for tag in tags)), _MAX_CHOICES)
