"""Rows that many paradigms share, and the splices that move them to a paradigm of their own.

What is proposed is a unit of the grammar and not any common subset: all the rows under some first
tags, such as one tense, less the letters they start with; or the rows of an existing paradigm. Each
is then looked for everywhere, after any letters and tags, and the greatest saving takes its rows
first, whole tenses before parts of them. No row is taken twice, or from under a merge, so all
proposals can be applied together.
"""

import heapq
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count, takewhile
from os.path import commonprefix
from typing import NamedTuple

from workbench.dix import entry_edits, layout, notation, paradigm_edits
from workbench.dix.document import Document, Splice
from workbench.dix.entry import Entry, Part
from workbench.dix.pieces import Piece
from workbench.dix.writer import quoted
from workbench.effort import Checkpoint, heavy_work
from workbench.errors import DixError
from workbench.messages import tr
from workbench.paradigms.suggestions.endings import Ending, EndingIndex, Place, Series, ending_of, movable
from workbench.paradigms.suggestions.merging import closed_paradigms, leaving_definitions, same_paradigms

FEWEST_ROWS = 4
FEWEST_ENDINGS = 3
"""Different ones, in a new paradigm: ∅ and -n alone are a coincidence, not a series."""
FEWEST_USERS = 3
"""Of a new paradigm. An existing one is worth using once."""
FEWEST_SAVED = 10
SMALLEST_USER = 8
"""A paradigm with fewer rows is read at a glance, and best left whole."""

_ENDINGS_IN_A_NAME = 3
_TAGS_IN_A_NAME = 3
_SHARE_TO_BE_NAMED = 0.2


class Use(NamedTuple):
    """A row that will continue with the shared paradigm: where, and the sides that lead to it."""

    paradigm: str
    left: str
    right: str


class Factoring(NamedTuple):
    name: str
    is_new: bool
    rows: list[Entry]
    users: list[str]
    rows_saved: int
    uses: list[Use]
    """A paradigm can have several: one for the imperfect, say, and one for the conditional."""


class _Candidate(NamedTuple):
    endings: Sequence[Ending]
    existing: Piece | None
    places: list[Place]

    @property
    def rows_saved(self) -> int:
        return len(self.places) * (len(self.endings) - 1) - (0 if self.existing else len(self.endings))

    @property
    def rank(self) -> tuple[int, int]:
        """The least is the best."""
        whole = sum(1 for place in self.places if place.is_whole or self.existing)
        return -whole * (len(self.endings) - 1), -self.rows_saved

    @property
    def worth_it(self) -> bool:
        users = {place.paradigm for place in self.places}
        return self.rows_saved >= FEWEST_SAVED and bool(self.existing or len(users) >= FEWEST_USERS)


def shared_rows(document: Document, checkpoint: Checkpoint = lambda: None) -> list[Factoring]:
    """The most rows saved first."""
    with heavy_work():
        candidates = [each for each in _candidates(document, checkpoint) if each.worth_it]
        names, factorings = set(document.outline.paradigms), []
        for candidate in _chosen(candidates, checkpoint):
            factorings.append(_factoring(document, candidate, names))
            names.add(factorings[-1].name)
    return sorted(factorings, key=lambda factoring: -factoring.rows_saved)


def factored(document: Document, factorings: Sequence[Factoring]) -> list[Splice]:
    """A factoring may have been given another `name` if it is new, or fewer `users`."""
    users = {name for factoring in factorings for name in factoring.users}
    rows = {name: movable(document, paradigm_edits.definitions(document, name)[0]) for name in users}
    new_names = Counter(factoring.name for factoring in factorings if factoring.is_new)
    splices, gone = [], []
    for factoring in factorings:
        if factoring.is_new and factoring.users:
            if new_names[factoring.name] > 1:
                raise DixError(tr("Two new paradigms are called {name}; rename one", name=factoring.name))
            splices.append(_defined(document, factoring))
        endings = [ending_of(row) for row in factoring.rows]
        for paradigm, left, right in factoring.uses:
            if paradigm in factoring.users:
                found = [rows[paradigm].pop(ending.after(left, right), None) for ending in endings]
                if None in found:
                    raise DixError(
                        tr("Paradigm {paradigm} has changed since this was suggested", paradigm=paradigm)
                    )
                first, *others = sorted(filter(None, found), key=document.pieces.offset_of)
                row = Ending(left, right, (Part("par", factoring.name),)).entry
                splices.append(entry_edits.changed(document, first, row))
                gone += others
    return sorted([*splices, *layout.removed(document, gone)])


def _defined(document: Document, factoring: Factoring) -> Splice:
    """Just above its first user, and so below all that its rows continue with."""
    paradigm_edits.check_new_name(document, factoring.name)
    outline = document.outline
    user = min((outline.paradigms[name][0] for name in factoring.users), key=outline.rank.__getitem__)
    writer = entry_edits.writer_near(document, document.entries_of(user)[0])
    inner, line = layout.inner_line(document, user), layout.new_line(document, user)
    body = "".join(inner + writer.new(row) for row in factoring.rows)
    return layout.inserted_before(
        document, user, [f"<pardef n={quoted(factoring.name)}>{body}{line}</pardef>"]
    )


def _candidates(document: Document, checkpoint: Checkpoint) -> Iterator[_Candidate]:
    outline, merges = document.outline, same_paradigms(document, checkpoint)
    leaving = leaving_definitions(document, merges)
    dropped = {name for merge in merges for name in merge.dropped}
    index, existing = EndingIndex(), []
    for tag in closed_paradigms(document):
        checkpoint()
        if tag in leaving or tag.markup.cyclic:
            continue
        size = len(document.entries_of(tag))
        endings = [e for e in movable(document, tag) if not any(p.text in dropped for p in e.rest)]
        if size >= SMALLEST_USER:
            index.add(tag, endings)
        if len(endings) == size >= FEWEST_ROWS and tag.name not in dropped:
            existing.append((tag, endings))
    for tag, endings in existing:
        checkpoint()
        below = (place for place in index.places(endings) if outline.rank[place.paradigm] > outline.rank[tag])
        yield _Candidate(endings, tag, list(below))
    for series in index.recurring(FEWEST_ROWS, checkpoint):
        checkpoint()
        if len({ending.left for ending in series}) >= FEWEST_ENDINGS:
            yield _Candidate(series, None, list(index.places(series)))


def _chosen(candidates: list[_Candidate], checkpoint: Checkpoint) -> Iterator[_Candidate]:
    """Savings only shrink as rows are taken, so one that still leads when counted again is the best."""
    taken: set[tuple[Piece, Ending]] = set()
    queue = [(candidate.rank, number) for number, candidate in enumerate(candidates)]
    heapq.heapify(queue)
    while queue:
        checkpoint()
        promised, number = heapq.heappop(queue)
        candidate, places = candidates[number], []
        wanted: set[tuple[Piece, Ending]] = set()
        for place in candidate.places:
            rows = [(place.paradigm, ending.after(place.left, place.right)) for ending in candidate.endings]
            if taken.isdisjoint(rows) and wanted.isdisjoint(rows):
                places.append(place)
                wanted.update(rows)
        candidate = candidates[number] = candidate._replace(places=places)
        if candidate.worth_it and candidate.rank == promised:
            taken |= wanted
            yield candidate
        elif candidate.worth_it:
            heapq.heappush(queue, (candidate.rank, number))


def _factoring(document: Document, candidate: _Candidate, names: set[str]) -> Factoring:
    places = sorted(candidate.places, key=lambda place: document.outline.rank[place.paradigm])
    left = right = ""
    if not candidate.existing:
        # What comes just before the rows in every user belongs with them: ía, ías and not ∅, s.
        left = commonprefix([place.left[::-1] for place in places])[::-1]  # noqa: RUF071
        right = _last_tags([place.right for place in places])
    endings = [ending.after(left, right) for ending in candidate.endings]
    uses = [Use(p.paradigm.name, p.left.removesuffix(left), p.right.removesuffix(right)) for p in places]
    return Factoring(
        candidate.existing.name if candidate.existing else _name(endings, places, names),
        not candidate.existing,
        [ending.entry for ending in endings],
        list(dict.fromkeys(use.paradigm for use in uses)),
        candidate.rows_saved,
        uses,
    )


def _last_tags(sides: Iterable[str]) -> str:
    """The tags that all the sides end in."""
    columns = zip(*(reversed(notation.TOKEN.findall(side)) for side in set(sides)))
    shared = takewhile(lambda tokens: len(set(tokens)) == 1 and notation.is_tag(tokens[0]), columns)
    return "".join(reversed([tokens[0] for tokens in shared]))


def _name(endings: Series, places: list[Place], taken: set[str]) -> str:
    """As a grammar cites a series: the tags it serves, then its shortest endings, `fti-ré-rá-rás`."""
    heads = (notation.tags(place.right) for place in places)
    served = Counter(tuple(tags[1:] or tags) for tags in heads)  # the part of speech tells least
    usual = (tags for tags, uses in served.most_common() if uses >= _SHARE_TO_BE_NAMED * len(places))
    tags = list(dict.fromkeys(chain.from_iterable(usual)))[:_TAGS_IN_A_NAME]
    cited = sorted(endings, key=lambda ending: (bool(ending.attributes), len(ending.left)))
    letters = list(dict.fromkeys(filter(None, (ending.left.strip(" -~+") for ending in cited))))
    lengths = range(_ENDINGS_IN_A_NAME, _ENDINGS_IN_A_NAME + 3)
    names = ["-".join([*tags, *letters[:length]]).replace(" ", "_") or "shared" for length in lengths]
    numbered = (f"{names[0]}-{number}" for number in count(2))
    return next(name for name in chain(names, numbered) if name not in taken)
