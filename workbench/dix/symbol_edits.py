"""The splices that declare, rename, merge and delete symbols, the tags of the dictionary."""

import re
from collections.abc import Mapping

from workbench.dix import layout
from workbench.dix.bulk_edits import references_renamed
from workbench.dix.document import Document, Splice
from workbench.dix.pieces import Piece
from workbench.dix.writer import quoted, with_attributes
from workbench.errors import DixError
from workbench.messages import tr


def declarations(document: Document, name: str) -> list[Piece]:
    if name not in document.outline.symbols:
        raise DixError(tr("There is no tag <{name}>", name=name))
    return [piece for piece in document.outline.rank if piece.markup.name == "sdef" and piece.name == name]


def check_new_name(document: Document, name: str) -> None:
    if not name or re.search(r"[\s<>]", name):
        raise DixError(tr("A tag needs a name, without spaces or angle brackets"))
    if name in document.outline.symbols:
        raise DixError(tr("There is already a tag <{name}>", name=name))


def added(document: Document, descriptions: Mapping[str, str]) -> Splice:
    last = next(reversed(document.outline.symbols.values()), None)
    slash = " />" if last and last.source.endswith(" />") else "/>"
    sources = []
    for name, description in descriptions.items():
        check_new_name(document, name)
        sources.append(
            f"<sdef n={quoted(name)}" + (f" c={quoted(description)}" if description else "") + slash
        )
    return layout.appended_to(document, "sdefs", sources)


def removed(document: Document, name: str) -> list[Splice]:
    return layout.removed(document, declarations(document, name))


def described(document: Document, name: str, description: str) -> Splice:
    tag = declarations(document, name)[0]
    return layout.replaced(document, tag, with_attributes(tag.source, {"c": description or None}))


def renamed(document: Document, name: str, new: str) -> list[Splice]:
    if new == name:
        return []
    check_new_name(document, new)
    tags = declarations(document, name)
    own = [layout.replaced(document, tag, with_attributes(tag.source, {"n": new})) for tag in tags]
    return [*own, *references_renamed(document, "s", name, new)]


def merged(document: Document, name: str, into: str | None) -> list[Splice]:
    """The tag goes. Its uses become another tag, or with None are dropped."""
    if into == name:
        raise DixError(tr("Choose another tag to merge it into"))
    if into is not None:
        declarations(document, into)
    return [*removed(document, name), *references_renamed(document, "s", name, into)]
