"""The worker's answer to "what does this sentence look like, before and after this grammar?"."""

import json
import re
from collections.abc import Hashable
from typing import TypedDict, cast

from workbench.compiler.view import Place, entries_at
from workbench.effort import Checkpoint, heavy_work
from workbench.errors import DixError
from workbench.live.engine import Engine
from workbench.lookup.machine import Machine
from workbench.messages import tr
from workbench.sentences.drawing import draw
from workbench.sentences.grammar import read_grammar
from workbench.sentences.lattice import Unit
from workbench.sentences.picture import Picture
from workbench.sentences.reading import LatticeReader

TOPIC = "sentence"
MAX_DRAWN = 20_000
"""Characters."""

_FEW_WORDS = re.compile(r"(?:\S{1,100}\s*){1,10}")


class Answer(TypedDict):
    picture: Picture | None
    refusal: str
    faults: list[tuple[int, str]]
    """Lines of the grammar, and what is wrong there."""


def question(sentence: str, grammar: str) -> str:
    return json.dumps([sentence[: MAX_DRAWN + 1], grammar]) if sentence.strip() else ""


class SentenceTopic:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._source, self._grammar = "", read_grammar("")
        self._machine: Machine | None = None
        self._reader: LatticeReader
        self._entries: dict[tuple[Hashable, ...], list[int]] = {}
        self._read: set[str] = set()

    def answer(self, text: str, checkpoint: Checkpoint) -> Answer:
        sentence, source = json.loads(text)
        with heavy_work():
            if source != self._source:
                self._source, self._grammar = source, read_grammar(source)
            faults = [(fault.line, fault.message) for fault in self._grammar.faults]
            try:
                return Answer(picture=self._picture(sentence, checkpoint), refusal="", faults=faults)
            except DixError as error:
                return Answer(picture=None, refusal=str(error), faults=faults)

    def _picture(self, sentence: str, checkpoint: Checkpoint) -> Picture:
        if len(sentence) > MAX_DRAWN:
            raise DixError(tr("At most {n:,} characters are drawn. Try a part of this text.", n=MAX_DRAWN))
        if (machine := self._engine.machine("lr")) is not self._machine:
            self._machine, self._reader, self._entries, self._read = (
                machine,
                LatticeReader(machine),
                {},
                set(),
            )
        # The reader cannot be interrupted, but it remembers words: let it meet them a few at a time.
        pieces = _FEW_WORDS.findall(sentence)
        self._read.intersection_update(pieces)
        for words in pieces:
            checkpoint()
            if words not in self._read:
                self._reader.lattice(words).close()
                self._read.add(words)
        return draw(self._reader.lattice(sentence), self._grammar.rules, self._entries_of, checkpoint)

    def _entries_of(self, unit: Unit) -> list[int]:
        if unit.finals not in self._entries:
            pieces = dict.fromkeys(piece for final in unit.finals for piece in entries_at(cast(Place, final)))
            self._entries[unit.finals] = sorted(map(self._engine.document.pieces.offset_of, pieces))
        return self._entries[unit.finals]
