"""Tags in an odd order, and the tags and paradigms that nothing uses."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain

from workbench.checks.findings.finding import REMOVE, Finding
from workbench.checks.findings.survey import Survey, in_section
from workbench.dix import notation
from workbench.dix.pieces import Piece
from workbench.errors import Fix

_OUTNUMBERED = 4


@lru_cache(maxsize=65536)
def _sorted_tags(run: str) -> tuple[str, ...]:
    return tuple(sorted(notation.tags(run)))


def odd_order(survey: Survey) -> Iterator[Finding]:
    users = survey.tag_runs.members
    orders = defaultdict(list)
    for run in users:
        orders[_sorted_tags(run)].append(run)
    odd: defaultdict[Piece, dict[str, str]] = defaultdict(dict)  # by entry, or by a paradigm's start tag
    for runs in orders.values():
        usual = max(runs, key=lambda run: len(users[run]))
        for run in runs:
            if len(users[usual]) >= _OUTNUMBERED * len(users[run]):
                for piece in users[run]:
                    odd[piece if in_section(piece.container) else piece.container or piece][run] = usual
    for piece, changes in odd.items():
        run, usual = min(changes.items())
        more = f"; {len(changes) - 1:,} more are out of order here" if len(changes) > 1 else ""
        message = f"{run} is written {usual} in {len(users[usual]):,} other places{more}"
        fix = Fix("Reorder", "reorder", tuple(chain.from_iterable(sorted(changes.items()))))
        yield Finding(piece, "tag-order", message, (fix,), run)


def unused(survey: Survey) -> Iterator[Finding]:
    outline = survey.document.outline
    used = {name for run in survey.tag_runs.members for name in _sorted_tags(run)}
    for name, tag in outline.symbols.items():
        if name not in used:
            yield Finding(tag, "unused-tag", f"Nothing uses the tag <{name}>", (REMOVE,), name)
    for name, tags in outline.paradigms.items():
        if name not in survey.paradigm_users.members:
            fix = Fix("Remove", "remove-paradigm")
            yield Finding(tags[0], "unused-paradigm", f"Nothing uses the paradigm {name}", (fix,))
