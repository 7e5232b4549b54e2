"""Use the window as a person does: by clicks and keys, and by reading what it shows.

Widgets are given by object name. Only visible ones are found, and while a dialog is open, only its own.
"""

from pathlib import Path

import accessibility
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QDialog, QLabel, QTabBar, QWidget

from workbench.gui.styled_text import plain_text
from workbench.gui.window import Window

PATIENCE_MS = 30_000
LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


class User:
    def __init__(self, qtbot, window):
        self.qtbot, self.window, self.session = qtbot, window, window.session
        if window.files.title:
            self.wait_until_open()
        self._settle()

    # Waiting

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)

    def sees(self, read, expected):
        """Waits for `read()` to give what is expected."""

        def check():
            seen = read()
            assert seen == expected, f"{seen!r} is not {expected!r}"

        self.qtbot.waitUntil(check, timeout=PATIENCE_MS)

    def wait_until_open(self):
        self.wait(lambda: self.session.ready)

    def _settle(self):
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        if self.window in Window.open_windows and not self.front.isActiveWindow():
            self.front.activateWindow()  # there is no window manager to do it
            QApplication.processEvents()
        if self.window in Window.open_windows:
            faults = accessibility.faults(self.front)
            assert not faults, faults

    # Looking

    @property
    def text(self):
        return self.session.document.text

    @property
    def path(self):
        return Path(self.session.file.path)

    @property
    def page(self):
        return self.window.workspace.page.name

    @property
    def dialog(self):
        return next((each for each in self.window.findChildren(QDialog)[::-1] if each.isVisible()), None)

    @property
    def front(self):
        return self.dialog or self.window

    def newest_window(self):
        return User(self.qtbot, Window.open_windows[-1])

    def widget(self, name):
        found = [each for each in self.front.findChildren(QWidget, name) if each.isVisible()]
        assert len(found) == 1, f"{len(found)} visible widgets are called {name}"
        return found[0]

    def words(self):
        """The text of all visible labels."""
        return "\n".join(each.text() for each in self.front.findChildren(QLabel) if each.isVisible())

    def column(self, table, title):
        table = self.widget(table)
        column = next(column for column in table.columns if column.title == title)
        return [" ".join(plain_text(column.runs(item)).split()) for item in table.items]

    def suggested(self):
        lists = [each for each in self.front.findChildren(QWidget, "suggestions") if each.isVisible()]
        return [str(choice) for each in lists for choice in each.items]

    def readings(self):
        return self.window.findChild(QWidget, "analysis-output").accessibleDescription()

    def generated(self):
        return self.window.findChild(QWidget, "generation-output").accessibleDescription().split()

    # Doing

    def press(self, *shortcuts):
        for shortcut in shortcuts:
            keys = QKeySequence(shortcut)[0]
            QTest.keyClick(QApplication.focusWidget() or self.front, keys.key(), keys.keyboardModifiers())
            self._settle()

    def type(self, text):
        assert QApplication.focusWidget(), "no widget has the focus"
        for character in text:
            event = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_unknown, PLAIN, character)
            QApplication.sendEvent(QApplication.focusWidget(), event)
        self._settle()

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.press("Ctrl+V")

    def fill(self, name, text):
        """Types over what a field holds."""
        self.widget(name).setFocus()
        self.press("Ctrl+A")
        self.type(text) if text else self.press("Backspace")

    def click(self, name):
        """A button, by its object name or its words."""
        buttons = self.front.findChildren(QAbstractButton)
        found = [each for each in buttons if each.isVisible() and name in (each.objectName(), each.text())]
        assert len(found) == 1, f"{len(found)} visible buttons are called {name}"
        assert found[0].isEnabled()
        QTest.mouseClick(found[0], LEFT, PLAIN, QPoint(8, found[0].height() // 2))
        self._settle()

    def confirm(self):
        """Carries out the open dialog."""
        self.click("confirm")
        self.wait(lambda: not self.dialog)
        self._settle()

    def choose(self, name, words):
        """An item of a drop-down list."""
        box = self.widget(name)
        wanted = box.findText(words, Qt.MatchFlag.MatchStartsWith)
        assert wanted >= 0
        box.showPopup()
        box.view().setCurrentIndex(box.model().index(wanted, 0))
        QTest.keyClick(box.view(), Qt.Key.Key_Return)
        self._settle()

    def click_cell(self, table, row, column=1, modifier=PLAIN):
        table = self.widget(table)
        index = table.model().index(row, column)
        table.scrollTo(index)
        QTest.mouseClick(table.viewport(), LEFT, modifier, table.visualRect(index).center())
        self._settle()

    def fill_cell(self, table, row, column, text):
        self.click_cell(table, row, column)
        self.press("F2", "Ctrl+A")
        self.type(text)
        if self.suggested():
            self.press("Escape")
        self.press("Return")

    def click_title(self, table, column):
        header = self.widget(table).horizontalHeader()
        middle = header.sectionViewportPosition(column) + header.sectionSize(column) // 2
        QTest.mouseClick(header.viewport(), LEFT, PLAIN, QPoint(middle, 8))
        self._settle()

    def click_link(self, name, words):
        """The last place where some words stand in the preview."""
        browser = self.widget(name)
        cursor = browser.textCursor()
        cursor.setPosition(browser.toPlainText().rindex(words) + 1)
        QTest.mouseClick(browser.viewport(), LEFT, PLAIN, browser.cursorRect(cursor).center())
        self._settle()

    def menu(self, name):
        action = self.window.commands.actions[name]
        assert action.isEnabled()
        action.trigger()
        self._settle()

    def show(self, page):
        self.menu(f"show-{page}")
        if page == "source":
            self.wait(lambda: not self.widget("source").isReadOnly())

    def tab(self, words):
        bars = (each for each in self.front.findChildren(QTabBar) if each.isVisible())
        bar, index = next((bar, n) for bar in bars for n in range(bar.count()) if bar.tabText(n) == words)
        QTest.mouseClick(bar, LEFT, PLAIN, bar.tabRect(index).center())
        self._settle()

    def sheet(self, name):
        """An inflection table's text, row by row."""
        return [["; ".join(line.text for line in box.lines) for box in row] for row in self.widget(name).rows]

    def pick(self, table, title, value):
        self.click_cell(table, self.column(table, title).index(value))

    def put_cursor_after(self, words):
        source = self.widget("source")
        cursor = source.textCursor()
        cursor.setPosition(source.position(self.text.index(words) + len(words)))
        source.setTextCursor(cursor)
        source.setFocus()

    def analyse(self, text):
        self.press("F6")
        self.type(text)

    def generate(self, text):
        self.press("F7")
        self.type(text)
