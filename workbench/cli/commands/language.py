"""`dix language`."""

import argparse

from workbench.cli.common import open_document
from workbench.cli.input import input_lines
from workbench.cli.output import json_line, progress, write_all
from workbench.corpus.language import Language, likeliest
from workbench.errors import DixError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="write {dictionary, chance} for each line")
    parser.add_argument("dictionaries", nargs="+", metavar="dictionary", help="one for each language")


def run(arguments: argparse.Namespace) -> int:
    files = arguments.dictionaries
    with progress("Reading the dictionaries"):
        languages = [Language(open_document(file)) for file in files]
    if empty := [file for file, language in zip(files, languages) if not language.size]:
        raise DixError(f"{empty[0]}: the dictionary has no entries to learn its language from")

    def answer(line: str) -> str:
        found = likeliest(languages, line)
        file, chance = (files[found[0]], round(found[1], 4)) if found else (None, None)
        return json_line({"dictionary": file, "chance": chance}) if arguments.json else f"{file or ''}\n"

    write_all(map(answer, input_lines()))
    return 0
