"""The splices that add and delete paradigms."""

from collections.abc import Sequence

from workbench.dix import layout
from workbench.dix.document import Document, Splice
from workbench.dix.entry import Entry
from workbench.dix.entry_edits import writer_near
from workbench.dix.pieces import Piece
from workbench.dix.writer import quoted
from workbench.errors import DixError


def definitions(document: Document, name: str) -> list[Piece]:
    if name not in document.outline.paradigms:
        raise DixError(f"There is no paradigm {name}")
    return document.outline.paradigms[name]


def check_new_name(document: Document, name: str) -> None:
    if not name.strip():
        raise DixError("A paradigm needs a name")
    if name in document.outline.paradigms:
        raise DixError(f"There is already a paradigm {name}")


def added(document: Document, name: str, rows: Sequence[Entry]) -> Splice:
    """A new last paradigm, so that its rows can continue with any other."""
    check_new_name(document, name)
    group = document.outline.tags.get("pardefs")
    model = next((tag for tag in reversed(document.outline.containers) if tag.markup.name == "pardef"), None)
    top_level = layout.inner_line(document, layout.root(document))
    line = layout.inner_line(document, group) if group else layout.deeper(document, top_level)
    inner = layout.inner_line(document, model) if model else layout.deeper(document, line)
    writer = writer_near(document, model or layout.root(document))
    body = "".join(inner + writer.new(row) for row in rows)
    return layout.appended_to(document, "pardefs", [f"<pardef n={quoted(name)}>{body}{line}</pardef>"])


def removed(document: Document, name: str) -> list[Splice]:
    return layout.removed(document, definitions(document, name))
