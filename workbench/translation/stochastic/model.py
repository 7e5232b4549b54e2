"""A learnt translator, and its file: JSON, with the training pairs as strings of extended symbols."""

import json
import os
from collections import Counter
from functools import lru_cache
from itertools import chain
from typing import Any, NamedTuple

from workbench.errors import DixError
from workbench.files import FilePath, read_whole, write_whole
from workbench.messages import tr
from workbench.translation.stochastic.tokens import joined, tokens
from workbench.translation.stochastic.transducer import Step, Symbol, Transducer
from workbench.translation.stochastic.unknown_words import WAYS, UnknownWords

FORMAT, VERSION = "dix-workbench translation model", 1  # untranslated
MAX_ORDER = 9


class Translation(NamedTuple):
    text: str
    steps: list[Step]
    """Their words may hold `tokens.GLUE`."""
    ending: float
    """The probability of stopping after the last step."""

    def described(self) -> dict[str, Any]:
        """As `dix translate --json` writes it."""
        path = [
            {
                "word": joined([step.word]),
                "output": joined(step.output),
                "probability": step.probability if step.known or step.taken_for else None,
                "known": step.known,
                "taken_for": joined([step.taken_for]) or None,
            }
            for step in self.steps
        ]
        return {"translation": self.text, "path": path, "ending": self.ending}


class Model:
    def __init__(self, symbols: list[Symbol], strings: list[list[int]], order: int, unknown: str) -> None:
        self.strings, self.order, self.unknown = strings, order, unknown
        self.transducer = Transducer(symbols, strings, order)
        self._reading = lru_cache(10_000)(UnknownWords(self.transducer, Counter(chain(*strings))).reading)

    def translate(self, sentence: str, unknown: str = "") -> Translation:
        """`unknown` is one of `WAYS`, if not the model's own."""
        words, known = tokens(sentence), self.transducer.vocabulary
        readings = [
            {word: 0.0} if word in known else self._reading(word, unknown or self.unknown) for word in words
        ]
        steps, ending = self.transducer.best_path(words, readings)
        return Translation(joined(word for step in steps for word in step.output), steps, ending)

    def save(self, path: FilePath) -> None:
        symbols = [[word, *output] for word, output in self.transducer.symbols]
        about = {"format": FORMAT, "version": VERSION, "order": self.order, "unknown": self.unknown}
        content = json.dumps({**about, "symbols": symbols, "strings": self.strings}, separators=(",", ":"))
        write_whole(path, content.encode())

    @classmethod
    def load(cls, path: FilePath) -> "Model":
        file = os.fspath(path)
        try:
            data = json.loads(read_whole(path))
        except (ValueError, RecursionError):
            data = None
        if not isinstance(data, dict) or data.get("format") != FORMAT:
            raise DixError(
                f"{file}: " + tr("this is no translation model, or it is cut short; make one with dix learn")
            )
        if data.get("version") != VERSION:
            raise DixError(
                f"{file}: " + tr("the model is from a later Dix Workbench; learn it again with this one")
            )
        symbols, strings, order, unknown = map(data.get, ("symbols", "strings", "order", "unknown"))
        if not (
            _lists_of(symbols, str)
            and _lists_of(strings, int)
            and symbols
            and symbols[0] == [""]
            and all(word for word, *_ in symbols[1:])
            and strings
            and all(0 < number < len(symbols) for number in chain(*strings))
            and type(order) is int
            and 0 < order <= MAX_ORDER
            and unknown in list(WAYS)
        ):
            raise DixError(f"{file}: " + tr("the model is damaged; learn it again"))
        return cls([Symbol(word, tuple(output)) for word, *output in symbols], strings, order, str(unknown))


def refuse_replacing(path: FilePath) -> None:
    """Only a model may be replaced: a forgotten argument must not cost a file of sentences."""
    if os.path.isfile(path):
        with open(path, "rb") as file:
            start = file.read(200)
        if start and FORMAT.encode() not in start:
            raise DixError(f"{path}: " + tr("this file is no model, and would be lost; choose another name"))


def _lists_of(value: object, kind: type) -> bool:
    return isinstance(value, list) and all(
        isinstance(each, list) and set(map(type, each)) == {kind} for each in value
    )
