"""`dix word-for-word`."""

import argparse
import json
from collections.abc import Iterator

from workbench.cli.common import input_lines, open_document, progress, write_all
from workbench.compiler.options import Direction, Options
from workbench.errors import DixError
from workbench.live.engine import Engine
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


def run(options: argparse.Namespace) -> int:
    direction: Direction = "rl" if options.reverse else "lr"
    sides = [(options.left, options.var_left), (options.right, options.var_right)]
    (source, source_variant), (target, target_variant) = sides[::-1] if options.reverse else sides
    with progress("Compiling"):
        bilingual = _compiled(
            options.bilingual, Options(direction, "", "", options.var_left, options.var_right)
        )
        analyser = _compiled(source, Options("lr", source_variant))
        generator = _compiled(target, Options("rl", target_variant))
    for path, engine in ((source, analyser), (target, generator)):
        if kind_of(engine.document) == "bilingual":
            raise DixError(f"{path}: this is a bilingual dictionary; give the files as LEFT BILINGUAL RIGHT")
    translator = Translator(analyser, bilingual, generator, direction)

    def answers() -> Iterator[str]:
        for number, line in enumerate(input_lines(), 1):
            try:
                words = translator.words(line)
            except DixError as error:
                raise DixError(f"standard input:{number}: {error}") from None
            text = "".join(word.output for word in words)
            if options.json:
                listed = [_as_data(word) for word in words if word.routes]
                text = json.dumps({"translation": text, "words": listed}, ensure_ascii=False)
            yield text + "\n"

    write_all(answers(), None)
    return 0


def _compiled(path: str, options: Options) -> Engine:
    engine = Engine(open_document(path), options)
    if problems := engine.compiler(options.direction).problems():
        raise DixError.listing(path, problems)
    return engine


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
