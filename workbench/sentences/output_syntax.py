"""Read the unit that a rule writes: `^{verb.lemma}<vblex>{aux.2-}# de menos$`."""

import re
from collections.abc import Callable

from workbench.messages import tr
from workbench.sentences.rule import Field, Output, Text

_PIECE = re.compile(r"\{[^{}]*\}|\\.|.")
_FIELD = re.compile(r"\{([^.{}\s]+)(?:\.(?:(lemma|form|tags)|([1-9][0-9]?)(-?)([1-9][0-9]?)?))?\}")


class BadOutput(Exception):
    def __init__(self, piece: re.Match[str], message: str) -> None:
        self.at, self.text, self.message = piece.start(), piece[0], message


def read_unit(source: str, fault_of: Callable[[Field], str]) -> Output:
    """`source` has its `^` and `$`. `fault_of` says what is wrong with a field, or gives ""."""
    head: list[str | Field] = []
    queue: list[str | Field] | None = None
    tag: list[str | Field] | None = None
    tags: list[Text | Field] = []
    *pieces, last = list(_PIECE.finditer(source))[1:]
    for piece in pieces:
        item = _field(piece, fault_of) if piece[0][0] == "{" else piece[0][-1]
        if piece[0] == "<" and tag is None and queue is None:
            tag = []
        elif piece[0] == ">" and tag:
            tags.append(tuple(tag))
            tag = None
        elif piece[0] in ("<", ">", "}"):
            raise BadOutput(
                piece,
                tr(
                    "{text} is out of place; write the lemma, its <tags>, then any # and words", text=piece[0]
                ),
            )
        elif tag is not None:
            tag.append(item)
        elif isinstance(item, Field) and item.part in ("tags", ""):
            tags.append(item if item.part else (item,))
        elif piece[0] == "#" and queue is None:
            queue = []
        elif queue is None and tags:
            raise BadOutput(piece, tr("words after the tags need a # before them: ^echar<vblex># de menos$"))
        else:
            (head if queue is None else queue).append(item)
    if tag is not None or not head:
        raise BadOutput(last, tr("a > is missing") if head else tr("the new unit needs a lemma"))
    return Output(tuple(head), tuple(tags), tuple(queue or ()))


def _field(piece: re.Match[str], fault_of: Callable[[Field], str]) -> Field:
    found = _FIELD.fullmatch(piece[0])
    if not found:
        raise BadOutput(
            piece, tr("write a field as {verb.lemma}, {verb.form}, {verb.tags}, {verb.2} or {verb.2-}")
        )
    variable, part, first, dash, last = found.groups("")
    field = Field(variable, part)
    if first:
        field = Field(variable, "tags", int(first) - 1, int(last) if last else None if dash else int(first))
    if fault := fault_of(field):
        raise BadOutput(piece, fault)
    return field
