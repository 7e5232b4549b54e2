"""`dix translate`."""

import argparse
from collections.abc import Iterable, Iterator

from workbench.cli.input import input_lines
from workbench.cli.output import json_line, warn, write_all
from workbench.formats.sentence_pairs import read_sentences, side_by_side
from workbench.translation.stochastic.bleu import bleu
from workbench.translation.stochastic.model import Model
from workbench.translation.stochastic.unknown_words import WAYS


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("model", help="a file made by dix learn")
    add("--unknown", choices=WAYS, help="the way with unknown words (default: the model's)")
    add("--json", action="store_true", help="write {translation, path, ending} for each line")
    add("--reference", metavar="FILE", help="report BLEU against these translations, on standard error")


def run(arguments: argparse.Namespace) -> int:
    model = Model.load(arguments.model)
    sentences: Iterable[str] = input_lines()
    references, outputs = [], []
    if arguments.reference:
        references, sentences = read_sentences(arguments.reference), list(sentences)
        side_by_side(sentences, "standard input", references, arguments.reference)

    def answers() -> Iterator[str]:
        for sentence in sentences:
            found = model.translate(sentence, arguments.unknown or "")
            if references:
                outputs.append(found.text)
            yield json_line(found.described()) if arguments.json else found.text + "\n"

    write_all(answers())
    if arguments.reference:
        warn(f"BLEU: {bleu(outputs, references):.2f}")
    return 0
