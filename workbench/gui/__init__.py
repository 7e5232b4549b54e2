"""The window. Widgets only show what the Qt-free core works out."""

from workbench.gui.application import main, open_window

__all__ = ["main", "open_window"]
