"""Arguments and output that several commands share."""

import argparse
import codecs
import io
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext
from typing import TYPE_CHECKING, cast

from workbench.errors import DixError

if TYPE_CHECKING:
    from workbench.dix.document import Document


_NOT_TEXT = re.compile("[\0\udc80-\udcff]")


def add_dictionary_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-v", "--var", default="", help="the variant, for entries marked v")
    parser.add_argument("-a", "--alt", default="", help="the alternative, for entries marked alt")
    parser.add_argument("-l", "--var-left", default="", metavar="VAR", help="the left variant (vl)")
    parser.add_argument("-r", "--var-right", default="", metavar="VAR", help="the right variant (vr)")
    parser.add_argument("-m", "--keep-boundaries", action="store_true", help="write each <m/> as >")


def open_document(path: str) -> "Document":
    """A dictionary, with or without errors; but a file of another kind is refused."""
    from workbench.dix.document import Document  # `dix lookup` of a binary does without these
    from workbench.dix.source_file import SourceFile

    document = Document(SourceFile(path).read())
    if "dictionary" not in document.outline.tags:
        raise DixError.listing(path, [document.problem(*document.outline.faults[-1])])
    return document


def input_lines() -> Iterator[str]:
    """Standard input without its line ends: UTF-8, or UTF-16 with its mark, as spreadsheets save it."""
    if sys.stdin is None:
        raise DixError("dix: standard input is closed; there is nothing to read")
    source = cast(io.BufferedReader, sys.stdin.buffer)
    wide = source.peek(2).startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    text = io.TextIOWrapper(
        source, "utf-16" if wide else "utf-8-sig", "strict" if wide else "surrogateescape"
    )
    try:
        for number, line in enumerate(text, 1):
            if _NOT_TEXT.search(line):
                raise DixError(f"standard input:{number}: this is not UTF-8; save the text in that encoding")
            yield line.removesuffix("\n")
    except UnicodeDecodeError:
        raise DixError("standard input: this UTF-16 is damaged; save the text again, as UTF-8") from None


def write_all(texts: Iterable[str | bytes], path: str | None) -> None:
    """Write as UTF-8 whatever the locale, each text as soon as it is ready."""
    with nullcontext(sys.stdout.buffer) if path in (None, "-") else open(str(path), "wb") as output:
        for text in texts:
            output.write(text if isinstance(text, bytes) else text.encode("utf-8", "replace"))
            output.flush()


@contextmanager
def progress(activity: str) -> Iterator[None]:
    """Say on a terminal what is going on, and wipe it afterwards."""
    shown = sys.stderr.isatty()
    if shown:
        print(f"{activity}...", end="", file=sys.stderr, flush=True)
    try:
        yield
    finally:
        if shown:
            print("\r" + " " * (len(activity) + 3), end="\r", file=sys.stderr, flush=True)
