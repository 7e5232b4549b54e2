"""Follow the tutorial with keys and clicks. `tools/screenshots.py` keeps the pictures taken on the way."""

import os
from pathlib import Path

import pytest
from PySide6.QtCore import QEvent, QRect
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QApplication, QFileDialog, QWidget
from toolkit import lt_proc

STORY = """\
El jardinero cuidaba las flores del pueblo. Los jardineros pintaban la casa de los vecinos.
La abuela regaba las macetas, y los niños miraban una maceta con una mariposa.
El jardinero no quería mariposas en las macetas. La mariposa volvió por la tarde.
Los niños regaban el jardín con el jardinero, y la abuela compró otra maceta.
"""


@pytest.fixture
def picture(tmp_path):
    def take(user, name):
        user.wait(lambda: "✓" in user.window.findChild(QWidget, "worker-state").text())
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)  # a text may just have grown
        image = user.window.grab()
        if dialog := user.dialog:
            place = QRect(dialog.rect())
            place.moveCenter(user.window.rect().center())
            with QPainter(image) as painter:
                painter.fillRect(user.window.rect(), QColor(0, 0, 0, 70))
                painter.drawPixmap(place, dialog.grab())
        assert image.save(str(Path(os.environ.get("DIX_SCREENSHOTS", tmp_path), f"{name}.png")))

    return take


@pytest.fixture
def newcomer(launch):
    user = launch()
    user.window.showNormal()
    user.window.resize(1280, 760)
    return user


def test_a_first_dictionary_is_made_and_exported(newcomer, picture, choose_file, tmp_path):
    user = newcomer
    user.click("New dictionary")
    user.wait_until_open()
    user.press("Ctrl+2")
    user.click("new-paradigm")
    for text in ("vez", "n f"):
        user.type(text)
        user.press("Tab")
    user.type("vez sg")
    user.press("Return")
    user.type("veces pl")
    picture(user, "new-paradigm")
    user.press("Ctrl+Return")

    user.press("Ctrl+D")
    user.type("luces")
    user.wait(user.widget("confirm").isEnabled)
    user.confirm()
    user.analyse("luces voces")
    user.sees(user.readings, "^luces/luz<n><f><pl>$ ^voces/*voces$")
    user.wait(lambda: "voz" in user.widget("analysis-output").toPlainText())
    picture(user, "first-words")

    choose_file(tmp_path / "mine.dix")
    user.press("Ctrl+S", "Ctrl+E")
    user.click("confirm")
    user.wait(lambda: "lt-proc" in user.words())
    assert lt_proc((tmp_path / "mine.automorf.bin").read_bytes(), "luces\n") == "^luces/luz<n><f><pl>$\n"


def test_a_paradigm_is_broken_and_mended(newcomer, picture):
    user = newcomer
    user.click("Spanish")
    user.wait_until_open()
    before = user.text
    user.press("Ctrl+2")
    user.fill("paradigm-filter", "cantar")
    row = next(n for n, cells in enumerate(user.sheet("paradigm-table")) if "cantaban" in cells)
    user.click_cell("paradigm-table", row, user.sheet("paradigm-table")[row].index("cantaban"))
    user.press("Delete")
    user.fill("analysis-input", "Los niños cantaban")
    user.wait(lambda: "*cantaban" in user.readings())
    user.wait(lambda: any("No form for" in each for each in user.column("problems", "Problem")))
    user.wait(lambda: "−" in user.widget("changes-state").text())
    picture(user, "missing-cell")
    user.widget("paradigm-table").setFocus()
    user.type("cantaban")
    user.press("Return")
    user.wait(lambda: "cantaban/cantar<vblex><pii><p3><pl>" in user.readings())
    assert sorted(user.text.splitlines()) == sorted(before.splitlines())


def test_unknown_words_are_added_from_a_text(newcomer, picture, monkeypatch, tmp_path):
    user = newcomer
    (tmp_path / "story.txt").write_text(STORY, "utf-8")
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([str(tmp_path / "story.txt")], ""))
    user.click("Spanish")
    user.wait_until_open()
    user.press("Ctrl+9")
    user.click("choose-texts")
    user.wait(lambda: len(user.window.findChild(QWidget, "unknown-words").items) > 3)
    word = user.widget("unknown-words").current["word"]
    picture(user, "corpus")
    user.press("Return")
    user.fill("analysis-input", word)
    user.wait(lambda: f"^{word}/{word}<n>" in user.readings())
