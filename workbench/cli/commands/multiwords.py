"""`dix multiwords`."""

import argparse
from collections.abc import Iterator
from functools import partial
from itertools import chain

from workbench.cli.common import (
    open_binary,
    open_grammar,
)
from workbench.cli.input import decoded_blocks, for_each_line, standard_input
from workbench.cli.output import json_line, write_all
from workbench.errors import DixError
from workbench.lookup.machine import EndlessReadings, Machine, lttoolbox_order
from workbench.lookup.stream import StreamError, flushed
from workbench.sentences.grammar_file import shipped_grammars
from workbench.sentences.reading import LatticeReader
from workbench.sentences.rewriting import apply
from workbench.sentences.rule import Rule
from workbench.sentences.stream_output import MultiwordAnalyser


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--json", action="store_true", help="write {matches: [{rule, lemma, words}]} for each plain line"
    )
    parser.add_argument("--plain", action="store_true", help="the input has no superblanks or escapes")
    parser.add_argument("-z", "--null-flush", action="store_true", help="flush the output at each NUL")
    parser.add_argument("file", help="a dictionary, or a compiled analyser")
    parser.add_argument("grammar", help=f"a grammar's file, or one of: {', '.join(shipped_grammars())}")


def run(arguments: argparse.Namespace) -> int:
    if arguments.json and arguments.null_flush:
        arguments.usage_error("-z goes with the stream format; --json answers each line at once")
    grammar = open_grammar(arguments.grammar)
    machine = Machine(open_binary(arguments.file, generating=False), lttoolbox_order)
    output = (
        _answers(machine, grammar.rules) if arguments.json else _stream(machine, grammar.rules, arguments)
    )
    try:
        write_all(output)
    except StreamError as error:
        raise DixError(f"standard input:{error.line}: {error}") from None
    except EndlessReadings as error:
        raise DixError(f"{arguments.file}: {error}") from None
    return 1 if grammar.faults else 0


def _answers(machine: Machine, rules: list[Rule]) -> Iterator[str]:
    for lattice in for_each_line(LatticeReader(machine).lattice):
        matches = [
            {"rule": match.rule.name, "lemma": match.units[0].lemma, "words": match.words}
            for match in apply(rules, lattice)
        ]
        lattice.close()
        yield json_line({"matches": matches})


def _stream(machine: Machine, rules: list[Rule], arguments: argparse.Namespace) -> Iterator[str | bytes]:
    blocks = decoded_blocks(standard_input(), arguments.plain)
    process = partial(MultiwordAnalyser(machine, rules).stream, plain=arguments.plain)
    return chain(flushed(blocks, process), ["\0" * arguments.null_flush])  # a last NUL, as lt-proc writes
