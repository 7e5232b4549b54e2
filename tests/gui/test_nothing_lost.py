"""No crash, other program or failing disk loses work."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QPlainTextEdit
from toolkit import dix, noun

from workbench.gui.crashes import show_exception
from workbench.gui.recovery import journal_folder
from workbench.gui.window import Window

ANIMALS = dix(*map(noun, ["cat", "dog", "fox"]))
MINE = ANIMALS.replace("<i>cat", "<i>cow")

JOURNAL_VERSION_1 = r"""{"format": "dix-workbench-journal", "version": 1, "path": null, "name": "old.dix", "base": "<dictionary>\r\n</dictionary>"}
[[12, 12, "<alphabet>a</alphabet>"]]
[[22, 23, "\u00f1"], [36, 36, " "]]
"""  # noqa: E501

TYPIST = """
import sys, time
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit
from workbench.dix.journal import read_journal
from workbench.gui import open_window
from workbench.gui.recovery import journal_folder

application = QApplication([])
window = open_window(sys.argv[1] or None)
if not sys.argv[1]:
    window.files.new()
while not window.session.ready:
    application.processEvents()
field = window.findChild(QLineEdit, "new-letters")
for letter in "xyz":
    QTest.keyClicks(field, letter + "\\r")
while [len(read_journal(file).edits) for file in journal_folder().glob("*.journal")] != [3]:
    time.sleep(0.01)
print("ready", flush=True)
sys.stdin.read()
"""


def type_and_be_killed(path=""):
    """A real program adds x, y and z to the alphabet, and is killed."""
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-c", TYPIST, str(path)], **pipes) as process:
        assert process.stdout.readline() == b"ready\n", process.stderr.read().decode()
        process.kill()
        process.wait()
        # The worker shares this pipe, which ends only when the worker does.
        process.communicate(timeout=30)
    return next(journal_folder().glob("*.journal"))


def journals():
    return list(journal_folder().glob("*.journal"))


def restore(user):
    user.click("Restore")
    user.wait(user.window.isWindowModified)


def test_a_never_saved_dictionary_comes_back_after_a_kill(launch):
    old = type_and_be_killed()
    user = launch()
    assert "never been saved" in user.words()
    user.click("Later")
    user = launch()
    restore(user)
    assert "<alphabet>xyz</alphabet>" in user.text
    user.wait(lambda: not old.exists())
    assert len(journals()) == 1
    assert launch().dialog is None  # the new journal is in use


def test_a_journal_cut_short_merges_with_a_file_that_changed_meanwhile(launch, tmp_path):
    path = tmp_path / "test.dix"
    path.write_text(ANIMALS)
    journal = type_and_be_killed(path)
    journal.write_bytes(journal.read_bytes()[:-4])
    path.write_text(MINE)
    user = launch(path)
    assert "cut short" in user.words()
    assert f"The dictionary is {path}." in user.words()
    restore(user)
    user.sees(lambda: user.text, MINE.replace("<alphabet/>", "<alphabet>xy</alphabet>"))
    assert len(Window.open_windows) == 1
    user.press("Ctrl+S")
    assert path.read_text() == user.text
    user.sees(journals, [])


def test_a_journal_of_version_1_still_opens(launch):
    journal_folder().mkdir(parents=True)
    (journal_folder() / "old.journal").write_text(JOURNAL_VERSION_1)
    user = launch()
    restore(user)
    assert user.text == "<dictionary><alphabet>ñ</alphabet>\r\n </dictionary>"


def test_a_damaged_journal_is_reported_and_can_be_discarded(launch):
    journal_folder().mkdir(parents=True)
    (journal_folder() / "old.journal").write_text(JOURNAL_VERSION_1[:50])
    user = launch()
    assert "cannot be read" in user.words()
    user.click("Discard")
    assert journals() == []


@pytest.fixture
def user(editing):
    """With one unsaved edit."""
    user = editing(ANIMALS)
    user.fill("stem", "cow")
    return user


def test_an_outside_change_is_reloaded(editing):
    user = editing(ANIMALS)
    user.analyse("cows")
    user.path.write_text(MINE)
    user.sees(user.readings, "^cows/cow<n><pl>$")
    assert "reloaded" in user.words()
    assert (user.text, user.window.isWindowModified()) == (MINE, False)


def test_an_outside_change_to_the_next_entry_is_merged(user):
    user.path.write_text(ANIMALS.replace("dog", "hog"))
    user.sees(lambda: user.text, MINE.replace("dog", "hog"))
    assert user.window.isWindowModified()


def test_an_outside_change_does_not_move_a_cell_being_typed_to_another_row(editing):
    user = editing(ANIMALS)
    user.show("paradigms")
    user.tab("Rows")
    user.click_cell("rows", 1)
    user.press("F2")
    user.type("e")
    first = '<pardef n="noun">'
    user.path.write_text(ANIMALS.replace(first, f"{first}\n      <e><i>z</i></e>"))
    user.sees(lambda: user.column("rows", "Ending"), ["z", "∅", "e"])


def test_an_outside_change_waits_for_a_dialog_of_its_own_window_only(user, editing):
    other = editing(name="other.dix")
    other.click("change-entries")
    for each in (other, user):
        each.path.write_text(ANIMALS.replace("dog", "hog"))
    user.wait(lambda: "hog" in user.text)
    assert "hog" not in other.text
    other.click("Cancel")
    other.wait(lambda: "hog" in other.text)


@pytest.mark.parametrize(("choice", "stems"), [("ours", "cow"), ("theirs", "kit"), ("both", "cow kit")])
def test_a_conflict_is_shown_and_settled(user, choice, stems):
    user.path.write_text(ANIMALS.replace("<i>cat", "<i>kit"))
    user.wait(lambda: user.dialog)
    user.click("confirm")
    assert "Choose what to keep" in user.words()
    user.click(f"keep-{choice}")
    user.confirm()
    assert user.column("entries", "Stem") == [*stems.split(), "dog", "fox"]


def test_a_conflict_shows_which_words_differ(user):
    user.path.write_text(ANIMALS.replace("<i>cat", "<i>kit"))
    user.wait(lambda: user.dialog)
    lines = [view.document().firstBlock() for view in user.dialog.findChildren(QPlainTextEdit)]
    bold = [
        line.text()[span.start : span.start + span.length]
        for line in lines
        for span in line.textFormats()
        if span.format.font().bold()
    ]
    assert bold == ["cow", "kit"]


def test_saving_never_overwrites_an_outside_change(user):
    theirs = ANIMALS.replace("<i>cat", "<i>kit")
    user.path.write_text(theirs)
    user.press("Ctrl+S")
    user.click("Later")
    assert user.path.read_text() == theirs
    assert not any(user.window.files.disk.touched() for _ in range(2))  # or the question comes back unasked
    user.press("Ctrl+S")
    user.path.write_text(theirs.replace("fox", "owl"))  # again, while the question is open
    user.click("keep-ours")
    user.confirm()
    assert user.path.read_text() == MINE.replace("fox", "owl")


@pytest.mark.parametrize(("call", "code"), [("fsync", errno.ENOSPC), ("replace", errno.EROFS)])
def test_a_failed_save_keeps_the_work_and_the_file(user, monkeypatch, choose_file, tmp_path, call, code):
    def fail(*_):
        raise OSError(code, os.strerror(code))

    with monkeypatch.context() as patch:
        patch.setattr(os, call, fail)
        user.press("Ctrl+W")
        user.click("Save")
    assert os.strerror(code) in user.words()
    assert (user.path.read_text(), user.text, list(tmp_path.glob(".*.tmp"))) == (ANIMALS, MINE, [])
    choose_file(tmp_path / "elsewhere.dix")
    user.click("Save as…")
    assert (tmp_path / "elsewhere.dix").read_text() == MINE
    assert Window.open_windows == []


def test_a_journal_that_cannot_be_written_is_reported(editing):
    Path(os.environ["XDG_STATE_HOME"]).write_text("a file where the folder should be")
    user = editing()
    user.fill("stem", "cow")
    user.wait(lambda: "save often" in user.words())
    assert user.text == MINE


def test_a_vanished_file_is_reported_and_saved_again(editing):
    user = editing(ANIMALS)
    user.path.unlink()
    user.wait(lambda: "deleted or moved" in user.words())
    assert user.window.isWindowModified()
    user.press("Ctrl+S")
    assert user.path.read_text() == ANIMALS


def test_a_file_that_vanishes_and_comes_back_is_saved_as_before(editing):
    user = editing(ANIMALS)
    user.path.unlink()
    user.wait(user.window.isWindowModified)
    user.path.write_text(ANIMALS)
    user.wait(lambda: not user.window.isWindowModified())
    assert "deleted or moved" not in user.words()


@pytest.mark.parametrize(("answer", "saved"), [("Save", MINE), ("Discard", ANIMALS)], ids=["save", "discard"])
def test_closing_asks_about_unsaved_work(user, answer, saved):
    path = user.path
    user.press("Ctrl+W", "Escape")
    assert Window.open_windows == [user.window]
    user.press("Ctrl+W")
    user.click(answer)
    assert (Window.open_windows, path.read_text(), journals()) == ([], saved, [])


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_exception_is_shown_and_the_work_stays_open(user, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", show_exception)
    QTimer.singleShot(0, lambda: 1 / 0)
    user.wait(lambda: user.dialog)
    assert "ZeroDivisionError" in user.dialog.detailedText()
    user.click("OK")
    user.press("Ctrl+S")
    assert user.path.read_text() == MINE
