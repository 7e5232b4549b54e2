"""Learning for the window: a model from all the pairs, and its BLEU on a seeded split."""

from typing import Any

from workbench.effort import Progress
from workbench.errors import DixError
from workbench.formats.sentence_pairs import read_pairs
from workbench.messages import tr
from workbench.translation.progress import part
from workbench.translation.stochastic.learning import ORDER, learn, split_scores
from workbench.translation.stochastic.model import refuse_replacing


def learn_job(request: dict[str, Any], progress: Progress) -> dict[str, Any]:
    """The request has the `paths` of the pairs, whether to `reverse` them, and the `model` to write."""
    refuse_replacing(request["model"])
    pairs = read_pairs(*request["paths"])
    if request["reverse"]:
        pairs = [(target, source) for source, target in pairs]
    learnt = learn(pairs, progress=part(progress, 0, 0.7))
    try:
        (bleu,) = split_scores(pairs, 1, 0, ORDER, learnt.model.unknown, _testing(part(progress, 0.7, 1)))
    except DixError:  # too few pairs to spare any
        bleu = None
    learnt.model.save(request["model"])  # last, so that cancelling leaves the old one
    return {"pairs": len(pairs) - len(learnt.left_out), "left_out": len(learnt.left_out), "bleu": bleu}


def _testing(progress: Progress) -> Progress:
    return lambda share, _: progress(share, tr("Testing on a random split"))
