"""Fixtures for window tests. Each test has its own settings and journals, and may leak nothing."""

import subprocess
import threading

import pytest
from driver import User
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication, QFileDialog
from toolkit import dix, noun

from workbench.gui import open_window
from workbench.gui.window import Window


@pytest.fixture(autouse=True)
def _isolated(qapp, tmp_path, monkeypatch):
    for name in ("XDG_CONFIG_HOME", "XDG_STATE_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"):
        monkeypatch.setenv(name, str(tmp_path / name.lower()))
    threads, processes, start = set(threading.enumerate()), [], subprocess.Popen.__init__

    def noting(process, *arguments, **options):
        start(process, *arguments, **options)
        processes.append(process)

    monkeypatch.setattr(subprocess.Popen, "__init__", noting)
    yield
    for window in list(Window.open_windows):
        window.close_unasked()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    while left := set(threading.enumerate()) - threads:  # they clear up after killed processes
        thread = next((each for each in left if each.is_alive()), None)
        if thread:
            thread.join(10)
            assert not thread.is_alive()
    assert [process.args for process in processes if process.poll() is None] == []


@pytest.fixture
def launch(qtbot, monkeypatch):
    """`launch(path)` starts the program, on a file or on none, and gives its `User`."""
    monkeypatch.setattr("workbench.gui.outside_changes.POLL_MS", 20)
    return lambda path=None: User(qtbot, open_window(path))


@pytest.fixture
def editing(launch, tmp_path):
    """`editing(text)` opens a file that holds the text; by default, the nouns cat, dog and fox."""

    def opened(text=None, name="test.dix"):
        path = tmp_path / name
        path.write_bytes((text or dix(*map(noun, ["cat", "dog", "fox"]))).encode())
        return launch(path)

    return opened


@pytest.fixture
def choose_file(monkeypatch):
    """`choose_file(path)` answers the system's Open and Save dialogs from then on."""

    def answer(path):
        for name in ("getOpenFileName", "getSaveFileName"):
            monkeypatch.setattr(QFileDialog, name, lambda *_: (str(path), ""))

    return answer
