"""Tell a row that names the columns of a file of sentence pairs from a pair."""

import re
from functools import cache

from workbench.dix.catalogue import folded
from workbench.shipped import RESOURCES

_SOURCE = {"source", "src", "left", "original", "origen", "fuente"}
_TARGET = {"target", "tgt", "trg", "right", "translation", "destino", "traduccion"}
_TEXT = {"text", "texts", "sentence", "sentences", "language", "texto", "frase", "frases", "oracion"}
_REGION = re.compile(r"\b([a-z]{2,3})[-_][A-Z]{2}\b")
_WORD = re.compile(r"[^\s()\[\]_:-]+")


def are_column_titles(left: str, right: str) -> bool:
    """As `Spanish`, `English` or `source (es)`, `target (en-GB)`. `inglés`, `English` is a pair."""
    one, other = _named(left), _named(right)
    return bool(one and other and one != other)


def _named(cell: str) -> str:
    """The code of the language, or else the side, that a title stands for; "" if it is no title."""
    words = set(_WORD.findall(folded(_REGION.sub(r"\1", cell)))) - _TEXT
    languages = {_codes().get(word, "") for word in words - _SOURCE - _TARGET}
    if languages:
        return languages.pop() if len(languages) == 1 else ""
    return "source" if words & _SOURCE else "target" if words else ""


@cache
def _codes() -> dict[str, str]:
    lines = (RESOURCES / "language-names.txt").read_text("utf-8").splitlines()
    rows = (folded(line).split() for line in lines if not line.startswith("#"))
    return {name: row[0] for row in rows for name in row}
