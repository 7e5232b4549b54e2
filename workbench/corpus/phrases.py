"""Cut a block of text into phrases, and count them. A phrase has the same tokens alone as in its place."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import compress, count
from operator import not_
from typing import NamedTuple, TypedDict

from workbench.corpus.index import Context
from workbench.corpus.language import ForeignLines, Language
from workbench.dix.document import Document
from workbench.errors import DixError
from workbench.formats.binary_reader import Binary
from workbench.formats.binary_writer import encode
from workbench.live.engine import Engine
from workbench.lookup.analysis import Analyser
from workbench.lookup.machine import Machine, alphabetical_order
from workbench.lookup.running_text import RunningText

CONTEXTS_IF_UNKNOWN = 6
"""A known phrase gets one, for the day when an edit makes it unknown."""
MAX_SAMPLES = 200

_AROUND, _MAX_SIDE, _MAX_SAMPLE = 12, 90, 300
_SAMPLED_LINES = 300
_MAX_HELD = 300_000  # different phrases; handing counts over costs as much as making them


class Plan(NamedTuple):
    """What a counter needs to know. It crosses to other processes as JSON."""

    dictionary: str
    """The text, as are `others`."""
    others: Sequence[str] = ()
    own_language: bool = False
    contexts: bool = False


class Counted(TypedDict):
    own: dict[str, int]
    abroad: dict[str, int]
    """Both are for all blocks since they were last given, and are mostly empty."""
    contexts: list[Context]
    sentences: int
    foreign: int
    samples: list[str]
    """Of the foreign sentences."""


def _machine_of(document: Document) -> tuple[Machine, list[int]]:
    """And its minor sections. A finished transducer has far fewer states to visit than the live one."""
    engine = Engine(document)
    try:
        binary = Binary(encode(engine.compiler("lr").compiled(""))[0], "")
    except DixError:  # an error costs only its entry
        return engine.machine("lr"), []
    return Machine(binary, alphabetical_order), binary.minor_starts()


class PhraseCounter:
    def __init__(self, plan: Plan) -> None:
        document = Document(plan.dictionary)
        machine, minor = _machine_of(document)
        self._text, self._plan = RunningText(Analyser(machine), minor), plan
        self._languages: list[Language] = []
        if plan.own_language:
            self._languages = [Language(document, machine), *map(Language, map(Document, plan.others))]
        self._foreign: ForeignLines | None = None
        # Each in its own language, and abroad.
        self._held = Counter[str](), Counter[str]()
        self._illustrated = Counter[str](), Counter[str]()
        self._illustrated_enough = {""}, {""}

    def count(self, block: str) -> Counted:
        """An empty block fetches the counts that are still held."""
        own, foreign = list[str](), list[str]()
        lines = list(filter(str.strip, block.split("\n")))
        if self._languages and not self._foreign and lines:
            sample = lines[:: len(lines) // _SAMPLED_LINES + 1]
            self._foreign = ForeignLines(self._languages[0], self._languages[1:], sample)
        for line in lines:
            (foreign if self._foreign and self._foreign.is_foreign(line) else own).append(line)
        contexts: list[Context] = []
        for abroad, some in ((False, own), (True, foreign)):
            phrases = self._text.phrases("\n".join([*some, ""]))
            self._held[abroad].update(phrases)
            if self._plan.contexts:
                contexts += self._contexts(phrases, abroad)
        due = not block or sum(map(len, self._held)) > _MAX_HELD
        return Counted(
            own=self._released(False) if due else {},
            abroad=self._released(True) if due else {},
            contexts=contexts,
            sentences=len(own) + len(foreign),
            foreign=len(foreign),
            samples=[line.strip()[:_MAX_SAMPLE] for line in foreign[:MAX_SAMPLES]],
        )

    def _released(self, abroad: bool) -> dict[str, int]:
        counts = Counter[str]()
        for phrase, times in self._held[abroad].items():
            counts[phrase.rstrip(self._text.blanks)] += times
        del counts[""]
        self._held[abroad].clear()
        return counts

    def _contexts(self, phrases: list[str], abroad: bool) -> Iterator[Context]:
        given, enough = self._illustrated[abroad], self._illustrated_enough[abroad]
        for at in compress(count(), map(not_, map(enough.__contains__, phrases))):
            phrase = phrases[at]
            given[phrase] += 1
            if given[phrase] == CONTEXTS_IF_UNKNOWN or not self._text.has_unknown_word(phrase):
                enough.add(phrase)
                del given[phrase]
            if bare := phrase.rstrip(self._text.blanks):
                before = "".join(phrases[max(0, at - _AROUND) : at]).rpartition("\n")[2]
                after = "".join(phrases[at : at + _AROUND + 1])[len(bare) :].partition("\n")[0]
                yield Context(bare, abroad, before[-_MAX_SIDE:], after[:_MAX_SIDE])
