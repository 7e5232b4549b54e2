"""Cells that a paradigm lacks, and the rows that like paradigms suggest for them."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping

from workbench.checks.findings.finding import Finding, listed, shown
from workbench.checks.findings.summary import Summary
from workbench.checks.findings.survey import Survey
from workbench.dix import attributes, rows
from workbench.dix.parameters import LETTERS_SLOT, TAG_SLOT
from workbench.dix.pieces import Piece
from workbench.errors import Fix
from workbench.messages import plural, tr
from workbench.paradigms.cells import Cell, Cells, path_of

_MOST_MODELS = 40
_MOST_GUESSES = 12
_Table = dict[Cell, rows.Cells]


class Gaps:
    def __init__(self, survey: Survey, cells: Cells, siblings: Callable[[Piece], Iterable[Piece]]) -> None:
        """`siblings` gives the entries that share an entry's lemma."""
        self._survey, self._cells, self._siblings = survey, cells, siblings
        self._fixes: dict[tuple[object, ...], tuple[Fix, ...]] = {}

    def findings(self, summaries: Mapping[str, Summary], checkpoint: Callable[[], None]) -> Iterator[Finding]:
        wanted = set()
        for name, summary in summaries.items():
            checkpoint()
            if lacking := self._lacking(name):
                like = self._cells.like(name)
                models = tuple(summaries[other] for other in like[:_MOST_MODELS])
                wanted.add(key := (summary, models, *lacking))
                if key not in self._fixes:
                    self._fixes[key] = _added_rows(summary, models, lacking, checkpoint)
                names = [" ".join(cell) for cell in lacking]
                tag = self._survey.document.outline.paradigms[name][0]
                yield Finding(tag, "missing-cell", _told(names, len(like)), self._fixes[key], _about(names))
        self._fixes = {key: self._fixes[key] for key in wanted}

    def _lacking(self, name: str) -> list[Cell]:
        """Less the cells that each of its words gets from another entry, as verbs with two stems do."""
        missing = set(self._cells.missing(name))
        if not missing or name not in self._survey.paradigm_users.members:
            return sorted(missing)
        lacking: set[Cell] = set()
        for entry in self._survey.entries_using(name):  # none, if it is only a part of other paradigms
            lacking |= missing.difference(
                *(self._cells.of_entry(s.entry) for s in self._siblings(entry) if s is not entry)
            )
            if lacking == missing:
                break
        return sorted(lacking)


def _told(cells: list[str], like: int) -> str:
    if len(cells) == 1:
        return tr("No form for {cell}; {like:,} like paradigms have one", cell=cells[0], like=like)
    return tr("No form for {cells}; {like:,} like paradigms have them", cells=listed(cells), like=like)


def _about(cells: list[str]) -> str:
    """Silencing comments hold this, so it is English in every language."""
    rest = f" and {len(cells) - 3:,} more" if cells[3:] else ""  # untranslated
    return ", ".join(cells[:3]) + rest


def _table(paradigm: Summary) -> _Table:
    table: _Table = {}
    for piece in paradigm.rows:
        if attributes.use_of(piece.entry) != "LR" and (row := rows.cells_of(piece.entry)):
            cell, joined = path_of(row.tags)
            if not joined and (cell not in table or table[cell].continuations):
                table[cell] = row
    return table


def _added_rows(
    paradigm: Summary, models: Iterable[Summary], cells: list[Cell], checkpoint: Callable[[], None]
) -> tuple[Fix, ...]:
    own = _table(paradigm)
    # A row with the same tags in another order needs mending, not a second row.
    if len(cells) > _MOST_GUESSES or {frozenset(cell) for cell in own} & set(map(frozenset, cells)):
        return ()
    votes = {cell: Counter[rows.Cells]() for cell in cells}
    for model in models:
        checkpoint()
        _vote(own, _table(model), votes)
    if not all(votes.values()):
        return ()
    found = [guesses.most_common(1)[0][0] for guesses in votes.values()]
    label = (
        plural(len(found), "Add {n} row", "Add {n} rows")
        if found[1:]
        else tr("Add {ending}", ending=shown(found[0].ending))
    )
    values = [value for row in found for value in (row.ending, row.lemma_ending + row.tags)]
    return (Fix(label, "add-rows", tuple(values)),)


def _vote(own: _Table, model: _Table, votes: Mapping[Cell, Counter[rows.Cells]]) -> None:
    """By analogy: do to our ending for another cell what turns the model's into its ending for this one.

    A model counts for more the more its endings rhyme with ours, and a cell the less it has to change.
    """
    shared = [(own[cell], model[cell]) for cell in own if cell in model]
    rhyme = sum(_shared(a.ending[::-1], b.ending[::-1]) for a, b in shared) / (len(shared) or 1)
    for cell, guesses in votes.items():
        target = model.get(cell)
        if target is None or target.continuations or LETTERS_SLOT in target.ending:
            continue
        for mine, theirs in shared:
            kept = _shared(theirs.ending, target.ending)
            if mine.ending.endswith(dropped := theirs.ending[kept:]):
                ending = mine.ending.removesuffix(dropped) + target.ending[kept:]
                weight = (1 + rhyme) ** 4 * (1 + kept) ** 2
                guesses[rows.Cells(ending, mine.lemma_ending, _slotted_like(mine.tags, target.tags))] += (
                    round(weight)
                )


def _slotted_like(own: str, tags: str) -> str:
    """A model's tags, with `<sa/>` where our own row has it and nowhere else."""
    before, slot, _ = own.partition(TAG_SLOT)
    tags = tags.replace(TAG_SLOT, "")
    return before + slot + tags.removeprefix(before) if slot and tags.startswith(before) else tags


def _shared(one: str, other: str) -> int:
    """The length of a common start."""
    return next((at for at, (a, b) in enumerate(zip(one, other)) if a != b), min(len(one), len(other)))
