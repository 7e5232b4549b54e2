"""The editing pages can be worked without a mouse."""

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication
from toolkit import dix, noun

WORDS = dix(noun("fox"), noun("cat"))


@pytest.fixture
def user(editing):
    return editing(WORDS)


def focused():
    return QApplication.focusWidget().objectName()


def tabbed_through(user, count):
    names = []
    for _ in range(count):
        user.press("Tab")
        names.append(focused())
    return names


def test_down_goes_from_the_filter_to_the_entries(user):
    user.fill("entry-filter", "cat")
    user.press("Down")
    assert focused() == "entries"


def test_enter_in_the_filter_drafts_a_missing_word_and_escape_drops_it(user):
    user.choose("entry-filter-field", "Lemma")
    user.fill("entry-filter", "owl")
    user.press("Return")
    assert (user.widget("lemma").text(), user.suggested()) == ("owl", ["noun"])
    user.press("Escape", "Escape")
    assert (focused(), user.text) == ("entry-filter", WORDS)
    user.press("Return", "Return", "Return")
    assert noun("owl") in user.text


def test_tab_follows_parts_and_attributes_as_they_are_laid_out(user):
    user.click("toggle-parts")
    user.click("toggle-attributes")
    assert focused() == "attribute-v"
    user.widget("lemma").setFocus()
    assert tabbed_through(user, 12) == [
        *("part-0-kind", "part-0-text", "part-0-remove"),
        *("part-1-kind", "part-1-text", "part-1-up", "part-1-remove"),
        *("add-part", "use", "section", "attribute-v", "attribute-alt"),
    ]
    assert tabbed_through(user, 8)[-2:] == ["attribute-c", "toggle-parts"]


def test_removing_a_part_leaves_the_keyboard_in_the_form(user):
    user.click("toggle-parts")
    user.widget("part-1-remove").setFocus()
    user.press("Space")
    assert focused() == "part-0-text"


def test_half_a_paradigms_name_is_said_to_change_nothing(user):
    user.fill("paradigm", "verb")
    user.press("Tab")
    assert "No paradigm is called “verb”, so the entry keeps noun" in user.words()
    assert user.text == WORDS


def test_the_context_menu_sorts(user):
    table, orders = user.widget("entries"), []
    for _ in range(3):
        key = QContextMenuEvent(QContextMenuEvent.Reason.Keyboard, QPoint(), QPoint())
        QApplication.sendEvent(table.viewport(), key)
        menu = QApplication.activePopupWidget()
        next(action for action in menu.actions() if action.text() == "Sort by Lemma").trigger()
        menu.close()
        orders.append((table.horizontalHeader().sortIndicatorSection(), *user.column("entries", "Lemma")))
    assert orders == [(1, "cat", "fox"), (1, "fox", "cat"), (-1, "fox", "cat")]


def test_a_table_shows_that_it_has_the_keyboard(user):
    table = user.widget("entries")
    user.widget("entry-filter").setFocus()
    without = table.viewport().grab().toImage()
    user.press("Down")
    assert table.viewport().grab().toImage() != without


def test_a_tag_is_not_merged_until_the_other_is_chosen(user):
    user.show("symbols")
    user.click("merge-symbol")
    user.click("confirm")
    assert "Choose another tag" in user.words()
    assert user.text == WORDS


@pytest.mark.parametrize("way_out", [("Escape", "Tab"), ("Shift+Backtab",), ("Shift+Backtab", "Tab", "Tab")])
def test_tab_indents_the_source_but_is_no_trap(user, way_out):
    user.show("source")
    user.put_cursor_after('type="standard">')
    user.press("Tab")
    indented = WORDS.replace('type="standard">', 'type="standard">\t', 1)
    assert user.text == indented
    user.press(*way_out)
    assert focused() != "source"
    assert user.text == indented
