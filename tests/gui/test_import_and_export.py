"""Importing and exporting lists of forms, in the window."""

import pytest
from toolkit import lt_expand

from workbench.gui.recovery import journal_folder

TABLE = "owl\towl\tn;sg\nowl\towls\tn;pl\nox\tox\tn;sg\nox\toxen\tn;pl\n"


@pytest.fixture
def listed(tmp_path, choose_file):
    def write(content):
        path = tmp_path / "birds.tsv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        choose_file(path)

    return write


def test_a_list_becomes_a_new_unsaved_dictionary(launch, listed):
    user = launch()
    listed(TABLE)
    user.click("welcome-import")
    user.click("import-choose")
    assert user.column("import-preview", "Form") == ["owl", "owls", "ox", "oxen"]
    assert "Affix file" not in user.words()
    user.confirm()
    user.wait_until_open()
    user.analyse("oxen")
    user.sees(user.readings, "^oxen/ox<n><pl>$")
    assert (user.window.files.title, user.session.file.path) == ("birds.dix", None)
    assert user.window.isWindowModified()
    user.wait(lambda: any(path.suffix != ".lock" for path in journal_folder().iterdir()))


def test_additions_are_one_undo_step_and_unread_lines_are_listed(editing, listed):
    user = editing()
    before = user.text
    listed(TABLE + "cat\tcats\tn;pl\nemu\t\tn;sg\n")
    user.press("Ctrl+I")
    user.click("import-choose")
    assert "the form is empty" in user.column("import-preview", "Analysis")[-1]
    user.click("import-add")
    user.click("confirm")
    user.wait(lambda: user.text != before)
    assert user.column("import-unread", "Line") == ["6"]
    user.confirm()
    assert "already had 1 form" in user.words()
    gained = set(lt_expand(user.text).split()) - set(lt_expand(before).split())
    assert gained == {"owl:owl<n><sg>", "owls:owl<n><pl>", "ox:ox<n><sg>", "oxen:ox<n><pl>"}
    user.menu("undo")
    assert user.text == before


def test_the_preview_follows_corrections(launch, listed):
    user = launch()
    listed("cafés,café,pl\n".encode("cp1252"))
    user.menu("import")
    user.click("import-choose")
    assert "not in UTF-8" in user.words()
    user.choose("import-encoding", "Western European (1252)")
    user.choose("import-column-1", "Form")
    user.choose("import-column-2", "Lemma")
    user.fill("import-pos", "n")
    assert user.column("import-preview", "Form") == ["cafés"]
    assert user.column("import-preview", "Analysis") == ["café n pl"]


def test_cancelling_an_import_changes_nothing(launch, listed):
    user = launch()
    listed(TABLE)
    user.menu("import")
    user.click("confirm")
    assert "Choose the list" in user.words()
    user.click("import-choose")
    user.click("confirm")
    user.press("Escape")
    assert not user.dialog
    assert not user.window.files.title


def test_forms_are_exported_and_a_file_is_replaced_only_when_confirmed(editing, tmp_path):
    user, target = editing(), tmp_path / "test-forms.speling"
    target.write_text("mine")
    user.menu("export-forms")
    user.choose("forms-format", "Speling")
    user.click("confirm")
    assert "there already" in user.words()
    assert target.read_text() == "mine"
    user.click("confirm")
    user.wait(lambda: "6 forms" in user.words())
    assert target.read_text().startswith("cat; cat; sg; n\ncat; cats; pl; n\n")
