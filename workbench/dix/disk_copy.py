"""What the dictionary's file held when it was last read or written, to notice changes from outside."""

import os

from workbench.dix.encoding import Encoding
from workbench.dix.source_file import SourceFile

Stamp = tuple[int, int, int] | None


class DiskCopy:
    def __init__(self, file: SourceFile, text: str) -> None:
        self.file = file
        self.text = text
        self._seen: Stamp = (0, 0, 0)  # so that the file is compared once, however old the text is
        self._glimpsed: Stamp = self._seen

    def touched(self) -> bool:
        """True once for each change of the file's stamp, when it has stayed the same for two calls.

        The wait lets another program finish writing.
        """
        if self.file.path is None:
            return False
        stamp = self._stamp()
        settled, self._glimpsed = stamp == self._glimpsed, stamp
        if not settled or stamp == self._seen:
            return False
        self._seen = stamp
        return True

    def _stamp(self) -> Stamp:
        try:
            status = os.stat(self.file.path or "")
        except OSError:
            return None
        return status.st_mtime_ns, status.st_size, status.st_ino

    def read_if_changed(self) -> tuple[str, Encoding] | None:
        """Compares the content, since stamps can miss a change. `touched` does not tell of it again."""
        stamp = self._stamp()
        current = SourceFile(self.file.path)
        text = current.read()
        self._seen = stamp
        # A letter that the encoding lacks was saved as a character reference.
        encode = self.file.encoding.encode
        return None if text == self.text or encode(text) == encode(self.text) else (text, current.encoding)

    def accept(self, text: str, encoding: Encoding) -> None:
        self.text, self.file.encoding = text, encoding
