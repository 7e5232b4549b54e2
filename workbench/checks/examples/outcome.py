"""Run an example, and say how it fails."""

from typing import NamedTuple

from workbench.checks.examples.syntax import Example
from workbench.live.engine import Engine
from workbench.lookup.analysis import Analyser
from workbench.lookup.machine import EndlessReadings, readings
from workbench.messages import tr


class Failure(NamedTuple):
    found: list[str]
    """The analyses that the word has now."""
    error: str = ""
    """Why it could not be analysed."""

    def missing(self, example: Example) -> list[str]:
        return [analysis for analysis in example.analyses if analysis not in self.found]

    def unwanted(self, example: Example) -> list[str]:
        return [analysis for analysis in self.found if analysis not in example.analyses]

    def told(self, example: Example) -> str:
        word, missing, unwanted = (
            example.word,
            "/".join(self.missing(example)),
            "/".join(self.unwanted(example)),
        )
        if self.error:
            return f"{word}: {self.error}"
        if not example.analyses:
            return tr("{word} must not be accepted, but is {unwanted}", word=word, unwanted=unwanted)
        if not self.found:
            return tr("{word} is unknown, but should be {missing}", word=word, missing=missing)
        if not unwanted:
            return tr("{word} lacks {missing}", word=word, missing=missing)
        if not missing:
            return tr("{word} should not be {unwanted}", word=word, unwanted=unwanted)
        return tr(
            "{word} lacks {missing}, and should not be {unwanted}",
            word=word,
            missing=missing,
            unwanted=unwanted,
        )


def failure(engine: Engine, example: Example) -> Failure | None:
    """A word must have exactly its analyses, in any order."""
    try:
        found = [reading.text for reading in readings(Analyser(engine.machine("lr")).word(example.word))]
    except EndlessReadings as error:
        return Failure([], str(error))
    return None if set(found) == set(example.analyses) else Failure(found)
