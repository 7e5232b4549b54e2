"""The language is fixed before the window's modules are imported, so it is tried in a process of its own."""

import json
import os
import subprocess
import sys

from toolkit import SAMPLES

from workbench.gui import language, settings
from workbench.messages import LANGUAGE_VARIABLE

_LOOK_AROUND = """
import json, sys
from PySide6.QtCore import QCoreApplication, QEventLoop
from PySide6.QtWidgets import QApplication
from workbench.gui import language, open_window

application = QApplication([])
language.install(application, language.chosen())
window = open_window(sys.argv[1])
while not (window.session.ready and window.session.board.totals()["warning"]):
    application.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
for page in window.workspace.pages:
    window.commands.actions[f"show-{page.name}"].trigger()
    application.processEvents()
print(json.dumps({
    "pages": [page.title for page in window.workspace.pages],
    "problems": [problem.message for problems in window.session.faulty.values() for problem in problems],
    "qt": QCoreApplication.translate("QPlatformTheme", "Cancel"),
    "width": window.minimumSizeHint().width(),
}))
window.close_unasked()
"""


def test_the_window_qt_and_the_worker_speak_spanish(launch, monkeypatch):
    monkeypatch.delenv(LANGUAGE_VARIABLE, raising=False)
    launch().menu("language-es")
    command = [sys.executable, "-c", _LOOK_AROUND, SAMPLES / "mistakes.dix"]
    run = subprocess.run(command, capture_output=True, check=True, timeout=120, env=os.environ)
    assert b"Traceback" not in run.stderr
    seen = json.loads(run.stdout)
    assert seen["pages"][:2] == ["Entradas", "Paradigmas"]
    assert any("no está definido" in message for message in seen["problems"])
    assert seen["qt"] == "Cancelar"
    assert seen["width"] <= 1366


def test_the_variable_outranks_the_setting_and_an_unknown_language_is_passed_over(monkeypatch):
    settings.remember(language="es")
    monkeypatch.setenv(LANGUAGE_VARIABLE, "en")
    assert language.chosen() == "en"
    monkeypatch.setenv(LANGUAGE_VARIABLE, "xx")
    assert language.chosen() == "es"
