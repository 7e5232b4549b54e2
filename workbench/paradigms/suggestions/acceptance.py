"""Turn suggestions into splices, and refuse any that would change a pair unannounced."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain

from workbench.dix import entry_edits, layout, paradigm_edits
from workbench.dix.document import Document, Splice
from workbench.dix.entry import Entry
from workbench.dix.pieces import Piece
from workbench.errors import DixError
from workbench.messages import tr
from workbench.paradigms.suggestions.factoring import factored
from workbench.paradigms.suggestions.listing import rewrite
from workbench.paradigms.suggestions.merging import merged
from workbench.paradigms.suggestions.suggestion import Suggestion, Word
from workbench.paradigms.suggestions.verification import Difference, changed_pairs
from workbench.paradigms.suggestions.wording import pair_text

_COMMENT = re.compile(r"<!--.*?-->", re.DOTALL)
_STAGES = (("factor",), ("paradigm", "typo"), ("merge",))
"""Merging comes last, since it takes away names that the others use."""


def accept(document: Document, suggestions: Sequence[Suggestion]) -> list[list[Splice]]:
    """Changes the document, which should be a copy that can be dropped if a later stage is refused.

    Returns the batches of splices, each for the text that the one before it leaves.
    """
    batches = []
    for kinds in _STAGES:
        if not (stage := [each for each in suggestions if each.kind in kinds]):
            continue
        if stage[0].words:
            batches.append(splices_for(document, stage))
            _judge(rewrite(document, batches[-1]), stage)
        else:
            batches.append(verified(document, stage))
            document.follow(batches[-1])
    return batches


def verified(document: Document, suggestions: Sequence[Suggestion]) -> list[Splice]:
    """The splices for suggestions of one stage. The document is not changed."""
    splices = splices_for(document, suggestions)
    _judge(changed_pairs(document, splices), suggestions)
    return splices


def _judge(difference: Difference, suggestions: Sequence[Suggestion]) -> None:
    if difference.faults:
        raise DixError(
            tr("Nothing was changed, since there would be an error: {fault}", fault=difference.faults[0])
        )
    # A correction may be of the direction alone, so its pairs are allowed to change either way.
    announced = {form[:2] for each in suggestions for form in chain(*each.correction or ())}
    for form in difference.lost:
        if form[:2] not in announced:
            raise DixError(
                tr("The dictionary would lose {pair}, so nothing was changed", pair=pair_text(form))
            )
    for form in difference.gained:
        if form[:2] not in announced:
            raise DixError(
                tr("The dictionary would gain {pair}, so nothing was changed", pair=pair_text(form))
            )


def splices_for(document: Document, suggestions: Sequence[Suggestion]) -> list[Splice]:
    if not all(each.still_applies(document) for each in suggestions):
        raise DixError(tr("The entries have changed since this was suggested"))
    if merges := [each.merge for each in suggestions if each.merge]:
        splices = merged(document, merges)
    elif factorings := [each.factoring for each in suggestions if each.factoring]:
        splices = factored(document, factorings)
    else:
        splices = list(_rewritten(document, [word for each in suggestions for word in each.words]))
        if paradigms := _paradigms_to_add(document, suggestions):
            splices.append(paradigm_edits.all_added(document, paradigms))
    return sorted(splices, key=lambda splice: splice[:2])


def _paradigms_to_add(document: Document, suggestions: Sequence[Suggestion]) -> dict[str, list[Entry]]:
    paradigms: dict[str, list[Entry]] = {}
    for suggestion in suggestions:
        for name, rows in suggestion.to_add(document).items():
            if paradigms.setdefault(name, rows) != rows:
                raise DixError(tr("Two suggested paradigms are called {name}; rename one", name=name))
    return paradigms


def _rewritten(document: Document, words: list[Word]) -> Iterator[Splice]:
    """A word's new entries stand where its first entry stood, followed by the comments of all."""
    block = writer = None
    for word in words:
        first = word.pieces[0]
        if writer is None or first.block is not block:
            block, writer = first.block, entry_edits.writer_near(document, first)
        last = [first, *layout.trailing_comments(document, first)][-1]
        comments = [comment for piece in word.pieces for comment in _comments(document, piece)]
        entries = layout.new_line(document, first).join(map(writer.new, word.entries))
        start, end = document.pieces.offset_of(first), document.pieces.offset_of(last) + len(last.source)
        yield Splice(start, end, " ".join([entries, *comments]))
    yield from layout.removed(
        document, [piece for word in words for piece in word.pieces[1:]], with_comments=True
    )


def _comments(document: Document, piece: Piece) -> list[str]:
    return _COMMENT.findall(piece.source) + [
        each.source for each in layout.trailing_comments(document, piece)
    ]
