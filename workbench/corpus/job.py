"""Index a corpus as a job, or find the index that still holds for it."""

import hashlib
import json
import os
import sqlite3
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from workbench.corpus.census import Census, letters_of
from workbench.corpus.index import Index, IndexWriter, blanks_in
from workbench.corpus.phrases import Plan
from workbench.corpus.texts import Texts
from workbench.dix.document import Document
from workbench.dix.source_file import SourceFile
from workbench.effort import Progress, heavy_work
from workbench.errors import DixError
from workbench.messages import tr

MAX_INDEXES = 12


def corpus_job(request: dict[str, Any], progress: Progress) -> dict[str, Any]:
    """What the index says about itself, and its path as `index`."""
    folder, paths, others = Path(request["cache"]), request["paths"], request["others"]
    stamp = _digest([Texts(paths).stamps, others])
    key = _digest([request["name"] or request["text"], paths])
    for path in () if request["afresh"] else _newest_first(folder, f"{key}-*.sqlite"):
        with suppress(DixError, OSError):
            if (about := Index(str(path)).about)["stamp"] == stamp:
                path.touch()
                return {**about, "index": str(path)}
    folder.mkdir(parents=True, exist_ok=True)
    _make_room(folder, key)
    # A new name each time: other processes keep an index open by its name.
    path = folder / f"{key}-{os.urandom(4).hex()}.sqlite"
    draft = path.with_suffix(".part")
    try:
        with heavy_work(), closing(IndexWriter(str(draft))) as writer:
            about = _write(writer, request, stamp, progress)
        draft.replace(path)
    except sqlite3.Error as error:
        raise DixError(
            f"{folder}: " + tr("the index could not be written ({error}); make room on the disk", error=error)
        ) from None
    finally:
        draft.unlink(missing_ok=True)
    return {**about, "index": str(path)}


def _write(writer: IndexWriter, request: dict[str, Any], stamp: str, progress: Progress) -> dict[str, Any]:
    progress(0, tr("Reading the corpus"))
    document, census = Document(request["text"]), Census()
    texts = Texts(request["paths"], letters_of(document))
    others = [SourceFile(path).read() for path in request["others"]]
    plan = Plan(request["text"], others, own_language=True, contexts=True)
    census.read(texts, plan, progress, writer.add_contexts)
    if not census.sentences:
        raise DixError(
            "\n".join([*texts.notes, f"{request['paths'][0]}: " + tr("there is no text here; choose others")])
        )
    progress(1, tr("Writing the index"))
    phrases = census.phrases()
    about = {
        "stamp": stamp,
        "files": len(texts.files),
        "phrases": len(phrases),
        "sentences": census.sentences,
        "foreign": census.foreign,
        "samples": census.samples,
        "notes": texts.notes,
        "blanks": blanks_in(request["text"]),
    }
    writer.finish(census.words(document.outline.alphabet), phrases, about)
    return about


def _digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()[:20]


def _newest_first(folder: Path, pattern: str) -> list[Path]:
    return sorted(folder.glob(pattern), key=os.path.getmtime, reverse=True)


def _make_room(folder: Path, key: str) -> None:
    """The corpus's last index stays: it is in use until the new one is ready. Cancelled jobs leave drafts."""
    with suppress(OSError):
        for path in {
            *folder.glob(f"{key}-*.part"),
            *_newest_first(folder, f"{key}-*.sqlite")[1:],
            *_newest_first(folder, "*-*.*")[MAX_INDEXES - 1 :],
        }:
            with suppress(PermissionError):  # Windows keeps an index that another window has open
                path.unlink()
