"""`dix word-for-word`."""

import argparse

from workbench.cli.common import open_engine
from workbench.cli.input import for_each_line
from workbench.cli.output import json_line, progress, write_all
from workbench.compiler.options import Direction, Options
from workbench.errors import DixError
from workbench.live.survey import kind_of
from workbench.translation.word_for_word import Translator, Word


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("left", help="the monolingual dictionary of the left side")
    parser.add_argument("bilingual")
    parser.add_argument("right", help="the monolingual dictionary of the right side")
    parser.add_argument("--reverse", action="store_true", help="translate from right to left")
    parser.add_argument("--json", action="store_true", help="write {translation, words} for each line")
    parser.add_argument("-l", "--var-left", default="", metavar="VAR", help="the left language's variant")
    parser.add_argument("-r", "--var-right", default="", metavar="VAR", help="the right language's variant")
    parser.epilog = "A word is marked * if it has no analysis, @ if no translation, and # if no form."


def run(arguments: argparse.Namespace) -> int:
    direction: Direction = "rl" if arguments.reverse else "lr"
    sides = [(arguments.left, arguments.var_left), (arguments.right, arguments.var_right)]
    (source, source_variant), (target, target_variant) = sides[::-1] if arguments.reverse else sides
    with progress("Compiling"):
        bilingual = open_engine(
            arguments.bilingual, Options(direction, "", "", arguments.var_left, arguments.var_right)
        )
        analyser = open_engine(source, Options("lr", source_variant))
        generator = open_engine(target, Options("rl", target_variant))
    for path, engine in ((source, analyser), (target, generator)):
        if kind_of(engine.document) == "bilingual":
            raise DixError(f"{path}: this is a bilingual dictionary; give the files as LEFT BILINGUAL RIGHT")
    translator = Translator(analyser, bilingual, generator, direction)

    def answer(line: str) -> str:
        words = translator.words(line)
        text = "".join(word.output for word in words)
        if arguments.json:
            return json_line(
                {"translation": text, "words": [_as_data(word) for word in words if word.routes]}
            )
        return text + "\n"

    write_all(for_each_line(answer))
    return 0


def _as_data(word: Word) -> dict[str, object]:
    routes = [
        {
            "analysis": route.analysis,
            "translation": route.translation,
            "output": route.output,
            "failure": route.failure.stage if route.failure else None,
        }
        for route in word.routes
    ]
    return {"word": word.surface, "routes": routes}
