"""Finding one's way, and finding things as they were left."""

import json

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QLabel
from toolkit import dix, noun

from workbench.gui import theme
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table
from workbench.gui.window import Window

SETTINGS_VERSION_1 = """{
 "version": 1,
 "recent": ["FILE"],
 "theme": "dark",
 "zoom": 2,
 "layout": {"main-split": "AAAA/wAAAAEAAAACAAABLAAAAZAAAAAAAQEAAAACAA=="},
 "places": {"FILE": {"page": "entries", "name": "dog", "line": 0, "text": "cats"}}
}"""


def write_settings(tmp_path, text):
    file = tmp_path / "xdg_config_home" / "dix-workbench" / "settings.json"
    file.parent.mkdir(parents=True)
    file.write_text(text)


def test_go_to_finds_lemmas_forms_paradigms_and_commands(editing):
    user = editing()
    visited = []
    for typed, first in (("dog", "dog"), ("noun", "noun"), ("foxs", "fox"), ("alphab", "Alphabet")):
        user.press("Ctrl+K")
        user.type(typed)
        user.sees(lambda: user.suggested()[:1], [first])
        user.press("Return")
        visited.append(user.window.workspace.page.place()[::2][:2])
    assert visited == [("entries", "dog"), ("paradigms", "noun"), ("entries", "fox"), ("alphabet", "")]
    user.press("Alt+Left", "Alt+Left", "Alt+Left")
    assert user.widget("lemma").text() == "dog"
    user.press("Alt+Right")
    assert user.page == "paradigms"


@pytest.mark.parametrize("target", ["entries", "analysis-input", "entry-filter"])
@pytest.mark.filterwarnings("ignore:.*QDragEnterEvent")  # PySide 6.8 has only the deprecated form
def test_a_dropped_file_opens_in_a_window_of_its_own_once(editing, tmp_path, target):
    user = editing()
    other = tmp_path / "other.dix"
    other.write_text(dix(noun("owl")))
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(other)])
    widget = user.widget(target)
    place = widget.mapTo(user.window, widget.rect().center())
    details = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    for _ in range(2):
        QApplication.sendEvent(user.window.windowHandle(), QDragEnterEvent(place, *details))
        QApplication.sendEvent(user.window.windowHandle(), QDropEvent(QPointF(place), *details))
    assert len(Window.open_windows) == 2
    assert user.newest_window().column("entries", "Lemma") == ["owl"]
    assert user.column("entries", "Lemma") == ["cat", "dog", "fox"]


def test_quitting_asks_about_each_dictionary_in_turn(editing):
    users = []
    for name in ("one.dix", "two.dix"):
        users.append(editing(name=name))
        users[-1].fill("stem", "cow")
    users[1].press("Ctrl+Q")
    for user in users:
        user.wait(lambda user=user: user.dialog)
        user.click("Discard")
    assert Window.open_windows == []


def test_layout_font_and_place_are_remembered(editing, launch):
    user = editing()
    path, size = user.path, QApplication.font().pointSizeF()
    user.press("Ctrl+=")
    user.analyse("cats")
    user.pick("entries", "Lemma", "fox")
    user.widget("main-split").setSizes([300, 400])
    heights = user.widget("main-split").sizes()
    user.press("Ctrl+W")
    user = launch(path)
    assert user.widget("entries").font().pointSizeF() == size + 1
    assert user.widget("lemma").text() == "fox"
    assert user.widget("main-split").sizes() == pytest.approx(heights, rel=0.1)
    user.sees(user.readings, "^cats/cat<n><pl>$")


def test_settings_of_version_1_still_apply(editing, tmp_path):
    write_settings(tmp_path, SETTINGS_VERSION_1.replace("FILE", (tmp_path / "test.dix").as_posix()))
    user = editing()
    assert (theme.colours(), user.widget("lemma").text()) == (theme.DARK, "dog")
    user.sees(user.readings, "^cats/cat<n><pl>$")


@pytest.mark.parametrize(
    "text", ["{", "[]", json.dumps({"zoom": "x", "layout": {"window": 1}, "recent": [1]})]
)
def test_damaged_settings_are_ignored(editing, tmp_path, text):
    write_settings(tmp_path, text)
    assert editing().column("entries", "Lemma") == ["cat", "dog", "fox"]


def test_a_change_of_colours_reaches_text_already_shown(editing):
    user = editing()
    user.menu("theme-dark")
    assert theme.DARK.text in user.words()
    assert theme.LIGHT.text not in user.words()


def test_headings_follow_the_text_size(editing):
    user = editing()
    user.show("alphabet")
    heading = next(each for each in user.window.findChildren(QLabel) if each.text().startswith("Used, but"))
    before = heading.font().pointSizeF()
    user.menu("zoom-in")
    assert heading.font().pointSizeF() > before
    user.menu("zoom-reset")
    assert heading.font().pointSizeF() == before


def test_shortcuts_work_from_a_field_that_has_its_own_use_for_them(editing):
    user = editing()
    user.fill("entry-filter", "cat")
    user.press("Ctrl+E")
    assert user.dialog.windowTitle() == "Export"


def test_a_click_in_the_list_of_pages_takes_the_keys_to_the_page(editing, qtbot):
    user = editing()
    pages = user.widget("pages")
    (item,) = pages.findItems("Paradigms", Qt.MatchFlag.MatchExactly)
    qtbot.mouseClick(pages.viewport(), Qt.MouseButton.LeftButton, pos=pages.visualItemRect(item).center())
    assert user.page == "paradigms"
    assert user.window.workspace.page.isAncestorOf(QApplication.focusWidget())


def test_a_narrow_column_has_room_for_its_title(qtbot):
    table = Table("test", "Test", [Column("Line number", str, 2), Column("Text", str, 30)])
    qtbot.addWidget(table)
    table.resize(800, 100)
    table.show()
    assert table.columnWidth(0) > table.fontMetrics().horizontalAdvance("Line number")
    assert table.columnWidth(0) + table.columnWidth(1) == table.viewport().width()
