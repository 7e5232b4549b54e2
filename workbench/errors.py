"""What is wrong with a user's input, in words that the user can act on."""

import errno
import os
from collections.abc import Sequence
from typing import Any, NamedTuple

from workbench.messages import tr


class Fix(NamedTuple):
    """A way to mend a problem. `workbench.checks.findings.fixes` turns it into splices."""

    label: str
    action: str
    values: tuple[str, ...] = ()


class Problem(NamedTuple):
    """A fault at a place in a dictionary."""

    line: int
    code: str
    message: str
    where: str = ""
    """The lemma or paradigm that holds it."""
    offset: int = 0
    """Where the faulty entry or tag starts in the text."""
    severity: str = "error"
    """`error`, `warning` or `hint`."""
    fixes: tuple[Fix, ...] = ()
    """The likeliest first."""
    subject: str = ""
    """What tells it from others of its code, wherever it moves to."""

    @classmethod
    def received(cls, fields: Sequence[Any]) -> "Problem":
        """From its fields as they come out of JSON."""
        problem = cls(*fields)
        fixes = tuple(Fix(label, action, tuple(values)) for label, action, values in problem.fixes)
        return problem._replace(fixes=fixes)


class DixError(Exception):
    """Input that cannot be used. The message is complete, and fit to show as it is."""

    def __init__(self, message: str, problems: Sequence[Problem] = ()) -> None:
        super().__init__(message)
        self.problems = tuple(problems)

    @classmethod
    def listing(cls, file: str, problems: Sequence[Problem]) -> "DixError":
        return cls("\n".join(f"{file}:{problem.line}: {problem.message}" for problem in problems), problems)


def explain(error: OSError | DixError) -> str:
    """An error as one would tell it to a user."""
    if isinstance(error, OSError) and error.strerror:
        usual = {os.strerror(code): words for code, words in _usual_causes().items()}
        cause = usual.get(error.strerror, error.strerror)
        return f"{error.filename}: {cause}" if error.filename else cause
    return str(error)


def _usual_causes() -> dict[int, str]:
    """The system words them in English, whatever the language of the interface."""
    return {
        errno.ENOENT: tr("No such file or directory"),
        errno.EACCES: tr("Permission denied"),
        errno.EISDIR: tr("Is a directory"),
        errno.ENOSPC: tr("No space left on device"),
        errno.EROFS: tr("Read-only file system"),
    }
