"""The transducer and the text of a command that looks text up."""

import codecs
import io
from collections.abc import Iterator

from workbench.cli.common import progress
from workbench.files import read_whole
from workbench.formats.binary_reader import Binary
from workbench.lookup.stream import EncodingError

_BLOCK_BYTES = 1 << 21


def load_binary(file: str, generating: bool) -> Binary:
    content = read_whole(file)
    if content.startswith(b"LTTB") or not (
        file.endswith("dix") or b"<dictionary" in content.replace(b"\0", b"")
    ):
        return Binary(content, file)
    from workbench.compiler import one_off
    from workbench.compiler.options import Options
    from workbench.dix.encoding import decode
    from workbench.formats.binary_writer import encode

    with progress("Compiling"):  # by way of the binary, so that readings come in lt-proc's order
        compiled = one_off.compiled(decode(content, file)[0], Options("rl" if generating else "lr"), file)
        return Binary(encode(compiled)[0], file)


def decoded_blocks(stream: io.BufferedReader, plain: bool) -> Iterator[str]:
    """UTF-8, or the UTF-16 with a byte-order mark that Windows programs write."""
    block, line = stream.read1(_BLOCK_BYTES), 1
    codec = (
        "utf-16"
        if block.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        else "utf-8-sig"
        if plain
        else "utf-8"
    )
    decoder = codecs.getincrementaldecoder(codec)()
    while True:
        try:
            text = decoder.decode(block, final=not block)
        except UnicodeDecodeError as error:
            yield (text := error.object[: error.start].decode(error.encoding, "replace"))
            raise EncodingError(
                line + text.count("\n"), "the text's encoding is not UTF-8; convert it"
            ) from None
        yield text
        if not block:
            return
        block, line = stream.read1(_BLOCK_BYTES), line + text.count("\n")
