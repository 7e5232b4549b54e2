"""Pass a sentence from worker to worker of a pair, so that no dictionary is copied or compiled twice."""

from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal

from workbench.gui.pair import Pair, Side, window_of
from workbench.gui.session import Session
from workbench.messages import tr
from workbench.translation.word_for_word import STAGES, Stage, Word, assemble, to_generate, to_look_up
from workbench.translation.word_for_word_topic import TOPICS, question


class Relay(QObject):
    translated = Signal()

    def __init__(self, pair: Pair, parent: QObject) -> None:
        super().__init__(parent)
        self._pair = pair
        self._text, self.reverse = "", False
        self.words: list[Word] = []
        self.refusal = ""
        self.current = False
        """Whether the words are those of the present texts, so that their offsets hold."""
        self._members: dict[Stage, Session] = {}
        self._asked: dict[Stage, str] = {}
        self._found: dict[Stage, dict[str, Any]] = {}
        self._listening: list[Any] = []
        pair.changed.connect(self._follow_members)
        pair.edited.connect(self._restart)
        self._follow_members()

    def translate(self, text: str, reverse: bool) -> None:
        """An empty text stops the work."""
        self._text, self.reverse = text, reverse
        self._follow_members()

    def side(self, stage: Stage) -> Side:
        """The side whose word goes into a stage."""
        return "right" if (stage == "generation") != self.reverse else "left"

    def session(self, stage: Stage) -> Session | None:
        return self._pair.session if stage == "bilingual" else self._pair.member(self.side(stage))

    def _follow_members(self) -> None:
        wanted = self._pair.complete and self._text
        members = {stage: session for stage in STAGES if wanted and (session := self.session(stage))}
        if members != self._members:
            for connection in self._listening:
                QObject.disconnect(connection)
            for stage, session in self._members.items():
                session.worker.ask(TOPICS[stage], "")
            self._members = members
            self._listening = [
                session.answered.connect(partial(self._answered, stage)) for stage, session in members.items()
            ]
        self._restart()

    def _restart(self) -> None:
        self.current, self._asked, self._found = False, {}, {}
        if self._members:
            self._ask("analysis", [self._text])
        elif self.words or self.refusal:
            self._finish([], "")

    def _ask(self, stage: Stage, given: list[str]) -> None:
        session = self._members[stage]
        choices = window_of(session).workspace.preview.options.choices
        self._asked[stage] = question(stage, "rl" if self.reverse else "lr", choices, given)
        session.worker.ask(TOPICS[stage], self._asked[stage])

    def _answered(self, stage: Stage, topic: str, answer: Any) -> None:
        if topic == "survey":  # the variant may be another
            self._restart()
        elif topic == "stopped":
            self._finish([], tr("The background process of {file} has stopped.", file=self._title(stage)))
        elif topic != TOPICS[stage] or stage not in self._asked or stage in self._found:
            return
        elif answer["question"] != self._asked[stage]:  # another pair's question took the place of ours
            self._members[stage].worker.ask(topic, self._asked[stage])
        elif answer["refusal"]:
            self._finish([], f"{self._title(stage)}: {answer['refusal']}")
        else:
            self._found[stage] = answer["found"]
            self._go_on(stage)

    def _go_on(self, done: Stage) -> None:
        tokens = self._found["analysis"][self._text]
        if done == "analysis":
            self._ask("bilingual", to_look_up(tokens))
        elif done == "bilingual":
            self._ask("generation", to_generate(tokens, self._found["bilingual"]))
        else:
            self._finish(assemble(tokens, self._found["bilingual"], self._found["generation"]), "")

    def _title(self, stage: Stage) -> str:
        return window_of(self._members[stage]).files.title

    def _finish(self, words: list[Word], refusal: str) -> None:
        self.words, self.refusal, self.current = words, refusal, True
        self.translated.emit()
