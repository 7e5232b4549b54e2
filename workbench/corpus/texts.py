"""The text of a corpus, streamed from files and folders: plain or CoNLL-U, packed or not."""

import bz2
import gzip
import lzma
import os
import re
import zlib
from collections.abc import Iterable, Iterator
from io import BufferedReader
from itertools import chain

from workbench.corpus.decoding import Decoder, NotText, checked_encoding
from workbench.errors import DixError
from workbench.files import FilePath
from workbench.messages import tr

BLOCK_BYTES = 1 << 19
MAX_NOTES = 20

_BZIP2 = re.compile(rb"BZh[1-9](1AY&SY|\x17rE8P)")
_CONLLU = re.compile(r"(?:[ \t]*\n|#.*\n)*+\d+(?:[-.]\d+)?(?:\t[^\t\n]*){9}\n")
_ROW = re.compile(r"(\d+)(?:-(\d+))?\t([^\t]*)")
_JOINED = "SpaceAfter=No"  # untranslated


class Texts:
    def __init__(self, paths: Iterable[FilePath], letters: str = "", encoding: str = "") -> None:
        """`letters`, the language's, help to tell the code page of a file that is not in Unicode."""
        encoding = checked_encoding(encoding)
        self._named = [os.fspath(path) for path in paths]
        self._letters, self._encoding = letters, encoding
        self.files = list(dict.fromkeys(file for path in self._named for file in _files_in(path)))
        self.stamps = [[file, (s := os.stat(file)).st_size, s.st_mtime_ns] for file in self.files]
        """These change when the corpus does."""
        self.notes: list[str] = []
        """What was guessed or left out."""
        self._size, self._read = sum(map(os.path.getsize, self.files)), 0

    @property
    def share_read(self) -> float:
        return min(1, self._read / (self._size or 1))

    def blocks(self) -> Iterator[str]:
        """Whole lines, a sentence or a paragraph to each. Small files share a block."""
        waiting, length = [], 0
        for block in chain.from_iterable(map(self._blocks_of, self.files)):
            waiting.append(block)
            if (length := length + len(block)) >= BLOCK_BYTES // 4:
                yield "".join(waiting)
                waiting, length = [], 0
        if waiting:
            yield "".join(waiting)

    def _note(self, note: str) -> None:
        if len(self.notes) <= MAX_NOTES:
            self.notes.append(note if len(self.notes) < MAX_NOTES else tr("There are more such files."))

    def _blocks_of(self, file: str) -> Iterator[str]:
        blocks = Decoder(file, self._letters, self._encoding, self._note).blocks(self._chunks(file))
        try:
            first = next(blocks, "")
        except NotText:
            if file in self._named:
                raise
            self._note(f"{file}:1: " + tr("this is not plain text, and is left out"))
            return
        whole = chain([first], blocks)
        yield from _treebank_text(whole) if _CONLLU.match(first) else whole

    def _chunks(self, file: str) -> Iterator[bytes]:
        before = self._read
        with open(file, "rb") as raw:
            stream = _unpacked(raw)
            try:
                while chunk := stream.read(BLOCK_BYTES):
                    self._read = before + (raw.tell() if raw.seekable() else 0)
                    yield chunk
            except (EOFError, OSError, lzma.LZMAError, zlib.error):
                if stream is raw:
                    raise
                raise DixError(
                    f"{file}:1: " + tr("the packed file is damaged or cut short; fetch it again")
                ) from None


def sentences(paths: Iterable[FilePath]) -> Iterator[str]:
    """Each line of plain text that is not blank, and each sentence of a treebank."""
    for block in Texts(paths).blocks():
        yield from filter(None, map(str.strip, block.split("\n")))


def _files_in(path: str) -> Iterator[str]:
    """Hidden files and folders, such as .git, are no part of a corpus."""
    if not os.path.isdir(path):
        yield path
    for folder, inner, names in os.walk(path):
        inner[:] = sorted(name for name in inner if not name.startswith("."))
        visible = (os.path.join(folder, name) for name in sorted(names) if not name.startswith("."))
        yield from filter(os.path.isfile, visible)


def _unpacked(raw: BufferedReader) -> BufferedReader | gzip.GzipFile | bz2.BZ2File | lzma.LZMAFile:
    head = raw.peek(10)
    if head.startswith(b"\x1f\x8b"):
        return gzip.GzipFile(fileobj=raw)
    if head.startswith(b"\xfd7zXZ"):
        return lzma.LZMAFile(raw)
    return bz2.BZ2File(raw) if _BZIP2.match(head) else raw


def _treebank_text(blocks: Iterable[str]) -> Iterator[str]:
    """Sentences as they were written: "del", and not the "de" and "el" that are annotated below it."""
    words, covered = list[str](), 0
    for block in chain(blocks, ["\n"]):
        lines = []
        for line in block.split("\n")[:-1]:
            row = _ROW.match(line)
            if words and not line.strip():
                lines.append("".join(words).rstrip() + "\n")
                words, covered = [], 0
            if row and int(row[1]) > covered:
                covered = int(row[2] or row[1])
                words.append(row[3] if _JOINED in line.rpartition("\t")[2] else row[3] + " ")
        yield "".join(lines)
