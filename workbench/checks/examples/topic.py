"""The worker's standing run of the examples. The question is the text of their file."""

from collections.abc import Callable

from workbench.checks.examples.outcome import Failure, failure
from workbench.checks.examples.syntax import Example, parse
from workbench.dix.document import Change
from workbench.live.engine import Engine


class ExamplesTopic:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._text = ""
        self._examples: dict[int, Example] = {}
        self._outcomes: dict[Example, Failure | None] = {}
        engine.document.listeners.append(self._note)

    def _note(self, _: Change) -> None:
        self._outcomes = {}

    def answer(self, text: str, checkpoint: Callable[[], None]) -> list[tuple[int, Failure]]:
        """The line of each example that fails, and how it does."""
        if text != self._text:
            self._text, self._examples = text, parse(text).examples
        failing = []
        for line, example in self._examples.items():
            if example not in self._outcomes:
                checkpoint()
                self._outcomes[example] = failure(self._engine, example)
            if failed := self._outcomes[example]:
                failing.append((line, failed))
        return failing
