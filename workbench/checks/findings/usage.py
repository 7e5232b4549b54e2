"""Tags in an odd order, and the tags and paradigms that nothing uses."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

from workbench.checks.findings.finding import REMOVE, Finding
from workbench.checks.findings.survey import Survey
from workbench.dix import notation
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
    for runs in orders.values():
        usual = max(runs, key=lambda run: len(users[run]))
        for run in runs:
            if len(users[usual]) >= _OUTNUMBERED * len(users[run]):
                message = f"{run} is written {usual} in {len(users[usual]):,} other places"
                fix = Fix("Reorder", "retag", (run, usual))
                yield from (Finding(piece, "tag-order", message, (fix,), run) for piece in users[run])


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
