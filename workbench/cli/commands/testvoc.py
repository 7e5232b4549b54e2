"""`dix testvoc`."""

import argparse
import json
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from workbench.cli.common import open_document
from workbench.cli.output import progress, write_lines
from workbench.errors import DixError
from workbench.live.engine import DIRECTIONS, Engine
from workbench.translation.gaps.gap import BILINGUAL, LEFT, RIGHT, Gap, title
from workbench.translation.gaps.search import find_gaps


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="write one JSON object for each gap")
    parser.add_argument("--direction", choices=DIRECTIONS, help="only left to right, or right to left")
    parser.add_argument(LEFT, help="the dictionary of the left language")
    parser.add_argument(BILINGUAL, help="the bilingual dictionary")
    parser.add_argument(RIGHT, help="the dictionary of the right language")


def run(arguments: argparse.Namespace) -> int:
    files = {name: getattr(arguments, name) for name in (LEFT, BILINGUAL, RIGHT)}
    with progress("Looking for gaps"):
        engines = {name: _open(file) for name, file in files.items()}
        gaps = find_gaps(engines, [arguments.direction] if arguments.direction else DIRECTIONS)
    lines = (_as_json(gap, files) for gap in gaps) if arguments.json else _for_people(gaps, files)
    write_lines(lines)
    return 0


def _open(file: str) -> Engine:
    """An entry with an error would be left out, and show as a gap that is not one."""
    engine = Engine(open_document(file))
    faults = (fault for direction in DIRECTIONS for fault in engine.compiler(direction).faults())
    if problems := {engine.document.problem(*fault) for fault in faults}:
        raise DixError.listing(file, sorted(problems))
    return engine


def _as_json(gap: Gap, files: dict[str, str]) -> str:
    fields = gap._asdict()
    del fields["piece"]
    fields["file"] = files[fields.pop("dictionary")]
    return json.dumps(fields, ensure_ascii=False)


def _for_people(gaps: list[Gap], files: dict[str, str]) -> Iterator[str]:
    names = {side: Path(file).name for side, file in files.items()}
    if names[LEFT] == names[RIGHT]:
        names = files
    totals = []
    for (direction, cause), group in groupby(gaps, lambda gap: (gap.direction, gap.cause)):
        heading, members = title(cause, direction, names), list(group)
        totals.append(f"{len(members):>7,}  {heading}")
        yield heading
        yield from (f"{files[gap.dictionary]}:{gap.line}: {gap.message}" for gap in members)
        yield ""
    yield from totals or ["No gaps."]
