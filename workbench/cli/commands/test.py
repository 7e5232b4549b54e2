"""`dix test`."""

import argparse
import os

from workbench.checks.examples.file import path_beside
from workbench.checks.examples.outcome import failure
from workbench.checks.examples.syntax import parse
from workbench.cli.common import refuse_errors
from workbench.cli.output import progress, write_lines
from workbench.dix.document import Document
from workbench.dix.source_file import SourceFile
from workbench.errors import DixError
from workbench.live.engine import Engine
from workbench.messages import plural


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("dictionary")
    parser.add_argument("examples", nargs="?", help="(default: NAME.examples.txt, beside NAME.dix)")


def run(arguments: argparse.Namespace) -> int:
    text = SourceFile(arguments.dictionary).read()
    path = arguments.examples or path_beside(arguments.dictionary)
    if not arguments.examples and not os.path.exists(path):
        raise DixError(f"{path}: there is no such file; pin examples in the window, or name their file")
    examples, problems = parse(SourceFile(path).read())
    if problems:
        raise DixError.listing(path, problems)
    with progress("Testing"):
        engine = Engine(Document(text))
        refuse_errors(arguments.dictionary, engine.compiler("lr"))
        failures = [
            f"{path}:{line}: {failed.told(example)}"
            for line, example in examples.items()
            if (failed := failure(engine, example))
        ]
    total = plural(len(examples), "{n} example", "{n} examples")
    write_lines([*failures, f"{total}, {len(failures):,} failing"])
    return 1 if failures else 0
