"""The worker's topic "graph": pictures for all the views that are in sight.

A picture goes through `folding` (the automaton), `arcs` (what is worth drawing), `layers` (where)
and `drawing` (curves and labels); `tracing` finds the path of a typed word.
"""

import json
from collections.abc import Callable, Mapping

from workbench.dix.document import Change
from workbench.live.engine import Engine
from workbench.paradigms.graph.picture import NoGraph, Picture, Request, Subject

TOPIC = "graph"

_SUBJECTS_KEPT = 8


def question(requests: Mapping[str, Request]) -> str:
    """The answer has a picture for each request, under the same name."""
    return json.dumps(requests) if requests else ""


class GraphTopic:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._subjects: dict[str, Subject] = {}
        engine.document.listeners.append(self._forget)

    def _forget(self, change: Change) -> None:
        self._subjects.clear()

    def answer(self, text: str, checkpoint: Callable[[], None]) -> dict[str, Picture]:
        requests = json.loads(text or "{}")
        return {name: self.picture(Request(*fields), checkpoint) for name, fields in requests.items()}

    def picture(self, request: Request, checkpoint: Callable[[], None] = lambda: None) -> Picture:
        compiler = self._engine.compiler(request.direction)
        compiler.update()
        key = json.dumps(request._replace(word="", path_only=False))
        try:
            with compiler.interruptible(checkpoint):
                subject = self._subjects.pop(key, None) or Subject(compiler, request)
                self._subjects[key] = subject
                if len(self._subjects) > _SUBJECTS_KEPT:
                    del self._subjects[next(iter(self._subjects))]
                return subject.picture(request.word, request.path_only)
        except NoGraph as reason:
            return Picture(notice=str(reason))
