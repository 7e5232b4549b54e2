"""The splices that add, clone, rename and delete paradigms, and keep each above its users."""

from collections.abc import Iterable, Mapping, Sequence

from workbench.dix import entry_edits, layout
from workbench.dix.bulk_edits import references_renamed
from workbench.dix.document import Document, Splice
from workbench.dix.entry import Entry
from workbench.dix.pieces import Piece
from workbench.dix.writer import quoted, with_attributes
from workbench.errors import DixError
from workbench.messages import tr


def definitions(document: Document, name: str) -> list[Piece]:
    if name not in document.outline.paradigms:
        raise DixError(tr("There is no paradigm {name}", name=name))
    return document.outline.paradigms[name]


def check_new_name(document: Document, name: str) -> None:
    if not name.strip():
        raise DixError(tr("A paradigm needs a name"))
    if name in document.outline.paradigms:
        raise DixError(tr("There is already a paradigm {name}", name=name))


def added(document: Document, name: str, rows: Sequence[Entry]) -> Splice:
    return all_added(document, {name: rows})


def all_added(document: Document, paradigms: Mapping[str, Sequence[Entry]]) -> Splice:
    """New last paradigms, so that their rows can continue with any other."""
    group = document.outline.tags.get("pardefs")
    model = next((tag for tag in reversed(document.outline.containers) if tag.markup.name == "pardef"), None)
    top_level = layout.inner_line(document, layout.root(document))
    line = layout.inner_line(document, group) if group else layout.deeper(document, top_level)
    inner = layout.inner_line(document, model) if model else layout.deeper(document, line)
    writer = entry_edits.writer_near(document, model or layout.root(document))
    sources = []
    for name, rows in paradigms.items():
        check_new_name(document, name)
        body = "".join(inner + writer.new(row) for row in rows)
        sources.append(f"<pardef n={quoted(name)}>{body}{line}</pardef>")
    return layout.appended_to(document, "pardefs", sources)


def removed(document: Document, name: str) -> list[Splice]:
    return layout.removed(document, definitions(document, name))


def conventional_name(word: str, ending: str, part_of_speech: str) -> str:
    """`ve/z__n` for vez, whose z changes; `pan__n` for pan, which only adds endings."""
    stem = word.removesuffix(ending)
    name = word if stem == word else f"{stem}/{ending}"
    return f"{name}__{part_of_speech}" if word and part_of_speech else name


def cloned(document: Document, name: str, new: str) -> Splice:
    check_new_name(document, new)
    tags = definitions(document, name)
    copies = [with_attributes(_source(document, tag), {"n": new, "c": None}) for tag in tags]
    return layout.inserted_after(document, tags[-1], copies)


def renamed(document: Document, name: str, new: str) -> list[Splice]:
    if new == name:
        return []
    check_new_name(document, new)
    return [*with_values(document, name, {"n": new}), *references_renamed(document, "par", name, new)]


def with_values(document: Document, name: str, values: Mapping[str, str | None]) -> list[Splice]:
    return [
        layout.replaced(document, tag, with_attributes(tag.source, values))
        for tag in definitions(document, name)
    ]


def row_changed(document: Document, row: Piece, entry: Entry) -> list[Splice]:
    assert row.container
    gained = set(entry.paradigms) - set(row.entry.paradigms)
    return [*hoisted(document, gained, row.container), entry_edits.changed(document, row, entry)]


def rows_added(
    document: Document, name: str, rows: Sequence[Entry], after: Piece | None = None
) -> list[Splice]:
    tag = after.container if after and after.container else definitions(document, name)[-1]
    needed = {paradigm for row in rows for paradigm in row.paradigms}
    return [*hoisted(document, needed, tag), entry_edits.added(document, tag, rows, after)]


def hoisted(document: Document, names: Iterable[str], user: Piece) -> list[Splice]:
    """Move paradigms above one that is about to use them, with all that they use in turn."""
    outline = document.outline
    late: set[Piece] = set()
    waiting = [(name, name) for name in names]
    while waiting:
        name, wanted = waiting.pop()
        if name == user.name:
            raise DixError(_circular(name, wanted))
        if outline.definition(name, user) is None:
            for tag in set(outline.paradigms.get(name, ())) - late:
                late.add(tag)
                waiting += [
                    (used, wanted) for row in document.entries_of(tag) for used in row.entry.paradigms
                ]
    if not late:
        return []
    sources = [_source(document, tag) for tag in sorted(late, key=outline.rank.__getitem__)]
    return [layout.inserted_before(document, user, sources), *layout.removed(document, late)]


def _circular(name: str, through: str) -> str:
    if through == name:
        return tr("{name} would continue with itself; to repeat its rows, make it cyclic", name=name)
    return tr(
        "{name} would continue with itself through {other}; to repeat its rows, make it cyclic",
        name=name,
        other=through,
    )


def _source(document: Document, tag: Piece) -> str:
    if tag.markup.kind == "start" and tag not in document.outline.ends:
        raise DixError(tr("Paradigm {name} is not closed; mend it on the Source page first", name=tag.name))
    return document.pieces.slice(*layout.span(document, tag))
