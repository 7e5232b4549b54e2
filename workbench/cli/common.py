"""Open the dictionaries, transducers and grammars that commands are given.

Each function imports what it needs, so that `dix lookup` of a binary starts without the compiler.
"""

import sys
from typing import TYPE_CHECKING

from workbench.cli.output import progress, warn
from workbench.errors import DixError
from workbench.files import MAX_FILE_BYTES, read_whole, too_large

if TYPE_CHECKING:
    from workbench.automata.network import Network
    from workbench.compiler.compiler import Compiler
    from workbench.compiler.options import Options
    from workbench.dix.document import Document
    from workbench.formats.binary_reader import Binary, Decoder
    from workbench.live.engine import Engine
    from workbench.sentences.rule import Grammar


def open_document(path: str) -> "Document":
    """A dictionary, with or without errors; but a file of another kind is refused."""
    from workbench.dix.document import Document
    from workbench.dix.source_file import SourceFile

    document = Document(SourceFile(path).read())
    if "dictionary" not in document.outline.tags:
        raise DixError.listing(path, [document.problem(*document.outline.faults[-1])])
    return document


def refuse_errors(path: str, compiler: "Compiler") -> None:
    if problems := compiler.problems():
        raise DixError.listing(path, problems)


def open_engine(path: str, options: "Options | None" = None) -> "Engine":
    """A dictionary that compiles in the direction of the options; by default, as an analyser."""
    from workbench.compiler.options import Options
    from workbench.live.engine import Engine

    options = options or Options()
    engine = Engine(open_document(path), options)
    refuse_errors(path, engine.compiler(options.direction))
    return engine


def open_binary(path: str, generating: bool, decoder: "Decoder | None" = None) -> "Binary":
    """A dictionary is compiled first."""
    from workbench.formats.binary_reader import Binary, number_blocks

    content = read_whole(path)
    if content.startswith(b"LTTB") or not (
        path.endswith("dix") or b"<dictionary" in content.replace(b"\0", b"")
    ):
        return Binary(content, path, decoder or number_blocks)
    from workbench.compiler import one_off
    from workbench.compiler.options import Options
    from workbench.dix.encoding import decode
    from workbench.formats.binary_writer import encode

    with progress("Compiling"):  # by way of the binary, so that readings come in lt-proc's order
        compiled = one_off.compiled(decode(content, path)[0], Options("rl" if generating else "lr"), path)
        return Binary(encode(compiled)[0], path)


def open_network(path: str | None) -> "Network":
    """A `.bin`, a dictionary or AT&T text alike. No path, or `-`, is standard input."""
    from workbench.live.networks import network_from

    if path and path != "-":
        return network_from(read_whole(path), path)
    if sys.stdin is None or sys.stdin.isatty():
        raise DixError("dix: there is nothing on standard input; name a file to read")
    content = sys.stdin.buffer.read(MAX_FILE_BYTES + 1)
    if len(content) > MAX_FILE_BYTES:
        raise too_large("<stdin>")
    return network_from(content, "<stdin>")


def open_grammar(name: str | None) -> "Grammar":
    """A file, or a grammar that comes with the program. Its faults are told, and its sound rules used."""
    from workbench.sentences.grammar import read_grammar
    from workbench.sentences.grammar_file import read_grammar_text

    grammar = read_grammar("" if name is None else read_grammar_text(name))
    faults = [f"{name}:{fault.line}:{fault.column}: {fault.message}" for fault in grammar.faults]
    if faults and not grammar.rules:
        raise DixError("\n".join(faults))
    warn(*faults)
    return grammar
