"""Cut a block of text into phrases, and count them. A phrase has the same tokens alone as in its place."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import compress, count
from typing import NamedTuple, TypedDict

from workbench.corpus.index import Context
from workbench.corpus.language import ForeignLines, Language
from workbench.dix.document import Document
from workbench.live.engine import Engine
from workbench.lookup.analysis import Analyser
from workbench.lookup.running_text import MAX_REMEMBERED, MAX_REMEMBERED_BYTES, RunningText

CONTEXTS_IF_UNKNOWN = 6
"""A known phrase gets one, for the day when an edit makes it unknown."""
MAX_SAMPLES = 200

_AROUND, _MAX_SIDE, _MAX_SAMPLE = 12, 90, 300
_SAMPLED_LINES = 300
_MINOR_SHARE = 0.05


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
    contexts: list[Context]
    sentences: int
    foreign: int
    samples: list[str]
    """Of the foreign sentences."""


class _Cutter(RunningText):
    def cut(self, text: str) -> tuple[list[str], set[str]]:
        """The phrases, each with the blank after it, and those that hold an unknown word."""
        if (
            len(self._known) + len(self._aheads) > MAX_REMEMBERED
            or self._remembered_bytes > MAX_REMEMBERED_BYTES
        ):
            self._forget()
        phrases: list[str] = self._stretches(self._analyser.without_ignored(text) + "\0")
        alike = defaultdict(list)
        for stretch in set(phrases):
            alike[stretch[:2].lower()].append(stretch)
        outputs, joins = self._work(phrases, list(alike.values()), 0, 1)
        reached = 0
        for first, (stop, output) in sorted(joins.items()):
            if first >= reached and stop:
                joined, reached = "".join(phrases[first:stop]), stop
                phrases[first:stop], outputs[joined] = [joined] + [""] * (stop - first - 1), output
        return phrases, {phrase for phrase, output in outputs.items() if b"/*" in output}

    def bare(self, phrase: str) -> str:
        return phrase.rstrip(self._blanks)


class PhraseCounter:
    def __init__(self, plan: Plan) -> None:
        document = Document(plan.dictionary)
        machine = Engine(document).machine("lr")
        sizes = [len(document.entries_of(section)) for section in document.outline.sections]
        minor = [start for start, size in zip(machine.starts, sizes) if size < _MINOR_SHARE * max(sizes)]
        self._cutter, self._plan = _Cutter(Analyser(machine), minor), plan
        texts = [document, *map(Document, plan.others)] if plan.own_language else []
        self._languages = list(map(Language, texts))
        self._foreign: ForeignLines | None = None
        self._illustrated = Counter[str](), Counter[str]()  # in its own language, and abroad

    def count(self, block: str) -> Counted:
        own, foreign = list[str](), list[str]()
        lines = list(filter(str.strip, block.split("\n")))
        if self._languages and not self._foreign and lines:
            sample = lines[:: len(lines) // _SAMPLED_LINES + 1]
            self._foreign = ForeignLines(self._languages[0], self._languages[1:], sample)
        for line in lines:
            (foreign if self._foreign and self._foreign.is_foreign(line) else own).append(line)
        contexts: list[Context] = []
        return Counted(
            own=self._counts(own, False, contexts),
            abroad=self._counts(foreign, True, contexts),
            contexts=contexts,
            sentences=len(own) + len(foreign),
            foreign=len(foreign),
            samples=[line.strip()[:_MAX_SAMPLE] for line in foreign[:MAX_SAMPLES]],
        )

    def _counts(self, lines: list[str], abroad: bool, contexts: list[Context]) -> dict[str, int]:
        phrases, unknown = self._cutter.cut("\n".join([*lines, ""]))
        written, counts = Counter(phrases), Counter[str]()
        for phrase, times in written.items():
            counts[self._cutter.bare(phrase)] += times
        del counts[""]
        if self._plan.contexts:
            room = {phrase: CONTEXTS_IF_UNKNOWN if phrase in unknown else 1 for phrase in written}
            contexts += self._contexts(phrases, room, abroad)
        return counts

    def _contexts(self, phrases: list[str], room: dict[str, int], abroad: bool) -> Iterator[Context]:
        given = self._illustrated[abroad]
        wanted = {phrase for phrase, most in room.items() if given.get(phrase, 0) < most}
        for at in compress(count(), map(wanted.__contains__, phrases)):
            phrase = phrases[at]
            given[phrase] += 1
            if given[phrase] == room[phrase]:
                wanted.remove(phrase)
            if bare := self._cutter.bare(phrase):
                before = "".join(phrases[max(0, at - _AROUND) : at]).rpartition("\n")[2]
                after = "".join(phrases[at : at + _AROUND + 1])[len(bare) :].partition("\n")[0]
                yield Context(bare, abroad, before[-_MAX_SIDE:], after[:_MAX_SIDE])
