"""The worker's topic "concordance": a grammar's faults, and the graph and matches of one of its rules.

The corpus is searched a little in each answer, and the same question asked again goes on from there.
A sentence's clues are kept until the dictionary changes, so another rule reads only the likely sentences.
"""

import json
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar

from workbench.corpus.texts import sentences
from workbench.dix.document import Change
from workbench.effort import Checkpoint, heavy_work
from workbench.errors import DixError, explain
from workbench.live.engine import Engine
from workbench.messages import tr
from workbench.paradigms.graph.picture import Picture
from workbench.sentences.grammar import read_grammar
from workbench.sentences.lattice import Lattice, Span
from workbench.sentences.picture import printable
from workbench.sentences.reading import LatticeReader
from workbench.sentences.rewriting import apply
from workbench.sentences.rule import Fault, Field, Output, Rule, Text
from workbench.sentences.rule_picture import rule_picture
from workbench.sentences.rule_writer import single_forms, verb_lemma

TOPIC = "concordance"
MAX_MATCHES = 200
MAX_SENTENCES = 20_000
MAX_LINE = 2_000
"""Characters of a line of the corpus. A longer one would hold up the preview."""

_SECONDS_TO_AN_ANSWER = 0.1
_UNKNOWN_NAMED = 5

_Told = TypeVar("_Told")


class Question(NamedTuple):
    grammar: str
    line: int
    """Of the cursor."""
    sentence: str = ""
    corpus: Sequence[str] = ()
    corpus_index: str = ""
    """Changes when the corpus's files do."""
    whole_gaps: bool = False
    phrase: str = ""
    """To be split into `single_forms`."""
    verb: str = ""
    """Whose `verb_lemma` is wanted."""


class Hit(NamedTuple):
    number: int
    """Of its sentence in the corpus, from 1; 0 is the typed one."""
    sentence: str
    span: Span
    own: Sequence[Span]
    """The unit's words, without the gaps."""
    unit: str


class Answer(NamedTuple):
    faults: list[Fault]
    patterns: list[str]
    rule_count: int
    forms: list[str]
    rule: str = ""
    picture: Picture = Picture()
    hits: Sequence[Hit] = ()
    searched: int = 0
    state: str = "done"
    """Or "searching"; or the limit that ended the search, "matches" or "sentences"."""
    notes: Sequence[str] = ()
    verb: str = ""

    @classmethod
    def from_json(cls, fields: Sequence[Any]) -> "Answer":
        raw = cls(*fields)
        return raw._replace(
            faults=[Fault(*each) for each in raw.faults],
            picture=Picture.from_json(raw.picture),
            hits=[Hit(*each) for each in raw.hits],
        )


@dataclass
class _Search:
    rules: list[Rule]
    """The last is the one looked for."""
    hits: list[Hit] = field(default_factory=list)
    searched: int = 0
    too_long: int = 0
    typed: tuple[str, list[Hit]] = field(default_factory=lambda: ("", []))


class ConcordanceTopic:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._text, self._grammar = "", read_grammar("")
        self._reader: LatticeReader | None = None
        self._corpus: tuple[Sequence[str], str] = (), ""
        self._unread: Iterator[str] = iter(())
        self._sentences: list[str] = []
        self._failure = ""
        self._clues: dict[int, tuple[str, ...]] = {}
        self._search = _Search([])
        self._drawn: tuple[object, Picture] = None, Picture()
        engine.document.listeners.append(self._forget)

    def _forget(self, change: Change) -> None:
        self._reader, self._clues, self._search = None, {}, _Search([])

    def answer(self, text: str, checkpoint: Checkpoint) -> Answer:
        question = Question(*json.loads(text))
        if question.grammar != self._text:
            self._text, self._grammar = question.grammar, read_grammar(question.grammar)
        checkpoint()
        rules, faults, patterns = self._grammar
        answer = Answer(faults, patterns, len(rules), [])
        try:
            with heavy_work():
                if question.phrase:
                    forms = self._read(single_forms, question.phrase)
                    answer = answer._replace(forms=forms, verb=self._read(verb_lemma, question.verb))
                for count, rule in enumerate(rules, 1):
                    if rule.line <= question.line <= rule.last_line + 1 and not any(
                        later.line <= question.line for later in rules[count : count + 1]
                    ):
                        picture = self._picture(rule, question.whole_gaps, checkpoint)
                        answer = answer._replace(rule=rule.name, picture=picture)
                        return self._with_matches(answer, rules[:count], question, checkpoint)
        except DixError as error:
            return answer._replace(notes=[str(error)])
        return answer

    def _lattice(self, text: str) -> Lattice:
        self._reader = self._reader or LatticeReader(self._engine.machine("lr"))
        return self._reader.lattice(text)

    def _read(self, tell: Callable[[Lattice], _Told], text: str) -> _Told:
        with closing(self._lattice(text)) as lattice:
            return tell(lattice)

    def _picture(self, rule: Rule, whole_gaps: bool, checkpoint: Checkpoint) -> Picture:
        if (key := (rule.name, rule.first, whole_gaps)) != self._drawn[0]:
            self._drawn = key, rule_picture(rule, whole_gaps, checkpoint)
        return self._drawn[1]

    def _with_matches(
        self, answer: Answer, rules: list[Rule], question: Question, checkpoint: Checkpoint
    ) -> Answer:
        if (question.corpus, question.corpus_index) != self._corpus:
            self._corpus, self._unread = (question.corpus, question.corpus_index), sentences(question.corpus)
            self._sentences, self._failure, self._clues, self._search = [], "", {}, _Search([])
        if rules != self._search.rules:
            self._search = _Search(rules)
        search = self._search
        if question.sentence != search.typed[0]:
            search.typed = question.sentence, _hits(rules, self._lattice(question.sentence), 0, checkpoint)
        state = self._go_on(search, checkpoint)
        notes = [self._failure] * bool(self._failure)
        if search.too_long:
            notes.append(
                tr("Lines of over {most:,} characters left out: {n:,}.", most=MAX_LINE, n=search.too_long)
            )
        if not search.typed[1] and (unknown := self._read(_unknown_words, question.sentence)):
            notes.append(tr("The dictionary lacks: {words}.", words=", ".join(unknown[:_UNKNOWN_NAMED])))
        hits = search.typed[1][:MAX_MATCHES] + search.hits
        return answer._replace(hits=hits, searched=search.searched, state=state, notes=notes)

    def _go_on(self, search: _Search, checkpoint: Checkpoint) -> str:
        needs = _needs(search.rules)
        deadline = time.perf_counter() + _SECONDS_TO_AN_ANSWER
        while text := self._sentence(number := search.searched):
            if len(search.hits) >= MAX_MATCHES:
                return "matches"
            if number >= MAX_SENTENCES:
                return "sentences"
            checkpoint()
            if len(text) > MAX_LINE:
                search.too_long += 1
            elif lattice := self._likely(number, needs):
                search.hits += _hits(search.rules, lattice, number + 1, checkpoint)
            search.searched += 1
            if time.perf_counter() > deadline:
                return "searching"
        return "done"

    def _sentence(self, number: int) -> str:
        """Empty after the last."""
        if number == len(self._sentences):
            try:
                self._sentences.append(next(self._unread, ""))
            except (OSError, DixError) as error:
                self._sentences.append("")
                self._failure = explain(error)
        return self._sentences[number]

    def _likely(self, number: int, needs: list[frozenset[str]]) -> Lattice | None:
        lattice = None
        if number not in self._clues:
            lattice = self._lattice(self._sentences[number])
            words = lattice.text.lower().split()  # a new unit's form can be a word that was read in parts
            self._clues[number] = tuple(map(sys.intern, {*lattice.by_clue, *words}))
        if not any(need.isdisjoint(self._clues[number]) for need in needs):
            return lattice or self._lattice(self._sentences[number])
        if lattice:
            lattice.close()
        return None


def _unknown_words(lattice: Lattice) -> list[str]:
    """They are the likeliest reason why a sound rule does not match."""
    units = sorted((arc.unit for arc in lattice.arcs() if not arc.unit.known), key=lambda unit: unit.spans)
    return list(dict.fromkeys(printable(unit.form) for unit in units if any(map(str.isalpha, unit.form))))


def _hits(rules: list[Rule], lattice: Lattice, number: int, checkpoint: Checkpoint) -> list[Hit]:
    try:
        apply(rules[:-1], lattice, checkpoint)
        return [
            Hit(number, lattice.text, match.span, match.units[0].spans, match.units[0].written())
            for match in apply(rules[-1:], lattice)
        ]
    finally:
        lattice.close()


def _needs(rules: list[Rule]) -> list[frozenset[str]]:
    """Those of the last rule's needs that no rule above it can supply."""
    outputs = [rule.output for rule in rules[:-1]]
    return [
        need for need in rules[-1].needs if not any(_can_make(out, clue) for out in outputs for clue in need)
    ]


def _can_make(output: Output, clue: str) -> bool:
    if clue.startswith("<") and clue.endswith(">"):
        return any(_can_spell(tag, clue[1:-1].lower()) for tag in output.tags if not isinstance(tag, Field))
    return " " in clue or _can_spell(output.head + output.queue, clue)


def _can_spell(text: Text, word: str) -> bool:
    """A lemma or a form that is only copied was in the sentence already."""
    if len(text) == 1 and isinstance(text[0], Field) and text[0].part in ("lemma", "form"):
        return False
    letters = "".join(item.lower() if isinstance(item, str) else "\n" for item in text)
    return all(run in word for run in letters.split("\n")) if "\n" in letters else letters == word
