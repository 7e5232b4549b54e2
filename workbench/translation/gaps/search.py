"""Follow every word of one language through the bilingual dictionary into the other.

Cost: one bilingual lookup for each lemma. Its forms are judged together, and the verdict serves every
word with the same inflection, the same tags in its entry, and a translation that inflects alike.
Start reading at `find_gaps`.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, reduce
from math import inf
from typing import NamedTuple, cast

from workbench.automata.states import TooLarge
from workbench.compiler.options import Direction
from workbench.compiler.view import Place, entries_at
from workbench.dix.pieces import Piece
from workbench.dix.scanner import count_lines
from workbench.effort import Progress, heavy_work, quiet
from workbench.errors import DixError
from workbench.live.engine import DIRECTIONS, Engine
from workbench.lookup import stream
from workbench.lookup.case import lexical_capitals
from workbench.lookup.machine import Path
from workbench.messages import tr
from workbench.translation.gaps.acceptor import Acceptor, Reached
from workbench.translation.gaps.endings import QUEUE, Forms, Symbols, split
from workbench.translation.gaps.gap import BILINGUAL, CAUSES, ENDS, UNMATCHED, UNTRANSLATED, Gap
from workbench.translation.gaps.target import Target
from workbench.translation.gaps.vocabulary import Inflection, Vocabulary, Word

Matches = dict[Symbols, dict[str, Piece]]
"""By the tags that bilingual entries read after a lemma: their translations, each with its entry."""


class _Failure(NamedTuple):
    cause: str
    lemma: str
    forms: Forms
    translation: str
    dictionary: str
    entry: Piece


def find_gaps(
    engines: Mapping[str, Engine], directions: Sequence[Direction] = DIRECTIONS, progress: Progress = quiet
) -> list[Gap]:
    """`engines` are by `LEFT`, `BILINGUAL` and `RIGHT`. Entries with errors count as absent."""
    gaps = []
    with heavy_work():
        places = {name: _places(engine) for name, engine in engines.items()}
        for done, direction in enumerate(directions):
            progress(done / len(directions), tr("Looking for gaps"))
            try:
                failures = _Search(engines, direction).failures()
            except (TooLarge, RecursionError):
                raise DixError(tr("An entry is too large to follow; `dix check` finds which")) from None
            for cause, lemma, (total, form, analysis, _), translation, dictionary, entry in failures:
                count, place = None if total == inf else int(total), places[dictionary][entry]
                gaps.append(
                    Gap(direction, cause, lemma, count, form, analysis, translation, dictionary, *place)
                )
    order = list(CAUSES)
    return sorted(
        gaps, key=lambda gap: (gap.direction, order.index(gap.cause), gap.lemma.casefold(), gap.line)
    )


def _places(engine: Engine) -> dict[Piece, tuple[int, int]]:
    """The line and number of each piece, in one pass."""
    places, line = {}, 1
    for number, piece in enumerate(engine.document.pieces):
        places[piece] = line, number
        line += count_lines(piece.source + piece.gap)
    return places


class _Search:
    def __init__(self, engines: Mapping[str, Engine], direction: Direction) -> None:
        self._source, target = ENDS[direction]
        self._analyser = engines[self._source].compiler("lr")
        self._vocabulary = Vocabulary(self._analyser)
        self._entries = Vocabulary(engines[BILINGUAL].compiler(direction), lexical_input=True)
        self._bilingual = engines[BILINGUAL].machine(direction)
        self._target = Target(engines[target].compiler("rl"))
        self._matched: set[Piece] = set()
        self._in_capitals: dict[str, list[Inflection]] = defaultdict(list)
        self._found: dict[tuple[str, str, Piece | None], _Failure] = {}
        self._paths = cache(self._paths_after)
        self._shares = cache(_shares)
        self._faults = cache(self._faults_of)

    def failures(self) -> list[_Failure]:
        for word in self._vocabulary.words():
            self._follow(word)
            for lemma in {word.lemma[:1].upper() + word.lemma[1:], word.lemma.upper()} - {word.lemma}:
                self._in_capitals[lemma].append(word.inflection)
        return [*self._found.values(), *self._unmatched()]

    def _follow(self, word: Word) -> None:
        matches = self._matches(word)
        beginnings = tuple(matches)
        for read, (_, forms) in self._shares(word.inflection, beginnings).items():
            if read is None:
                self._note(word, UNTRANSLATED, forms, "", None)
                continue
            for translation, entry in matches[read].items():
                if not translation:  # the entry drops the word
                    continue
                letters, given, late_queue = split(tuple(stream.symbols(translation)))
                head, mark, rest = letters[1:].partition(QUEUE)  # a lone # is a word
                start = self._target.start_or_join if word.joined else self._target.start
                lemma, queue = start.after(letters[:1] + head), mark + rest + late_queue
                faults = self._faults(word.inflection, beginnings, read, lemma, given, queue)
                for cause, (failed, tags) in faults.items():
                    self._note(word, cause, failed, letters[:1] + head + tags + queue, entry)

    def _paths_after(self, letters: str) -> list[Path]:
        machine = self._bilingual
        return machine.read(self._paths(letters[:-1]), letters[-1]) if letters else machine.start

    def _matches(self, word: Word) -> Matches:
        machine, matches = self._bilingual, Matches()
        waiting = [(cast(Symbols, ()), self._paths(word.lemma))]
        for read, paths in waiting:  # grows as it is read
            if any(path[0].ends_in for path in paths):
                capitals = lexical_capitals([*word.lemma, *read])
                for node, translation, *_ in machine.finished(paths, *capitals):
                    entries = entries_at(cast(Place, node.state))
                    matches.setdefault(read, {}).setdefault(translation, entries[0])
                    self._matched.update(entries)
            for tag in word.inflection.following.get(read, ()):
                if further := machine.read(paths, tag):
                    waiting.append(((*read, tag), further))
        return matches

    def _faults_of(
        self,
        inflection: Inflection,
        beginnings: tuple[Symbols, ...],
        read: Symbols,
        lemma: Reached,
        given: Symbols,
        queue: str,
    ) -> dict[str, tuple[Forms, str]]:
        """By cause: the forms that fail, and the tags of their example once it is translated."""
        failed = defaultdict(list)
        for tags in self._shares(inflection, beginnings)[read][0]:
            joined = not inflection.cells[tags].alone
            if cause := self._target.fault(lemma, given, tags[len(read) :], queue, joined):
                failed[cause].append(tags)
        faults = {}
        for cause, cells in failed.items():
            example = min(cells, key=lambda tags: len(inflection.cells[tags].analysis))
            faults[cause] = _sum(inflection, cells), "".join(given + example[len(read) :])
        return faults

    def _note(self, word: Word, cause: str, forms: Forms, translation: str, entry: Piece | None) -> None:
        """`entry` is the bilingual one, if there is one."""
        patterned = not word.joined and any(part.kind == "re" for part in word.entry.entry.parts)
        lemma = (word.entry.entry.title if patterned else word.lemma) + word.inflection.part_of_speech
        key, forms = (cause, lemma, entry), word.example(forms)
        if known := self._found.get(key):
            self._found[key] = known._replace(
                forms=known.forms._replace(total=known.forms.total + forms.total)
            )
        else:
            dictionary = BILINGUAL if entry else self._source
            self._found[key] = _Failure(cause, lemma, forms, translation, dictionary, entry or word.entry)

    def _unmatched(self) -> Iterator[_Failure]:
        sampled = Acceptor(self._analyser, 1).at(self._vocabulary.sampled)
        for section, key, pieces in self._entries.entries():
            if pieces[0] in self._matched:
                continue
            _, words = self._entries.words_of(section, key, pieces[0])
            if words and not any(self._may_match(word, sampled) for word in words):
                lemma, inflection = words[0].lemma, words[0].inflection
                wanted = Forms(0, "", lemma + "".join(next(iter(inflection.cells))))
                for piece in pieces:
                    yield _Failure(UNMATCHED, lemma + inflection.part_of_speech, wanted, "", BILINGUAL, piece)

    def _may_match(self, entry: Word, sampled: Reached) -> bool:
        """By an analysis that was not followed: one that samples missed, or that of a word in capitals."""
        lemma = sampled.after(entry.lemma.partition(QUEUE)[0] or entry.lemma)
        capitalised = self._in_capitals.get(entry.lemma, ())
        return entry.inflection.sampled or any(
            lemma.after(tags) or any(tags in each.cells or tags in each.following for each in capitalised)
            for tags in entry.inflection.cells
        )


def _shares(
    inflection: Inflection, beginnings: tuple[Symbols, ...]
) -> dict[Symbols | None, tuple[list[Symbols], Forms]]:
    """The cells that each beginning takes; None has the rest. The longest that only tags follow wins."""
    shares: dict[Symbols | None, list[Symbols]] = defaultdict(list)
    for tags in inflection.cells:
        fitting = (
            read
            for read in beginnings
            if tags[: len(read)] == read and all(len(symbol) > 1 for symbol in tags[len(read) :])
        )
        shares[max(fitting, key=len, default=None)].append(tags)
    return {read: (cells, _sum(inflection, cells)) for read, cells in shares.items()}


def _sum(inflection: Inflection, cells: list[Symbols]) -> Forms:
    return reduce(Forms.plus, [inflection.cells[tags] for tags in cells])
