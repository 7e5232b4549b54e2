"""Run an example, and say how it fails."""

from typing import NamedTuple

from workbench.checks.examples.syntax import Example
from workbench.live.engine import Engine
from workbench.lookup.analysis import Analyser
from workbench.lookup.machine import EndlessReadings, readings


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
        if self.error:
            return f"{example.word}: {self.error}"
        if not example.analyses:
            return f"{example.word} must not be accepted, but is {'/'.join(self.found)}"
        if not self.found:
            return f"{example.word} is unknown, but should be {'/'.join(example.analyses)}"
        faults = {"lacks": self.missing(example), "should not be": self.unwanted(example)}
        return f"{example.word} " + ", and ".join(
            f"{verb} {'/'.join(analyses)}" for verb, analyses in faults.items() if analyses
        )


def failure(engine: Engine, example: Example) -> Failure | None:
    """A word must have exactly its analyses, in any order."""
    try:
        found = [reading.text for reading in readings(Analyser(engine.machine("lr")).word(example.word))]
    except EndlessReadings as error:
        return Failure([], str(error))
    return None if set(found) == set(example.analyses) else Failure(found)
