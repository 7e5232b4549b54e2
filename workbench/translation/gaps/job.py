"""The gaps of a pair as a job on snapshots of its three texts."""

import json
from typing import Any

from workbench.compiler.options import Direction
from workbench.dix.catalogue import folded
from workbench.dix.document import Document
from workbench.effort import Progress, heavy_work
from workbench.live.engine import Engine
from workbench.translation.gaps.listing import Listing
from workbench.translation.gaps.search import find_gaps


def testvoc_job(request: dict[str, Any], progress: Progress) -> list[Listing]:
    """`texts` has the dictionaries under `LEFT`, `BILINGUAL` and `RIGHT`."""
    listings: dict[tuple[Direction, str], Listing] = {}
    with heavy_work():
        engines = {name: Engine(Document(text)) for name, text in request["texts"].items()}
        for gap in find_gaps(engines, progress=progress):
            listing = listings.setdefault(
                (gap.direction, gap.cause), Listing(gap.direction, gap.cause, [], [])
            )
            listing.packed.append(json.dumps(gap, ensure_ascii=False))
            listing.searched.append(folded(f"{gap.lemma} {gap.form} {gap.translation}"))
    return list(listings.values())
