"""What the formats share: forms, the layout of a list, and the names of tags."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from workbench.dix import notation
from workbench.dix.expansion import Form
from workbench.messages import tr

LineReader = Callable[[str], list[Form]]
"""Gives no forms for a comment, and raises `LineError` for a line that it cannot read."""

LineWriter = Callable[[str, str, tuple[str, ...]], str]
"""From a form, its lemma and its tags, as plain text."""

NO_PART_OF_SPEECH = "x"

# These mean something in Apertium's stream, or end a tag in it.
_RESERVED = re.compile(r"[\s^$/<>{}\[\]\\@*#+~:]+")


class LineError(Exception):
    """The message says why a line cannot be read."""


class Layout(NamedTuple):
    """How to read a list. Whatever is left out is detected."""

    format: str = ""
    encoding: str = ""
    separator: str = ""
    columns: tuple[str, ...] = ()
    """The role of each column of a table."""
    titles: int | None = None
    """How many lines stand above a table's first row."""
    pos: str = ""
    """The part of speech, for a table that gives none."""


class Tags:
    """Turns a list's labels into tags that lttoolbox can run. Different labels stay different."""

    def __init__(self) -> None:
        self._names: dict[str, str] = {}
        self._taken: set[str] = set()

    @property
    def renamed(self) -> dict[str, str]:
        return {label: name for label, name in self._names.items() if label != name}

    def __call__(self, labels: Iterable[str]) -> str:
        return "".join(notation.tag(self._name(label)) for label in labels if label)

    def _name(self, label: str) -> str:
        if label not in self._names:
            name = "_".join(filter(None, _RESERVED.split(label))) or "_"
            while name in self._taken:
                name += "_"
            self._names[label] = name
            self._taken.add(name)
        return self._names[label]


def forms_of(surface: str, lemma: str, taggings: Iterable[str]) -> list[Form]:
    """From plain text, and one string of tags for each reading."""
    surface, lemma = surface.strip(), lemma.strip()
    if not surface or not lemma:
        raise LineError(
            tr("the lemma is empty; fill it in") if surface else tr("the form is empty; fill it in")
        )
    if not (surface + lemma).isalpha():
        surface, lemma = notation.literal(surface), notation.literal(lemma)
    return [(surface, lemma + tags, "") for tags in taggings]
