"""The window's actions, in their menus and on the toolbar."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, cast

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QLineEdit, QMenu, QPlainTextEdit, QWidget

from workbench import shipped
from workbench.gui import settings
from workbench.gui.dialogs.equivalents import edit_equivalents
from workbench.gui.dialogs.export import ExportDialog
from workbench.gui.dialogs.export_forms import ExportFormsDialog
from workbench.gui.dialogs.sections import SectionsDialog
from workbench.gui.pages.welcome import sample_title
from workbench.gui.panels.go_to import GoToField
from workbench.gui.session import Place
from workbench.gui.theme import MAX_ZOOM
from workbench.gui.widgets.basics import boxed, row, tell

if TYPE_CHECKING:
    from workbench.gui.window import Window

Key = QKeySequence.StandardKey

_EXPORT_KEYS = "Ctrl+E"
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


class Commands:
    def __init__(self, window: "Window") -> None:
        self._window = window
        self.actions: dict[str, QAction] = {}
        self._need_dictionary: list[QAction] = []
        self._file_menu()
        self._edit_menu()
        self._view_menu()
        self._dictionary_menu()
        self._add(
            window.menuBar().addMenu("&Help"), "about", "&About Dix Workbench", self._about, always=True
        )
        self.toolbar = window.addToolBar("Main")
        self.toolbar.setObjectName("toolbar")
        self.toolbar.setMovable(False)
        self.toolbar.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.actions["back"].setIconText("←")
        self.actions["forward"].setIconText("→")
        for name in _TOOLBAR:
            if name:
                self.toolbar.addAction(self.actions[name])
            else:
                self.toolbar.addSeparator()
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
        menu = window.menuBar().addMenu("&File")
        self._add(menu, "new", "&New", files.new, Key.New, always=True)
        self._add(menu, "open", "&Open…", files.choose, Key.Open, always=True)
        recent = menu.addMenu("Open &recent")
        recent.aboutToShow.connect(partial(self._list_recent, recent))
        samples = menu.addMenu("Open a sa&mple")
        for path in shipped.samples():
            self._add(
                samples,
                f"sample-{path.stem}",
                sample_title(path),
                partial(files.open_sample, path),
                always=True,
            )
        self._add(menu, "reopen", "Reopen in another enco&ding…", files.reopen)
        self._add(menu, "import", "&Import…", files.import_forms, "Ctrl+I", always=True)
        menu.addSeparator()
        self._add(menu, "save", "&Save", files.save, Key.Save)
        self._add(menu, "save-as", "Save &as…", files.save_as, Key.SaveAs, "Ctrl+Shift+S")
        self._add(menu, "save-pair", "Save the &pair", window.workspace.pair.save, "Ctrl+Alt+S")
        self._add(menu, "export", "&Export…", self._export, _EXPORT_KEYS)
        self._add(menu, "export-forms", "Export &forms…", self._export_forms)
        cast(QApplication, QApplication.instance()).focusChanged.connect(_ExportFromFields(window).watch)
        menu.addSeparator()
        self._add(menu, "close", "&Close", window.close, Key.Close, "Ctrl+W", always=True)
        self._add(menu, "quit", "&Quit", window.close_all, Key.Quit, "Ctrl+Q", always=True)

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
            menu.addAction("None yet").setEnabled(False)

    def _edit_menu(self) -> None:
        workspace = self._window.workspace
        menu = self._window.menuBar().addMenu("&Edit")
        self._add(menu, "undo", "&Undo", lambda: self._after_typing(workspace.page.history.undo), Key.Undo)
        self._add(
            menu,
            "redo",
            "&Redo",
            lambda: self._after_typing(workspace.page.history.redo),
            Key.Redo,
            "Ctrl+Shift+Z",
        )
        menu.addSeparator()
        self._add(menu, "find", "&Find", lambda: workspace.page.find_text(), Key.Find)
        bar = workspace.source.find_bar
        for name, text, run, keys in (
            ("replace", "Find and re&place", partial(bar.start, True), (Key.Replace, "Ctrl+H")),
            ("next-match", "Find &next", bar.find_next, (Key.FindNext,)),
            ("previous-match", "Find pre&vious", bar.find_previous, (Key.FindPrevious,)),
            ("complete", "&Complete the name", workspace.source.suggest, ("Ctrl+Space",)),
        ):
            self._add(menu, name, text, partial(self._on_page, "source", run), *keys)

    def _after_typing(self, run: Callable[[], None]) -> None:
        self._window.files.commit_typing()
        run()

    def _view_menu(self) -> None:
        window, workspace = self._window, self._window.workspace
        menu = window.menuBar().addMenu("&View")
        for number, page in enumerate(workspace.pages, 1):
            self._add(
                menu,
                f"show-{page.name}",
                page.title,
                partial(workspace.go, Place(page.name)),
                *([f"Ctrl+{number}"] if number < 10 else [f"Ctrl+Shift+{number - 9}"]),
            )
        menu.addSeparator()
        self._add(menu, "show-analyse", "&Analyse", partial(workspace.preview.focus_on, False), "F6")
        self._add(menu, "show-generate", "&Generate", partial(workspace.preview.focus_on, True), "F7")
        self._add(
            menu, "show-preview-options", "Preview &options", workspace.preview.options.showMenu, "Shift+F6"
        )
        self._add(menu, "show-problems", "&Problems", workspace.problems.table.setFocus, "F8")
        menu.addSeparator()
        self._add(menu, "go-to-anything", "Go &to…", lambda: self.go_to.start(), "Ctrl+K")
        self._add(menu, "go-to-line", "Go to &line…", workspace.source.ask_line, "Ctrl+L")
        self._add(menu, "go-to-definition", "Go to &definition", workspace.source.go_to_definition, "F12")
        self._add(menu, "back", "&Back", workspace.back, Key.Back)
        self._add(menu, "forward", "&Forward", workspace.forward, Key.Forward)
        menu.addSeparator()
        self._add(menu, "zoom-in", "Larger text", partial(self._zoom, 1), Key.ZoomIn, "Ctrl+=", always=True)
        self._add(menu, "zoom-out", "Smaller text", partial(self._zoom, -1), Key.ZoomOut, always=True)
        self._add(menu, "zoom-reset", "Normal text size", partial(self._zoom, 0), "Ctrl+0", always=True)
        themes, group = menu.addMenu("&Colours"), QActionGroup(window)
        for name, text in (
            ("system", "System colours"),
            ("light", "Light colours"),
            ("dark", "Dark colours"),
        ):
            action = self._add(
                themes, f"theme-{name}", text, partial(window.set_look, "theme", name), always=True
            )
            action.setCheckable(True)
            action.setChecked(settings.recall("theme", "system") == name)
            group.addAction(action)

    def _zoom(self, step: int) -> None:
        zoom = settings.recall("zoom", 0) + step if step else 0
        self._window.set_look("zoom", min(max(zoom, -3), MAX_ZOOM))

    def _dictionary_menu(self) -> None:
        window, workspace = self._window, self._window.workspace
        menu = window.menuBar().addMenu("&Dictionary")
        self._add(menu, "add-word", "Add &word", workspace.add_word, "Ctrl+D")
        for name, text, page, run in (
            ("add-paradigm", "New &paradigm…", "paradigms", workspace.paradigms.new),
            ("add-symbol", "New &tag…", "symbols", workspace.symbols.new),
            (
                "open-word",
                "&Full table and graph of the entry…",
                "entries",
                workspace.entries.inspector.show_larger,
            ),
            ("change-selected", "&Change selected entries…", "entries", workspace.entries.change_selected),
        ):
            self._add(menu, name, text, partial(self._on_page, page, run))
        menu.addSeparator()
        self._add(menu, "choose-pair", "&Dictionaries of the pair…", workspace.pair.choose)
        self._add(menu, "sections", "&Sections…", lambda: SectionsDialog(window, window.session))
        self._add(
            menu, "equivalents", "&Equivalent characters…", lambda: edit_equivalents(window, window.session)
        )

    def _on_page(self, page: str, run: Callable[[], object]) -> None:
        self._window.workspace.go(Place(page), focus=self._window.workspace.page.name != page)
        run()

    def _about(self) -> None:
        from importlib.metadata import version

        about = "A workbench for Apertium's .dix dictionaries.\nFree software, under the MIT licence."
        tell(self._window, f"Dix Workbench {version('dix-workbench')}", about)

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
