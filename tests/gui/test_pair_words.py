"""The Entries page of a bilingual dictionary, and adding a word to a whole pair."""

import shutil

import pytest
from toolkit import SAMPLES

from workbench.gui.dialogs.pair_word import PairWordDialog
from workbench.gui.pair import Pair


@pytest.fixture
def alone(editing):
    return editing((SAMPLES / "spanish-english.dix").read_text("utf-8"))


@pytest.fixture
def user(launch, tmp_path):
    for name in ("spanish", "english", "spanish-english"):
        shutil.copy(SAMPLES / f"{name}.dix", tmp_path)
    user = launch(tmp_path / "spanish-english.dix")
    user.wait(lambda: Pair.of(user.session).complete)
    return user


def add_word(user, word, translation):
    PairWordDialog(user.window, Pair.of(user.session), "left", word)
    user.press("End")
    user.fill("right-word", translation)


def test_entries_are_filtered_and_sorted_by_either_side(alone):
    alone.fill("entry-filter", "room")
    assert alone.column("entries", "Left") == ["cuarto n m", "habitación n f"]
    assert alone.column("entries", "Direction") == ["→ only", "↔ both"]
    alone.choose("entry-filter-field", "Left lemma")
    assert alone.column("entries", "Right") == []
    alone.fill("entry-filter", "cas")
    alone.click_title("entries", 3)
    assert alone.column("entries", "Right") == ["almost adv", "case n", "house n", "marry vblex"]


def test_the_form_edits_one_side_and_adds_an_entry(alone):
    before = alone.text
    alone.fill("entry-filter", "house")
    alone.fill("right-lemma", "home")
    assert alone.text == before.replace("<r>house<", "<r>home<")
    alone.fill("left-tags", "n mf")
    alone.choose("use", "Right to left")
    assert '<e r="RL"><p><l>casa<s n="n"/><s n="mf"/></l><r>home<s n="n"/></r></p></e>' in alone.text
    alone.click("new-entry")
    alone.fill("left-lemma", "pata<n><f>")
    alone.press("Return")
    assert "Type a lemma on each side" in alone.words()
    alone.fill("right-lemma", "paw")
    alone.fill("right-tags", "n")
    alone.press("Return")
    assert alone.text.index("<l>parte<") < alone.text.index('<l>pata<s n="n"/><s n="f"/></l><r>paw<s n="n"/>')


def test_enter_fills_all_three_with_one_undo_step_in_each(user):
    pair = Pair.of(user.session)
    add_word(user, "ballenas", "whale")
    user.wait(lambda: "gets whale" in user.words())
    user.choose("part-of-speech", "Noun")
    user.fill("left-word", "ballena")
    user.press("Return")  # before the answer has come
    user.wait(lambda: not user.dialog)
    assert '<e lm="ballena"><i>ballena</i><par n="casa__n"/></e>' in pair.left.document.text
    assert '<e lm="whale"><i>whale</i><par n="book__n"/></e>' in pair.right.document.text
    assert '<e><p><l>ballena<s n="n"/><s n="f"/></l><r>whale<s n="n"/></r></p></e>' in user.text
    for session in (pair.left, user.session, pair.right):
        session.document.undo()
        assert not session.document.modified


def test_a_new_word_waits_on_the_translate_page_unless_a_sentence_is_there(user):
    user.press("Ctrl+D")
    user.type("ballena<n>")
    user.press("Tab")
    user.type("whale")
    user.confirm()
    user.show("translate")
    user.sees(lambda: user.column("routes", "Generation"), ["whale"])
    user.fill("translate-input", "la casa")
    add_word(user, "foca<n>", "seal")
    user.confirm()
    assert user.widget("translate-input").text() == "la casa"


def test_a_word_is_not_judged_while_its_dictionary_is_being_read(user):
    pair = Pair.of(user.session)
    pair.use({"left": pair.paths["right"], "right": pair.paths["left"]})
    dialog = PairWordDialog(user.window, pair, "left", "houses", "casas")
    assert dialog.findChild(object, "left-choices").items == []
    user.wait(lambda: user.words().count("has it, on line") == 2)


def test_only_what_is_lacking_is_added(user):
    pair = Pair.of(user.session)
    add_word(user, "casas", "houses")
    user.press("Return")
    user.wait(lambda: "nothing to add" in user.words())
    assert user.words().count("has it, on line") == 3
    user.fill("left-word", "profesor<n><f>")
    user.fill("right-word", "teacher")
    user.press("Return")
    user.wait(lambda: not user.dialog)
    assert '<e r="LR"><p><l>profesor<s n="n"/><s n="f"/></l><r>teacher<s n="n"/></r></p></e>' in user.text
    assert (pair.left.modified, pair.right.modified) == (False, False)


def test_without_monolingual_dictionaries_the_tags_are_typed(alone):
    add_word(alone, "pata", "paw")
    alone.press("Return")
    assert "as in pata<n>" in alone.words()
    alone.fill("left-word", "pata<n><f>")
    alone.press("Return")
    assert '<l>pata<s n="n"/><s n="f"/></l><r>paw<s n="n"/></r>' in alone.text
