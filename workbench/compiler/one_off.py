"""Compile a text that will not be edited, sooner than a `Compiler` that keeps track of each entry.

Entries go from source to key directly. What follows an entry's first letters is the same in many, so
it is parsed once. Whatever has to name an entry, as an error does, is left to the `Compiler`.
"""

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import cache

from workbench.automata.transducer import Compiled
from workbench.compiler.compiler import Compiler
from workbench.compiler.lexicon import MAX_ENTRY, Lexicon
from workbench.compiler.options import Options
from workbench.compiler.steps import Memo, OutOfSteps, Steps
from workbench.dix.document import Document
from workbench.dix.entry import Entry, Fault, Part
from workbench.dix.parser import ILLEGAL, SPACE, VALUE, parse_entry
from workbench.dix.pieces import Block, Piece
from workbench.dix.scanner import ANY_PIECE, IN_ENTRY
from workbench.effort import heavy_work
from workbench.errors import Problem

_LETTERS = rf"[^<>&\\#+~\]{ILLEGAL}\U00010000-\U0010ffff]{{0,1000}}+"
_WORDS = rf"{_LETTERS}(?:<b/>{_LETTERS}){{0,20}}+"
_ATTRIBUTES = rf'((?:\ ++(?!lm=|xml)[a-z]++="{VALUE}")*+)'
_CUTS = re.compile(
    rf"""(?:
        <e {_ATTRIBUTES} (?:\ ++lm="{VALUE}")? {_ATTRIBUTES} > {SPACE}
        (?: <(i)>({_WORDS}) | <(p)>{SPACE}<l>({_WORDS})</l>{SPACE}<r>({_WORDS}) | )
        ({IN_ENTRY}) </e>
      | ({ANY_PIECE})
    ){SPACE}""",
    re.VERBOSE,
).findall


class _NeedsEntries(Exception):
    pass


def compiled(text: str, options: Options, file: str) -> Compiled:
    """As `Compiler.compiled`."""
    if not (options.unrestricted or options.line_numbers or options.section_size):
        with suppress(_NeedsEntries, OutOfSteps), heavy_work():
            return _OneOff(text, options).compiled(file)
    return Compiler(Document(text), options).compiled(file)


def _parsed(source: str) -> Entry:
    entry = parse_entry(source)
    if entry.fault or len(source) > MAX_ENTRY // 2:
        raise _NeedsEntries
    return entry


def _read(text: str, options: Options, steps: Steps) -> tuple[list[Piece], dict[Piece | None, list[str]]]:
    """The markup, and the keys of the entries that count in each paradigm and section."""

    def key_of(entry: Entry) -> str:
        if any(part.kind == "par" and part.right for part in entry.parts):
            raise _NeedsEntries  # to fill in a paradigm's parameters
        return steps.key(entry)

    @cache
    def weight(attributes: str) -> str | None:
        entry = _parsed(f"<e{attributes}></e>")
        return steps.key(entry) if options.keeps(entry.attributes) else None

    @cache
    def after_right(rest: str) -> tuple[str, str]:
        pair, *others = _parsed(f"<e><p><l></l><r>{rest}</e>").parts
        return pair.right, key_of(Entry("", tuple(others)))

    after_stem = Memo[str](lambda rest: key_of(_parsed(f"<e><i>{rest}</e>")))
    whole = Memo[str](lambda body: key_of(_parsed(f"<e>{body}</e>")))
    markup, container, keys = list[Piece](), None, list[str]()
    filed: dict[Piece | None, list[str]] = {None: keys}
    for before, after, identity, stem, pair, left, right, rest, other in _CUTS(text):
        if other:
            piece = Piece(other, "")
            if not piece.is_entry:
                piece.container = container = piece.container_after(container)
                markup.append(piece)
                keys = filed.setdefault(container, [])
            elif options.keeps((entry := _parsed(other)).attributes) or not container:
                keys.append(key_of(entry))
            continue
        if identity:
            stem = stem.replace("<b/>", " ")
            key = (steps.for_part[Part("i", stem)] if options.equivalents else stem) + after_stem[rest]
        elif pair:
            tags, more = after_right(rest)
            key = steps.of_pair(left.replace("<b/>", " "), right.replace("<b/>", " "), tags) + more
        else:
            key = whole[rest]
        if not (before or after):
            keys.append(key)
        elif (last := weight(before + after)) is not None or not container:
            keys.append(key + (last or ""))
    return markup, filed


class _OneOff(Compiler):
    """Its document is the markup alone."""

    def __init__(self, text: str, options: Options) -> None:
        steps = Steps(options)
        markup, filed = _read(text, options, steps)
        if filed.pop(None):
            raise _NeedsEntries
        super().__init__(Document([Block(markup)]), options)
        self.steps, self._sound = steps, set[str]()
        self.update()
        self._used: list[str] = []
        for tag, lexicon in self.lexicons.items():
            if (used := lexicon.add_keys(filed.get(tag, []))) is None:
                raise _NeedsEntries
            self._used.append(used)

    def verdict(self, step: str, user: Lexicon) -> Fault | None:
        """Lexicons are judged in order, and what one may use, all later ones may."""
        if step in self._sound or not (fault := super().verdict(step, user)):
            self._sound.add(step)
            return None
        return fault

    def problems(self) -> list[Problem]:
        self.sections()
        if any(self.faults()):
            raise _NeedsEntries
        return []

    def _blame(self, lexicon: Lexicon, may_retry: bool) -> None:
        raise _NeedsEntries

    def _keys_in_order(self) -> Iterable[str]:
        return self._used
