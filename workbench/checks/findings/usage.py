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
from workbench.messages import tr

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
        message = tr(
            "{tags} is written {usual} in {places:,} other places",
            tags=run,
            usual=usual,
            places=len(users[usual]),
        )
        if more := len(changes) - 1:
            message = tr("{finding}; {more:,} more are out of order here", finding=message, more=more)
        fix = Fix(tr("Reorder"), "reorder", tuple(chain.from_iterable(sorted(changes.items()))))
        yield Finding(piece, "tag-order", message, (fix,), run)


def unused(survey: Survey) -> Iterator[Finding]:
    outline = survey.document.outline
    used = {name for run in survey.tag_runs.members for name in _sorted_tags(run)}
    for name, tag in outline.symbols.items():
        if name not in used:
            yield Finding(tag, "unused-tag", tr("Nothing uses the tag <{name}>", name=name), (REMOVE,), name)
    for name, tags in outline.paradigms.items():
        if name not in survey.paradigm_users.members:
            fix = Fix(tr("Remove"), "remove-paradigm")
            message = tr("Nothing uses the paradigm {name}", name=name)
            yield Finding(tags[0], "unused-paradigm", message, (fix,))
