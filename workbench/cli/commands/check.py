"""`dix check`."""

import argparse
from collections import Counter
from collections.abc import Iterator

from workbench.checks.findings.checker import Checker
from workbench.cli.output import json_line, progress, write_all, write_lines
from workbench.dix.document import Document
from workbench.dix.source_file import SourceFile
from workbench.errors import Problem
from workbench.live.engine import DIRECTIONS, Engine
from workbench.live.remedies import remedied
from workbench.messages import plural

_FIELDS = ("line", "severity", "code", "message", "where")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print one array of findings")
    parser.add_argument("dictionary")


def run(arguments: argparse.Namespace) -> int:
    file = SourceFile(arguments.dictionary)
    engine = Engine(Document(file.read()))
    with progress("Checking"):
        errors = _errors(engine)
        report = Checker(engine).report()
    problems = sorted([*errors, *report.problems])
    if arguments.json:
        found = [{name: getattr(problem, name) for name in _FIELDS} for problem in problems]
        write_all([json_line(found)])
    else:
        write_lines(_lines(file.name, problems, report.hidden))
    return 1 if errors else 0


def _errors(engine: Engine) -> set[Problem]:
    compilers = [engine.compiler(direction) for direction in DIRECTIONS]
    for compiler in compilers:
        compiler.sections()  # only building them shows what grows too large
    return {remedied(engine.document, *fault) for compiler in compilers for fault in compiler.faults()}


def _lines(file: str, problems: list[Problem], silenced: int) -> Iterator[str]:
    for line, code, message, where, _, severity, *_ in problems:
        place = f"{where}: " if where and where not in message else ""
        yield f"{file}:{line}: {severity}: {place}{message} [{code}]"
    counts = Counter(problem.severity for problem in problems)
    totals = [
        plural(counts["error"], "{n} error", "{n} errors"),
        plural(counts["warning"], "{n} warning", "{n} warnings"),
        plural(counts["hint"], "{n} hint", "{n} hints"),
    ]
    yield ", ".join(totals) + (f"; {silenced:,} silenced" if silenced else "")
