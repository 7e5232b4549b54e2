"""DELAF with all of a form's lemmas on one line: `ama,ama.N:m:f:s,amar.VPRED:IPRES:3s:IIMPE:2s`.

A slash is a space. Colons part features, not readings: neighbours of one kind (`m:f`, `1s:3s`) are
alternatives, and a tense in capitals starts another reading.
"""

import re
from functools import cache
from itertools import groupby, product
from math import prod

from workbench.dix import notation
from workbench.dix.expansion import Form
from workbench.formats.form_lists.lines import LineError, LineReader, Tags, forms_of
from workbench.messages import tr

MAX_READINGS = 1000

_FIELD = re.compile(r"((?:\\.|[^\\,])*+)(?:,|$)")
_ANALYSIS = re.compile(r"((?:\\.|[^\\.])*+)\.([^\W\d][^.]*)")
_KINDS = re.compile(r"(?P<tense>[A-Z]{2,})|(?P<person>[123][sp])|(?P<gender>[mfn])|(?P<number>[sp])")
_TELLING = re.compile(
    r":[mf]:[sp]\b"  # gender and number apart
    r"|:[A-Z]{2,}:[123][sp]\b"  # tense and person apart
    r"|\.[A-Z][\w:]*,[^\s,.]+\.[A-Z]"  # a second lemma
    r"|\.[a-z]+:(?:\w+:|(?:sg|pl|inf)$)"  # Apertium's tags, as `write` gives them
)
_SLASH = re.compile(r"\\(.)|/")
_RESERVED = re.compile(r"[\\,./]")


def fits(line: str) -> bool:
    """Whether a line shows what Unitex would not write."""
    return bool(_TELLING.search(line)) and "\t" not in line and "." in "".join(line.split(",")[1:2])


def reader(tags: Tags) -> LineReader:
    @cache
    def taggings(text: str) -> list[str]:
        head, *codes = (code.strip() for code in text.split(":"))
        return [tags([*head.split("+"), *reading]) for reading in _readings(codes)]

    def read(line: str) -> list[Form]:
        surface, *fields = _FIELD.findall(line)
        analyses = [_ANALYSIS.fullmatch(field) for field in fields if field.strip()]
        if not analyses or not all(analyses) or (len(line) - len(line.rstrip("\\"))) % 2:
            raise LineError(tr("this is not form,lemma.CATEGORY; write a comma that is text as \\,"))
        return [
            form
            for found in filter(None, analyses)
            for form in forms_of(_plain(surface), _plain(found[1] or surface), taggings(found[2]))
        ]

    return read


def _readings(codes: list[str]) -> list[tuple[str, ...]]:
    readings: list[list[list[str]]] = [[]]
    for kind, alternatives in groupby(codes, _kind):
        if kind == "tense" and readings[-1]:
            readings.append([])
        readings[-1].append(list(alternatives))
    if sum(prod(map(len, reading)) for reading in readings) > MAX_READINGS:
        raise LineError(
            tr("the codes make over {limit:,} readings; part them into several lines", limit=MAX_READINGS)
        )
    return [choice for reading in readings for choice in product(*reading)]


def _kind(code: str) -> str | None:
    found = _KINDS.fullmatch(code)
    return found.lastgroup if found else notation.tag(code)


def _plain(text: str) -> str:
    return _SLASH.sub(lambda found: found[1] or " ", text)


def write(surface: str, lemma: str, tags: tuple[str, ...]) -> str:
    surface, lemma = (_RESERVED.sub(r"\\\g<0>", text).replace(" ", "/") for text in (surface, lemma))
    return f"{surface},{lemma}.{':'.join(tags)}"
