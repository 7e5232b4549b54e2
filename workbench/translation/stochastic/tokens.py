"""Words, with punctuation parted from them in such a way that it can be put back."""

import re
import unicodedata
from collections.abc import Iterable

GLUE = "\x1f"
"""Stands on the side of a mark that touched a word. `str.split` takes it for a blank, so no word holds it."""

_OPENING, _CLOSING = '¿¡("«“„', '.,;:!?)"»”…'
_TOKEN = re.compile(rf"([{_OPENING}]*+)(.+?)([{_CLOSING}]*)")
_GLUED = re.compile(f" ?{GLUE}+ ?")


def tokens(sentence: str) -> list[str]:
    found = []
    for written in unicodedata.normalize("NFC", sentence).split():
        parts = (
            None if written.isalnum() or not written.strip(_OPENING + _CLOSING) else _TOKEN.fullmatch(written)
        )
        opening, word, closing = parts.groups() if parts else ("", written, "")
        found += [*(mark + GLUE for mark in opening), word, *(GLUE + mark for mark in closing)]
    return found


def joined(words: Iterable[str]) -> str:
    return _GLUED.sub("", " ".join(words))
