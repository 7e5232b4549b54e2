"""What is kept of a corpus once it has been read: an SQLite file, which opens at once whatever its size.

A phrase is the text between two blanks, or several such stretches if a multiword spanned them. Phrases
can be analysed one by one, so coverage can be counted again without the corpus. An index never changes.
"""

import json
import sqlite3
import weakref
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from workbench.errors import DixError
from workbench.messages import tr

VERSION = 1

_SCHEMA = f"""
PRAGMA user_version = {VERSION};
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;
CREATE TABLE about (json TEXT);
CREATE TABLE words (form TEXT PRIMARY KEY, count INTEGER) WITHOUT ROWID;
CREATE TABLE phrases (text TEXT, own INTEGER, abroad INTEGER);
CREATE TABLE contexts (phrase TEXT, abroad INTEGER, before TEXT, after TEXT);
"""


class Phrase(NamedTuple):
    text: str
    own: int
    """How often it occurs in sentences of the dictionary's language."""
    abroad: int
    """And in foreign ones."""


class Context(NamedTuple):
    phrase: str
    abroad: bool
    before: str
    after: str


class IndexWriter:
    def __init__(self, path: str) -> None:
        self._base = sqlite3.connect(path)
        self._base.executescript(_SCHEMA)

    def add_contexts(self, contexts: Iterable[Context]) -> None:
        self._base.executemany("INSERT INTO contexts VALUES (?, ?, ?, ?)", contexts)

    def finish(self, words: Mapping[str, int], phrases: Iterable[Phrase] = (), about: object = None) -> None:
        self._base.executemany("INSERT INTO words VALUES (?, ?)", sorted(words.items()))
        self._base.executemany("INSERT INTO phrases VALUES (?, ?, ?)", phrases)
        self._base.execute("CREATE INDEX by_phrase ON contexts (phrase)")
        self._base.execute("INSERT INTO about VALUES (?)", [json.dumps(about)])
        self._base.commit()

    def close(self) -> None:
        self._base.close()


class Index(Mapping[str, int]):
    """As a mapping, it gives the count of each word form."""

    def __init__(self, path: str) -> None:
        self._path = path
        try:
            address = f"{Path(path).absolute().as_uri()}?mode=ro&immutable=1"
            self._base = sqlite3.connect(address, uri=True, check_same_thread=False)
        except sqlite3.Error:
            raise self._unusable() from None
        weakref.finalize(self, self._base.close)
        stored = (
            self._rows("SELECT json FROM about") if self._rows("PRAGMA user_version") == [(VERSION,)] else []
        )
        if not stored:
            raise self._unusable()
        self.about: Any = json.loads(stored[0][0])

    def _unusable(self) -> DixError:
        return DixError(
            f"{self._path}: " + tr("the index of the corpus is missing or damaged; read the corpus again")
        )

    def _rows(self, query: str, *values: object) -> list[Any]:
        try:
            return self._base.execute(query, values).fetchall()
        except sqlite3.Error:
            raise self._unusable() from None
        except UnicodeEncodeError:  # half a surrogate pair, which no corpus holds
            return []

    def __getitem__(self, form: str) -> int:
        if rows := self._rows("SELECT count FROM words WHERE form = ?", form):
            return int(rows[0][0])
        raise KeyError(form)

    def __iter__(self) -> Iterator[str]:
        last = ""
        while rows := self._rows("SELECT form FROM words WHERE form > ? ORDER BY form LIMIT 2000", last):
            yield from (form for (form,) in rows)
            (last,) = rows[-1]

    def __len__(self) -> int:
        return int(self._rows("SELECT count(*) FROM words")[0][0])

    def __bool__(self) -> bool:
        return bool(self._rows("SELECT 1 FROM words LIMIT 1"))

    def phrases(self, after: int, most: int) -> list[Phrase]:
        """Those after so many, in the order in which they were written."""
        query = "SELECT * FROM phrases WHERE rowid > ? ORDER BY rowid LIMIT ?"
        return list(map(Phrase._make, self._rows(query, after, most)))

    def contexts(self, phrase: str) -> list[Context]:
        return list(map(Context._make, self._rows("SELECT * FROM contexts WHERE phrase = ?", phrase)))


def blanks_in(dictionary: str) -> int:
    """It rises when a multiword is added, which an older index may have cut in two."""
    return dictionary.count("<b/>")


@lru_cache(maxsize=2)
def word_counts(index_path: str) -> Index:
    """Each word form as written, with its count. Forms are looked up in the file, a few microseconds each."""
    return Index(index_path)
