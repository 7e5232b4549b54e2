"""Generate surface forms from lexical forms, as `lt-proc -g` does."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from workbench.lookup.case import is_upper
from workbench.lookup.machine import Machine, Path, joined
from workbench.lookup.stream import SUPERBLANK, UNIT, escaped, symbols, whole_stretches

_ITEM = re.compile(rf"\\.|{SUPERBLANK}|{UNIT}", re.DOTALL)
_LEAD = re.compile(r"(?:(?:\\?=)?\\?\s)*+(?:\\?=)?")
"""What lt-proc passes over at the start of a unit: white space, and a lone `=`, which it copies."""


class Generator:
    def __init__(self, machine: Machine, tags: Iterable[str] = ()) -> None:
        """`tags` are those that the dictionary declares, with their brackets."""
        self._machine = machine
        self._tags = frozenset(tags)
        self._unit = lru_cache(maxsize=200_000)(self._generate_unit)

    def word(self, lexical_form: list[str]) -> list[Path]:
        return self.finished(self._machine.after(lexical_form), lexical_form) if lexical_form else []

    def finished(self, paths: list[Path], lexical_form: list[str]) -> list[Path]:
        start = "".join(lexical_form[:2])  # to lt-proc, the characters of a tag count too
        first, second = is_upper(start[:1]), is_upper(start[1:2])
        return self._machine.finished(paths, first, second)

    def stream(self, blocks: Iterable[str]) -> Iterator[str]:
        for _, text in whole_stretches(blocks, units=True):
            yield _ITEM.sub(lambda item: self._unit(item[0][1:-1]) if item[0][0] == "^" else item[0], text)

    def _generate_unit(self, unit: str) -> str:
        lead = _LEAD.match(unit)
        assert lead
        return "=" * lead[0].count("=") + self._generate_form(symbols(unit[lead.end() :]))

    def _generate_form(self, form: list[str]) -> str:
        """A mark at its start counts whether it is escaped or not."""
        if form and form[0] not in ("*", "%", "@") and (finished := self.word(form)):
            return joined(finished)
        form = [symbol for symbol in form if len(symbol) == 1 or symbol in self._tags]
        if not form or form[0] in ("*", "%"):
            return escaped("".join(form))
        lemma = next((form[:at] for at, symbol in enumerate(form) if at and len(symbol) > 1), form)
        return ("" if form[0] == "@" else "#") + escaped("".join(lemma))
