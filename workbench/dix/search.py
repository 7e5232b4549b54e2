"""Find entries by lemma, paradigm, tag, section or pattern."""

import re
from collections.abc import Collection
from typing import Literal

from workbench.dix.catalogue import Catalogue, folded
from workbench.dix.pieces import Piece
from workbench.errors import DixError
from workbench.messages import tr

Field = Literal["anything", "lemma", "form", "paradigm", "tag", "section", "pattern"]


def search(catalogue: Catalogue, text: str, field: Field, with_form: Collection[Piece] = ()) -> list[Piece]:
    """Matching entries, the closest first. `with_form` are those that analyse the text as a word.

    For no text it is the catalogue's own list, which must stay as it is until the next edit.
    """
    entries, listings = catalogue.entries(), catalogue.listings
    if field != "pattern":
        text = text.strip()
    if not text:
        return entries
    if field == "pattern":
        try:
            matches = re.compile(text).search
        except (re.error, OverflowError) as error:
            raise DixError(tr("Not a regular expression: {error}", error=error)) from None
        return [piece for piece in entries if matches(listings[piece].lemma)]
    if field == "section":
        sections = {
            tag for tag in catalogue.document.outline.sections if text.casefold() in tag.name.casefold()
        }
        return [piece for piece in entries if piece.container in sections]

    found: list[Piece] = []
    key = folded(text)
    if field in ("anything", "lemma"):
        found = [piece for piece in entries if key in listings[piece].lemma_key]
        starting = [piece for piece in found if listings[piece].lemma_key.startswith(key)]
        starting.sort(key=lambda piece: listings[piece].lemma_key)
        same = sorted(
            (piece for piece in starting if listings[piece].lemma_key == key),
            key=lambda piece: listings[piece].lemma != text,
        )
        found = [*same, *(with_form if field == "anything" else ()), *starting, *found]
    others: set[Piece] = set(with_form if field == "form" else ())
    if field in ("anything", "paradigm"):
        users = catalogue.paradigm_users
        names = [text] if users.get(text) else [name for name in users if key in folded(name)]
        others.update(*(users[name] for name in names))
    if field in ("anything", "tag"):
        tags = [text] if text in catalogue.tag_users else re.findall(r"[^\s<>.]+", text)
        reached = [catalogue.entries_reaching(catalogue.tag_users.get(tag, ())) for tag in tags]
        others.update(set.intersection(*reached) if reached else ())
    return list(dict.fromkeys([*found, *filter(others.__contains__, entries)]))
