"""Find the controls that a screen reader could not name, or the keyboard could not reach."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractScrollArea,
    QAbstractSpinBox,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QMenuBar,
    QPlainTextEdit,
    QProgressBar,
    QScrollArea,
    QTabBar,
    QTextEdit,
    QToolBar,
    QWidget,
)

_CONTROLS = QAbstractButton | QAbstractScrollArea | QAbstractSpinBox | QComboBox | QLineEdit | QTabBar
_WHOLES = QAbstractItemView | QAbstractSpinBox | QComboBox | QLineEdit | QMenuBar | QTabBar
"""Their parts are reached through them."""


def _controls(top):
    for widget in top.findChildren(QWidget):
        if (
            widget.window() is not top
            or not widget.isVisible()
            or isinstance(widget, QHeaderView | QScrollArea)
        ):
            continue
        own = (
            type(widget).__module__.startswith("workbench") and widget.focusPolicy() & Qt.FocusPolicy.TabFocus
        )
        if (isinstance(widget, _CONTROLS | QProgressBar) or (own and not widget.focusProxy())) and not any(
            isinstance(each, _WHOLES) for each in _ancestors(widget)
        ):
            yield widget


def _ancestors(widget):
    while widget := widget.parentWidget():
        yield widget


def _name(widget):
    if isinstance(widget, QComboBox):  # Qt would give the current choice
        described = QAccessible.queryAccessibleInterface(widget)
        return widget.accessibleName() or (
            "labelled" if described.relations(QAccessible.RelationFlag.Label) else ""
        )
    return QAccessible.queryAccessibleInterface(widget).text(QAccessible.Text.Name)


def _keeps_tab(widget):
    if widget.objectName() == "source":  # Tab indents; its ways out have a test of their own
        return False
    if isinstance(widget, QPlainTextEdit | QTextEdit):
        return not (widget.isReadOnly() or widget.tabChangesFocus())
    return isinstance(widget, QAbstractItemView) and widget.tabKeyNavigation()


def _reachable(widget):
    if widget.objectName() == "suggestions":  # worked from its field
        return True
    if isinstance(widget, QProgressBar) or isinstance(
        widget.parentWidget(), QToolBar
    ):  # those are in the menus
        return True
    if isinstance(widget, QAbstractButton) and widget.autoExclusive():  # by the arrow keys
        return widget.focusPolicy() != Qt.FocusPolicy.NoFocus
    # Every widget is in its window's focus chain. Walking it makes PySide 6.8 lose track of their parents.
    return widget.focusPolicy() & Qt.FocusPolicy.TabFocus


def faults(top):
    """Of a window or a dialog, as it is shown now."""
    found = set()
    for widget in _controls(top):
        owner = next(
            each
            for each in _ancestors(widget)
            if type(each).__module__.startswith("workbench") or each is top
        )
        where = f"{type(owner).__name__}: {type(widget).__name__} {widget.objectName()}"
        if not any(map(str.isalpha, _name(widget))):
            found.add(f"{where} has no accessible name")
        if not _reachable(widget):
            found.add(f"{where} cannot be reached by Tab")
        if _keeps_tab(widget):
            found.add(f"{where} does not let Tab out")
    return found
