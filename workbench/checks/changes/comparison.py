"""What a dictionary has gained and lost, and how that is grouped and told."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from workbench.checks.changes.relation import ANALYSED, GENERATED, Relation, Starts
from workbench.checks.changes.versions import Version
from workbench.checks.changes.walk import Outcome, Surplus, Walk, Work
from workbench.dix import notation
from workbench.dix.document import Document
from workbench.errors import DixError
from workbench.live.engine import Engine

_RESTRICTIONS = {ANALYSED: "LR", GENERATED: "RL", ANALYSED | GENERATED: ""}
_HEAD = re.compile(r"(?:[^\\<]++|\\.)*+(?:<[^<>]*+>)?", re.DOTALL)
_WORD = re.compile(rf"(?:^|>\+)(?=({_HEAD.pattern}))", re.DOTALL)
_QUEUE = re.compile(r">#([^<+]*+)")
_AT_ONCE = 2000


class Difference(NamedTuple):
    gained: Surplus
    lost: Surplus


class Changed(NamedTuple):
    """A pair, as `dix expand` writes its sides."""

    analysis: str
    gained: bool
    form: str
    restriction: str
    """"LR" if only its analysis is gained or lost, "RL" if only its generation."""


class Lemma(NamedTuple):
    text: str
    tag: str
    """The first, which tells homographs apart."""


def difference(walk: Walk, old: Starts, new: Starts, limit: int) -> Work[Difference]:
    gained = yield from walk.surplus(new, old, limit)
    return Difference(gained, (yield from walk.surplus(old, new, limit)))


def compare(engine: Engine, file: str, old_text: str, old_file: str, limit: int) -> Difference:
    """All at once, for two dictionaries that must be free of errors."""
    if problems := engine.problems():
        raise DixError.listing(file, problems)
    new, old = Version.current(engine, lambda: None), Version(engine, old_text)
    try:
        starts = old.starts(lambda: None), new.starts(lambda: None)
        if old.problems:
            raise DixError.listing(old_file, sorted(old.problems))
        return finished(difference(Walk(Relation(engine)), *starts, limit))
    finally:
        old.close()
        new.close()


def finished(work: Work[Outcome]) -> Outcome:
    while True:
        try:
            next(work)
        except StopIteration as end:
            outcome: Outcome = end.value
            return outcome


def by_lemma(found: Difference, document: Document) -> Work[dict[Lemma, list[Changed]]]:
    """In no order. A word with clitics is filed under its host."""
    groups: dict[Lemma, list[Changed]] = {}
    lemmas: dict[tuple[str, str], list[Changed]] = {}
    clitics: set[str] | None = None
    for count, changed in enumerate(_changed(found)):
        heads = _WORD.findall(changed.analysis)
        head = heads[0]
        if len(heads) > 1:
            if clitics is None:
                clitics = yield from _spelt_in_paradigms(document)
            head = next((other for other in heads if other not in clitics), head)
        queue = _QUEUE.search(changed.analysis)
        key = head, queue[1] if queue else ""
        if key not in lemmas:
            lemma = Lemma(notation.letters(head) + notation.letters(key[1]), "".join(notation.tags(head)))
            lemmas[key] = groups.setdefault(lemma, [])
        lemmas[key].append(changed)
        if not count % _AT_ONCE:
            yield
    return groups


def _changed(found: Difference) -> Iterator[Changed]:
    for gained, surplus in ((False, found.lost), (True, found.gained)):
        for (form, analysis), directions in surplus.pairs.items():
            yield Changed(analysis, gained, form, _RESTRICTIONS[directions])


def _spelt_in_paradigms(document: Document) -> Work[set[str]]:
    """The lemmas, each with its first tag, that paradigms supply without any entry's help."""
    heads: set[str] = set()
    for name in document.outline.paradigms:
        for row in document.rows_of(name):
            sides = (part.sides[1] for part in row.entry.parts if part.kind != "par")
            heads.update(_WORD.findall("".join(sides).lstrip("+")))
        yield
    return heads
