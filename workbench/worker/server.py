"""The worker's end: keep a copy of the document, answer previews first, and check it in between."""

import gc
from collections.abc import Callable
from queue import SimpleQueue

from workbench.dix.document import Document, Splice
from workbench.errors import DixError
from workbench.live import preview
from workbench.live.engine import Engine
from workbench.live.report import full_report, problems_report
from workbench.worker import jobs
from workbench.worker.channel import Message

QUESTIONS: dict[str, Callable[[Engine, str], object]] = {
    "analyse": preview.analysis,
    "generate": preview.generation,
    "entries-of-form": preview.entries_of_form,
    "go-to-form": preview.entries_of_form,
}


class _Interrupted(Exception):
    """A message has come, and goes before background work."""


class Server:
    def __init__(self, inbox: SimpleQueue[Message], send: Callable[[Message], None]) -> None:
        self._inbox, self._send = inbox, send
        self._engine = Engine(Document(""))
        self._revision = 0
        self._settled = False
        self._questions: dict[str, str] = {}
        self._unanswered: list[str] = []
        self._reports: list[Callable[[Engine, Callable[[], None]], object]] = []

    def serve(self) -> None:
        while True:
            if not self._inbox.empty() or not (self._unanswered or self._reports):
                self._handle(self._inbox.get())
            elif self._unanswered:
                self._answer(self._unanswered.pop(0))
            else:
                self._report()

    def _handle(self, message: Message) -> None:
        if message["do"] == "ask":
            self._questions[message["topic"]] = message["text"]
            self._unanswered = list(dict.fromkeys([message["topic"], *self._unanswered]))
            return
        if message["do"] == "load":
            self._engine, self._questions = Engine(Document(message["text"])), message["questions"]
        elif message["do"] == "edit":
            self._engine.document.follow([Splice(*splice) for splice in message["splices"]])
        else:
            jobs.run(message, self._send)
            return
        self._revision = message["revision"]
        self._unanswered = [topic for topic, text in self._questions.items() if text]
        self._reports = [problems_report, full_report]

    def _answer(self, topic: str) -> None:
        text = self._questions[topic]
        try:
            result = QUESTIONS[topic](self._engine, text)
        except DixError as error:
            result = preview.failure(str(error)) if topic in ("analyse", "generate") else []
        self._reply(topic, result, text=text)

    def _report(self) -> None:
        try:
            self._reply("report", self._reports[0](self._engine, self._checkpoint))
        except _Interrupted:
            return
        del self._reports[0]
        if not self._reports:
            # The collector is otherwise off, and never sees what was loaded: that pass would stall a preview.
            if self._settled:
                gc.collect(0)
            else:
                gc.freeze()
            self._settled = True

    def _checkpoint(self) -> None:
        if not self._inbox.empty():
            raise _Interrupted

    def _reply(self, topic: str, result: object, **more: str) -> None:
        self._send({"topic": topic, "revision": self._revision, "result": result, **more})
