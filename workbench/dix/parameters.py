"""The parameters of a `.metadix`: `<par prm="g" sa="sep"/>` fills the paradigm's `<prm/>` and `<sa/>`.

A `par` part holds its arguments as its right side: the letters of `prm`, then the tag of `sa`.
A slot that is not filled is nothing, and paradigms further in do not inherit the arguments.
"""

from workbench.dix import notation
from workbench.dix.entry import Entry, Part

LETTERS_SLOT, TAG_SLOT = "<prm/>", "<sa/>"


def arguments(prm: str, sa: str) -> str:
    return notation.literal(prm) + (notation.tag(sa) if sa else "")


def values(arguments: str) -> tuple[str, str]:
    """`prm` and `sa`."""
    return notation.letters(arguments), "".join(notation.tags(arguments)[:1])


def filled(entry: Entry, arguments: str) -> Entry:
    if not any("/>" in part.text or "/>" in part.right for part in entry.parts):
        return entry
    prm, sa = values(arguments)
    fillers = {LETTERS_SLOT: notation.literal(prm), TAG_SLOT: notation.tag(sa) if sa else ""}

    def fill(side: str) -> str:
        return notation.TAG.sub(lambda token: fillers.get(token[0], token[0]), side)

    parts = (
        part if part.kind in ("par", "re") else Part(part.kind, fill(part.text), fill(part.right))
        for part in entry.parts
    )
    return entry._replace(parts=tuple(parts))
