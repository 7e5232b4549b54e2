"""The process that holds the models for `topic.LearntTopic`."""

import gc
import os
from functools import lru_cache
from typing import Any

from workbench.errors import DixError, explain
from workbench.messages import tr
from workbench.processes import become_helper, tell_parent
from workbench.translation.stochastic.model import Model

MAX_SHOWN_WORDS = 1000


@lru_cache(2)  # one for each direction
def _loaded(path: str, changed: int) -> Model:
    return Model.load(path)


def answer(question: dict[str, Any]) -> dict[str, Any]:
    if len(question["sentence"].split()) > MAX_SHOWN_WORDS:
        return {"error": tr("The text has over {n:,} words; give it to dix translate", n=MAX_SHOWN_WORDS)}
    try:
        model = _loaded(question["model"], os.stat(question["model"]).st_mtime_ns)
    except (DixError, OSError) as error:
        return {"error": explain(error)}
    translation = model.translate(question["sentence"], question["unknown"])
    return {**translation.described(), "unknown": model.unknown}


if __name__ == "__main__":
    questions = become_helper()
    gc.set_threshold(200_000)
    gc.enable()  # a model that is given up holds cycles
    while True:
        tell_parent(answer(questions.get()))
