"""What the window shows before a dictionary is open."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtGui import QAction, QIcon
from PySide6.QtWidgets import QBoxLayout, QWidget

from workbench import shipped
from workbench.gui import settings
from workbench.gui.widgets.basics import boxed, button, column, label, row

_ABOUT = {
    "spanish": "Conjugations, enclitics, multiwords",
    "basque": "Cases that stack, in a cyclic paradigm",
    "mistakes": "Planted mistakes, to find and fix",
    "swahili": "Noun classes and verbs, with prefixes",
    "spelt-out": "Form by form, to try suggestions on",
    "spanish-english": "A language pair, with gaps to find",
    "english": "The English side of that pair",
}


def sample_title(path: Path) -> str:
    words = path.stem.split("-")
    if words[1:] and all(path.with_stem(word).exists() for word in words):  # a pair of other samples
        return "\N{EN DASH}".join(word.capitalize() for word in words)
    return " ".join(words).capitalize()


class WelcomePage(QWidget):
    def __init__(
        self,
        new: Callable[[], None],
        choose: Callable[[], None],
        open_file: Callable[[Path], None],
        open_sample: Callable[[Path], None],
    ) -> None:
        super().__init__()
        logo = label()
        logo.setPixmap(QIcon(str(shipped.RESOURCES / "icon.svg")).pixmap(64, 64))
        purpose = label(
            "Edit an Apertium dictionary, and see at once what it analyses and generates.", "muted"
        )
        heading = row(logo, column(label("Dix Workbench", scale=2.2), purpose, spacing=0), None, spacing=16)
        opener = button("Open a dictionary…", "welcome-open", choose)
        opener.setDefault(True)
        importer = button("Import forms or a spelling dictionary…", "welcome-import", self._import)
        start = row(opener, button("New dictionary", "welcome-new", new), importer, None, spacing=10)
        recent = [(path, path.name, str(path.parent)) for path in settings.recent_files()[:6]]
        samples = [(path, sample_title(path), _ABOUT.get(path.stem, "")) for path in shipped.samples()]
        lists = row(_files("Samples", samples, open_sample), _files("Recent", recent, open_file), spacing=48)
        self.setLayout(row(None, boxed(column(None, heading, start, lists, None, None, spacing=28)), None))

    def _import(self) -> None:
        if action := self.window().findChild(QAction, "import"):
            action.trigger()


def _files(title: str, files: list[tuple[Path, str, str]], action: Callable[[Path], None]) -> QBoxLayout:
    layout = column(label(title, scale=1.2), spacing=4)
    for path, name, note in files:
        link = button(
            name.replace("&", "&&"), f"{title.lower()}-{path.stem}", partial(action, path), flat=True
        )
        layout.addLayout(row(link, label(note if len(note) < 45 else "…" + note[-42:], "muted"), None))
    if not files:
        layout.addWidget(label("Dictionaries that you open will be listed here.", "muted"))
    layout.addStretch()
    return layout
