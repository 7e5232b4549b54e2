"""The transducer in a file of any kind: a `.bin`, AT&T text, or a dictionary to compile."""

from workbench.automata.network import Network
from workbench.automata.transducer import Compiled
from workbench.compiler import one_off
from workbench.compiler.options import Options
from workbench.dix.encoding import decode
from workbench.formats.att_reader import is_att, read_att
from workbench.formats.binary_reader import Binary
from workbench.formats.binary_writer import encode

_HEAD_BYTES = 1 << 16
_PLAIN = Options()


def network_from(content: bytes, file: str, options: Options = _PLAIN) -> Network:
    """`options` say how to compile a file that is not compiled yet."""
    if not content.startswith(b"LTTB"):
        if file.endswith("dix") or b"<dictionary" in content[:_HEAD_BYTES].replace(b"\0", b""):
            return spelt_out(one_off.compiled(decode(content, file)[0], options, file))
        if is_att(content):
            return read_att(content, file, swap=options.direction == "rl", hfst=False, split=True)
    return Binary(content, file).network()


def spelt_out(compiled: Compiled) -> Network:
    """By way of the binary, which settles the numbers of pairs and states."""
    return Binary(encode(compiled)[0], "").network()
