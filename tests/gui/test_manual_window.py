"""F1 opens the manual at what is on screen."""

import importlib
import pkgutil

import accessibility
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QTextDocument
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QLineEdit, QWidget
from test_manual import anchors

import workbench.gui
from workbench.formats import manual
from workbench.gui.dialogs.dialog import Dialog, EditDialog
from workbench.gui.dialogs.listing import ListingDialog
from workbench.gui.manual.window import ManualWindow
from workbench.gui.pages.page import Page


def shown_title():
    return ManualWindow.shown.view.document().firstBlock().text()


def top_line():
    view = ManualWindow.shown.view
    return view.cursorForPosition(view.rect().topLeft()).block().text()


def widget_classes():
    for found in pkgutil.walk_packages(workbench.gui.__path__, "workbench.gui."):
        if not found.name.endswith("__main__"):
            for each in vars(importlib.import_module(found.name)).values():
                if isinstance(each, type) and issubclass(each, QWidget) and each.__module__ == found.name:
                    yield each


def test_every_page_and_dialog_names_a_place_in_the_manual():
    for kind in set(widget_classes()) - {
        Page,
        Dialog,
        EditDialog,
        ListingDialog,
    }:  # the last is told one
        if issubclass(kind, Page | QDialog) or hasattr(kind, "manual"):
            page, _, heading = kind.manual.partition("#")
            assert heading in ["", *anchors(manual.text_of(page))], kind


def test_f1_explains_the_welcome_page(launch):
    launch().press("F1")
    assert shown_title() == "Tutorial"
    assert not accessibility.faults(ManualWindow.shown)


@pytest.mark.parametrize(("keys", "page"), [("Ctrl+9", "corpus"), ("F8", "findings"), ("Ctrl+D", "add-word")])
def test_f1_explains_a_page_a_panel_and_a_dialog(editing, keys, page):
    editing().press(keys, "F1")
    assert ManualWindow.shown.view.page == page


def test_a_link_to_a_heading_scrolls_there_and_back_returns(launch):
    user = launch()
    user.menu("tutorial")
    window = ManualWindow.shown
    window.view.followed.emit("findings#codes")
    assert top_line() == "Codes"
    QTest.mouseClick(window.findChild(QWidget, "manual-back"), Qt.MouseButton.LeftButton)
    assert shown_title() == "Tutorial"


def test_a_click_on_a_link_opens_its_page(launch):
    launch().menu("keys")
    view = ManualWindow.shown.view
    view.verticalScrollBar().setValue(0)
    cursor = view.document().find("Corpus", 0, QTextDocument.FindFlag.FindCaseSensitively)
    cursor.setPosition(cursor.position() - 3)
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=view.cursorRect(cursor).center())
    assert shown_title() == "Corpus"


def test_a_search_goes_to_the_words(launch):
    launch().menu("tutorial")
    QTest.keyClicks(ManualWindow.shown.findChild(QLineEdit, "manual-search"), "witten-bell")
    assert ManualWindow.shown.view.page == "learning"
    assert ManualWindow.shown.view.textCursor().selectedText() == "Witten-Bell"


def test_the_manual_closes_with_the_last_window(launch):
    user = launch()
    user.menu("tutorial")
    user.window.close()
    assert not any(
        isinstance(each, ManualWindow) and each.isVisible() for each in QApplication.topLevelWidgets()
    )
