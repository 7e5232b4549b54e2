"""The window's actions, in their menus and on the toolbar."""

import sys
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, cast

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QLineEdit, QMenu, QPlainTextEdit, QWidget

from workbench.gui import language, settings
from workbench.gui.dialogs.equivalents import edit_equivalents
from workbench.gui.dialogs.export import ExportDialog
from workbench.gui.dialogs.export_forms import ExportFormsDialog
from workbench.gui.dialogs.sections import SectionsDialog
from workbench.gui.manual.window import explain_screen, open_manual
from workbench.gui.pages.welcome import samples
from workbench.gui.panels.go_to import GoToField
from workbench.gui.session import Place
from workbench.gui.theme import MAX_ZOOM
from workbench.gui.widgets.basics import boxed, row, tell
from workbench.messages import tr
from workbench.shipped import version

if TYPE_CHECKING:
    from workbench.gui.window import Window

Key = QKeySequence.StandardKey

_EXPORT_KEYS = "Ctrl+E"
# macOS keeps ⌘H and ⌘Space for itself; Qt calls its Control key Meta.
_REPLACE_KEYS, _COMPLETE_KEYS = (
    ("Ctrl+Alt+F", "Meta+Space") if sys.platform == "darwin" else ("Ctrl+H", "Ctrl+Space")
)
_TOOLBAR = ["back", "forward", "", "open", "save", "", "undo", "redo", "", "add-word", "export"]


class _ExportFromFields(QObject):
    """Under X11 a text field would keep Ctrl+E for itself, as another End key."""

    def watch(self, _: QWidget | None, focused: QWidget | None) -> None:
        if isinstance(focused, QLineEdit | QPlainTextEdit):
            focused.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            return QKeySequence(event.keyCombination()) == QKeySequence(_EXPORT_KEYS)
        return False


def _language_title(code: str) -> str:
    name = language.own_name(code)
    return name if code == language.ENGLISH else tr("{language} (model-translated)", language=name)


class Commands:
    def __init__(self, window: "Window") -> None:
        self._window = window
        self.actions: dict[str, QAction] = {}
        self._need_dictionary: list[QAction] = []
        self._file_menu()
        self._edit_menu()
        self._view_menu()
        self._dictionary_menu()
        self._help_menu()
        self.toolbar = window.addToolBar(tr("Toolbar"))
        self.toolbar.setObjectName("toolbar")
        self.toolbar.setMovable(False)
        self.toolbar.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        for name in _TOOLBAR:
            if name:
                self.toolbar.addAction(self.actions[name])
            else:
                self.toolbar.addSeparator()
        for name, arrow in (("back", "←"), ("forward", "→")):
            action = self.actions[name]
            self.toolbar.widgetForAction(action).setAccessibleName(action.iconText())
            action.setIconText(arrow)
        for page in window.workspace.pages:
            page.history_changed.connect(window.show_state)
        self.go_to = GoToField(window.session, self.actions)
        # It shrinks with the window: a toolbar hides what does not fit.
        rest = row(None, self.go_to)
        rest.setStretch(1, 100)
        self.toolbar.addWidget(boxed(rest))

    def _add(
        self,
        menu: QMenu,
        name: str,
        text: str,
        run: Callable[[], object],
        *keys: str | Key,
        always: bool = False,
    ) -> QAction:
        action = self.actions[name] = QAction(text, self._window)
        action.setObjectName(name)
        bindings = [
            QKeySequence.keyBindings(key) if isinstance(key, Key) else [QKeySequence(key)] for key in keys
        ]
        action.setShortcuts(list({each.toString(): each for some in bindings for each in some}.values()))
        shortcut = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        action.setToolTip(action.iconText() + (f" ({shortcut})" if shortcut else ""))
        action.triggered.connect(lambda: run())
        menu.addAction(action)
        if not always:
            self._need_dictionary.append(action)
        return action

    def _file_menu(self) -> None:
        window, files = self._window, self._window.files
        menu = window.menuBar().addMenu(tr("&File"))
        self._add(menu, "new", tr("&New"), files.new, Key.New, always=True)
        self._add(menu, "open", tr("&Open…"), files.choose, Key.Open, always=True)
        recent = menu.addMenu(tr("Open &recent"))
        recent.aboutToShow.connect(partial(self._list_recent, recent))
        shipped = menu.addMenu(tr("Open a sa&mple"))
        for path, title, _ in samples():
            self._add(shipped, f"sample-{path.stem}", title, partial(files.open_sample, path), always=True)
        self._add(menu, "reopen", tr("Reopen in another enco&ding…"), files.reopen)
        self._add(menu, "import", tr("&Import…"), files.import_forms, "Ctrl+I", always=True)
        menu.addSeparator()
        self._add(menu, "save", tr("&Save"), files.save, Key.Save)
        self._add(menu, "save-as", tr("Save &as…"), files.save_as, Key.SaveAs, "Ctrl+Shift+S")
        self._add(menu, "save-pair", tr("Save the &pair"), window.workspace.pair.save, "Ctrl+Alt+S")
        self._add(menu, "export", tr("&Export…"), self._export, _EXPORT_KEYS)
        self._add(menu, "export-forms", tr("Export &forms…"), self._export_forms)
        cast(QApplication, QApplication.instance()).focusChanged.connect(_ExportFromFields(window).watch)
        menu.addSeparator()
        self._add(menu, "close", tr("&Close"), window.close, Key.Close, "Ctrl+W", always=True)
        self._add(menu, "quit", tr("&Quit"), window.close_all, Key.Quit, "Ctrl+Q", always=True)

    def _export(self) -> None:
        self._window.files.commit_typing()
        ExportDialog(self._window, self._window.session, self._window.files.title)

    def _export_forms(self) -> None:
        self._window.files.commit_typing()
        ExportFormsDialog(self._window, self._window.session, self._window.files.title)

    def _list_recent(self, menu: QMenu) -> None:
        menu.clear()
        for path in settings.recent_files():
            menu.addAction(str(path).replace("&", "&&"), partial(self._window.files.open, path))
        if menu.isEmpty():
            menu.addAction(tr("None yet")).setEnabled(False)

    def _edit_menu(self) -> None:
        workspace = self._window.workspace
        menu = self._window.menuBar().addMenu(tr("&Edit"))
        self._add(
            menu, "undo", tr("&Undo"), lambda: self._after_typing(workspace.page.history.undo), Key.Undo
        )
        self._add(
            menu,
            "redo",
            tr("&Redo"),
            lambda: self._after_typing(workspace.page.history.redo),
            Key.Redo,
            "Ctrl+Shift+Z",
        )
        menu.addSeparator()
        self._add(menu, "find", tr("&Find"), lambda: workspace.page.find_text(), Key.Find)
        bar = workspace.source.find_bar
        for name, text, run, keys in (
            ("replace", tr("Find and re&place"), partial(bar.start, True), (Key.Replace, _REPLACE_KEYS)),
            ("next-match", tr("Find &next"), bar.find_next, (Key.FindNext,)),
            ("previous-match", tr("Find pre&vious"), bar.find_previous, (Key.FindPrevious,)),
            ("complete", tr("&Complete the name"), workspace.source.suggest, (_COMPLETE_KEYS,)),
        ):
            self._add(menu, name, text, partial(self._on_page, "source", run), *keys)

    def _after_typing(self, run: Callable[[], None]) -> None:
        self._window.files.commit_typing()
        run()

    def _view_menu(self) -> None:
        window, workspace = self._window, self._window.workspace
        menu = window.menuBar().addMenu(tr("&View"))
        for number, page in enumerate(workspace.pages, 1):
            self._add(
                menu,
                f"show-{page.name}",
                page.title,
                partial(workspace.go, Place(page.name)),
                *([f"Ctrl+{number}"] if number < 10 else [f"Ctrl+Shift+{number - 9}"]),
            )
        menu.addSeparator()
        self._add(menu, "show-analyse", tr("&Analyse"), partial(workspace.preview.focus_on, False), "F6")
        self._add(menu, "show-generate", tr("&Generate"), partial(workspace.preview.focus_on, True), "F7")
        self._add(
            menu,
            "show-preview-options",
            tr("Preview &options"),
            workspace.preview.options.showMenu,
            "Shift+F6",
        )
        self._add(menu, "show-problems", tr("&Problems"), workspace.problems.table.setFocus, "F8")
        menu.addSeparator()
        self._add(menu, "go-to-anything", tr("Go &to…"), lambda: self.go_to.start(), "Ctrl+K")
        self._add(menu, "go-to-line", tr("Go to &line…"), workspace.source.ask_line, "Ctrl+L")
        self._add(menu, "go-to-definition", tr("Go to &definition"), workspace.source.go_to_definition, "F12")
        self._add(menu, "back", tr("&Back"), workspace.back, Key.Back)
        self._add(menu, "forward", tr("&Forward"), workspace.forward, Key.Forward)
        menu.addSeparator()
        self._add(
            menu, "zoom-in", tr("Larger text"), partial(self._zoom, 1), Key.ZoomIn, "Ctrl+=", always=True
        )
        self._add(menu, "zoom-out", tr("Smaller text"), partial(self._zoom, -1), Key.ZoomOut, always=True)
        self._add(menu, "zoom-reset", tr("Normal text size"), partial(self._zoom, 0), "Ctrl+0", always=True)
        themes = {"system": tr("System colours"), "light": tr("Light colours"), "dark": tr("Dark colours")}
        self._choice(
            menu.addMenu(tr("&Colours")), "theme", themes, "system", partial(window.set_look, "theme")
        )
        languages = {"": tr("System language")} | {code: _language_title(code) for code in language.offered()}
        self._choice(menu.addMenu(tr("La&nguage")), "language", languages, "", self._set_language)

    def _choice(
        self, menu: QMenu, setting: str, titles: dict[str, str], default: str, choose: Callable[[str], None]
    ) -> None:
        group, chosen = QActionGroup(self._window), settings.recall(setting, default)
        for value, title in titles.items():
            action = self._add(menu, f"{setting}-{value}", title, partial(choose, value), always=True)
            action.setCheckable(True)
            action.setChecked(value == chosen)
            group.addAction(action)

    def _set_language(self, code: str) -> None:
        settings.remember(language=code)
        self._window.notice.say(tr("The language changes when you next start Dix Workbench."))

    def _zoom(self, step: int) -> None:
        zoom = settings.recall("zoom", 0) + step if step else 0
        self._window.set_look("zoom", min(max(zoom, -3), MAX_ZOOM))

    def _dictionary_menu(self) -> None:
        window, workspace = self._window, self._window.workspace
        menu = window.menuBar().addMenu(tr("&Dictionary"))
        self._add(menu, "add-word", tr("Add &word"), workspace.add_word, "Ctrl+D")
        for name, text, page, run in (
            ("add-paradigm", tr("New &paradigm…"), "paradigms", workspace.paradigms.new),
            ("add-symbol", tr("New &tag…"), "symbols", workspace.symbols.new),
            (
                "open-word",
                tr("&Full table and graph of the entry…"),
                "entries",
                workspace.entries.inspector.show_larger,
            ),
            (
                "change-selected",
                tr("&Change selected entries…"),
                "entries",
                workspace.entries.change_selected,
            ),
        ):
            self._add(menu, name, text, partial(self._on_page, page, run))
        menu.addSeparator()
        self._add(menu, "choose-pair", tr("&Dictionaries of the pair…"), workspace.pair.choose)
        self._add(menu, "sections", tr("&Sections…"), lambda: SectionsDialog(window, window.session))
        self._add(
            menu,
            "equivalents",
            tr("&Equivalent characters…"),
            lambda: edit_equivalents(window, window.session),
        )

    def _on_page(self, page: str, run: Callable[[], object]) -> None:
        self._window.workspace.go(Place(page), focus=self._window.workspace.page.name != page)
        run()

    def _help_menu(self) -> None:
        window = self._window
        menu = window.menuBar().addMenu(tr("&Help"))
        add = partial(self._add, menu, always=True)
        add("help", tr("&Help on this page"), lambda: explain_screen(window.page), Key.HelpContents, "F1")
        add("tutorial", tr("&Tutorial"), partial(open_manual, "tutorial"))
        add("keys", tr("&Keyboard shortcuts"), partial(open_manual, "window#keys"))
        menu.addSeparator()
        add("about", tr("&About Dix Workbench"), self._about)

    def _about(self) -> None:
        about = tr("A workbench for Apertium's .dix dictionaries.\nFree software, under the MIT licence.")
        tell(self._window, f"Dix Workbench {version()}", about)

    def enable(self) -> None:
        session, workspace = self._window.session, self._window.workspace
        possible = {
            "undo": workspace.page.history.can_undo,
            "redo": workspace.page.history.can_redo,
            "back": bool(workspace.behind),
            "forward": bool(workspace.ahead),
        }
        for name in ("save-pair", "choose-pair", *(f"show-{page.name}" for page in workspace.pair_pages)):
            possible[name] = workspace.pair.bilingual
            self.actions[name].setVisible(workspace.pair.bilingual)
        for action in self._need_dictionary:
            name = action.objectName()
            opened = bool(self._window.files.title) if name.startswith("show-") else session.ready
            action.setEnabled(opened and possible.get(name, True))
