"""Arguments and output that several commands share."""

import argparse
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext


def add_dictionary_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-v", "--var", default="", help="the variant, for entries marked v")
    parser.add_argument("-a", "--alt", default="", help="the alternative, for entries marked alt")
    parser.add_argument("-l", "--var-left", default="", metavar="VAR", help="the left variant (vl)")
    parser.add_argument("-r", "--var-right", default="", metavar="VAR", help="the right variant (vr)")
    parser.add_argument("-m", "--keep-boundaries", action="store_true", help="write each <m/> as >")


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
