"""`dix check`."""

import argparse
import json
from collections import Counter
from collections.abc import Iterator

from workbench.checks.findings.checker import Checker
from workbench.cli.common import progress, write_all
from workbench.dix.document import Document
from workbench.dix.source_file import SourceFile
from workbench.errors import Problem
from workbench.live.engine import DIRECTIONS, Engine
from workbench.live.preview import counted
from workbench.live.remedies import remedied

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
        write_all([json.dumps(found, ensure_ascii=False), "\n"], None)
    else:
        write_all(["".join(_lines(file.name, problems, report.hidden))], None)
    return 1 if errors else 0


def _errors(engine: Engine) -> set[Problem]:
    compilers = [engine.compiler(direction) for direction in DIRECTIONS]
    for compiler in compilers:
        compiler.sections()  # only building them shows what grows too large
    return {remedied(engine.document, *fault) for compiler in compilers for fault in compiler.faults()}


def _lines(file: str, problems: list[Problem], silenced: int) -> Iterator[str]:
    for line, code, message, where, _, severity, *_ in problems:
        place = f"{where}: " if where and where not in message else ""
        yield f"{file}:{line}: {severity}: {place}{message} [{code}]\n"
    counts = Counter(problem.severity for problem in problems)
    totals = [counted(counts[severity], severity) for severity in ("error", "warning", "hint")]
    yield ", ".join(totals) + (f"; {silenced:,} silenced\n" if silenced else "\n")
