"""Turn what is typed in a cell into changes of the rows that really hold it."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import Literal, NamedTuple

from workbench.dix import attributes, entry_edits, layout, notation, parameters, slots
from workbench.dix.catalogue import Catalogue
from workbench.dix.document import Splice
from workbench.dix.entry import Entry, Part
from workbench.dix.parameters import LETTERS_SLOT, TAG_SLOT
from workbench.dix.pieces import Piece
from workbench.errors import DixError
from workbench.messages import plural, tr
from workbench.paradigms.inflection.forms import Form, Segment, Tags
from workbench.paradigms.inflection.sheet import Box

SEPARATOR = ", "


class CellEdit(NamedTuple):
    splices: list[Splice]
    account: str
    """What it does, and how many entries that reaches."""


def cell_text(box: Box) -> str:
    return SEPARATOR.join(dict.fromkeys(form.surface for form in box.forms))


def cell_edit(catalogue: Catalogue, box: Box, typed: str, forms: list[Form]) -> CellEdit:
    """`typed` lists the cell's forms as they should be; `forms` are those of the whole table."""
    document = catalogue.document
    wanted = list(dict.fromkeys(filter(None, (word.strip() for word in typed.split(SEPARATOR)))))
    old = list(dict.fromkeys(form.surface for form in box.forms))
    splices: dict[Piece, Splice] = {}
    additions, deletions, accounts = [], [], []
    generates = any(form.generated for form in box.forms)
    for gone, new in zip_longest([w for w in old if w not in wanted], [w for w in wanted if w not in old]):
        for form in (form for form in box.forms if form.surface == gone):
            if new is None:
                piece = _holder(form)
                deletions.append(piece)
            else:
                piece, entry = _respelt(form, new)
                splices[piece] = entry_edits.changed(document, piece, entry)
            accounts.append(_account(catalogue, "change" if new else "delete", piece))
        if gone is None:
            piece, entry = _modelled(box, new, forms)
            assert piece.container
            entry = attributes.with_use(entry, "LR" if generates else "")
            additions.append(entry_edits.added(document, piece.container, [entry], piece))
            accounts.append(_account(catalogue, "add", piece))
            accounts += [tr("It is for analysis only.")] * generates
            generates = True
    removals = layout.removed(document, set(deletions) - splices.keys())
    return CellEdit([*splices.values(), *additions, *removals], " ".join(dict.fromkeys(accounts)))


def reach_of(catalogue: Catalogue, box: Box) -> str:
    """Where a cell's first form is written."""
    if not box.forms or not (holders := list(_editable(box.forms[0]))):
        return ""
    piece = box.forms[0].segments[holders[0]].piece
    return _account(catalogue, "type", piece) if piece else ""


def _account(catalogue: Catalogue, deed: Literal["change", "delete", "add", "type"], piece: Piece) -> str:
    if piece in catalogue.listings or not piece.container:
        return {
            "change": tr("Changes one spelt-out entry."),
            "delete": tr("Deletes one spelt-out entry."),
            "add": tr("Adds one spelt-out entry."),
            "type": tr("Typing here changes one spelt-out entry."),
        }[deed]
    name, reach = piece.container.name, len(catalogue.entries_reaching([piece]))
    entries = plural(reach, "{n} entry", "{n} entries")
    return {
        "change": tr("Changes a row of {name}, which reaches {entries}.", name=name, entries=entries),
        "delete": tr("Deletes a row of {name}, which reaches {entries}.", name=name, entries=entries),
        "add": tr("Adds a row of {name}, which reaches {entries}.", name=name, entries=entries),
        "type": tr(
            "Typing here changes a row of {name}, which reaches {entries}.", name=name, entries=entries
        ),
    }[deed]


def _editable(form: Form) -> Iterator[int]:
    """The segments that a cell stands for, the likeliest first: those with tags, from the inside out."""
    places = [
        at
        for at, segment in enumerate(form.segments)
        if segment.piece
        and segment.piece.entry.parts[segment.part].kind in ("i", "p")
        and (not segment.in_stem or "<" in segment.right)
    ]
    return iter(sorted(places, key=lambda at: ("<" not in form.segments[at].right, -at)))


def _holder(form: Form) -> Piece:
    for at in _editable(form):
        if piece := form.segments[at].piece:
            return piece
    raise DixError(tr("This form has no row of its own; change its entry instead"))


def _own_letters(form: Form, at: int, word: str) -> str | None:
    """What a segment must spell for the form to be this word; None if other segments rule that out."""
    before, after = (
        "".join(part.left for part in parts) for parts in (form.segments[:at], form.segments[at + 1 :])
    )
    fits = word.startswith(before) and word[len(before) :].endswith(after)
    return _slot_kept(form.segments[at], word[len(before) : len(word) - len(after)]) if fits else None


def _written(segment: Segment) -> tuple[str, str]:
    """A segment's sides as its row has them, with the slots open."""
    return segment.piece.entry.parts[segment.part].sides if segment.piece else segment[:2]


def _slot_kept(segment: Segment, letters: str) -> str | None:
    """New letters with the row's `<prm/>` back among them, since other words fill it differently."""
    before, *afters = _written(segment)[0].split(LETTERS_SLOT)
    prm = notation.literal(parameters.values(segment.arguments)[0])
    kept = ""
    for after in afters:
        places = [at for at in range(len(letters) + 1) if letters.startswith(prm, at)]
        if not places:
            return None
        at = len(letters) - len(after) - len(prm)
        if letters.startswith(before + prm) or not letters.endswith(prm + after):
            at = min(places, key=lambda place: abs(place - len(before)))
        kept, letters, before = kept + letters[:at] + LETTERS_SLOT, letters[at + len(prm) :], after
    return kept + letters


def _retagged(segment: Segment, names: Tags) -> str | None:
    """The row's right side with other tags. Its `<sa/>` stays in place; None if the tags rule that out."""
    right, tags = _written(segment)[1], list(map(notation.tag, names))
    if TAG_SLOT in right:
        at, sa = len(notation.tags(right.partition(TAG_SLOT)[0])), parameters.values(segment.arguments)[1]
        if sa and names[at : at + 1] != (sa,):
            return None
        tags[at : at + bool(sa)] = [TAG_SLOT]
    return slots.before_tags(right) + "".join(tags) + right[right.rindex(">") + 1 :]


def _with_sides(segment: Segment, left: str, right: str) -> tuple[Piece, Entry]:
    assert segment.piece
    parts = list(segment.piece.entry.parts)
    parts[segment.part] = Part("p", left, right)
    return segment.piece, segment.piece.entry._replace(parts=tuple(parts))


def _respelt(form: Form, word: str) -> tuple[Piece, Entry]:
    for at in _editable(form):
        if (left := _own_letters(form, at, word)) is not None:
            return _with_sides(form.segments[at], left, _written(form.segments[at])[1])
    raise _stem_error(form)


def _modelled(box: Box, word: str, forms: list[Form]) -> tuple[Piece, Entry]:
    """A new row for a cell, copied from the row of the cell most like it, and that row."""
    models = [form for form in forms if not form.continues and form.mutation == box.mutation]
    models.sort(
        key=lambda form: (-sum(a == b for a, b in zip(form.cell, box.tags)), len(form.cell) != len(box.tags))
    )
    for form in models:
        for at in sorted(_editable(form)):  # from the outside in, which reaches the fewest entries
            before, own, after = (
                notation.tags("".join(part.right for part in parts))
                for parts in (form.segments[:at], form.segments[at : at + 1], form.segments[at + 1 :])
            )
            tags = box.tags[len(before) : len(box.tags) - len(after)]
            left = _own_letters(form, at, word)
            fits = own and (*before, *tags, *after) == box.tags
            if fits and left is not None and (right := _retagged(form.segments[at], tags)):
                piece, entry = _with_sides(form.segments[at], left, right)
                return piece, entry._replace(attributes={})
    raise (
        _stem_error(models[0])
        if models
        else DixError(tr("There is no row to model a new one on; add it under Rows"))
    )


def _stem_error(form: Form) -> DixError:
    stem = "…".join(notation.letters(part.left) for part in form.segments if part.in_stem and part.left)
    filled = (part for part in form.segments if LETTERS_SLOT in _written(part)[0])
    prm = next((parameters.values(part.arguments)[0] for part in filled), "")
    if not prm:
        return DixError(
            tr('A row can only change the affixes, so the form must keep the stem "{stem}"', stem=stem)
        )
    return DixError(
        tr(
            'A row can only change the affixes, so the form must keep the stem "{stem}" '
            'and the parameter "{prm}"',
            stem=stem,
            prm=prm,
        )
    )
