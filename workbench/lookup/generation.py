"""Generate surface forms from lexical forms, as `lt-proc -g` does."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from workbench.lookup.case import is_upper
from workbench.lookup.machine import Machine, Path, joined
from workbench.lookup.stream import SUPERBLANK, UNIT, escaped, symbols, whole_stretches

_ITEM = re.compile(rf"\\.|{SUPERBLANK}|{UNIT}", re.DOTALL)


class Generator:
    def __init__(self, machine: Machine, tags: Iterable[str] = ()) -> None:
        """`tags` are those that the dictionary declares, with their brackets."""
        self._machine = machine
        self._tags = frozenset(tags)
        self._unit = lru_cache(maxsize=200_000)(self._generate_unit)

    def word(self, lexical_form: list[str]) -> list[Path]:
        return self.finished(self._machine.after(lexical_form), lexical_form) if lexical_form else []

    def finished(self, paths: list[Path], lexical_form: list[str]) -> list[Path]:
        first, second = (is_upper("".join(lexical_form[at : at + 1])) for at in (0, 1))
        return self._machine.finished(paths, first, second)

    def stream(self, blocks: Iterable[str]) -> Iterator[str]:
        for _, text in whole_stretches(blocks, units=True):
            yield _ITEM.sub(lambda item: self._unit(item[0][1:-1]) if item[0][0] == "^" else item[0], text)

    def _generate_unit(self, unit: str) -> str:
        unit = unit.lstrip()
        if unit.startswith("="):
            return "=" + self._generate_unit(unit[1:])
        form = symbols(unit)
        if not form or unit[0] in "*%":
            return escaped("".join(symbol for symbol in form if len(symbol) == 1 or symbol in self._tags))
        if unit[0] != "@" and (finished := self.word(form)):
            return joined(finished)
        lemma = next((form[:at] for at, symbol in enumerate(form) if len(symbol) > 1), form)
        return ("" if unit[0] == "@" else "#") + escaped("".join(lemma))
