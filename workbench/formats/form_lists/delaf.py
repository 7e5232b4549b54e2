"""DELAF as Unitex writes it: `form,lemma.CATEGORY+feature:code:code/comment`.

An empty lemma is the form itself. Each code is one reading, and each of its characters one feature.
"""

import re
from functools import cache

from workbench.dix import notation
from workbench.dix.expansion import Form
from workbench.formats.form_lists.lines import LineError, LineReader, Tags, forms_of
from workbench.messages import tr

_LINE = re.compile(r"((?:\\.|[^\\,])*+),((?:\\.|[^\\.,])*+)\.((?:\\.|[^\\/,])*+)(?:/.*)?")
_CATEGORY = re.compile(r"[^\W\d][\w-]*(?:[+:]|\s*$)")
_CODES = re.compile(r"(?:\\.|[^\\:])+")
_FEATURES = re.compile(r"(?:\\.|[^\\+])+")
_RESERVED = re.compile(r"[\\,.:+/=]")


def fits(line: str) -> bool:
    found = _LINE.fullmatch(line)
    return bool(found and "\t" not in line and _CATEGORY.match(found[3]))


def reader(tags: Tags) -> LineReader:
    def labels(text: str) -> list[str]:
        return [notation.unescaped(label.strip()) for label in _FEATURES.findall(text)]

    @cache
    def taggings(text: str) -> list[str]:
        if text.lstrip()[:1] in ":+":
            raise LineError(tr("the category is empty; give it after the full stop"))
        head, *codes = _CODES.findall(text)
        start = tags(labels(head))
        # Some lists name a verb's enclitics after its code: Y2s+lo.
        readings = [[*found[0], *found[1:]] for code in codes if (found := labels(code))]
        return [start + tags(reading) for reading in readings] or [start]

    def read(line: str) -> list[Form]:
        if line.lstrip().startswith("/"):
            return []
        if not (found := _LINE.fullmatch(line)):
            raise LineError(tr("this is not form,lemma.CATEGORY; write a comma that is text as \\,"))
        surface, lemma = notation.unescaped(found[1]), notation.unescaped(found[2])
        return forms_of(surface, lemma.strip() or surface, taggings(found[3]))

    return read


def write(surface: str, lemma: str, tags: tuple[str, ...]) -> str:
    return f"{_escaped(surface)},{'' if lemma == surface else _escaped(lemma)}.{_codes(tags)}"


@cache
def _codes(tags: tuple[str, ...]) -> str:
    """Only tags of one character can be in the code, so the others are features."""
    cut = len(tags)
    while cut > 1 and len(tags[cut - 1]) == 1:
        cut -= 1
    return "+".join(map(_escaped, tags[:cut])) + (":" + _escaped("".join(tags[cut:])) if tags[cut:] else "")


def _escaped(text: str) -> str:
    return text if text.isalpha() else _RESERVED.sub(r"\\\g<0>", text)
