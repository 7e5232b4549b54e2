"""The splices of each fix, in the layout of the file."""

from collections.abc import Callable, Iterable, Sequence

from workbench.checks.findings.survey import TAG_RUN
from workbench.dix import (
    alphabet_edits,
    bulk_edits,
    entry_edits,
    layout,
    notation,
    paradigm_edits,
    symbol_edits,
)
from workbench.dix.document import Document, Splice
from workbench.dix.entry import Entry, Part
from workbench.dix.pieces import Piece
from workbench.dix.writer import with_attributes
from workbench.errors import DixError, Fix, Problem
from workbench.messages import tr
from workbench.paradigms.cells import path_of

SAFE_IN_BULK = frozenset(["repeated-entry", "repeated-row", "decomposed-letter", "invisible-character"])
"""The kinds whose first fix needs no judgement, and changes only its own entry."""


def splices(document: Document, revision: int, problem: Problem, fix: Fix) -> list[Splice]:
    """`revision` is that of the text in which the problem was found."""
    return list(_ACTIONS[fix.action](document, _piece(document, revision, problem), *fix.values))


def splices_for_all(document: Document, revision: int, problems: Sequence[Problem]) -> list[Splice]:
    """`problems` are of one kind that is safe in bulk."""
    if all(problem.fixes[0].action == "remove" for problem in problems):  # neighbours share white space
        return layout.removed(document, [_piece(document, revision, problem) for problem in problems])
    return [splice for each in problems for splice in splices(document, revision, each, each.fixes[0])]


def _piece(document: Document, revision: int, problem: Problem) -> Piece:
    piece = document.pieces.at(problem.offset) if revision == document.revision else None
    if piece is None:
        raise DixError(tr("The dictionary has changed and is being checked again; try once more"))
    return piece


def _remove(document: Document, piece: Piece) -> list[Splice]:
    return layout.removed(document, [piece])


def _remove_paradigm(document: Document, tag: Piece) -> list[Splice]:
    return paradigm_edits.removed(document, tag.name)


def _rewrite(document: Document, piece: Piece, source: str) -> list[Splice]:
    return [layout.replaced(document, piece, source)]


def _attribute(document: Document, piece: Piece, name: str, value: str) -> list[Splice]:
    if not piece.is_entry or name == "lm":
        return _rewrite(document, piece, with_attributes(piece.source, {name: value or None}))
    values = {key: new for key, new in {**piece.entry.attributes, name: value}.items() if new or key != name}
    return [entry_edits.changed(document, piece, piece.entry._replace(attributes=values))]


def _with_first_part(document: Document, piece: Piece, part: Part) -> list[Splice]:
    return [entry_edits.changed(document, piece, piece.entry._replace(parts=(part, *piece.entry.parts[1:])))]


def _stem(document: Document, piece: Piece, stem: str) -> list[Splice]:
    return _with_first_part(document, piece, Part("i", stem))


def _lemma_stem(document: Document, piece: Piece, stem: str) -> list[Splice]:
    return _with_first_part(document, piece, Part("p", piece.entry.parts[0].text, stem))


def _arguments(document: Document, piece: Piece, place: str, arguments: str) -> list[Splice]:
    parts = list(piece.entry.parts)
    parts[int(place)] = parts[int(place)]._replace(right=arguments)
    return [entry_edits.changed(document, piece, piece.entry._replace(parts=tuple(parts)))]


def _trim(document: Document, piece: Piece) -> list[Splice]:
    kind, left, right = piece.entry.parts[0]
    return _with_first_part(document, piece, Part(kind, left.lstrip(" "), right.lstrip(" ")))


def _with_sides(entry: Entry, change: Callable[[str], str]) -> Entry:
    parts = (
        Part(kind, text if kind in ("par", "re") else change(text), change(right))
        for kind, text, right in entry.parts
    )
    return entry._replace(parts=tuple(parts))


def _respell(document: Document, piece: Piece, *changes: str) -> list[Splice]:
    """`changes` are old and new letters in turn. The lemma follows, and tags are left alone."""

    def letters(text: str) -> str:
        for old, new in zip(changes[::2], changes[1::2]):
            text = text.replace(old, new)
        return text

    def side(text: str) -> str:
        written, at = "", 0
        for tag in notation.TAG.finditer(text):
            written, at = written + letters(text[at : tag.start()]) + tag[0], tag.end()
        return written + letters(text[at:])

    entry = _with_sides(piece.entry, side)._replace(lemma=letters(piece.entry.lemma))
    return [entry_edits.changed(document, piece, entry)]


def _reorder(document: Document, piece: Piece, *changes: str) -> Iterable[Splice]:
    """`changes` are old and new runs of tags in turn; `piece` is an entry, or the start of a paradigm."""
    usual = dict(zip(changes[::2], changes[1::2]))

    def side(text: str) -> str:
        return TAG_RUN.sub(lambda run: usual.get(run[0], run[0]), text)

    pieces = [piece] if piece.is_entry else document.entries_of(piece)
    return bulk_edits.changed(document, pieces, lambda entry: _with_sides(entry, side))


def _refer(document: Document, piece: Piece, element: str, old: str, new: str) -> list[Splice]:
    if element == "s":
        entry = _with_sides(piece.entry, lambda side: side.replace(notation.tag(old), notation.tag(new)))
    else:
        parts = (part._replace(text=new) if part[:2] == ("par", old) else part for part in piece.entry.parts)
        entry = piece.entry._replace(parts=tuple(parts))
    return [entry_edits.changed(document, piece, entry)]


def _refer_everywhere(document: Document, _: Piece, element: str, old: str, new: str) -> Iterable[Splice]:
    return bulk_edits.references_renamed(document, element, old, new)


def _declare_tag(document: Document, _: Piece, name: str) -> list[Splice]:
    return [symbol_edits.added(document, {name: ""})]


def _add_letters(document: Document, _: Piece, letters: str) -> list[Splice]:
    return alphabet_edits.added(document, letters)


def _move_up(document: Document, row: Piece, name: str) -> list[Splice]:
    assert row.container
    return paradigm_edits.hoisted(document, [name], row.container)


def _add_rows(document: Document, tag: Piece, *sides: str) -> list[Splice]:
    """`sides` are left and right in turn. The rows go after the one whose tags are most like theirs."""
    new = [Entry("", (Part("p", left, right),)) for left, right in zip(sides[::2], sides[1::2])]
    wanted = path_of(sides[1])[0]

    def likeness(row: Piece) -> tuple[bool, ...]:
        cell = path_of(row.entry.parts[0].right)[0] if row.entry.parts else ()
        return tuple(cell[at : at + 1] == (name,) for at, name in enumerate(wanted))

    after = max(reversed(document.entries_of(tag)), key=likeness, default=None)
    return paradigm_edits.rows_added(document, tag.name, new, after)


def _join_definitions(document: Document, tag: Piece) -> list[Splice]:
    """Rows move as they were typed, with the comments among them."""
    first = document.outline.paradigms[tag.name][0]
    if tag not in document.outline.ends:
        raise DixError(tr("Paradigm {name} is not closed; mend it on the Source page first", name=tag.name))
    start = document.pieces.offset_of(tag) + len(tag.source)
    body = document.pieces.slice(start, document.pieces.offset_of(document.outline.ends[tag]))
    return [layout.appended(document, first, [body.strip()]), *layout.removed(document, [tag])]


def _merge_paradigm(document: Document, tag: Piece, into: str) -> list[Splice]:
    return [
        *paradigm_edits.removed(document, tag.name),
        *bulk_edits.references_renamed(document, "par", tag.name, into),
    ]


_ACTIONS: dict[str, Callable[..., Iterable[Splice]]] = {
    "remove": _remove,
    "remove-paradigm": _remove_paradigm,
    "rewrite": _rewrite,
    "attribute": _attribute,
    "stem": _stem,
    "lemma-stem": _lemma_stem,
    "arguments": _arguments,
    "trim": _trim,
    "respell": _respell,
    "reorder": _reorder,
    "refer": _refer,
    "refer-everywhere": _refer_everywhere,
    "declare-tag": _declare_tag,
    "add-letters": _add_letters,
    "move-up": _move_up,
    "add-rows": _add_rows,
    "join-definitions": _join_definitions,
    "merge-paradigm": _merge_paradigm,
}
