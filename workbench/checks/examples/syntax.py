"""The text of an examples file: one example a line, among comments and blank lines.

    # dix examples 1
    luces/luz<n><f><pl>/lucir<vblex><pri><p2><sg>
    *luzes

Changes touch only the example's own line.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from workbench.dix.scanner import line_end_of
from workbench.errors import DixError, Problem
from workbench.lookup import stream
from workbench.messages import tr

VERSION = 1
HEADER = f"""# dix examples {VERSION}
# A word with all its analyses, as in cats/cat<n><pl>, or *form for one that must not be accepted.
"""  # untranslated

_VERSION = re.compile(r"#\s*dix examples\s+([0-9]{1,9})\s*")
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_FIELD = re.compile(r"[ \t]*+((?:\\.|[^\\/])*?)[ \t]*(?=/|\Z)")
_WHOLE = re.compile(r"(?:\\.|[^\\])*+").fullmatch
_UNIT = re.compile(stream.UNIT).fullmatch
_UNREADABLE = re.compile("[\0-\x08\x0a-\x1f\ud800-\udfff]").search
_PLAIN = re.compile(r"(?:\\.|[^\\<>\t])*+").fullmatch
_ANALYSIS = re.compile(r"(?:\\.|[^\\<>\t]|<[^<>\t]+>)++").fullmatch
_MISREAD = re.compile(r"\A[#* \t]|[ \t]\Z|\t")
_SHAPE = tr("write word/analysis, or *form for one that must not be accepted")


class Example(NamedTuple):
    word: str
    analyses: tuple[str, ...] = ()
    """In stream format. There are none if the word must not be accepted."""

    def __str__(self) -> str:
        word, *analyses = (
            _MISREAD.sub(r"\\\g<0>", field) for field in (stream.escaped(self.word), *self.analyses)
        )
        return "/".join([word, *analyses]) if analyses else f"*{word}"


class Listed(NamedTuple):
    examples: dict[int, Example]
    """By line, from 1."""
    problems: list[Problem]


def parse(text: str) -> Listed:
    listed = Listed({}, [])
    for number, line in enumerate(_LINE.findall(text), 1):
        line = line.rstrip("\r\n").lstrip(" \t")
        if (version := _VERSION.fullmatch(line)) and int(version[1]) != VERSION:
            message = tr(
                "These examples are in version {version} of the format; update Dix Workbench",
                version=version[1],
            )
            return Listed({}, [Problem(number, "version", message)])
        if line.strip() and not line.startswith("#"):
            try:
                listed.examples[number] = _example(line)
            except DixError as error:
                listed.problems.append(Problem(number, "example", str(error)))
    return listed


@lru_cache(maxsize=50_000)  # the file is read again at each change
def _example(line: str) -> Example:
    if _UNREADABLE(line):
        raise DixError(tr("This line is not text in UTF-8; save the file as UTF-8"))
    if not _WHOLE(line):
        raise DixError(tr("The line ends in a backslash; write \\\\ for the character"))
    if _UNIT(line.rstrip()):  # as lt-proc prints it
        line = line.rstrip()[1:-1]
    word, *analyses = _fields(line)
    if analyses == [f"*{word}"]:
        analyses = []
    elif word.startswith("*") == bool(analyses):
        raise DixError(tr("This is not an example; {advice}", advice=_SHAPE))
    elif not analyses:
        word = word[1:].lstrip(" \t")
    if not _PLAIN(word):
        raise DixError(tr("The word holds a tag or a tab; {advice}", advice=_SHAPE))
    return checked(stream.unescaped(word), analyses)


def _fields(line: str) -> list[str]:
    fields, at = [], 0
    while at <= len(line) and (field := _FIELD.match(line, at)):
        fields.append(field[1])
        at = field.end() + 1
    return fields


def checked(word: str, analyses: list[str]) -> Example:
    """An example from what was typed, with its analyses spelt as lookup spells them."""
    if not word.strip():
        raise DixError(tr("The word is missing; {advice}", advice=_SHAPE))
    if _UNREADABLE(word + "".join(analyses)):
        raise DixError(tr("An example cannot hold a line break or a control character"))
    for analysis in analyses:
        if not analysis:
            raise DixError(tr("An analysis is empty; remove the extra /"))
        if not _ANALYSIS(analysis):
            raise DixError(
                tr(
                    "{analysis} is not an analysis; write a lemma and its tags, as in cat<n><pl>",
                    analysis=analysis,
                )
            )
    spelt = (
        "".join(symbol if len(symbol) > 1 else stream.escaped(symbol) for symbol in stream.symbols(analysis))
        for analysis in analyses
    )
    return Example(word, tuple(dict.fromkeys(spelt)))


def with_line(text: str, number: int, example: Example | None) -> str:
    """The text with another example on a line, or with none, without that line."""
    lines = _LINE.findall(text)
    old = lines[number - 1]
    indent, end = old[: -len(old.lstrip(" \t"))], old[len(old.rstrip("\r\n")) :]
    lines[number - 1] = f"{indent}{example}{end}" if example else ""
    return "".join(lines)


def with_added(text: str, example: Example) -> str:
    text = text or HEADER
    end = line_end_of(text)
    return (text if text[-1] in "\r\n" else text + end) + f"{example}{end}"
