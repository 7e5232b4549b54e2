"""The process that holds the models for `topic.LearntTopic`."""

import gc
import json
import os
import sys
from contextlib import suppress
from functools import lru_cache
from typing import Any

from workbench.errors import DixError, explain
from workbench.translation.stochastic.model import Model

MAX_SHOWN_WORDS = 1000


@lru_cache(2)  # one for each direction
def _loaded(path: str, changed: int) -> Model:
    return Model.load(path)


def answer(question: dict[str, Any]) -> dict[str, Any]:
    if len(question["sentence"].split()) > MAX_SHOWN_WORDS:
        return {"error": f"The text has over {MAX_SHOWN_WORDS:,} words; give it to dix translate"}
    try:
        model = _loaded(question["model"], os.stat(question["model"]).st_mtime_ns)
    except (DixError, OSError) as error:
        return {"error": explain(error)}
    translation = model.translate(question["sentence"], question["unknown"])
    return {**translation.described(), "unknown": model.unknown}


if __name__ == "__main__":
    gc.set_threshold(200_000)
    with suppress(BrokenPipeError, KeyboardInterrupt):
        for line in sys.stdin.buffer:
            print(json.dumps(answer(json.loads(line))), flush=True)
    os._exit(0)  # nothing is left to write, and freeing a model takes long
