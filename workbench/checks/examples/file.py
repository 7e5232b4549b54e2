"""A dictionary's examples, kept in the file beside it.

Every change is made to what the file holds at that moment, so a change from outside is never overwritten.
Until the dictionary has a path, the examples wait here.
"""

from collections.abc import Callable
from pathlib import Path

from workbench.checks.examples.syntax import Example, parse, with_added, with_line
from workbench.dix.source_file import SourceFile
from workbench.errors import DixError
from workbench.messages import tr


def path_beside(dictionary: str) -> str:
    """`spa.examples.txt` for `spa.dix`."""
    path = Path(dictionary)
    return str(path.with_name(f"{path.stem}.examples.txt"))


class ExamplesFile:
    def __init__(self, dictionary: str | None = None) -> None:
        self.file = SourceFile(path_beside(dictionary) if dictionary else None)
        self.text = ""
        self._undo: tuple[str, str] | None = None  # the text before and after the last change

    @property
    def unsaved(self) -> bool:
        return self.file.path is None and bool(parse(self.text).examples)

    @property
    def can_undo(self) -> bool:
        return self._undo is not None and self._undo[1] == self.text

    def reload(self) -> None:
        if self.file.path is not None:
            try:
                self.text = self.file.read()
            except FileNotFoundError:
                self.text = ""

    def move_beside(self, dictionary: str) -> None:
        """Follow a dictionary that was saved under a new name. Examples that are there already stay."""
        other = ExamplesFile(dictionary)
        if other.file.path == self.file.path:
            return
        self.reload()
        other.reload()
        ours = parse(self.text).examples.values()

        def joined(text: str) -> str:
            if not text:
                return self.text
            there = set(parse(text).examples.values())
            for example in dict.fromkeys(example for example in ours if example not in there):
                text = with_added(text, example)
            return text

        if ours:
            other._change(joined)
        self.file, self.text, self._undo = other.file, other.text, None

    def pin(self, examples: list[Example]) -> None:
        """Each takes the place of any example of the same word."""

        def pinned(text: str) -> str:
            lines = {example.word: line for line, example in parse(text).examples.items()}
            for example in {example.word: example for example in examples}.values():
                line = lines.get(example.word)
                text = with_line(text, line, example) if line else with_added(text, example)
            return text

        self._change(pinned)

    def replace(self, changes: dict[Example, Example | None]) -> None:
        """None deletes an example."""

        def replaced(text: str) -> str:
            examples = parse(text).examples
            if gone := changes.keys() - examples.values():
                raise DixError(
                    tr(
                        "The example {word} was changed by another program; look at it again.",
                        word=min(gone).word,
                    )
                )
            for line, example in reversed(examples.items()):
                if example in changes:
                    text = with_line(text, line, changes[example])
            return text

        self._change(replaced)

    def undo(self) -> None:
        def earlier(_: str) -> str:
            if not self._undo or not self.can_undo:
                raise DixError(tr("The examples were changed by another program, so this cannot be undone."))
            return self._undo[0]

        self._change(earlier)
        self._undo = None

    def _change(self, changed: Callable[[str], str]) -> None:
        """A failure changes nothing."""
        self.reload()
        if newer := [problem for problem in parse(self.text).problems if problem.code == "version"]:
            raise DixError.listing(self.file.name, newer)
        text = changed(self.text)
        if text != self.text:
            if self.file.path is not None:
                self.file.write(text)
            self._undo, self.text = (self.text, text), text
