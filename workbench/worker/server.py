"""The worker's end: keep a copy of the document, answer previews first, and check it in between."""

import gc
import traceback
from collections.abc import Callable
from functools import partial
from pkgutil import resolve_name
from queue import SimpleQueue

from workbench.dix.document import Document, Splice
from workbench.effort import Checkpoint
from workbench.errors import DixError
from workbench.live import preview
from workbench.live.engine import Engine
from workbench.live.previewer import Previewer
from workbench.live.report import full_report, problems_report
from workbench.worker import jobs
from workbench.worker.channel import Message

PREVIEWS: dict[str, Callable[[Previewer, str], object]] = {
    "analyse": Previewer.left_to_right,
    "generate": Previewer.right_to_left,
}
"""These follow the choices that the question on the topic `survey` holds."""
SEARCHES: dict[str, Callable[[Engine, str], object]] = {
    "entries-of-form": preview.entries_of_form,
    "go-to-form": preview.entries_of_form,
}
REPORTS: dict[str, Callable[[Engine, Checkpoint], object]] = {"errors": problems_report, "size": full_report}
"""Sent unasked after each edit, both as the topic `report`."""
BACKGROUND = {
    "guess": "workbench.corpus.guess_topic:GuessTopic",
    "similar": "workbench.corpus.forgiving_topic:ForgivingTopic",
    "coverage": "workbench.corpus.topic:CoverageTopic",
    "attested": "workbench.corpus.attested_topic:AttestedTopic",
    "sentence": "workbench.sentences.topic:SentenceTopic",
    "concordance": "workbench.sentences.concordance:ConcordanceTopic",
    "pair-analysis": "workbench.translation.word_for_word_topic:StageTopic",
    "pair-bilingual": "workbench.translation.word_for_word_topic:StageTopic",
    "pair-generation": "workbench.translation.word_for_word_topic:StageTopic",
    "learnt": "workbench.translation.stochastic.topic:LearntTopic",
    "graph": "workbench.paradigms.graph.topic:GraphTopic",
    "examples": "workbench.checks.examples.topic:ExamplesTopic",
    "changes": "workbench.checks.changes.topic:ChangesTopic",
    "findings": "workbench.checks.findings.topic:FindingsTopic",
}
"""Classes made from an `Engine`, whose `answer(text, checkpoint)` may be interrupted and called again.

They are imported when first asked, so that the first preview does not wait for them.
"""
_QUICK_TO_COLLECT = 20_000
_TIDY = "tidy"
"""Due after each edit, and never answered."""
_PRIORITY = [
    *PREVIEWS,
    *SEARCHES,
    _TIDY,  # before any topic that keeps states from one answer to the next
    "survey",
    "guess",
    "errors",
    "sentence",
    "pair-analysis",
    "pair-bilingual",
    "pair-generation",
    "learnt",
    "similar",
    "attested",
    "graph",
    "coverage",
    "examples",
    "concordance",
    "findings",
    "changes",
    "size",
]


def _collect_garbage() -> None:
    """The collector is otherwise off. A pass over very many new objects would stall the next preview."""
    if gc.get_count()[0] < _QUICK_TO_COLLECT:
        gc.collect(0)
    else:
        gc.freeze()


class _Interrupted(Exception):
    """A message has come, and goes before background work."""


class Server:
    def __init__(self, inbox: SimpleQueue[Message], send: Callable[[Message], None]) -> None:
        self._inbox, self._send = inbox, send
        self._engine = Engine(Document(""))
        self._previewer = Previewer(self._engine)
        self._revision = 0
        self._questions: dict[str, tuple[int, str]] = {}
        self._answerers: dict[str, Callable[[str, Checkpoint], object]] = {}
        self._due: set[str] = set()

    def serve(self) -> None:
        while True:
            if self._due and self._inbox.empty():
                self._work_on(min(self._due, key=_PRIORITY.index))
            else:
                self._handle(self._inbox.get())

    def _handle(self, message: Message) -> None:
        if message["do"] == "ask":
            topic = message["topic"]
            self._questions[topic] = message["number"], message["text"]
            if message["text"] or topic in PREVIEWS or topic in SEARCHES:
                self._due.add(topic)
            else:
                self._due.discard(topic)
            return
        if message["do"] == "load":
            self._engine = Engine(Document(message["text"]), tidied=True)
            self._questions = message["questions"]
            self._previewer = Previewer(self._engine)
        elif message["do"] == "edit":
            self._engine.document.follow([Splice(*splice) for splice in message["splices"]])
            self._due.add(_TIDY)
        else:
            jobs.run(message, self._send)
            return
        self._revision = message["revision"]
        self._due |= {*REPORTS, *(topic for topic, (_, text) in self._questions.items() if text)}

    def _work_on(self, topic: str) -> None:
        number, text = self._questions.get(topic, (None, ""))
        reply = partial(self._reply, "report" if topic in REPORTS else topic, number)
        try:
            if topic == _TIDY:
                self._engine.tidy(self._checkpoint)
            else:
                reply(self._result(topic, text))
        except _Interrupted:
            return
        except Exception:
            if topic not in BACKGROUND:
                raise
            # A fault in one check must not take the preview with it.
            self._questions[topic] = 0, ""
            self._reply("exception", None, traceback.format_exc())
        self._due.remove(topic)
        _collect_garbage()  # now, or the next topic's many objects might get this one's garbage frozen

    def _result(self, topic: str, text: str) -> object:
        if topic in REPORTS:
            return REPORTS[topic](self._engine, self._checkpoint)
        if topic in BACKGROUND:
            if topic not in self._answerers:
                self._answerers[topic] = resolve_name(BACKGROUND[topic])(self._engine).answer
            return self._answerers[topic](text, self._checkpoint)
        if topic == "survey":
            return self._previewer.survey(self._checkpoint)
        try:
            if topic in SEARCHES:
                return SEARCHES[topic](self._engine, text)
            self._previewer.choose(self._questions.get("survey", (0, ""))[1])
            return PREVIEWS[topic](self._previewer, text)
        except DixError as error:
            return preview.failure(str(error)) if topic in PREVIEWS else []

    def _checkpoint(self) -> None:
        if not self._inbox.empty():
            raise _Interrupted

    def _reply(self, topic: str, number: int | None, result: object) -> None:
        self._send({"topic": topic, "number": number, "revision": self._revision, "result": result})
