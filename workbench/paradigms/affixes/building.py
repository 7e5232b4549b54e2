"""Write an affix dictionary as entries and paradigms.

A word is a stem and a paradigm named after a model word, `am/ar__x`. Its rows give the lemma's ending
and the word's tags, and go on to a paradigm for each flag, `S__o-as-a__R`, which many of them share.
Tags follow the lemma, so each kind of prefix needs an entry of its own, to pair it with its tag.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from workbench.dix.entry import Entry, Part
from workbench.dix.notation import literal
from workbench.effort import Progress, heavy_work, quiet
from workbench.errors import DixError
from workbench.formats.affixes.model import Affix, Grammar, Labels, Word, flag_name
from workbench.formats.affixes.reading import AffixDictionary
from workbench.formats.form_lists.lines import NO_PART_OF_SPEECH, Tags
from workbench.messages import tr
from workbench.paradigms.affixes.inflecting import MOST_FORBIDDEN_FORMS, Inflecting, Inflection, prefixed
from workbench.paradigms.affixes.prefix_tags import with_few_prefix_tags
from workbench.paradigms.affixes.suffixing import Group, cut_of, forms, suffixed
from workbench.paradigms.induction.names import Names, plainest

MAX_ROWS = 2_000_000

_WORDS_AT_ONCE = 2000
_FLAGS_IN_NAME = 3


class Row(NamedTuple):
    left: str
    right: str
    """In the notation of sides, unlike `left`."""
    paradigm: str = ""
    analysed_only: bool = False
    closing: str = ""
    """Tags after those of the paradigm."""

    def entry(self) -> Entry:
        parts = [Part("p", literal(self.left), self.right)]
        if self.paradigm:
            parts = [*(parts if self.left or self.right else ()), Part("par", self.paradigm)]
        parts += [Part("p", "", self.closing)] if self.closing else []
        return Entry("", tuple(parts), _restriction(self.analysed_only))


class Built(NamedTuple):
    paradigms: dict[str, list[Entry]]
    entries: list[Entry]
    renamed: dict[str, str]
    """Labels that could not be tags as they were."""


class _Model(NamedTuple):
    """All that decides a word's paradigm."""

    ending: str
    lemma_ending: str
    grammar: Grammar
    canonical: tuple[Labels, ...]
    prefix_labels: Labels
    bare: bool
    groups: tuple[Group, ...]
    stripped: int
    """How many letters of the suffixed ending the prefix takes off. Nearly always none."""


def build(source: AffixDictionary, taken: Iterable[str] = (), progress: Progress = quiet) -> Built:
    """`taken` has the names that new paradigms must not have."""
    with heavy_work():
        return _Builder(with_few_prefix_tags(source), taken).build(progress)


def _restriction(analysed_only: bool) -> dict[str, str]:
    return {"r": "LR"} if analysed_only else {}


class _Builder:
    def __init__(self, source: AffixDictionary, taken: Iterable[str]) -> None:
        self._source, self._rules, self._names = source, source.rules, Names(taken)
        self._labels = Tags()
        self._tags = cache(self._labels.__call__)
        self._paradigms: dict[str, list[Entry]] = {}
        self._named: dict[tuple[Row, ...], str] = {}
        self._suffix_row = cache(self._make_suffix_row)
        self._second_row = cache(self._make_second_row)
        self._prefix_part = cache(self._make_prefix_part)
        self._ranks = {flag: rank for rank, flag in enumerate(self._rules.suffixes)}
        """Words list their flags in any order, and must still share paradigms."""
        self._size = 0

    def build(self, progress: Progress) -> Built:
        words = self._source.words
        inflecting = Inflecting(self._rules, words)
        for word in inflecting.partly_forbidden:
            what = tr(
                "the ban on the affixed forms of forbidden words that have over {limit:,}",
                limit=MOST_FORBIDDEN_FORMS,
            )
            self._source.omissions.add(self._source.file, word.line, what)
        starts: list[tuple[Word, tuple[Part, ...], bool, _Model]] = []
        for count, word in enumerate(words):
            if not count % _WORDS_AT_ONCE:
                progress(0.7 * count / len(words), tr("Finding paradigms"))
            if word.forbidden:
                continue
            found = [(word, *self._start(word, inflection)) for inflection in inflecting(word)]
            if not found:
                what = tr("words with no form: they are forbidden, or need an affix and none fits")
                self._source.omissions.add(self._source.file, word.line, what)
            starts += found
            self._grow(len(found), word)
        users: dict[_Model, list[Word]] = defaultdict(list)
        for word, _, _, model in starts:
            users[model].append(word)
        progress(0.7, tr("Naming paradigms"))
        calls = self._word_paradigms(users)
        entries = {
            (word.lemma or word.text, (*parts, calls[model]), analysed_only): None
            for word, parts, analysed_only, model in starts
        }
        made = [Entry(lemma, parts, _restriction(one_way)) for lemma, parts, one_way in entries]
        return Built(self._paradigms, made, self._labels.renamed)

    def _grow(self, rows: int, word: Word | None = None) -> None:
        self._size += rows
        if self._size > MAX_ROWS:
            raise DixError(
                f"{self._source.file}:{word.line if word else 1}: "
                + tr(
                    "the dictionary would be over the limit "
                    "of {limit:,} entries and rows; import a part of the word list",
                    limit=MAX_ROWS,
                )
            )

    def _start(self, word: Word, inflection: Inflection) -> tuple[tuple[Part, ...], bool, _Model]:
        """An entry's parts up to its paradigm, whether it is only analysed, and its paradigm."""
        prefixes, bare, groups = inflection
        text, prefix = word.text, prefixes[0] if prefixes else None
        kept = len(text) - cut_of(groups)
        stem, ending = text[:kept], text[kept:]
        strip = max((len(each.strip) for each in prefixes), default=0)
        parts = [self._prefix_part(prefixes, stem[:strip], not word.lemma)] if prefixes else []
        if word.lemma:
            parts.append(Part("p", literal(stem[strip:]), literal(word.lemma)))
        elif stem[strip:]:
            parts.append(Part("i", literal(stem[strip:])))
        canonical = self._rules.canonical
        readings = tuple(each for flag in word.flags for each in canonical.get(flag, ())) if canonical else ()
        model = _Model(
            *(ending, "" if word.lemma else ending, word.grammar, readings),
            *(prefix.grammar.last if prefix else (), bare, groups, max(0, strip - kept)),
        )
        return tuple(parts), word.substandard or bool(prefix and prefix.substandard), model

    def _word_paradigms(self, users: dict[_Model, list[Word]]) -> dict[_Model, Part]:
        alike: dict[tuple[Row, ...], list[_Model]] = defaultdict(list)
        for model in users:
            alike[tuple(dict.fromkeys(self._word_rows(model)))].append(model)
        calls: dict[_Model, Part] = {}
        for rows, models in alike.items():
            lemmas = [word.lemma or word.text for model in models for word in users[model]]
            first = models[0]
            labels = first.grammar.last or next(iter(first.canonical), ())
            tags = self._tags((*(labels[:1] or [NO_PART_OF_SPEECH]), *first.prefix_labels[:1]))
            kind = tags[1:-1].replace("><", "_")
            name = self._names.after_word(lemmas[plainest(lemmas)], first.lemma_ending, kind)
            self._define(name, rows)
            calls |= dict.fromkeys(models, Part("par", name))
        return calls

    def _word_rows(self, model: _Model) -> Iterator[Row]:
        def analysis(labels: Labels, classified: bool = False) -> str:
            unknown = () if labels or classified else (NO_PART_OF_SPEECH,)
            return literal(model.lemma_ending) + self._tags(labels + unknown)

        ending, prefix_tags = model.ending, self._tags(model.prefix_labels)
        for reading in (model.canonical or ((),)) if model.bare else ():
            yield Row(ending[model.stripped :], analysis(model.grammar.last + reading) + prefix_tags)
        for group in sorted(model.groups, key=lambda each: self._ranks[each.flag]):
            classified = group.flag in self._rules.classifying
            right = analysis(model.grammar.inner, classified) + prefix_tags
            if model.stripped:
                for form, suffixes in forms(ending, [group]):
                    labels = (
                        sum((each.grammar.inner for each in suffixes[:-1]), ()) + suffixes[-1].grammar.last
                    )
                    one_way = any(suffix.substandard for suffix in suffixes)
                    yield Row(form[model.stripped :], right + self._tags(labels), "", one_way)
            elif classified and prefix_tags and not model.grammar.inner:  # the part of speech goes first
                row = self._continued(ending, literal(model.lemma_ending), group)
                yield row._replace(closing=prefix_tags)
            else:
                yield self._continued(ending, right, group)

    def _continued(self, left: str, right: str, group: Group) -> Row:
        """A row that starts so, and goes on with the group's suffixes."""
        kept = len(left) - group.cut
        row = self._suffix_row(group, left[kept:])
        return Row(left[:kept] + row.left, right + row.right, row.paradigm, row.analysed_only)

    def _make_suffix_row(self, group: Group, ending: str) -> Row:
        """The group's only row, or a call to the paradigm of its rows."""
        rows: dict[Row, None] = {}
        for suffix, final, following in group.steps:
            form = suffixed(ending, suffix)
            if final:
                rows[Row(form, self._tags(suffix.grammar.last), "", suffix.substandard)] = None
            if following:
                kept = len(form) - cut_of(following)
                row = self._second_row(following, form[kept:])
                right = self._tags(suffix.grammar.inner) + row.right
                rows[
                    Row(form[:kept] + row.left, right, row.paradigm, suffix.substandard or row.analysed_only)
                ] = None
        return self._shared("S", tuple(rows), group.flag)

    def _make_second_row(self, groups: tuple[Group, ...], ending: str) -> Row:
        """All that may follow a suffix. Many suffixes have the same."""
        rows = tuple(self._continued(ending, "", group) for group in groups)
        return self._shared("S", rows, "_".join(group.flag for group in groups[:_FLAGS_IN_NAME]))

    def _make_prefix_part(self, prefixes: Sequence[Affix], start: str, in_lemma: bool) -> Part:
        """`start` has the word's letters that any of them strips."""
        rows = (Row(prefixed(start, each), literal(each.in_lemma + start * in_lemma)) for each in prefixes)
        row = self._shared("P", tuple(dict.fromkeys(rows)), prefixes[0].flag)
        return Part("par", row.paradigm) if row.paradigm else Part("p", literal(row.left), row.right)

    def _shared(self, kind: str, rows: tuple[Row, ...], flag: str) -> Row:
        if len(rows) == 1:
            return rows[0]
        if rows not in self._named:
            self._named[rows] = self._names.after_affixes(
                kind, (literal(row.left) for row in rows), flag_name(flag)
            )
            self._define(self._named[rows], rows)
        return Row("", "", self._named[rows])

    def _define(self, name: str, rows: Sequence[Row]) -> None:
        self._grow(len(rows))
        self._paradigms[name] = [row.entry() for row in rows]
