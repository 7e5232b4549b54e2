"""The worker's part in a word-for-word translation: one stage, on the dictionary that it holds."""

import json
from collections.abc import Mapping
from typing import Any

from workbench.compiler.options import Direction, Options
from workbench.effort import Checkpoint
from workbench.errors import DixError
from workbench.live.engine import Engine
from workbench.live.survey import VARIANT_ATTRIBUTES
from workbench.translation import word_for_word_stages as stages
from workbench.translation.word_for_word import STAGES, Stage

TOPICS: dict[Stage, str] = {stage: f"pair-{stage}" for stage in STAGES}
MAX_TEXT = 2000


def question(stage: Stage, direction: Direction, choices: Mapping[str, str], given: list[str]) -> str:
    """`given` is the text, for analysis, and otherwise lexical forms. `choices` are the preview's."""
    return json.dumps([stage, direction, [choices.get(name, "") for name in VARIANT_ATTRIBUTES], given])


class StageTopic:
    def __init__(self, engine: Engine) -> None:
        self._plain = self._engine = engine
        self._asked = "", -1
        self._found: dict[str, Any] = {}

    def answer(self, text: str, checkpoint: Checkpoint) -> dict[str, Any]:
        """It repeats the question, since two pairs may share a dictionary and so its worker."""
        stage, direction, (v, alt, vl, vr), given = json.loads(text)
        self._choose(Options("lr", v, alt, vl, vr))
        asked = text, self._plain.document.revision
        if asked != self._asked:
            self._asked, self._found = asked, {}
        try:
            for each in given[len(self._found) :]:
                checkpoint()
                self._found[each] = self._run(stage, direction, each)
        except DixError as error:
            return {"question": text, "found": {}, "refusal": str(error)}
        found, self._found = self._found, {}
        return {"question": text, "found": found, "refusal": ""}

    def _run(self, stage: Stage, direction: Direction, given: str) -> object:
        if stage == "analysis":
            return stages.analyse(self._engine, given)
        if stage == "bilingual":
            return stages.look_up(self._engine, direction, given)
        return stages.generate(self._engine, given)

    def _choose(self, options: Options) -> None:
        if options != self._engine.options:
            if self._engine is not self._plain:
                self._engine.close()
            self._engine = self._plain if options == Options() else Engine(self._plain.document, options)
