"""The Corpus page: open a text, and add its unknown words one key at a time."""

from itertools import product

import pytest
from PySide6.QtWidgets import QFileDialog
from toolkit import NOUN, dix, noun

TEXT = "cat owl owls\nowl dog emu\nowl emu fox yak\n"


@pytest.fixture
def reading(editing, tmp_path, monkeypatch):
    def opened(text=TEXT, dictionary=None):
        (tmp_path / "text.txt").write_bytes(text.encode())
        monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([str(tmp_path / "text.txt")], ""))
        user = editing(dictionary)
        user.show("corpus")
        user.click("choose-texts")
        user.wait(lambda: not user.session.corpus.reading)
        return user

    return opened


def lists(user, *rows):
    user.sees(
        lambda: [row.replace("\u200e", "") for row in user.column("unknown-words", "Unknown")], list(rows)
    )


def test_enter_adds_the_commonest_word_as_one_undo_step(reading):
    user = reading()
    before = user.text
    lists(user, "owl, owls 1", "emu", "yak")
    assert user.widget("coverage").text() == "30.00% known"
    assert user.widget("coverage-plot").accessibleDescription().endswith("4 words would reach 100.0%")
    assert "owl dog emu" in user.column("contexts", "In the corpus")
    user.press("Return")
    assert noun("owl") in user.text
    assert "owl, owls" in user.widget("last-added").accessibleDescription()
    user.sees(user.widget("coverage").text, "70.00% known")
    assert user.widget("unknown-words").current["word"] == "emu"
    user.menu("undo")
    assert user.text == before
    lists(user, "owl, owls 1", "emu", "yak")
    assert user.widget("unknown-words").current["word"] == "owl"


def test_a_quick_run_of_enters_adds_each_word_once(reading):
    user = reading()
    lists(user, "owl, owls 1", "emu", "yak")
    user.press("Return", "Return", "Return", "Return")
    user.sees(user.widget("coverage").text, "100.00% known")
    assert [user.text.count(noun(word)) for word in ("owl", "emu", "yak")] == [1, 1, 1]


def test_another_choice_is_made_in_add_word_without_leaving_the_page(reading):
    user = reading()
    lists(user, "owl, owls 1", "emu", "yak")
    user.press("Down", "Shift+Return")
    assert user.widget("new-word").text() == "emu"
    user.confirm()
    assert user.page == "corpus"
    assert "emu, emus" in user.widget("last-added").accessibleDescription()
    lists(user, "owl, owls 1", "yak")


def test_the_corpus_and_the_skipped_words_are_remembered(reading, launch):
    user = reading()
    lists(user, "owl, owls 1", "emu", "yak")
    user.press("Delete")
    index, path = user.session.corpus.index, user.path
    user.window.close_unasked()
    user = launch(path)
    user.show("corpus")
    user.sees(lambda: user.session.corpus.index, index)
    lists(user, "emu", "yak")
    user.click("restore-skipped")
    lists(user, "owl, owls 1", "emu", "yak")


def test_foreign_sentences_are_set_aside_until_they_are_wanted(reading):
    words = list(map("".join, product("bdklmnpst", "aeiou", "bdklmnpt", "aeiou")))
    foreign = "мама мыла раму а папа читал газету весь этот долгий день"
    user = reading(f"bake mile tuna kitap\n{foreign}\n", dix(*map(noun, words)))
    lists(user, "kitap")
    user.widget("corpus-menu").setFocus()
    user.press("Tab", "Tab", "Space")
    assert user.widget("foreign-sentences").items == [foreign]
    user.confirm()
    user.click("set-aside")
    user.wait(lambda: "мама" in user.column("unknown-words", "Unknown"))


def test_a_file_that_is_no_text_is_refused_and_reading_can_be_cancelled(reading, tmp_path):
    user = reading("%PDF-1.4")
    assert "text.txt:1: this is not plain text" in user.words()
    (tmp_path / "text.txt").write_text(TEXT)
    user.click("choose-texts")
    user.click("cancel-reading")
    assert not user.session.corpus.reading
    assert "No corpus is open" in user.words()


def test_a_digit_adds_another_of_the_likeliest_entries(reading):
    verb = '<pardef n="verb"><e><p><l/><r><s n="v"/></r></p></e></pardef>'
    run = '<e lm="run"><i>run</i><par n="verb"/></e>'
    user = reading("emu emu yak\n", dix(noun("cat"), noun("dog"), run, paradigms=verb))
    lists(user, "emu", "yak")
    assert user.column("entry-choices", "Key") == ["1", "2"]
    second = user.widget("entry-choices").items[1].entries[0].paradigms[0]
    user.press("3", "2", "1")
    user.sees(user.widget("coverage").text, "100.00% known")
    assert f'<i>emu</i><par n="{second}"/>' in user.text
    assert user.text.count("<i>emu</i>") == user.text.count("<i>yak</i>") == 1


def test_the_keys_of_the_list_do_nothing_elsewhere(reading):
    user = reading()
    lists(user, "owl, owls 1", "emu", "yak")
    user.press("F6", "Shift+Return")
    assert user.dialog is None


def test_words_that_never_stand_alone_are_added_as_one(reading):
    user = reading("cat ee. uu. dog\ndog ee. uu. cat\nfox ee. uu. emu\n")
    lists(user, "ee. uu.", "emu")
    user.press("Return")
    assert 'lm="ee. uu."' in user.text
    user.wait(lambda: "Read the corpus again" in user.words())
    lists(user, "emu")
    user.menu("undo")
    lists(user, "ee. uu.", "emu")


def test_entries_that_look_alike_are_told_apart_by_their_paradigms(reading):
    twin = NOUN.replace('"noun"', '"twin"')
    user = reading("emu\n", dix(noun("cat"), noun("dog").replace('"noun"', '"twin"'), paradigms=twin))
    user.sees(
        lambda: sorted(cell.split()[-1] for cell in user.column("entry-choices", "Forms")), ["noun", "twin"]
    )
