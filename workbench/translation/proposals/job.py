"""Proposing as a job on snapshots of the two monolingual dictionaries."""

from typing import Any

from workbench.dix.catalogue import folded
from workbench.dix.document import Document
from workbench.effort import Progress
from workbench.formats.sentence_pairs import read_pairs
from workbench.live.engine import Engine
from workbench.messages import tr
from workbench.translation.proposals.entered import key_of
from workbench.translation.proposals.proposing import propose


def propose_job(request: dict[str, Any], progress: Progress) -> dict[str, object]:
    """A fault in a dictionary costs only its entry. Keys are made here to spare the window's thread."""
    pairs = read_pairs(*request["paths"])
    progress(0, tr("Reading the dictionaries"))
    found = propose(Engine(Document(request["left"])), Engine(Document(request["right"])), pairs, progress)
    forms = [(each["left"], each["right"]) for each in found["proposals"]]
    return {
        **found,
        "keys": [key_of(*pair) for pair in forms],
        "words": [folded("\n".join(pair).replace("#", "")) for pair in forms],
    }
