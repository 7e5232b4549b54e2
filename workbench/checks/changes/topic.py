"""The worker's standing comparison of the dictionary with another version. Results are plain data."""

import json
from collections.abc import Callable
from heapq import nsmallest
from itertools import islice
from typing import NamedTuple, TypedDict

from workbench.checks.changes.comparison import Changed, Difference, Lemma, by_lemma, difference
from workbench.checks.changes.origins import entry_of
from workbench.checks.changes.relation import Relation, Starts
from workbench.checks.changes.versions import Version, fingerprint_of
from workbench.checks.changes.walk import Surplus, Walk, Work
from workbench.dix import notation
from workbench.dix.catalogue import folded
from workbench.dix.document import Change
from workbench.live.engine import Engine
from workbench.messages import tr

MAX_COUNTED = 50_000
MAX_LEMMAS = 200
MAX_ROWS = 2000
MAX_LOST_FORMS = 2000
_FILTERED_AT_ONCE = 1000


class Question(NamedTuple):
    old_text: str
    listing: bool = False
    """Whether the pairs are wanted, or only their counts."""
    filter: str = ""

    def __str__(self) -> str:
        return f"{json.dumps(self[1:])}\n{self.old_text}"

    @classmethod
    def read(cls, text: str) -> "Question":
        settings, _, old_text = text.partition("\n")
        return cls(old_text, *json.loads(settings))


class Count(TypedDict):
    number: int
    exact: bool
    endless: bool


class Group(TypedDict):
    lemma: str
    tag: str
    entry: int | None
    """Where the lemma's entry starts in the source, if it has one."""
    gained: int
    lost: int
    pairs: list[Changed]
    """The first ones."""


class Changes(TypedDict):
    gained: Count
    lost: Count
    lost_forms: list[str]
    """Some of the forms that have lost an analysis."""
    old_errors: int
    lemmas: int | None
    """How many match the filter; None if only the counts were asked for."""
    groups: list[Group]


class ChangesTopic:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._walk: Walk | None = None
        self._asked, self._question = "", Question("")
        self._old: Version | None = None
        self._latest: Version | None = None  # kept past the next edit: after a save, it is the old version
        self._edited = True
        self._found: Difference | None = None
        self._work: Work[Changes] | None = None
        engine.document.listeners.append(self._note)

    def _note(self, _: Change) -> None:
        self._edited, self._found, self._work = True, None, None

    def answer(self, text: str, checkpoint: Callable[[], None]) -> Changes:
        if text != self._asked:
            question = Question.read(text)
            self._asked, self._question, self._work = text, question._replace(old_text=""), None
            self._choose_old(question.old_text)
        assert self._old
        if self._edited or not self._latest:
            outdated, self._latest = self._latest, Version.current(self._engine, checkpoint)
            self._edited = False
            if outdated:
                outdated.close()
        if self._work is None:
            starts = self._old.starts(checkpoint), self._latest.starts(checkpoint)
            self._work = self._compare(*starts, len(self._old.problems))
        try:
            while True:
                checkpoint()
                next(self._work)
        except StopIteration as end:
            self._work = None
            changes: Changes = end.value
            return changes

    def _choose_old(self, text: str) -> None:
        fingerprint = fingerprint_of(text)
        if self._old and self._old.fingerprint == fingerprint:
            return
        if self._old:
            self._old.close()
            self._engine.tidy_soon()  # it may have had as many states of its own as the dictionary has
        if self._walk:
            self._walk.forget()
        self._found = None
        if self._latest and self._latest.fingerprint == fingerprint:
            self._old, self._latest = self._latest, None
        else:
            self._old = Version(self._engine, text)

    def _compare(self, old: Starts, new: Starts, old_errors: int) -> Work[Changes]:
        self._walk = self._walk or Walk(Relation(self._engine))
        found = self._found = self._found or (yield from difference(self._walk, old, new, MAX_COUNTED))
        lost_forms = {notation.unescaped(form) for form, _ in islice(found.lost.pairs, MAX_LOST_FORMS)}
        changes = Changes(
            gained=_count(found.gained),
            lost=_count(found.lost),
            lost_forms=sorted(lost_forms),
            old_errors=old_errors,
            lemmas=None,
            groups=[],
        )
        if self._question.listing:
            groups = yield from by_lemma(found, self._engine.document)
            groups = yield from _matching(groups, folded(self._question.filter))
            shown = nsmallest(MAX_LEMMAS, groups, key=lambda lemma: (lemma.text.casefold(), lemma))
            share = _share([len(groups[lemma]) for lemma in shown])
            changes["lemmas"] = len(groups)
            for lemma in shown:
                yield
                changes["groups"].append(self._group(lemma, groups[lemma], share))
        return changes

    def _group(self, lemma: Lemma, pairs: list[Changed], share: int) -> Group:
        first = nsmallest(share, pairs, key=lambda pair: (pair.analysis.count("+"), pair))
        entry = entry_of(self._engine, lemma, first)
        gained = sum(pair.gained for pair in pairs)
        return Group(
            lemma=lemma.text,
            tag=lemma.tag,
            entry=self._engine.document.pieces.offset_of(entry) if entry else None,
            gained=gained,
            lost=len(pairs) - gained,
            pairs=first,
        )


def _count(surplus: Surplus) -> Count:
    return Count(number=len(surplus.pairs), exact=surplus.exact, endless=surplus.endless)


def _matching(groups: dict[Lemma, list[Changed]], typed: str) -> Work[dict[Lemma, list[Changed]]]:
    if not typed:
        return groups
    kept: dict[Lemma, list[Changed]] = {}
    for lemma, pairs in groups.items():
        for start in range(0, len(pairs), _FILTERED_AT_ONCE):
            for pair in pairs[start : start + _FILTERED_AT_ONCE]:
                if typed in folded(f"{lemma.text}\n{pair.form}\n{pair.analysis}"):
                    kept.setdefault(lemma, []).append(pair)
            yield
    return kept


def _share(sizes: list[int]) -> int:
    """How many pairs each group may show, when the small ones leave their room to the large."""
    room = MAX_ROWS
    for done, size in enumerate(sorted(sizes)):
        if size * (len(sizes) - done) > room:
            return room // (len(sizes) - done)
        room -= size
    return MAX_ROWS


def tally(changes: Changes) -> str:
    """As the status bar has it: "+14 −14 forms"."""
    gained, lost = changes["gained"], changes["lost"]
    exact = gained["exact"] and lost["exact"]
    if not gained["number"] and not lost["number"]:
        return tr("no form changed") if exact else tr("no change found before the search stopped")
    forms = tr("+{gained:,} −{lost:,} forms", gained=gained["number"], lost=lost["number"])
    return forms if exact else tr("at least {forms}", forms=forms)
