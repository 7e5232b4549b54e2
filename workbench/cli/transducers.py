"""Open a transducer for a command that takes a `.bin`, a dictionary or AT&T text alike."""

import sys

from workbench.automata.network import Network
from workbench.errors import DixError
from workbench.files import MAX_FILE_BYTES, read_whole
from workbench.live.networks import network_from


def load_network(file: str | None) -> Network:
    """No file, or `-`, is standard input."""
    if file and file != "-":
        return network_from(read_whole(file), file)
    if sys.stdin is None or sys.stdin.isatty():
        raise DixError("dix: there is nothing on standard input; name a file to read")
    content = sys.stdin.buffer.read(MAX_FILE_BYTES + 1)
    if len(content) > MAX_FILE_BYTES:
        raise DixError(f"<stdin>: the file is over the limit of {MAX_FILE_BYTES // 1_000_000} MB")
    return network_from(content, "<stdin>")
