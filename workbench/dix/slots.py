"""The slots that a paradigm leaves for `parameters`, and the arguments that suit a word."""

import re
from collections.abc import Iterable

from workbench.dix import notation, parameters
from workbench.dix.entry import Entry, Part
from workbench.dix.parameters import LETTERS_SLOT, TAG_SLOT

_LEMMA_END = re.compile(rf"(?:\\.|{LETTERS_SLOT}|[^\\<])*", re.DOTALL)
_BRACKETED = re.compile(r"\[(\w*)\]")


def slots_in(rows: Iterable[Entry]) -> frozenset[str]:
    sides = "".join(part.text + part.right for row in rows for part in row.parts if part.kind != "par")
    return frozenset(slot for slot in (LETTERS_SLOT, TAG_SLOT) if slot in sides)


def taken(arguments: str, slots: frozenset[str]) -> str:
    """Those of the arguments that have a slot to go in."""
    prm, sa = parameters.values(arguments)
    return parameters.arguments(prm if LETTERS_SLOT in slots else "", sa if TAG_SLOT in slots else "")


def with_letters(arguments: str, prm: str) -> str:
    return parameters.arguments(prm, parameters.values(arguments)[1])


def filled_sides(left: str, right: str, arguments: str) -> tuple[str, str]:
    if "/>" not in left and "/>" not in right:
        return left, right
    return parameters.filled(Entry("", (Part("p", left, right),)), arguments).parts[0].sides


def before_tags(side: str) -> str:
    """The letters that a side starts with, a `<prm/>` among them."""
    return str(_LEMMA_END.findall(side)[0])


def letters_between(word: str, before: str, after: str) -> str | None:
    """The shortest `prm` with which a word ends in `before`, it, and `after`: d for céder, é and er."""
    if not before or not word.endswith(after):
        return None
    _, found, prm = word.removesuffix(after).rpartition(before)
    return prm if found else None


def called(name: str, arguments: str) -> str:
    """A paradigm with its arguments, as lists show it: `abr/é[G]er__vblex (d)`."""
    return f"{name} ({notation.unescaped(arguments)})" if arguments else name


def references(entry: Entry) -> list[str]:
    return [called(part.text, part.right) for part in entry.parts if part.kind == "par"]


def namesake(paradigm: str) -> str:
    """The word that a paradigm is named after. In `abr/é[G]er__vblex` the brackets hold its `prm`."""
    return _BRACKETED.sub(lambda prm: prm[1].lower(), paradigm.partition("__")[0].replace("/", ""))
