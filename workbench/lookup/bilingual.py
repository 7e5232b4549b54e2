"""Translate lexical forms, as `lt-proc -b` does."""

import re
from collections.abc import Iterable, Iterator

from workbench.lookup import stream
from workbench.lookup.case import lexical_capitals
from workbench.lookup.generation import Style
from workbench.lookup.machine import ANY_CHAR, Machine, Path
from workbench.lookup.spelling import Step, in_any_spelling, is_tag, lexical_letters

_SURFACE = re.compile(r"((?:[^\\/]++|\\.)*+)/(.*)", re.DOTALL)


class Bilingual:
    def __init__(self, machine: Machine, any_spelling: bool = True) -> None:
        self._machine = machine
        self._any_spelling = any_spelling

    def word(self, symbols: list[str]) -> tuple[list[Path], list[str]]:
        """The finished paths of the longest entry that only tags follow, and those tags."""
        step: Step = self._step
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
        return self._machine.finished(best, *lexical_capitals(symbols)), symbols[matched:]

    def _step(self, paths: list[Path], symbol: str) -> list[Path]:
        lower = self._machine.lowered(symbol)
        if len(symbol) == 1 and any(ANY_CHAR in path[0].moves for path in paths):
            return self._machine.step_among(paths, symbol, [lower, ANY_CHAR])
        return self._machine.step(paths, symbol, lower)


class Transfer:
    """Turns each `^source$` of a stream into `^source/target/target$`."""

    def __init__(self, bilingual: Bilingual, style: Style, surfaces: bool, keep_surfaces: bool) -> None:
        """With `surfaces`, the units are `^surface/source$`."""
        self._bilingual, self._style = bilingual, style
        self._surfaces, self._keep_surfaces = surfaces, keep_surfaces
        self._units = stream.Units(self._unit)

    def stream(self, blocks: Iterable[str]) -> Iterator[str]:
        return self._units.stream(blocks)

    def _unit(self, unit: str) -> str:
        parts = _SURFACE.match(unit) if self._surfaces else None
        surface = f"{parts[1]}/" if parts and self._keep_surfaces else ""
        text = (parts[2] if parts else unit).lstrip()
        source = _as_read(text)
        if text.startswith("*"):
            return f"^{surface}{source}/{source[1:] if self._style is Style.CLEAN else source}$"
        finished, tags = self._bilingual.word(stream.symbols(text))
        if finished:
            targets = dict.fromkeys(path[1] + "".join(tags) for path in finished)
            return f"^{surface}{source}/{'/'.join(targets)}$"
        if parts and not surface:
            source = _as_read(parts[1])
        return f"^{surface}{source}/{'#' if self._style is Style.DEBUG else '@'}{source}$"


def _as_read(text: str) -> str:
    """With only the escapes that are needed; one before a first `*` is."""
    return "\\" * text.startswith("\\*") + stream.written(stream.symbols(text))
