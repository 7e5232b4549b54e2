"""A pair in the window: finding its members, translating through them, and losing none of their work."""

import pytest
from driver import User
from PySide6.QtWidgets import QApplication
from small_pair import entry, write_pair
from toolkit import SAMPLES

from workbench.dix.document import Splice
from workbench.gui.pair import window_of
from workbench.gui.window import Window


@pytest.fixture
def user(launch, tmp_path):
    user = launch(write_pair(tmp_path)[1])
    user.show("translate")
    user.wait(lambda: user.window.workspace.pair.complete)
    return user


def translates(user, expected):
    result = user.window.findChild(object, "word-for-word")
    user.sees(result.toPlainText, expected)


def add(session, pair):
    at = session.document.text.index("</section>")
    session.edit(lambda: [Splice(at, at, entry(pair) + "\n")])


def in_sight():
    return sorted(window.files.title for window in Window.open_windows if window.isVisible())


def test_failures_are_marked_at_their_stage_and_go_as_each_dictionary_is_mended(user):
    pair = user.window.workspace.pair
    user.fill("translate-input", "Árboles, sol gato perro")
    translates(user, "Árvores, *sol @gato #cão")
    assert user.column("routes", "Analysis")[1] == "* unknown word"
    assert user.column("routes", "Bilingual")[2] == "@ no translation"
    assert user.column("routes", "Generation") == ["Árvores", "", "", "# no form"]
    assert in_sight() == ["spa-por.dix"]

    add(pair.left, "sol:sol<n><m><sg>")
    translates(user, "Árvores, @sol @gato #cão")
    add(pair.session, "gato<n>:cão<n>")
    translates(user, "Árvores, @sol #cão #cão")
    add(pair.right, "cão:cão<n><m><sg>")
    translates(user, "Árvores, @sol cão cão")

    assert in_sight() == ["por.dix", "spa-por.dix", "spa.dix"]
    user.click("Save the pair")
    assert "cão" in pair.paths["right"].read_text("utf-8")
    assert not any(window.isWindowModified() for window in Window.open_windows)
    assert "unsaved" not in user.words()

    user.click("swap-direction")
    user.fill("translate-input", "árvores")
    translates(user, "árboles")


def test_a_failure_leads_to_add_word_or_to_the_entry_that_came_nearest(user):
    user.fill("translate-input", "gato leche")
    translates(user, "@gato #leite")
    user.click_cell("routes", 0)
    user.press("Return")
    assert type(user.dialog).__name__ == "PairWordDialog"
    user.press("Escape")

    user.click_cell("routes", 1)
    assert "but with other tags" in user.words()
    user.press("Return")
    portuguese = window_of(user.window.workspace.pair.right)
    assert portuguese.isVisible()
    assert "leite" in portuguese.workspace.page.place().piece.source


def test_enter_in_the_sentence_adds_the_first_word_that_fails(user):
    user.fill("translate-input", "árbol gato sol")
    user.press("Return")  # before the answer has come
    user.wait(lambda: user.dialog)
    assert user.widget("left-word").text().startswith("gato")
    assert user.widget("right-word").hasFocus()


def test_a_member_that_is_closed_unsaved_is_read_again_and_none_outlives_the_pair(user, qtbot):
    pair = user.window.workspace.pair
    user.fill("translate-input", "perro")
    add(pair.right, "cão:cão<n><m><sg>")
    translates(user, "cão")
    other = User(qtbot, window_of(pair.right))
    other.menu("close")
    other.click("Discard")
    translates(user, "#cão")

    add(pair.left, "sol:sol<n><m><sg>")
    user.menu("close")
    assert [window.files.title for window in Window.open_windows] == in_sight() == ["spa.dix"]


def test_opening_a_member_shows_the_window_that_the_pair_holds(user):
    user.window.files.open(user.window.workspace.pair.paths["left"])
    assert in_sight() == ["spa-por.dix", "spa.dix"]
    assert len(Window.open_windows) == 3


def test_dictionaries_with_other_names_are_chosen_once(launch, tmp_path):
    _, bilingual, _ = write_pair(tmp_path, ("one.dix", "both.dix", "two.dix"))
    user = launch(bilingual)
    user.show("translate")
    user.fill("translate-input", "árbol")
    user.click("choose-pair")
    user.fill("left-dictionary", "one.dix")
    user.fill("right-dictionary", "three.dix")
    user.click("confirm")
    assert "three.dix" in user.widget("refusal").text()
    QApplication.processEvents()
    field = user.widget("right-dictionary")
    user.wait(lambda: field.height() >= field.sizeHint().height())  # the dialog grows for the refusal
    user.fill("right-dictionary", "two.dix")
    user.confirm()
    translates(user, "árvore")
    user.menu("close")
    QApplication.processEvents()
    translates(launch(bilingual), "árvore")


def test_the_sample_pair_opens_as_copies(launch):
    user = launch()
    assert not user.window.commands.actions["show-translate"].isVisible()
    user.window.files.open_sample(SAMPLES / "spanish-english.dix")
    pair = user.window.workspace.pair
    user.wait(lambda: pair.complete)
    user.show("translate")
    user.wait(lambda: "house" in user.column("routes", "Generation"))
    assert pair.left.file.path is pair.right.file.path is None
