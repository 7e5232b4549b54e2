"""Long work that runs on a snapshot of the text."""

from collections.abc import Callable
from pkgutil import resolve_name

from workbench.errors import DixError, explain
from workbench.worker.channel import Message


def run(request: Message, send: Callable[[Message], None]) -> None:
    try:
        result = resolve_name(JOBS[request["do"]])(
            request, lambda share, what: send({"topic": "progress", "result": [share, what]})
        )
    except (DixError, OSError) as error:
        send({"topic": "error", "result": explain(error)})
    else:
        send({"topic": "done", "result": result})


JOBS = {
    "export": "workbench.worker.export:export_job",
    "statistics": "workbench.paradigms.statistics.job:statistics_job",
    "corpus": "workbench.corpus.job:corpus_job",
    "testvoc": "workbench.translation.gaps.job:testvoc_job",
    "propose": "workbench.translation.proposals.job:propose_job",
    "learn": "workbench.translation.stochastic.job:learn_job",
    "suggest": "workbench.paradigms.suggestions.job:suggest_job",
    "import": "workbench.paradigms.importing:import_job",
    "export-forms": "workbench.formats.form_lists.job:export_job",
}
"""Functions of a request and a `Progress`, imported when called for."""
