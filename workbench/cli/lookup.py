"""`dix lookup`."""

import argparse
import codecs
import io
import os
import sys
from collections.abc import Iterator
from contextlib import nullcontext
from typing import cast

from workbench.cli.common import progress, write_all
from workbench.cli.second_core import on_two_cores
from workbench.errors import DixError
from workbench.files import read_whole
from workbench.formats.binary_reader import Binary
from workbench.lookup.analysis import Analyser
from workbench.lookup.generation import Generator
from workbench.lookup.machine import SECTION_TYPES, EndlessReadings, Machine, lttoolbox_order
from workbench.lookup.running_text import RunningText
from workbench.lookup.stream import StreamError

_BLOCK_BYTES = 1 << 21


def configure(parser: argparse.ArgumentParser) -> None:
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("-a", "--analysis", action="store_true", help="analyse text (the default)")
    mode.add_argument("-g", "--generation", action="store_true", help="generate from ^lemma<tags>$ units")
    parser.add_argument("transducer", help="a .bin file, or a dictionary to compile first")
    parser.add_argument("input", nargs="?", help="UTF-8 text in stream format (default: standard input)")
    parser.add_argument("output", nargs="?", help="(default: standard output)")


def run(arguments: argparse.Namespace) -> int:
    file, source = arguments.transducer, arguments.input if arguments.input != "-" else None
    output = arguments.output
    if (
        output
        and os.path.exists(output)
        and any(os.path.samefile(output, read) for read in (file, source or file))
    ):
        raise DixError(f"{output}: this file is also an input; choose another name for the output")
    if not source and sys.stdin is None:
        raise DixError("dix lookup: standard input is closed; name a file to read")
    binary = _load(file, arguments.generation)
    if not arguments.generation and (unknown := set(binary.section_types) - set(SECTION_TYPES)):
        raise DixError(f'{file}: a section has the type "{min(unknown)}"; use {", ".join(SECTION_TYPES)}')
    with open(source, "rb") if source else nullcontext(sys.stdin.buffer) as text:
        try:
            machine = Machine(binary, lttoolbox_order)
            blocks = _decoded(cast(io.BufferedReader, text))
            if arguments.generation:
                write_all(Generator(machine, binary.tags).stream(blocks), output)
            else:
                analysis = RunningText(Analyser(machine), binary.minor_starts())
                write_all(analysis.stream(blocks, on_two_cores), output)
        except StreamError as error:
            raise DixError(f"{source or '<stdin>'}:{error.line}: {error}") from None
        except EndlessReadings as error:
            raise DixError(f"{file}: {error}") from None
    return 0


def _load(file: str, generating: bool) -> Binary:
    content = read_whole(file)
    if content.startswith(b"LTTB") or not (
        file.endswith("dix") or b"<dictionary" in content.replace(b"\0", b"")
    ):
        return Binary(content, file)
    from workbench.compiler.compiler import Compiler
    from workbench.compiler.options import Options
    from workbench.dix.document import Document
    from workbench.dix.encoding import decode
    from workbench.formats.binary_writer import encode

    with progress("Compiling"):  # by way of the binary, so that readings come in lt-proc's order
        compiler = Compiler(Document(decode(content, file)[0]), Options("rl" if generating else "lr"))
        return Binary(encode(compiler.compiled(file))[0], file)


def _decoded(stream: io.BufferedReader) -> Iterator[str]:
    """UTF-8, or the UTF-16 with a byte-order mark that Windows programs write."""
    block, line = stream.read1(_BLOCK_BYTES), 1
    codec = "utf-16" if block.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8"
    decoder = codecs.getincrementaldecoder(codec)()
    while True:
        try:
            text = decoder.decode(block, final=not block)
        except UnicodeDecodeError as error:
            yield (text := error.object[: error.start].decode(error.encoding, "replace"))
            raise StreamError(
                line + text.count("\n"), "the text's encoding is not UTF-8; convert it"
            ) from None
        yield text
        if not block:
            return
        block, line = stream.read1(_BLOCK_BYTES), line + text.count("\n")
