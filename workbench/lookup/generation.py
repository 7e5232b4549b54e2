"""Generate surface forms from lexical forms, as `lt-proc -g` and its variants do."""

import re
from collections.abc import Iterable, Iterator
from enum import Enum
from functools import reduce

from workbench.lookup.case import lexical_capitals
from workbench.lookup.machine import Machine, Path, joined
from workbench.lookup.spelling import Step, in_any_spelling, lexical_letters
from workbench.lookup.stream import Units, escaped, symbols, written

_LEAD = re.compile(r"(?:(?:\\?=)?\\?\s)*+(?:\\?=)?")
"""What lt-proc passes over at the start of a unit: white space, and a lone `=`, which it copies."""
_MARKS = ("*", "%", "@")
"""A unit that starts with one, escaped or not, is not looked up."""


class Style(Enum):
    """How much is shown beside the word."""

    MARKED = "g"
    CLEAN = "n"
    DEBUG = "d"
    TAGGED = "l"
    ALL_TAGGED = "m"


class Generator:
    def __init__(
        self,
        machine: Machine,
        tags: Iterable[str] = (),
        style: Style = Style.MARKED,
        careful: bool = False,
        any_spelling: bool = True,
    ) -> None:
        """`tags` are those that the dictionary declares, with their brackets.

        If `careful`, a capital matches lower case only where it does not match as it is.
        """
        self._machine, self._style, self._any_spelling = machine, style, any_spelling
        self._tags = frozenset(tags)
        self._units = Units(self._generate_unit)
        steps: list[Step] = [self._careful_step, machine.read] if careful else [machine.read]
        self._steps = list(map(in_any_spelling, steps)) if any_spelling else steps

    def word(self, lexical_form: list[str]) -> list[Path]:
        letters = lexical_letters(lexical_form) if self._any_spelling else lexical_form
        for step in self._steps if letters else ():
            if finished := self.finished(reduce(step, letters, self._machine.start), letters):
                return finished
        return []

    def finished(self, paths: list[Path], lexical_form: list[str]) -> list[Path]:
        return self._machine.finished(paths, *lexical_capitals(lexical_form))

    def stream(self, blocks: Iterable[str]) -> Iterator[str]:
        return self._units.stream(blocks)

    def _careful_step(self, paths: list[Path], symbol: str) -> list[Path]:
        return self._machine.step_among(paths, symbol, [self._machine.lowered(symbol)], careful=True)

    def _generate_unit(self, unit: str) -> str:
        lead = _LEAD.match(unit)
        assert lead
        return "=" * lead[0].count("=") + self._generate_form(symbols(unit[lead.end() :]))

    def _generate_form(self, form: list[str]) -> str:
        if form and form[0] not in _MARKS and (finished := self.word(form)):
            tagged = self._style in (Style.TAGGED, Style.ALL_TAGGED)
            return f"^{joined(finished)}/{written(form)}$" if tagged else joined(finished)
        return self._failed([symbol for symbol in form if len(symbol) == 1 or symbol in self._tags])

    def _failed(self, form: list[str]) -> str:
        style = self._style
        if not form and style in (Style.MARKED, Style.CLEAN):
            return ""
        mark, form = (escaped(form[0]), form[1:]) if form and form[0] in _MARKS else ("#", form)
        first_tag = next((at for at, symbol in enumerate(form) if at and len(symbol) > 1), None)
        lemma = escaped("".join(form[:first_tag]))
        if style is Style.ALL_TAGGED:
            return f"^{lemma}/{mark}{written(form)}$"
        shown = escaped("".join(form)) if style is Style.DEBUG or mark in ("*", "%") else lemma
        return shown if style is Style.CLEAN else mark + shown
