"""Findings in the window: seeing, following, fixing, filtering and silencing them."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMenu
from toolkit import SAMPLES, dix, line_of, noun

from workbench.dix.document import Splice

MISTAKES = (SAMPLES / "mistakes.dix").read_text("utf-8")
FIX, MORE = 3, 4
WORDS = [noun(word) for word in ("ant", "bee", "cat", "dog", "elk")]


@pytest.fixture
def user(editing):
    user = editing(MISTAKES)
    user.wait(lambda: user.session.board.checked and user.session.board.errors)
    return user


def listed(user, title="Problem"):
    return user.column("problems", title)


def row_of(user, words):
    user.wait(lambda: any(words in text for text in listed(user)))
    return next(number for number, text in enumerate(listed(user)) if words in text)


def choose(user, words):
    menu = user.window.findChildren(QMenu, "problem-menu")[-1]
    action = next(action for action in menu.actions() if action.text().startswith(words))
    QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(action).center())


def test_errors_come_first_and_each_severity_has_its_own_mark(user):
    assert listed(user, "") == ["●"] * 2 + ["▲"] * 11 + ["○"] * 2
    assert user.window.workspace.problems.tabText(0).split() == ["Problems", "●", "2", "▲", "11", "○", "2"]
    marks = dict(zip(user.column("entries", "Lemma"), user.column("entries", "")))
    assert (marks["nuez"], marks["mesa"], marks["casa"]) == ("●", "▲", "")


def test_a_finding_leads_to_its_place(user):
    user.click_cell("problems", row_of(user, "No form for"))
    assert user.window.workspace.page.place().name == "ven/cer__vblex"
    user.click_cell("problems", row_of(user, "mesaa"))
    assert user.page == "entries"
    assert "▲ The stem keeps the ending" in user.widget("entry-problems").text()
    user.click_cell("problems", row_of(user, "<du>"))
    user.sees(lambda: user.widget("source").line, line_of(MISTAKES, 'n="du"'))


def test_one_click_fixes_and_one_undo_takes_it_back(user):
    user.analyse("vencemos")
    user.click_cell("problems", row_of(user, "No form for"), FIX)
    user.sees(user.readings, "^vencemos/vencer<vblex><pri><p1><pl>$")
    user.wait(lambda: "ven/cer__vblex" not in listed(user, "Where"))
    user.menu("undo")
    assert user.text == MISTAKES


def test_a_fix_from_before_an_edit_is_refused(user):
    table = user.widget("problems")
    table.select(row_of(user, "The same entry"))
    user.session.document.apply([Splice(60, 60, " " * 60)])
    edited = user.text
    QTest.keyClick(table, Qt.Key.Key_Return, Qt.KeyboardModifier.ControlModifier)
    assert user.text == edited
    assert "has changed" in user.words()


def test_the_keyboard_filters_and_fixes(user):
    user.press("F8")
    user.type("NUEZ")
    user.sees(lambda: listed(user, "Fix"), ["Use ve/z__n"])
    user.press("Return", "Down", "Ctrl+Return")
    assert user.text == MISTAKES.replace("ve/z__m", "ve/z__n")
    user.sees(lambda: listed(user), [])


def test_many_of_a_kind_are_folded_and_can_go_at_once(editing):
    user = editing(dix(*WORDS, *WORDS))
    assert row_of(user, "▸ Repeated entries") == 0
    assert listed(user, "Where")[0] == "5 places"
    user.click_cell("problems", 0)
    assert listed(user, "Where")[1:6] == ["ant", "bee", "cat", "dog", "elk"]
    user.click_cell("problems", 0, FIX)
    assert user.text == dix(*WORDS)


@pytest.mark.parametrize(("choice", "left"), [("Silence this", 1), ("Silence all", 0)])
def test_a_silence_is_saved_with_the_file_and_can_be_lifted(editing, launch, choice, left):
    text = dix(*WORDS, *WORDS[:2])
    user = editing(text)
    user.click_cell("problems", row_of(user, "The same entry"), MORE)
    choose(user, choice)
    user.menu("save")
    path = user.path
    user.window.close_unasked()
    user = launch(path)
    user.click_cell("problems", row_of(user, "Silenced"))
    assert sum("The same entry" in words for words in listed(user)) == left
    user.click_cell("problems", row_of(user, f"hides {2 - left} finding"), FIX)
    assert user.text == text


def test_the_keyboard_starts_on_the_first_problem_and_is_told_how_to_fix_it(user):
    user.press("F8")
    assert " ".join(user.widget("problem-detail").text().split()).endswith("Ctrl+Enter: Use ve/z__n")


def test_right_opens_a_kind_and_left_closes_it_from_within(editing):
    user = editing(dix(*WORDS, *WORDS))
    heading = row_of(user, "▸ Repeated entries")
    user.press("F8", *["Down"] * heading, "Right")
    assert listed(user, "Where")[heading + 1] == "ant"
    user.press("Down", "Down", "Left")
    assert listed(user)[heading] == "▸ Repeated entries"
    assert user.widget("problems").currentIndex().row() == heading
