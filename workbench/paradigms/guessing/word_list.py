"""Words as people type or paste them: a word to a line, then its part of speech and other forms."""

import re
import unicodedata
from collections.abc import Collection, Sequence
from typing import NamedTuple

from workbench.formats.form_lists.table_layout import role_named
from workbench.messages import tr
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
            return tr("The word has a control character, or one that could not be decoded; type it again")
        if len(self.word) > MAX_LETTERS:
            return tr("A word can have at most {limit} characters", limit=MAX_LETTERS)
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
    return _request(fields(line, alphabet), categories)


def _request(cells: Sequence[str], categories: Collection[str]) -> Request:
    word, *rest = cells
    named = rest[0].strip("<>") if rest else ""
    category = next((name for name in (named, named.lower()) if name and name in categories), "")
    return Request(word, category, tuple(filter(None, rest[bool(category) :])))


class WordList(NamedTuple):
    requests: list[Request]
    titled: bool
    """Whether the first looks like a row of titles. It is kept, since "lemma" and "form" are words too."""


def read(lines: Sequence[str], categories: Collection[str], alphabet: str) -> WordList:
    """Under a row of titles, the columns may come in any order, and glosses and notes are left out."""
    rows = [cells for line in lines if any(cells := fields(line, alphabet))]
    roles = list(map(role_named, rows[0])) if rows[1:] else []
    words = [at for role in ("lemma", "form") for at, each in enumerate(roles) if each == role]
    titled = bool(words) and not _is_word(rows[0], roles, categories)
    if titled:
        tagged = [at for at, role in enumerate(roles) if role == "pos"][:1]
        others = [at for at, role in enumerate(roles) if not role]
        order = [words[0], *tagged, *words[1:], *others]
        rows = [
            [*(cells[at] if at < len(cells) else "" for at in order), *cells[len(roles) :]] for cells in rows
        ]
    requests = dict.fromkeys(_request(cells, categories) for cells in rows)
    return WordList([each for each in requests if each.word], titled)


def _is_word(cells: Sequence[str], roles: Sequence[str], categories: Collection[str]) -> bool:
    """As `form, n` and `base, bases` are, where `lemma, plural` and `word, pos` are titles."""
    first = _request(cells, categories)
    inflected = any(form[:3] == first.word[:3] for form in first.forms)
    return inflected or bool(first.category and not roles[1])
