"""The columns of the Entries page for a bilingual dictionary, and what each sorts by."""

from collections.abc import Callable

from workbench.dix import attributes, slots
from workbench.dix.expansion import shown_sides
from workbench.dix.pieces import Piece
from workbench.dix.tag_descriptions import describe_tags
from workbench.gui.pair import SIDE_TITLES
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, side_runs
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.marks import gravest_mark
from workbench.live.survey import VARIANT_ATTRIBUTES
from workbench.messages import tr
from workbench.translation.bilingual_entries import ARROWS, DIRECTIONS
from workbench.translation.bilingual_search import BilingualIndex

_ONE_WAY = tr("only", "in one direction")
_WAYS = {"": tr("both", "directions"), "LR": _ONE_WAY, "RL": _ONE_WAY, "off": tr("off", "a disabled entry")}


def _spelt(piece: Piece, side: int) -> str:
    return "".join(shown_sides(part)[side] for part in piece.entry.parts if part.kind != "par")


def _variants(piece: Piece) -> str:
    values = piece.entry.attributes
    return " ".join(values[name] for name in VARIANT_ATTRIBUTES if name in values) if values else ""


def _use(piece: Piece) -> str:
    return attributes.use_of(piece.entry) if piece.entry.attributes else ""


def columns(session: Session) -> list[Column[Piece]]:
    def words(title: str, side: int) -> Column[Piece]:
        def explained(piece: Piece) -> str:
            return f"{_spelt(piece, side)}\n{describe_tags(session.document, _spelt(piece, side))}".strip()

        return Column(title, lambda piece: side_runs(_spelt(piece, side)), 16, explained)

    def direction(piece: Piece) -> list[Run]:
        use = _use(piece)
        return [Run(f"{ARROWS[use]} {_WAYS[use]}", "" if use else "muted")]

    def notes(piece: Piece) -> list[Run]:
        return [Run(", ".join(filter(None, [*slots.references(piece.entry), _variants(piece)])), "muted")]

    return [
        Column(
            "",
            lambda piece: [gravest_mark(session.faulty.get(piece, []))],
            0,
            lambda piece: "\n".join(problem.message for problem in session.faulty.get(piece, [])),
        ),
        words(SIDE_TITLES["left"], 0),
        Column(tr("Direction"), direction, 8, lambda piece: (attributes.USES | DIRECTIONS)[_use(piece)]),
        words(SIDE_TITLES["right"], 1),
        Column(tr("Paradigm, variant"), notes, 13),
    ]


def sort_keys(session: Session, index: BilingualIndex) -> list[Callable[[Piece], object]]:
    listings = session.catalogue.listings
    return [
        lambda piece: piece not in session.faulty,
        lambda piece: listings[piece].lemma_key,
        lambda piece: _use(piece) or "~",
        index.right_keys.__getitem__,
        lambda piece: listings[piece].paradigm.lower() + _variants(piece) or "~",
    ]
