"""Verify a rewriting of spelt-out words by listing their pairs, before and after.

Words that were spelt out have few enough pairs to list, in time linear in their number. `verification`
is for paradigms, whose pairs are too many; it would try each pair against every entry that starts with one.
"""

from collections import defaultdict
from collections.abc import Iterable

from workbench.compiler.options import used_by_default
from workbench.dix.document import Document, Splice
from workbench.dix.entry import Fault
from workbench.dix.expansion import Expander, Form
from workbench.dix.pieces import Piece
from workbench.messages import tr
from workbench.paradigms.induction.lexemes import RESTRICTIONS, WAYS
from workbench.paradigms.suggestions.spelt_out import Plainness, conditions_of, unconditional
from workbench.paradigms.suggestions.verification import Difference

_Pairs = dict[tuple[str, str, object], int]
"""The directions of each surface and analysis, by section, variant and weight."""


def rewrite(document: Document, splices: list[Splice]) -> Difference:
    """Makes splices that only add paradigms and replace entries, and tells what that did to the pairs."""
    before, old_faults = set(document.entries()), len(document.outline.faults)
    document.follow(splices)
    after, faults = (
        set(document.entries()),
        [fault.message for _, fault in document.outline.faults[old_faults:]],
    )
    old, new = (_pairs(document, pieces, faults) for pieces in (before - after, after - before))
    return Difference(_only(new, old), _only(old, new), tuple(faults))


def _pairs(document: Document, pieces: Iterable[Piece], faults: list[str]) -> _Pairs:
    expander, plainness = Expander(document, used_by_default), Plainness(document)
    pairs: _Pairs = defaultdict(int)
    for piece in pieces:
        assert piece.container
        expansion = expander.entry(unconditional(piece.entry), piece.container)
        if isinstance(expansion, Fault):
            faults.append(expansion.message)
        elif not plainness.of_piece(piece):
            faults.append(tr("{title} would gain a loop, a variant or a weight", title=piece.entry.title))
        else:
            where = piece.container, conditions_of(piece.entry)
            for surface, analysis, restriction in expansion.marked():
                pairs[surface, analysis, where] |= WAYS[restriction]
    return pairs


def _only(one: _Pairs, other: _Pairs) -> list[Form]:
    extra = ((pair, ways & ~other.get(pair, 0)) for pair, ways in one.items())
    return sorted((surface, analysis, RESTRICTIONS[ways]) for (surface, analysis, _), ways in extra if ways)
