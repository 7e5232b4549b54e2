"""How often a corpus has each form of an inflection table."""

import json
from collections.abc import Iterable
from typing import TypedDict

from workbench.corpus.index import word_counts
from workbench.effort import Checkpoint
from workbench.errors import DixError
from workbench.live.engine import Engine
from workbench.paradigms.guessing.capitals import occurrences


class Attested(TypedDict):
    index: str
    counts: dict[str, int]
    fault: str


def asking(index: str, forms: Iterable[str]) -> str:
    return json.dumps([index, sorted(forms)])


class AttestedTopic:
    def __init__(self, engine: Engine) -> None:
        self._index, self._counts = "", dict[str, int]()

    def answer(self, text: str, checkpoint: Checkpoint) -> Attested:
        index, forms = json.loads(text)
        kept = self._counts if index == self._index else {}
        self._index, self._counts = index, {form: kept[form] for form in forms if form in kept}
        try:
            for form in forms:
                if form not in self._counts:
                    checkpoint()
                    self._counts[form] = occurrences(form, word_counts(index))
        except DixError as error:
            return Attested(index=index, counts={}, fault=str(error))
        return Attested(index=index, counts=self._counts, fault="")
