"""The warnings and hints of a dictionary, kept in step with it while it is being edited.

Invariant: `report` gives what a fresh checker would for the text, however often it was interrupted.
Cost: an entry edit judges that entry and the others of its lemma; a paradigm edit, what reaches it. Checks
of the whole dictionary then go through its paradigms and tags, never through all its entries.
"""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple, TypeVar

from workbench.checks.findings import generation, lemmas, lt_comp, repeats, spelling, usage, values
from workbench.checks.findings.finding import KINDS, Finding
from workbench.checks.findings.gaps import Gaps
from workbench.checks.findings.silencing import Silence, silences, subject_of
from workbench.checks.findings.summary import Summary, summarise
from workbench.checks.findings.survey import SparseGroups, Survey, in_section
from workbench.dix import attributes, parameters
from workbench.dix.document import Change
from workbench.dix.entry import Fault
from workbench.dix.pieces import Piece
from workbench.effort import Checkpoint, heavy_work
from workbench.errors import Problem
from workbench.live.engine import Engine
from workbench.messages import tr
from workbench.paradigms.cells import Cells
from workbench.paradigms.derived import Derived

Key = TypeVar("Key", bound=Hashable)

_SLICE = 200


class Report(NamedTuple):
    problems: list[Problem]
    """In the order of the text, without the silenced ones."""
    silenced: Counter[Silence]
    """How many findings each silence hides."""

    @property
    def hidden(self) -> int:
        return self.silenced.total()


class Checker:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._document = document = engine.document
        self._survey, self._cells = Survey(document), Cells(document)
        self._summaries = Derived(document, summarise)
        self._gaps = Gaps(self._survey, self._cells, self._siblings)
        self._paradigms: dict[str, Summary] = {}  # as the entries were judged by them
        self._script = spelling.main_script(document.outline.alphabet)
        self._lemma_of: dict[Piece, str] = {}
        self._homographs = SparseGroups[str]()
        # What is still to do:
        self._touched = dict.fromkeys(document.pieces)
        self._unjudged: dict[Piece, None] = {}
        self._changed_lemmas: set[str] = set()
        # What was found:
        self._in_entry: dict[Piece, list[Finding]] = {}
        self._in_lemma: dict[Piece, list[Finding]] = {}
        self._among_twins: dict[Hashable, list[Finding]] = {}
        self._among_homographs: dict[str, list[Finding]] = {}
        self._report: Report | None = None
        document.listeners.append(self._note)

    def _note(self, change: Change) -> None:
        self._touched.update(dict.fromkeys(change.touched))
        self._report = None
        # An entry that only moved is not among the touched, yet which of two comes first may have changed.
        pieces = self._document.pieces
        for start, end, _ in change.inverses:
            while start < end and (piece := pieces.at(start)):
                self._touched[piece] = None
                self._summaries.forget(piece.container)
                start = pieces.offset_of(piece) + len(piece.source) + len(piece.gap)

    def report(self, checkpoint: Checkpoint = lambda: None) -> Report:
        """`checkpoint` is called between slices of work, and may raise to interrupt."""
        if self._report is None:
            with heavy_work():
                self._read_entries(checkpoint)
                self._read_paradigms(checkpoint)
                self._judge_lemmas(checkpoint)
                self._report = self._placed(self._findings(checkpoint), checkpoint)
        return self._report

    def _read_entries(self, checkpoint: Checkpoint) -> None:
        script = spelling.main_script(self._document.outline.alphabet)
        if script != self._script:
            self._script = script
            self._touched.update(dict.fromkeys(self._document.pieces))
        for pieces in _slices(self._touched, checkpoint):
            self._survey.take(pieces)
            for piece in pieces:
                if piece.is_entry:
                    _keep(self._in_entry, piece, self._of_entry(piece) if piece.block else [])
                    self._unjudged[piece] = None
        survey = self._survey
        while survey.changed_twins:
            checkpoint()
            key = survey.changed_twins.pop()
            _keep(self._among_twins, key, repeats.among_twins(survey.in_order(survey.twins.of(key))))

    def _of_entry(self, piece: Piece) -> list[Finding]:
        findings = list(lt_comp.in_entry(piece))
        if piece.entry.attributes:
            findings += values.in_entry(piece)
        return findings + spelling.in_entry(piece, self._script) if _is_live(piece) else findings

    def _read_paradigms(self, checkpoint: Checkpoint) -> None:
        for steps in (self._summaries.refresh(), self._cells.warm_up()):
            for _ in steps:
                checkpoint()
        old, new = self._paradigms, self._summaries.by_name
        if old is not new:
            for name in old | new:
                if old.get(name) is not new.get(name):
                    users = iter(self._survey.paradigm_users.of(name))
                    while some := dict.fromkeys(islice(users, _SLICE)):
                        self._unjudged.update(some)
                        checkpoint()
            self._paradigms = new

    def _judge_lemmas(self, checkpoint: Checkpoint) -> None:
        homographs = self._homographs
        for pieces in _slices(self._unjudged, checkpoint, _SLICE // 8):
            for piece in pieces:
                lemma, finding = "", None
                if piece.block and in_section(piece.container) and _is_live(piece):
                    lemma, finding = lemmas.judged(piece, self._paradigms)
                _keep(self._in_lemma, piece, [finding] if finding else [])
                self._file_under(lemma if lemma and not _is_translation(piece) else "", piece)
        while self._changed_lemmas:
            lemma = self._changed_lemmas.pop()
            entries, findings = homographs.of(lemma), []
            worth_comparing = len(entries) > 1 or (entries and "r" in entries[0].entry.attributes)
            if worth_comparing:
                findings = generation.among_entries(self._survey.in_order(entries), self._paradigms)
            _keep(self._among_homographs, lemma, findings)
            if worth_comparing or not len(self._changed_lemmas) % _SLICE:
                checkpoint()
        self._changed_lemmas = set()  # an emptied set keeps its size

    def _file_under(self, lemma: str, piece: Piece) -> None:
        """An entry that keeps its lemma is left in place: filing it anew would make the tables grow."""
        homographs, before = self._homographs, self._lemma_of.get(piece, "")
        if before and before != lemma:
            homographs.file(self._lemma_of.pop(piece), piece, present=False)
            self._changed_lemmas.add(before)
        if lemma:
            if lemma != before:
                self._lemma_of[piece] = lemma
                homographs.file(lemma, piece, present=True)
            if homographs.is_shared(lemma) or "r" in piece.entry.attributes:  # few are
                self._changed_lemmas.add(lemma)

    def _siblings(self, entry: Piece) -> Iterable[Piece]:
        return self._homographs.of(self._lemma_of.get(entry, ""))

    def _findings(self, checkpoint: Checkpoint) -> Iterator[Finding]:
        survey, paradigms = self._survey, self._paradigms
        for found in (self._in_entry, self._in_lemma, self._among_twins):
            for findings in found.values():
                yield from findings
        # Post-generators and bilingual dictionaries do not inflect, and may well have two outputs.
        if any(self._cells.of(name) for name in paradigms) or not paradigms:
            for findings in self._among_homographs.values():
                yield from findings
            for summary in self._summaries.by_tag.values():
                yield from (finding for finding in summary.findings if not _is_translation(finding.piece))
        yield from self._gaps.findings(paradigms, checkpoint)
        yield from lt_comp.in_dictionary(self._engine, survey, paradigms, checkpoint)
        yield from values.in_dictionary(survey, paradigms)
        yield from spelling.not_in_alphabet(survey, chain.from_iterable(self._in_entry.values()))
        yield from repeats.defined_twice(survey)
        checkpoint()
        yield from repeats.identical_paradigms(survey, paradigms)
        checkpoint()
        yield from usage.odd_order(survey)
        yield from usage.unused(survey)

    def _placed(self, findings: Iterable[Finding], checkpoint: Checkpoint) -> Report:
        document = self._document
        quiet = {silence for _, silence in silences(document)}
        report = Report([], Counter())
        for piece, code, message, fixes, about, other in findings:
            checkpoint()
            if other:
                message = tr("{finding} (see line {line})", finding=message, line=document.line_of(other))
            line, _, _, where, offset, *_ = document.problem(piece, Fault(code, message))
            subject = subject_of(where, about)
            if quiet and (hiding := quiet & {Silence(code), Silence(code, subject)}):
                report.silenced[min(hiding)] += 1
            else:
                severity = KINDS[code].severity
                report.problems.append(Problem(line, code, message, where, offset, severity, fixes, subject))
        report.problems.sort()
        return report


def _is_live(piece: Piece) -> bool:
    return not piece.entry.attributes or attributes.use_of(piece.entry) != "off"


def _is_translation(piece: Piece) -> bool:
    for part in piece.entry.parts:
        if "<" in part.text:  # a tag, unless it is an empty slot
            filled = parameters.filled(piece.entry, "").parts
            return any("<" in each.text and each.kind in ("i", "p") for each in filled)
    return False


def _keep(found: dict[Key, list[Finding]], key: Key, findings: list[Finding]) -> None:
    if findings:
        found[key] = findings
    else:
        found.pop(key, None)


def _slices(waiting: dict[Piece, None], checkpoint: Checkpoint, size: int = _SLICE) -> Iterator[list[Piece]]:
    """Empties `waiting`. An interruption comes only between slices, so nothing taken is lost."""
    while waiting:
        checkpoint()
        yield [waiting.popitem()[0] for _ in range(min(size, len(waiting)))]
    waiting.clear()  # only this gives back its memory
