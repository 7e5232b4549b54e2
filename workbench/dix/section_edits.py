"""The splices that add, rename, retype and delete sections."""

from workbench.dix import layout
from workbench.dix.document import Document, Splice
from workbench.dix.pieces import Piece
from workbench.dix.writer import quoted, with_attributes
from workbench.errors import DixError
from workbench.messages import tr


def _check_name(document: Document, name: str) -> None:
    if not name.strip():
        raise DixError(tr("A section needs a name"))
    if any(tag.name == name for tag in document.outline.sections):
        raise DixError(tr("There is already a section {name}", name=name))


def added(document: Document, name: str, kind: str = "standard") -> Splice:
    _check_name(document, name)
    line = layout.inner_line(document, layout.root(document))
    source = f"<section id={quoted(name)} type={quoted(kind)}>{line}</section>"
    return layout.added_at_top_level(document, "section", source)


def renamed(document: Document, section: Piece, name: str) -> Splice:
    if name != section.name:
        _check_name(document, name)
    return layout.replaced(document, section, with_attributes(section.source, {"id": name}))


def retyped(document: Document, section: Piece, kind: str) -> Splice:
    return layout.replaced(document, section, with_attributes(section.source, {"type": kind}))


def removed(document: Document, section: Piece) -> list[Splice]:
    if document.entries_of(section):
        raise DixError(tr("Section {name} still has entries; move or delete them first", name=section.name))
    return layout.removed(document, [section])
