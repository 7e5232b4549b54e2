"""The window's end of the worker: it sends edits and questions, and passes on the answers that still hold."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import count
from typing import Any

from workbench.dix.document import Splice
from workbench.messages import tr
from workbench.worker.channel import Channel, Joined, Message

MAX_RESTARTS = 3

Post = Callable[[Callable[[], None]], None]
"""Has a function called on the window's thread."""


class WorkerClient:
    def __init__(self, text: Callable[[], str], post: Post, answer: Callable[[str, Any], None]) -> None:
        """`answer` gets a topic and its result: a question's, `report`, `restarted` or `stopped`."""
        self._text, self._post, self._answer = text, post, answer
        self._channel: Channel | None = None
        self._questions: dict[str, tuple[int, str | Joined]] = {}
        self._numbers = count(1)
        self._revision = 0
        self._deaths = 0

    @property
    def process_id(self) -> int | None:
        return self._channel.process_id if self._channel else None

    def start(self) -> None:
        """Start afresh from the current text."""
        self.close()
        self._channel = Channel(lambda channel, message: self._post(partial(self._heard, channel, message)))
        self._send(do="load", text=self._text(), revision=self._revision, questions=dict(self._questions))

    def close(self) -> None:
        if self._channel:
            self._channel.close()
            self._channel = None

    def edit(self, splices: Sequence[Splice]) -> None:
        self._revision += 1
        self._send(do="edit", splices=splices, revision=self._revision)

    def ask(self, topic: str, text: str | Joined) -> None:
        """A question stands, and is answered again after each edit, until another on its topic is asked."""
        number = next(self._numbers)
        self._questions[topic] = number, text
        self._send(do="ask", topic=topic, number=number, text=text)

    def _send(self, **message: object) -> None:
        if self._channel:
            self._channel.send(message)

    def _heard(self, channel: Channel, message: Message | None) -> None:
        if channel is not self._channel:
            return
        if message is None:
            self._deaths += 1
            if self._deaths > MAX_RESTARTS:  # the text itself may be what kills it
                self._deaths = 0
                self.close()
            else:
                self.start()
            self._answer("restarted" if self._channel else "stopped", None)
        elif message["topic"] == "exception":
            raise RuntimeError(
                tr("A background check failed, and has been stopped.") + "\n" + message["result"]
            )
        elif self._still_holds(message):
            if message["topic"] == "report" and message["result"]["states"] is not None:
                self._deaths = 0
            self._answer(message["topic"], message["result"])

    def _still_holds(self, message: Message) -> bool:
        asked, _ = self._questions.get(message["topic"], (None, ""))
        return bool(message["revision"] == self._revision and message["number"] == asked)


class Job:
    """Long work on a snapshot of the text, in a process of its own."""

    def __init__(self, request: Message, post: Post, answer: Callable[[str, Any], None]) -> None:
        """`answer` gets `progress` messages, and then one `done` or `error`."""
        self._answer = answer
        self.running = True
        self._channel = Channel(lambda _, message: post(partial(self._heard, message)))
        self._channel.send(request)

    def cancel(self) -> None:
        self.running = False
        self._channel.close()

    def _heard(self, message: Message | None) -> None:
        if self.running:
            message = message or {
                "topic": "error",
                "result": tr("The background process ended unexpectedly."),
            }
            if message["topic"] != "progress":
                self.cancel()
            self._answer(message["topic"], message["result"])
