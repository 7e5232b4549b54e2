"""What an affix dictionary says, whichever speller it was written for."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from workbench.formats.form_lists.lines import LineError
from workbench.messages import tr

Labels = tuple[str, ...]

_PLACE = re.compile(r"\[(\^?)([^\]]*)\]|(.)")


class Place(NamedTuple):
    """One letter of a condition: any of `letters`, or any other."""

    letters: str
    wanted: bool = True

    def admits(self, letter: str) -> bool:
        return (letter in self.letters) == self.wanted

    def both(self, other: "Place") -> "Place":
        if not self.wanted and not other.wanted:
            return Place(self.letters + other.letters, wanted=False)
        return Place("".join(c for c in self.letters + other.letters if self.admits(c) and other.admits(c)))


Condition = tuple[Place, ...]
"""From the word's edge inwards, so a suffix's is backwards."""

ANY = Place("", wanted=False)


class Grammar(NamedTuple):
    """What a word or an affix adds to the analysis."""

    last: Labels = ()
    """When no suffix follows."""
    inner: Labels = ()


@dataclass(frozen=True, eq=False, slots=True)
class Affix:
    flag: str
    strip: str
    add: str
    condition: Condition
    """It includes the letters of `strip`."""
    grammar: Grammar
    crosses: bool = True
    """Whether it combines with an affix at the word's other end."""
    continuation: tuple[str, ...] = ()
    needs_affix: bool = False
    circumfix: bool = False
    substandard: bool = False
    needs_suffix: bool = False
    """Like `needs_affix`, but a prefix will not do."""
    in_lemma: str = ""
    """What a prefix puts before the lemma."""


class Word(NamedTuple):
    line: int
    text: str
    flags: tuple[str, ...] = ()
    grammar: Grammar = Grammar()
    lemma: str = ""
    """If it is not `text`."""
    needs_affix: bool = False
    forbidden: bool = False
    substandard: bool = False


class Omission(NamedTuple):
    file: str
    line: int
    """The first of them."""
    what: str
    lines: int


class Omissions:
    """What is not carried over, each kind once."""

    def __init__(self) -> None:
        self._found: dict[tuple[str, str], list[int]] = defaultdict(list)

    def add(self, file: str, line: int, what: str) -> None:
        self._found[file, what].append(line)

    def listed(self) -> list[Omission]:
        return [Omission(file, at[0], what, len(at)) for (file, what), at in self._found.items()]


@dataclass
class Rules:
    prefixes: dict[str, list[Affix]] = field(default_factory=dict)
    suffixes: dict[str, list[Affix]] = field(default_factory=dict)
    full_strip: bool = False
    """Whether a rule may take off a whole word."""
    canonical: dict[str, list[Labels]] = field(default_factory=dict)
    """The readings that a flag gives to the word as it stands."""
    classifying: set[str] = field(default_factory=set)
    """Flags whose rules give the part of speech themselves."""


def condition(pattern: str, strip: str, *, suffix: bool) -> Condition | None:
    """From a pattern such as `[^cg]er`. None if no word can both fit it and have `strip`."""
    places = []
    for negated, letters, single in _PLACE.findall(pattern):
        if single == "[":
            raise LineError(tr("the condition {pattern} has an unclosed [; close it", pattern=pattern))
        places.append(ANY if single == "." else Place(single or letters, not negated))
    if suffix:
        places, strip = places[::-1], strip[::-1]
    if not all(map(Place.admits, places, strip)):
        return None
    return (*map(Place, strip), *(() if places == [ANY] else places[len(strip) :]))


def flag_name(flag: str) -> str:
    """A flag may be any sign, even one that cannot be seen or stand in a tag."""
    return "".join(c if c.isalnum() or c == "_" else f"U{ord(c):04X}" for c in flag)


def named_after(flag: str, *, suffix: bool) -> Grammar:
    """For a rule that says nothing of grammar."""
    labels = (f"{'sfx' if suffix else 'pfx'}_{flag_name(flag)}",)
    return Grammar(labels, labels)
