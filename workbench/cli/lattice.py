"""`dix lattice`."""

import argparse
import sys
from collections.abc import Iterator

from workbench.cli.common import input_lines, write_all
from workbench.cli.lookup_input import load_binary
from workbench.errors import DixError
from workbench.lookup.machine import EndlessReadings, Machine, alphabetical_order
from workbench.sentences import export
from workbench.sentences.drawing import draw
from workbench.sentences.grammar import read_grammar
from workbench.sentences.grammar_file import read_grammar_text, shipped_grammars
from workbench.sentences.lattice import Lattice
from workbench.sentences.reading import LatticeReader


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--grammar", help=f"a grammar's file, or one of: {', '.join(shipped_grammars())}")
    formats = parser.add_mutually_exclusive_group()
    formats.add_argument("--svg", action="store_true", help="write one picture of all the sentences")
    formats.add_argument("--json", action="store_true", help="write {before, after, matches} for each line")
    parser.add_argument("file", help="a dictionary, or a compiled analyser")


def run(arguments: argparse.Namespace) -> int:
    grammar = read_grammar(read_grammar_text(arguments.grammar) if arguments.grammar else "")
    for fault in grammar.faults:
        sys.stderr.write(f"{arguments.grammar}:{fault.line}:{fault.column}: {fault.message}\n")
    if grammar.faults and not grammar.rules:
        return 1
    machine = Machine(load_binary(arguments.file, generating=False), alphabetical_order)
    pictures = (draw(lattice, grammar.rules) for lattice in input_lattices(machine))
    sentences = (picture for picture in pictures if picture.before.boxes)
    try:
        if arguments.json:
            write_all(map(export.as_json, pictures), None)
        elif arguments.svg:
            write_all([export.as_svg(list(sentences))], None)
        else:
            write_all(map(export.as_text, sentences), None)
    except EndlessReadings as error:
        raise DixError(f"{arguments.file}: {error}") from None
    return 1 if grammar.faults else 0


def input_lattices(machine: Machine) -> Iterator[Lattice]:
    reader = LatticeReader(machine)
    for number, line in enumerate(input_lines(), 1):
        try:
            yield reader.lattice(line)
        except DixError as error:
            raise DixError(f"standard input:{number}: {error}") from None
