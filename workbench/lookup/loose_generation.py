"""Generate from a lemma with its tags in any order, only some of them, or a code that stands for them."""

import re
from collections.abc import Iterator
from typing import Protocol

from workbench.lookup.case import lexical_capitals
from workbench.lookup.completion import inflections
from workbench.lookup.generation import Generator
from workbench.lookup.machine import Machine, Path
from workbench.lookup.stream import symbols, written

Found = tuple[list[str], list[Path]]
"""The symbols of a lexical form, and its paths."""

_BRACKETED = re.compile(r"(?<!\\)<([^<>]+)>")


class Codes(Protocol):
    def is_code(self, text: str) -> bool: ...

    def fits(self, wanted: str, reading: str) -> bool: ...


def forms_matching(machine: Machine, text: str, tagset: Codes | None = None) -> list[Found]:
    """For `casa pl n`, `casa<pl><n>` or `casa NCFP000`. Forms with clitics come only if no others do."""
    bracketed = _BRACKETED.findall(text)
    words = _BRACKETED.sub("", text).replace("#", "").split()
    for cut in range(len(words) - (not bracketed), 0, -1):
        wanted = [*words[cut:], *bracketed]
        code = wanted[0] if tagset and len(wanted) == 1 and tagset.is_code(wanted[0]) else ""
        tags = {f"<{name}>" for name in wanted}
        found = [
            (form, machine.finished(paths, *lexical_capitals(form)))
            for form, paths in lemma_forms(machine, symbols(" ".join(words[:cut])))
            if tags.issubset(form) or (tagset and code and tagset.fits(code, "".join(form)))
        ]
        if found:
            fewest = min(form.count("+") + form.count("#") for form, _ in found)
            return [each for each in found if each[0].count("+") + each[0].count("#") == fewest]
    return []


def lemma_forms(machine: Machine, lemma: list[str]) -> Iterator[Found]:
    """The lexical forms of a lemma, with paths that are not yet finished."""
    yield from ((lemma + added, paths) for added, paths in inflections(machine, machine.after(lemma), True))
    # The lemma "echar de menos" is generated from "echar<vblex><inf># de menos".
    for space in (at for at, symbol in enumerate(lemma) if symbol == " "):
        head, queue = lemma[:space], ["#", *lemma[space:]]
        for added, paths in inflections(machine, machine.after(head), in_lemma=True):
            if added[-len(queue) :] == queue:
                yield head + added, paths


class LooseGenerator(Generator):
    """Falls back on `forms_matching` for a lexical form that is not found as it is."""

    tagset: Codes | None = None

    def word(self, lexical_form: list[str]) -> list[Path]:
        return super().word(lexical_form) or [
            path
            for _, finished in forms_matching(self._machine, written(lexical_form), self.tagset)
            for path in finished
        ]
