"""Colours and the style sheet, light and dark."""

from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QPalette
from PySide6.QtWidgets import QApplication

from workbench.gui import settings
from workbench.shipped import RESOURCES

ARROW = (RESOURCES / "arrow.svg").as_posix()
_UP = (RESOURCES / "arrow-up.svg").as_posix()
_TICK = (RESOURCES / "tick.svg").as_posix()


class Colours(NamedTuple):
    base: str
    panel: str
    line: str
    text: str
    muted: str
    accent: str
    selected: str
    chip: str
    error: str
    warning: str
    notice: str
    good: str
    value: str


LIGHT = Colours(
    base="#ffffff",
    panel="#f3f4f6",
    line="#d5d9e0",
    text="#1b1f27",
    muted="#646c7a",
    accent="#1d5fc2",
    selected="#dbe8fb",
    chip="#e9ebef",
    error="#c62828",
    warning="#9a4a08",
    notice="#fff3d6",
    good="#1b7a3d",
    value="#1b7a3d",
)
DARK = Colours(
    base="#1c1f24",
    panel="#262a31",
    line="#3d434d",
    text="#e4e7ec",
    muted="#9aa3b2",
    accent="#7db1ff",
    selected="#28405f",
    chip="#343942",
    error="#ff8a80",
    warning="#f0b35e",
    notice="#42371c",
    good="#6fcf8f",
    value="#98d4a3",
)

_SHEET = """
QToolBar {{ border: 0; border-bottom: 1px solid {c.line}; padding: 3px 6px; spacing: 2px; }}
QToolBar::separator {{ background: {c.line}; width: 1px; margin: 6px; }}
QToolButton {{ border: 1px solid transparent; border-radius: 4px; padding: 4px 6px; }}
QToolButton:hover, QToolButton:checked {{ background: {c.selected}; }}
QToolButton:focus {{ border-color: {c.accent}; }}
QLineEdit QToolButton {{ padding: 0; }}
QMenuBar {{ background: {c.panel}; }}
QMenuBar::item:selected {{ background: {c.selected}; }}
QStatusBar {{ border-top: 1px solid {c.line}; }}
QStatusBar::item {{ border: 0; }}
QStatusBar QLabel {{ padding: 0 8px; }}
QSplitter::handle {{ background: {c.line}; }}
QLineEdit, #analysis-input, #sentence, QDialog QPlainTextEdit {{
    border: 1px solid {c.line}; border-radius: 4px; padding: 4px 5px;
}}
QLineEdit:focus, #analysis-input:focus, #sentence:focus, QDialog QPlainTextEdit:focus {{
    border-color: {c.accent};
}}
QTableView QLineEdit {{ padding: 0 3px; border-radius: 0; }}
QComboBox {{ border: 1px solid {c.line}; border-radius: 4px; padding: 4px 7px; background: {c.base}; }}
QComboBox {{ combobox-popup: 0; min-height: 1.15em; }}
QComboBox:focus {{ border-color: {c.accent}; }}
QComboBox::drop-down {{ border: 0; width: 26px; }}
QComboBox::down-arrow {{ image: url("{arrow}"); width: 16px; height: 16px; }}
QComboBox QAbstractItemView {{ border: 1px solid {c.line}; selection-background-color: {c.selected}; }}
QTableView QComboBox {{ padding: 0 5px; border-radius: 0; }}
QSpinBox {{ border: 1px solid {c.line}; border-radius: 4px; padding: 4px 5px; background: {c.base}; }}
QSpinBox:focus {{ border-color: {c.accent}; }}
QSpinBox::up-button, QSpinBox::down-button {{ border: 0; width: 20px; }}
QSpinBox::up-arrow {{ image: url("{up}"); width: 14px; height: 14px; }}
QSpinBox::down-arrow {{ image: url("{arrow}"); width: 14px; height: 14px; }}
QPushButton {{ border: 1px solid {c.line}; border-radius: 4px; padding: 5px 12px; background: {c.panel}; }}
QPushButton:hover, QPushButton:pressed {{ background: {c.selected}; }}
QPushButton:focus, QPushButton:default {{ border-color: {c.accent}; }}
QPushButton:default:enabled {{ background: {c.selected}; }}
QPushButton:flat {{ border-color: transparent; background: none; color: {c.accent}; padding: 3px 4px; }}
QPushButton:flat:disabled {{ color: {c.muted}; }}
QPushButton:flat:hover {{ background: {c.selected}; }}
QPushButton:flat:focus {{ border-color: {c.accent}; }}
QHeaderView::section {{
    background: {c.base}; color: {c.muted}; border: 0; border-bottom: 1px solid {c.line}; padding: 5px 6px;
}}
QHeaderView::up-arrow, QHeaderView::down-arrow {{ image: none; width: 0; }}
QTabWidget::pane {{ border: 0; border-top: 1px solid {c.line}; top: -1px; }}
QTabBar::tab {{ color: {c.muted}; border-bottom: 2px solid transparent; padding: 6px 12px; }}
QTabBar::tab:selected {{ color: {c.text}; border-color: {c.accent}; }}
QTabBar::tab:selected:focus {{ background: {c.selected}; }}
QScrollBar {{ background: transparent; width: 12px; height: 12px; }}
QScrollBar::handle {{ background: {c.line}; border-radius: 4px; margin: 2px; }}
QScrollBar::handle:vertical {{ min-height: 28px; }}
QScrollBar::handle:horizontal {{ min-width: 28px; }}
QScrollBar::handle:hover {{ background: {c.muted}; }}
QAbstractScrollArea::corner {{ border: 0; }}
QScrollBar::add-line, QScrollBar::sub-line {{ width: 0; height: 0; }}
QScrollBar::add-page, QScrollBar::sub-page {{ background: none; }}
#pages {{ background: {c.panel}; border: 0; border-right: 1px solid {c.line}; outline: 0; }}
#pages::item {{ padding: 6px 8px; border-left: 3px solid transparent; }}
#pages::item:disabled {{ color: {c.muted}; padding-top: 12px; }}
#pages::item:selected {{ background: {c.selected}; color: {c.text}; }}
#pages::item:selected:active {{ border-color: {c.accent}; }}
QLabel[tone="muted"] {{ color: {c.muted}; }}
QLabel[tone="error"] {{ color: {c.error}; }}
#source {{ selection-background-color: {c.accent}; selection-color: {c.base}; }}
#suggestions {{ border: 1px solid {c.muted}; }}
QCheckBox::indicator, QRadioButton::indicator {{
    width: 12px; height: 12px; border: 1px solid {c.muted}; border-radius: 3px; background: {c.base};
}}
QRadioButton::indicator {{ border-radius: 7px; }}
QCheckBox::indicator:checked {{ background: {c.selected}; image: url("{tick}"); }}
QRadioButton::indicator:checked {{ width: 6px; height: 6px; border: 4px solid {c.accent}; }}
QCheckBox:focus, QRadioButton:focus {{ color: {c.accent}; }}
#notice {{ background: {c.notice}; }}
"""  # untranslated

MAX_ZOOM = 16
"""Points above the system's font size."""

_current = [LIGHT]


def colours() -> Colours:
    return _current[0]


def sheet() -> str:
    return _SHEET.format(c=colours(), arrow=ARROW, up=_UP, tick=_TICK)


def apply() -> None:
    """Set the application's colours and font size as the user chose."""
    system_dark = QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    chosen = settings.recall("theme", "system")
    c = _current[0] = DARK if chosen == "dark" or (chosen == "system" and system_dark) else LIGHT
    role = QPalette.ColorRole
    palette = QPalette(QColor(c.panel), QColor(c.base))
    for colour, roles in {
        c.base: (role.Window, role.Base),
        c.panel: (role.Button, role.AlternateBase, role.ToolTipBase),
        c.text: (role.WindowText, role.Text, role.ButtonText, role.HighlightedText, role.ToolTipText),
        c.muted: (role.PlaceholderText,),
        c.selected: (role.Highlight,),
        c.accent: (role.Link, role.LinkVisited, role.Accent),
    }.items():
        for each in roles:
            palette.setColor(each, QColor(colour))
    faded = QColor(c.muted)
    faded.setAlpha(150)
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, faded)
    if QApplication.style().name() != "fusion":
        QApplication.setStyle("fusion")
    QApplication.setPalette(palette)
    font = QFontDatabase.systemFont(QFontDatabase.SystemFont.GeneralFont)
    font.setPointSizeF(max(6, font.pointSizeF() + min(settings.recall("zoom", 0), MAX_ZOOM)))
    QApplication.setFont(font)


def fixed_font(like: QFont) -> QFont:
    font = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)
    font.setStyleHint(QFont.StyleHint.Monospace)
    font.setPointSizeF(like.pointSizeF())
    return font
