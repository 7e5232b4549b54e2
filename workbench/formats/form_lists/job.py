"""Export a list of forms, for the window."""

from typing import Any

from workbench.dix.document import Document
from workbench.effort import Progress
from workbench.errors import DixError
from workbench.files import write_whole
from workbench.formats.form_lists.writing import Export
from workbench.messages import tr

MAX_FORMS = 10_000_000
"""The list is made in memory, so that cancelling never leaves half a file."""


def export_job(request: dict[str, Any], progress: Progress) -> dict[str, Any]:
    chosen = dict.fromkeys(("v", "alt", "vl", "vr"), "")
    export = Export(Document(request["text"]), request["name"], request["format"], chosen)
    if export.size > MAX_FORMS:
        raise DixError(
            tr(
                "The dictionary has {forms:,} forms, over the limit of {limit:,}; "
                "the command dix expand can list any number",
                forms=export.size,
                limit=MAX_FORMS,
            )
        )
    chunks = []
    for chunk in export.chunks(for_file=True):
        chunks.append(chunk)
        progress(export.seen / max(1, export.size), tr("Listing the forms"))
    write_whole(request["target"], b"".join(chunks))
    return {"written": export.written, "notes": export.notes()}
