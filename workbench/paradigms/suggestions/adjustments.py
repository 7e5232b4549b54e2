"""What the user changes in a suggestion before accepting it: its name, its lemmas, its stem boundary."""

from typing import NamedTuple

from workbench.dix import notation
from workbench.dix.entry import Entry, Part
from workbench.errors import DixError
from workbench.messages import tr
from workbench.paradigms.induction.lexemes import Lexeme
from workbench.paradigms.suggestions.suggestion import Suggestion
from workbench.paradigms.suggestions.wording import listed


class Adjustment(NamedTuple):
    name: str = ""
    left_out: frozenset[Lexeme] = frozenset()
    shift: int = 0
    """How many letters go from the stem to the endings; if negative, the other way."""


def adjusted(suggestion: Suggestion, adjustment: Adjustment) -> Suggestion:
    if adjustment.left_out:
        words = tuple(word for word in suggestion.words if word.lexeme not in adjustment.left_out)
        if not words:
            raise DixError(tr("That is the last lemma; dismiss the suggestion instead"))
        suggestion = suggestion._replace(words=words)
    if adjustment.shift and suggestion.name not in suggestion.paradigms:
        raise DixError(
            tr("{name} is in the dictionary already, so its endings are fixed", name=suggestion.name)
        )
    rows = (row for rows in suggestion.paradigms.values() for row in rows)
    if adjustment.shift and any(suggestion.name in row.paradigms for row in rows):
        raise DixError(
            tr("Other paradigms continue into {name}, so its endings are fixed", name=suggestion.name)
        )
    for _ in range(abs(adjustment.shift)):
        suggestion = _stem_shortened(suggestion) if adjustment.shift > 0 else _stem_lengthened(suggestion)
    name = adjustment.name or _slash_moved(suggestion.name, adjustment.shift)
    return suggestion if name == suggestion.name else _renamed(suggestion, name)


def _renamed(suggestion: Suggestion, new: str) -> Suggestion:
    old = suggestion.name
    if suggestion.factoring:
        return suggestion._replace(name=new, factoring=suggestion.factoring._replace(name=new))
    if new in suggestion.paradigms:
        raise DixError(tr("There is already a paradigm {name}", name=new))

    def following(entries: list[Entry]) -> list[Entry]:
        was, now = Part("par", old), Part("par", new)
        return [each._replace(parts=tuple(now if p == was else p for p in each.parts)) for each in entries]

    return suggestion._replace(
        name=new,
        words=tuple(word._replace(entries=following(word.entries)) for word in suggestion.words),
        paradigms={
            new if name == old else name: following(rows) for name, rows in suggestion.paradigms.items()
        },
    )


def _slash_moved(name: str, shift: int) -> str:
    """`gat/o__n` becomes `ga/to__n`."""
    word, separator, rest = name.partition("__")
    stem, _, ending = word.partition("/")
    word, at = stem + ending, len(stem) - shift
    if not shift or not 0 <= at <= len(word):
        return name
    return f"{word[:at]}/{word[at:]}".removesuffix("/") + separator + rest


def _stem_shortened(suggestion: Suggestion) -> Suggestion:
    def last_letter(entry: Entry) -> str:
        return _letter(entry.parts[-2], -1) if len(entry.parts) > 1 else ""

    letters = [
        (word.lemma, last_letter(each))
        for word in suggestion.words
        for each in _users(suggestion, word.entries)
    ]
    if not letters or not (letter := letters[0][1]):
        raise DixError(tr("The stem has no more letters to give to the endings"))
    if odd := [lemma for lemma, own in letters if own != letter]:
        raise DixError(
            tr("Not every stem ends in “{letter}”; first leave out {names}", letter=letter, names=listed(odd))
        )
    rows = [
        row._replace(parts=_joined((Part("i", letter), *row.parts)))
        for row in suggestion.paradigms[suggestion.name]
    ]
    return _with_boundary(suggestion, rows, cut=letter)


def _stem_lengthened(suggestion: Suggestion) -> Suggestion:
    rows = suggestion.paradigms[suggestion.name]
    letters = {_letter(row.parts[0], 0) if row.parts else "" for row in rows}
    if not _users(suggestion, suggestion.words[0].entries):
        raise DixError(
            tr("{name} does not end the word, so the stem cannot grow into it", name=suggestion.name)
        )
    if len(letters) != 1 or not (letter := letters.pop()):
        raise DixError(tr("The endings do not all begin with one letter, so the stem cannot be longer"))
    shorter = []
    for row in rows:
        first, *rest = row.parts
        first = Part(first.kind, first.text[len(letter) :], first.right[len(letter) :])
        shorter.append(row._replace(parts=(first, *rest) if any(first.sides) or not rest else tuple(rest)))
    return _with_boundary(suggestion, shorter, added=letter)


def _with_boundary(suggestion: Suggestion, rows: list[Entry], cut: str = "", added: str = "") -> Suggestion:
    def moved(entry: Entry) -> Entry:
        if not _users(suggestion, [entry]):
            return entry
        *stem, paradigm = entry.parts
        if cut:
            stem[-1] = Part(stem[-1].kind, stem[-1].text.removesuffix(cut), stem[-1].right.removesuffix(cut))
        else:
            stem[-1:] = _joined((*stem[-1:], Part("i", added)))
        return entry._replace(parts=(*stem, paradigm))

    return suggestion._replace(
        words=tuple(word._replace(entries=list(map(moved, word.entries))) for word in suggestion.words),
        paradigms={**suggestion.paradigms, suggestion.name: rows},
    )


def _users(suggestion: Suggestion, entries: list[Entry]) -> list[Entry]:
    return [entry for entry in entries if entry.parts[-1] == Part("par", suggestion.name)]


def _letter(part: Part, at: int) -> str:
    """The letter that both sides have at one end, if they do."""
    if part.kind not in ("i", "p") or not all(part.sides):
        return ""
    left, right = (str(notation.TOKEN.findall(side)[at]) for side in part.sides)
    return left if left == right and len(left) <= 2 and left != "#" else ""


def _joined(parts: tuple[Part, ...]) -> tuple[Part, ...]:
    """With the first two parts made one, if both are letters."""
    if len(parts) < 2 or not {parts[0].kind, parts[1].kind} <= {"i", "p"}:
        return parts
    left, right = (one + other for one, other in zip(parts[0].sides, parts[1].sides))
    return (Part("i", left) if left == right else Part("p", left, right), *parts[2:])
