"""Words as people type or paste them: a word to a line, then its part of speech and other forms."""

import re
import unicodedata
from collections.abc import Collection
from typing import NamedTuple

from workbench.paradigms.guessing.guesser import MAX_LETTERS

_SEPARATORS = re.compile(r"[\t,;]")
_UNWRITABLE = re.compile(r"[\x00-\x08\x0e-\x1f\ud800-\udfff\ufffd-\uffff]")


class Request(NamedTuple):
    word: str
    category: str = ""
    forms: tuple[str, ...] = ()

    @property
    def fault(self) -> str:
        if _UNWRITABLE.search(self.word):
            return "The word has a control character, or one that could not be decoded; type it again"
        if len(self.word) > MAX_LETTERS:
            return f"A word can have at most {MAX_LETTERS} characters"
        return ""


def tidy(text: str, alphabet: str) -> str:
    """Single spaces, and accents joined to their letters unless the alphabet has them apart."""
    text = " ".join(text.replace("\ufeff", "").split())
    composed = unicodedata.normalize("NFC", text)
    return text if set(text) - set(composed) <= set(alphabet) else composed


def fields(line: str, alphabet: str) -> list[str]:
    """Tabs separate them, or on a line with none, commas and semicolons."""
    cells = line.split("\t") if "\t" in line else _SEPARATORS.split(line)
    return [tidy(re.sub(r'^\s*"(.*)"\s*$', r"\1", cell), alphabet) for cell in cells]


def request(line: str, categories: Collection[str], alphabet: str) -> Request:
    """The second field is the part of speech if it names one, and otherwise a form."""
    word, *rest = fields(line, alphabet)
    named = rest[0].strip("<>") if rest else ""
    category = next((name for name in (named, named.lower()) if name and name in categories), "")
    return Request(word, category, tuple(filter(None, rest[bool(category) :])))
