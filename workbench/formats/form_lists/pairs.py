"""Read the output of `lt-expand`. `formats.pair_list` writes it."""

import re
from collections.abc import Sequence
from functools import cache

from workbench.dix import notation
from workbench.dix.expansion import Form
from workbench.formats.form_lists.lines import LineError, LineReader
from workbench.formats.pair_list import MARKS, REGEXP
from workbench.messages import tr

_RESTRICTIONS = {mark: restriction for restriction, mark in MARKS.items()}
_USUAL = re.compile(r"([^\s\\:<>][^\\:<>]*)(:(?:[<>]:)?)([^\\:<>]+)(<.*)")
_TAG = r"<[^<>:][^<>]*>"
_MARK = re.compile(rf"\\.|{_TAG}|(:(?:[<>]:)?)")
_TOKEN = re.compile(rf"\\(.)|({_TAG})|([\\<>])")
_IN_NOTATION = re.compile(r"(?:[^\\<>]++|<[^\\<>:/]++>)*+")
_UNCLOSED = re.compile(r"(?<!\\)<\w+(?:<|$)")


def fits(line: str) -> bool:
    return "\t" not in line and ":" in line.rpartition("<")[0] and ">" in line


def reader(sample: Sequence[str]) -> LineReader:
    """An analysis may end in a space, so spaces are only trimmed if most lines are padded with them."""
    padded = 2 * sum(line != line.rstrip() for line in sample) > sum(map(bool, sample))

    @cache
    def ending(text: str) -> str | None:
        """A million lines have far fewer strings of tags between them."""
        return None if ":" in text else _side(text)

    def read(line: str) -> list[Form]:
        if REGEXP in line:
            raise LineError(
                tr("a regular expression stands for no fixed form; add it as an entry of its own")
            )
        if (usual := _USUAL.fullmatch(line)) and (rest := ending(usual[4])):
            return [(usual[1], usual[3] + rest, _RESTRICTIONS[usual[2]])]
        return [_any_pair(line.lstrip())]

    return (lambda line: read(line.rstrip())) if padded else read


def _any_pair(line: str) -> Form:
    marks = [mark for mark in _MARK.finditer(line) if mark[1]]
    if not marks:
        raise LineError(tr("there is no colon; write form:analysis"))
    splits = [(line[: mark.start()], line[mark.end() :], _RESTRICTIONS[mark[1]]) for mark in marks]
    if len(splits) > 1:  # lt-expand does not escape a colon that starts a run of text
        splits = [split for split in splits if split[0] and split[0].count(":") == split[1].count(":")]
    if len(splits) != 1:
        raise LineError(tr("there are several colons; write those that are text as \\:"))
    left, right, restriction = splits[0]
    if not left and restriction != "RL":
        raise LineError(tr("the form is empty; fill it in"))
    if not right and restriction != "LR":
        raise LineError(tr("the analysis is empty; fill it in"))
    return _side(left), _side(right), restriction


def _side(text: str) -> str:
    if _UNCLOSED.search(text):
        raise LineError(tr("a tag is not closed; end it with >"))
    return text if _IN_NOTATION.fullmatch(text) else _TOKEN.sub(_in_notation, text)


def _in_notation(token: re.Match[str]) -> str:
    return notation.tag(token[2][1:-1]) if token[2] else notation.literal(token[1] or token[3])
