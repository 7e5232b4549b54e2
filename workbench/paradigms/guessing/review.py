"""What is to be done with each word of a list."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from workbench.paradigms.guessing.topic import Guess, Offer
from workbench.paradigms.guessing.word_list import Request, WordList

_SURE = 0.6


@dataclass(eq=False)
class Line:
    request: Request
    guess: Guess
    is_title: bool = False
    picked: int | None = None
    wanted: bool | None = None
    """Both are None until the user has a say."""

    @property
    def offer(self) -> Offer | None:
        return self.guess["offers"][self.picked or 0] if self.guess["offers"] else None

    @property
    def known(self) -> bool:
        """With a part of speech given, the same letters in another do not count."""
        as_typed = self.guess["analysed_by"] and not self.request.category and self.picked is None
        return bool(as_typed or (self.offer and self.offer.existing))

    @property
    def included(self) -> bool:
        if not self.offer or self.offer.repeats:
            return False
        return not (self.known or self.is_title) if self.wanted is None else self.wanted

    @property
    def state(self) -> Literal["add", "unsure", "title", "left-out", "known", "no-fit"]:
        if self.offer and self.included:
            return "unsure" if self.picked is None and self.offer.score < _SURE else "add"
        if self.is_title:
            return "title"
        return "known" if self.known else "left-out" if self.offer else "no-fit"


class Review:
    def __init__(self) -> None:
        self.lines: list[Line] = []

    def take(self, words: WordList, guesses: Sequence[Guess]) -> None:
        """Choices survive edits to the list's other lines."""
        old = {line.request: line for line in self.lines}
        self.lines = [
            old[request] if request in old and old[request].guess == guess else Line(request, guess)
            for request, guess in zip(words.requests, guesses)
        ]
        for at, line in enumerate(self.lines):
            line.is_title = words.titled and not at

    @property
    def chosen(self) -> list[Offer]:
        """Two forms of one word may lead to the same entry, which counts once."""
        offers = (line.offer for line in self.lines if line.offer and line.included)
        return list({offer.entries[0].parts: offer for offer in offers}.values())
