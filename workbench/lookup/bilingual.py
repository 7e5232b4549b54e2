"""Translate lexical forms, as `lt-proc -b` does."""

from workbench.lookup.case import is_upper
from workbench.lookup.machine import ANY_CHAR, Machine, Path
from workbench.lookup.spelling import in_any_spelling, is_tag, lexical_letters


class Bilingual:
    def __init__(self, machine: Machine, any_spelling: bool = True) -> None:
        self._machine = machine
        self._any_spelling = any_spelling

    def word(self, symbols: list[str]) -> tuple[list[Path], list[str]]:
        """The finished paths of the longest entry that only tags follow, and those tags."""
        step = self._step
        if self._any_spelling:
            symbols, step = lexical_letters(symbols), in_any_spelling(step)
        shortest = len(symbols)
        while shortest and is_tag(symbols[shortest - 1]):
            shortest -= 1
        paths, best, matched = self._machine.start, [], 0
        for length, symbol in enumerate(symbols, 1):
            if not (paths := step(paths, symbol)):
                break
            if length >= shortest and any(path[0].ends_in for path in paths):
                best, matched = paths, length
        if not best:
            return [], []
        start = "".join(symbols[:2])
        return self._machine.finished(best, is_upper(start[:1]), is_upper(start[1:2])), symbols[matched:]

    def _step(self, paths: list[Path], symbol: str) -> list[Path]:
        lower = self._machine.lowered(symbol)
        if len(symbol) == 1 and any(ANY_CHAR in path[0].moves for path in paths):
            return self._machine.step_among(paths, symbol, [lower, ANY_CHAR])
        return self._machine.step(paths, symbol, lower)
