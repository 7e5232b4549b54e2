"""What commands write: results on standard output, and all else on standard error."""

import errno
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext

from workbench.effort import Progress


def write_all(texts: Iterable[str | bytes], path: str | None = None) -> None:
    """Write as UTF-8 whatever the locale, each text as soon as it is ready."""
    with nullcontext(sys.stdout.buffer) if path in (None, "-") else open(str(path), "wb") as output:
        for text in texts:
            try:
                output.write(text if isinstance(text, bytes) else text.encode("utf-8", "replace"))
                output.flush()
            except OSError as error:
                if sys.platform == "win32" and error.errno == errno.EINVAL:  # its word for a closed pipe
                    raise BrokenPipeError from None
                raise


def write_lines(lines: Iterable[str]) -> None:
    """All at once."""
    write_all(["".join(f"{line}\n" for line in lines)])


def json_line(value: object) -> str:
    import json  # `dix lookup` does without it

    return json.dumps(value, ensure_ascii=False) + "\n"


def size_lines(sizes: Iterable[tuple[str, int, int]]) -> list[str]:
    """Each section's states and arcs, as lt-comp gives them."""
    return [f"{name} {states} {arcs}" for name, states, arcs in sizes]


def warn(*notes: str) -> None:
    sys.stderr.writelines(f"{note}\n" for note in notes)


@contextmanager
def progress(activity: str) -> Iterator[Progress]:
    """Say on a terminal what is going on, and wipe it afterwards."""
    width = 0

    def show(text: str) -> None:
        nonlocal width
        if sys.stderr.isatty():
            width = max(width, len(text))
            print("\r" + text.ljust(width), end="" if text else "\r", file=sys.stderr, flush=True)

    show(f"{activity}...")
    try:
        yield lambda share, step: show(f"{share:4.0%} {step}")
    finally:
        show("")
