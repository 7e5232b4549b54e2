"""The file that a document came from and goes back to."""

import os

from workbench.dix.encoding import Encoding, decode
from workbench.errors import DixError
from workbench.files import FilePath, read_whole, refuse_overwriting, write_whole
from workbench.messages import tr


class SourceFile:
    def __init__(self, path: FilePath | None = None) -> None:
        self.path = None if path is None else os.fspath(path)
        self.encoding = Encoding(declared="UTF-8")

    @property
    def name(self) -> str:
        """What messages call it."""
        return self.path or tr("Untitled")

    def read(self) -> str:
        assert self.path is not None
        text, self.encoding = decode(read_whole(self.path), self.path)
        return text

    def write(self, text: str, path: FilePath | None = None) -> None:
        """Save, under a new name if one is given. A failure changes nothing."""
        target = self.path if path is None else os.fspath(path)
        if target is None:
            raise DixError(tr("The dictionary has no file yet; give a path to save it to"))
        try:
            encoding = self.encoding.following(text)
        except DixError as error:
            raise DixError(f"{target}:1: {error}") from None
        write_whole(target, encoding.encode(text))
        self.path, self.encoding = target, encoding

    def refuse_as_output(self, path: str) -> None:
        refuse_overwriting(path, self.path, role=tr("the dictionary itself"))
