"""`dix language`."""

import argparse
import json
from collections.abc import Iterator

from workbench.cli.common import input_lines, open_document, progress, write_all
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

    def answers() -> Iterator[str]:
        for line in input_lines():
            found = likeliest(languages, line)
            file, chance = (files[found[0]], round(found[1], 4)) if found else (None, None)
            answer = json.dumps({"dictionary": file, "chance": chance}, ensure_ascii=False)
            yield f"{answer if arguments.json else file or ''}\n"

    write_all(answers(), None)
    return 0
