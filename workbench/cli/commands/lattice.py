"""`dix lattice`."""

import argparse

from workbench.cli.common import (
    open_binary,
    open_grammar,
)
from workbench.cli.input import for_each_line
from workbench.cli.output import write_all
from workbench.errors import DixError
from workbench.lookup.machine import EndlessReadings, Machine, alphabetical_order
from workbench.sentences import export
from workbench.sentences.drawing import draw
from workbench.sentences.grammar_file import shipped_grammars
from workbench.sentences.reading import LatticeReader


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--grammar", help=f"a grammar's file, or one of: {', '.join(shipped_grammars())}")
    formats = parser.add_mutually_exclusive_group()
    formats.add_argument("--svg", action="store_true", help="write one picture of all the sentences")
    formats.add_argument("--json", action="store_true", help="write {before, after, matches} for each line")
    parser.add_argument("file", help="a dictionary, or a compiled analyser")


def run(arguments: argparse.Namespace) -> int:
    grammar = open_grammar(arguments.grammar or None)
    machine = Machine(open_binary(arguments.file, generating=False), alphabetical_order)
    pictures = (draw(lattice, grammar.rules) for lattice in for_each_line(LatticeReader(machine).lattice))
    sentences = (picture for picture in pictures if picture.before.boxes)
    try:
        if arguments.json:
            write_all(map(export.as_json, pictures))
        elif arguments.svg:
            write_all([export.as_svg(list(sentences))])
        else:
            write_all(map(export.as_text, sentences))
    except EndlessReadings as error:
        raise DixError(f"{arguments.file}: {error}") from None
    return 1 if grammar.faults else 0
