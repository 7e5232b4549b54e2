"""Statistics as a job on a snapshot of the text."""

from typing import Any

from workbench.compiler.compiler import Compiler
from workbench.compiler.options import Options
from workbench.dix.document import Document
from workbench.effort import Progress
from workbench.errors import DixError
from workbench.paradigms.statistics.summary import Statistics, statistics


def statistics_job(request: dict[str, Any], progress: Progress) -> Statistics:
    """A fault costs only its entry, unless a whole section is too large to build."""
    compiler = Compiler(Document(request["text"]), Options())
    result = statistics(compiler, progress)
    overgrown = [
        compiler.document.problem(piece, fault)
        for piece, fault in compiler.faults()
        if fault.code == "too-large" and piece and not piece.is_entry
    ]
    if overgrown:
        raise DixError.listing(request["name"], overgrown)
    return result
