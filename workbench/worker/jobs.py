"""Long work that runs on a snapshot of the text."""

from collections.abc import Callable
from pathlib import Path
from pkgutil import resolve_name

from workbench.compiler.compiler import Compiler
from workbench.compiler.options import Options
from workbench.dix.document import Document
from workbench.effort import Progress
from workbench.errors import DixError, explain
from workbench.files import write_whole
from workbench.formats.binary_writer import encode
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


def export_job(request: Message, progress: Progress) -> list[str]:
    """Nothing is written unless every wanted direction compiles."""
    options = Options()
    if request["acx"]:
        from workbench.formats.acx import read_acx

        options = Options(equivalents=read_acx(request["acx"]))
    document, targets, files = Document(request["text"]), request["targets"], {}
    for done, (direction, path) in enumerate(targets.items()):
        progress((done + 0.3) / len(targets), f"Compiling {Path(path).name}")
        files[path] = encode(
            Compiler(document, options._replace(direction=direction)).compiled(request["name"])
        )
    for path, (content, _) in files.items():
        write_whole(path, content)
    return [
        f"{Path(path).name}: {sum(size.states for size in sizes):,} states, {len(content):,} bytes"
        for path, (content, sizes) in files.items()
    ]


JOBS = {
    "export": "workbench.worker.jobs:export_job",
    "statistics": "workbench.paradigms.statistics.job:statistics_job",
    "suggest": "workbench.paradigms.suggestions.job:suggest_job",
    "import": "workbench.paradigms.importing:import_job",
    "export-forms": "workbench.formats.form_lists.job:export_job",
}
"""Functions of a request and a `Progress`, imported when called for."""
