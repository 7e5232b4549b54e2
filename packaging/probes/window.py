"""Run by `check.py` inside an installation: the window opens a sample in Spanish, and its workers answer."""

import json
import os
import sys
import time
import traceback
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QAction, QIcon, QPixmap
from PySide6.QtWidgets import QApplication, QLabel, QTextBrowser, QWidget

from workbench import shipped
from workbench.gui.application import start

PATIENCE_SECONDS = 120


def fail(*exception: Any) -> None:
    """Qt would carry on after an exception in a slot."""
    traceback.print_exception(*exception)
    os._exit(1)


wanted = json.loads(Path("contents.json").read_bytes())
window = start()
sys.excepthook = fail
answers: dict[str, Any] = {}


def wait(what: str, condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        assert time.monotonic() < deadline, f"waited in vain for {what}"
        QApplication.processEvents()
        time.sleep(0.01)


def trigger(name: str) -> None:
    window.findChildren(QAction, name)[0].trigger()


def shown(kind: type[Any]) -> list[Any]:
    return [each for each in QApplication.allWidgets() if isinstance(each, kind) and each.isVisible()]


def modules_import() -> None:
    for module in wanted["modules"]:
        import_module(module)


def pictures_are_drawn() -> None:
    assert not window.windowIcon().pixmap(32).isNull()
    for picture in map(str, shipped.RESOURCES.glob("*.svg")):
        assert not QIcon(picture).pixmap(16).isNull(), picture
        assert not QPixmap(picture).isNull(), picture
    for picture in map(str, shipped.MANUAL.rglob("*.png")):
        assert not QPixmap(picture).isNull(), picture


def spanish_is_spoken() -> None:
    assert window.menuBar().actions()[0].text().replace("&", "") == "Archivo"
    assert QCoreApplication.translate("QPlatformTheme", "Cancel") == "Cancelar"  # Qt's own words


def the_worker_answers() -> None:
    window.session.answered.connect(answers.__setitem__)
    window.files.open_sample(shipped.SAMPLES / "spanish.dix")
    wait("the sample", lambda: window.session.ready)
    window.workspace.preview.text.setPlainText("luces")
    output = window.findChildren(QWidget, "analysis-output")[0]
    wait("an analysis", lambda: "luz<n><f><pl>" in output.accessibleDescription())
    wait("the findings", lambda: "findings" in answers)


def a_job_exports() -> None:
    from workbench.worker.client import Job

    request = {"do": "export", "text": window.session.text, "name": "spanish.dix", "format": "bin"}
    choices = {"targets": {"lr": "exported.bin"}, "variants": {}, "acx": "", "bilingual": ""}
    job = Job({**request, **choices}, window.session.post, answers.__setitem__)
    wait("the export", lambda: not job.running)
    assert "done" in answers, answers["error"]
    assert Path("exported.bin").read_bytes() == Path("spa.bin").read_bytes()


def a_corpus_is_counted() -> None:
    corpus = window.session.corpus
    corpus.read([str(Path("long.txt").absolute())])
    wait("the corpus", lambda: not corpus.reading)
    assert corpus.index, corpus.failure


def a_model_translates() -> None:
    from workbench.translation.stochastic.topic import question

    window.session.worker.ask("learnt", question(str(Path("spa-eng.model").absolute()), "la casa"))
    wait("a translation", lambda: "learnt" in answers)
    assert "translation" in answers["learnt"], answers["learnt"]


def help_is_shown() -> None:
    trigger("help")
    wait("the manual", lambda: any(len(each.toPlainText()) > 1000 for each in shown(QTextBrowser)))
    trigger("about")
    wait("the version", lambda: any(wanted["version"] in each.text() for each in shown(QLabel)))


modules_import()
pictures_are_drawn()
spanish_is_spoken()
the_worker_answers()
a_job_exports()
a_corpus_is_counted()
a_model_translates()
help_is_shown()
window.close_unasked()
print("works")
