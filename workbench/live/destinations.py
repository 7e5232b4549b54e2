"""What "go to anything" finds in a dictionary."""

from collections.abc import Collection
from typing import NamedTuple

from workbench.dix.catalogue import Catalogue, folded
from workbench.dix.pieces import Piece
from workbench.dix.search import search
from workbench.dix.tag_descriptions import describe_tag
from workbench.messages import plural, tr

MAX_OF_A_KIND = 20


class Destination(NamedTuple):
    closeness: int
    """0 for the very text typed, 1 if it starts so, 2 if it only holds it."""
    kind: str
    name: str
    note: str
    piece: Piece | None = None

    def __str__(self) -> str:
        return self.name


def closeness(typed: str, name: str) -> int | None:
    typed, name = folded(typed), folded(name)
    return 0 if name == typed else 1 if name.startswith(typed) else 2 if typed in name else None


def destinations(catalogue: Catalogue, typed: str, with_form: Collection[Piece]) -> list[Destination]:
    document, listings = catalogue.document, catalogue.listings
    found = [
        Destination(
            closeness(typed, listings[piece].lemma) or 0,
            "entry",
            listings[piece].lemma,
            listings[piece].paradigm,
            piece,
        )
        for piece in search(catalogue, typed, "lemma")[:MAX_OF_A_KIND]
    ]
    exact = {destination.piece for destination in found if not destination.closeness}
    found += [
        Destination(0, "form", listings[piece].lemma, tr("has the form {form}", form=typed), piece)
        for piece in with_form
        if piece in listings and piece not in exact
    ]
    paradigms = (
        Destination(near, "paradigm", name, plural(catalogue.entry_count(name), "{n} entry", "{n} entries"))
        for name in document.outline.paradigms
        if (near := closeness(typed.replace("/", ""), name.replace("/", ""))) is not None
    )
    found += sorted(paradigms)[:MAX_OF_A_KIND]
    found += [
        Destination(near, "tag", name, describe_tag(document, name))
        for name in document.outline.symbols
        if (near := closeness(typed.strip("<>"), name)) in (0, 1)
    ]
    return found
