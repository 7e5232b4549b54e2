"""The Changes and Examples pages, and what the preview and the status bar say of them."""

import subprocess

import pytest
from PySide6.QtWidgets import QWidget
from toolkit import dix, noun

from workbench.dix.document import Splice


@pytest.fixture(autouse=True)
def _quick(monkeypatch):
    monkeypatch.setattr("workbench.gui.pinned.POLL_MS", 20)


def replace(user, old, new):
    at = user.text.index(old)
    user.session.edit(lambda: [Splice(at, at + len(old), new)])


def status(user, page):
    state = user.window.findChild(QWidget, f"{page}-state")
    return state.accessibleName() if state.isVisible() else ""


def preview(user):
    return " ".join(user.widget("analysis-output").toPlainText().replace("\u200e", "").split())


def test_changes_are_counted_listed_and_linked_until_the_next_save(editing):
    user = editing()
    replace(user, "<l>s</l>", "<l>z</l>")
    user.sees(lambda: status(user, "changes"), "Since last save: +3 −3 forms")
    user.show("changes")
    user.sees(lambda: user.column("changes", "Form"), ["cats", "catz", "dogs", "dogz", "foxs", "foxz"])
    assert user.column("changes", "Change")[:2] == ["− lost", "+ gained"]
    user.fill("changes-filter", "dog")
    user.sees(lambda: user.column("changes", "Lemma"), ["dog n", ""])
    user.click_cell("changes", 0, 0)
    assert user.page == "entries"
    assert user.widget("entries").current.entry.lemma == "dog"
    user.press("Ctrl+S")
    assert status(user, "changes") == ""
    user.press("Ctrl+Z")
    replace(user, noun("fox"), "")
    user.sees(lambda: status(user, "changes"), "Since last save: +2 −4 forms")


def test_another_file_and_a_git_revision_can_be_compared_with(editing, choose_file, tmp_path):
    user = editing()
    for command in ("init", "add test.dix", "-c user.name=A -c user.email=a@example.org commit -m Start"):
        subprocess.run(["git", *command.split()], cwd=tmp_path, check=True, capture_output=True)
    replace(user, noun("fox"), "")
    user.press("Ctrl+S")
    user.show("changes")
    user.choose("compare-with", "A git revision")
    user.sees(lambda: status(user, "changes"), "Since HEAD: +0 −2 forms")
    assert user.column("changes", "Lemma") == ["fox n no entry now", ""]
    user.fill("revision", "nowhere")
    user.press("Return")
    user.wait(lambda: "has no revision nowhere" in user.words())
    (tmp_path / "other.dix").write_text(dix(noun("cat")))
    choose_file(tmp_path / "other.dix")
    user.choose("compare-with", "Another file")
    user.sees(lambda: status(user, "changes"), "Against other.dix: +2 −0 forms")


def test_the_preview_names_the_edit_that_broke_a_word(editing):
    user = editing()
    user.analyse("cats eels")
    user.wait(lambda: "^eels/" in user.readings())
    replace(user, "<l>s</l>", "<l>z</l>")
    user.wait(lambda: "cats ● unknown lost by your last edit of noun" in preview(user))
    assert "eels ● unknown Add word" in preview(user)
    user.type(" dogs")
    user.wait(lambda: "dogs ● unknown lost since last save" in preview(user))
    user.click_link("analysis-output", "noun")
    assert user.page == "paradigms"
    replace(user, noun("fox"), noun("owl"))
    user.wait(lambda: "lost by an edit of noun" in preview(user))
    user.menu("undo")
    user.menu("undo")
    user.wait(lambda: "lost" not in preview(user))
    replace(user, noun("dog"), "")
    user.wait(lambda: "lost by your last edit, which removed dog" in preview(user))


def test_a_pinned_word_fails_when_an_edit_breaks_it_and_its_new_result_can_be_accepted(editing, tmp_path):
    user, file = editing(), tmp_path / "test.examples.txt"
    user.analyse("catz cats")
    user.wait(lambda: "^cats/" in user.readings())
    user.click_link("analysis-output", "Pin  ")
    user.click_link("analysis-output", "wrong")
    assert file.read_text().endswith("\ncats/cat<n><pl>\n*catz\n")
    user.sees(lambda: status(user, "examples"), "✓ 2 examples")
    replace(user, "<l>s</l>", "<l>z</l>")
    user.sees(lambda: status(user, "examples"), "● 2 of 2 examples failing")
    user.show("examples")
    assert user.column("examples", "Result") == ["unknown", "accepted as cat n pl"]
    user.pick("examples", "Word", "catz")
    user.click("accept-example")
    user.pick("examples", "Word", "cats")
    user.press("Delete")
    user.sees(lambda: status(user, "examples"), "✓ 1 example")
    user.click("undo-example")
    assert file.read_text().endswith("\ncats/cat<n><pl>\ncatz/cat<n><pl>\n")


def test_examples_are_added_edited_and_follow_their_file(editing, tmp_path):
    user, file = editing(), tmp_path / "test.examples.txt"
    user.show("examples")
    user.click("new-example")
    user.type("dogs")
    user.sees(user.widget("example-analyses").toPlainText, "dog<n><pl>")
    user.confirm()
    user.click("edit-example")
    user.fill("example-analyses", "dog<v")
    user.click("confirm")
    assert "is not an analysis" in user.words()
    user.fill("example-analyses", "dog<v>")
    user.confirm()
    user.sees(lambda: user.column("examples", "Result"), ["lacks dog v also gives dog n pl"])
    file.write_text("*eel\nnonsense\n")
    user.sees(lambda: user.column("examples", "Word"), ["eel"])
    assert "test.examples.txt:2: This is not an example" in user.words()
    assert status(user, "examples") == "▲ Some examples cannot be read"


def test_a_dictionary_that_was_never_saved_loses_no_example(launch, choose_file, tmp_path):
    user = launch()
    user.menu("new")
    user.wait_until_open()
    user.analyse("eel")
    user.wait(lambda: "^eel/" in user.readings())
    user.click_link("analysis-output", "wrong")
    file = tmp_path / "new.examples.txt"
    file.mkdir()
    choose_file(tmp_path / "new.dix")
    user.window.close()
    user.click("Save")
    assert "its examples were not" in user.words()
    user.click("OK")
    assert user.window.isWindowModified()
    file.rmdir()
    user.press("Ctrl+S")
    assert file.read_text().endswith("\n*eel\n")
    assert not user.window.isWindowModified()


def test_many_analyses_do_not_push_the_dialogs_controls_over_each_other(editing):
    entries = (f'<e><p><l>a</l><r>a-long-lemma-{n}<s n="n"/><s n="sg"/></r></p></e>' for n in range(9))
    user = editing(dix(*entries))
    user.show("examples")
    user.click("new-example")
    user.fill("example-word", "a")
    user.wait(lambda: "now reads it as" in user.words())
    user.press("Tab")
    assert user.widget("example-analyses").geometry().bottom() < user.widget("example-wrong").y()
