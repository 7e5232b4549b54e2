"""What the window shows before a dictionary is open."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QBoxLayout, QWidget

from workbench import shipped
from workbench.gui import settings
from workbench.gui.manual.window import open_manual
from workbench.gui.widgets.basics import boxed, button, column, label, row
from workbench.messages import tr

_SAMPLES = {
    "spanish": (tr("Spanish"), tr("Conjugations, enclitics, multiwords")),
    "basque": (tr("Basque"), tr("Cases that stack, in a cyclic paradigm")),
    "mistakes": (tr("Mistakes"), tr("Planted mistakes, to find and fix")),
    "swahili": (tr("Swahili"), tr("Noun classes and verbs, with prefixes")),
    "spelt-out": (tr("Spelt out"), tr("Form by form, to try suggestions on")),
    "spanish-english": (tr("Spanish–English"), tr("A language pair, with gaps to find")),
    "english": (tr("English"), tr("The English side of that pair")),
}


def samples() -> list[tuple[Path, str, str]]:
    """Each with its title, and what it shows."""
    return [(path, *_SAMPLES.get(path.stem, (path.stem, ""))) for path in shipped.samples()]


class WelcomePage(QWidget):
    manual = "tutorial"

    def __init__(
        self,
        new: Callable[[], None],
        choose: Callable[[], None],
        import_forms: Callable[[], None],
        open_file: Callable[[Path], None],
        open_sample: Callable[[Path], None],
    ) -> None:
        super().__init__()
        logo = label()
        logo.setPixmap(QIcon(str(shipped.RESOURCES / "icon.svg")).pixmap(64, 64))
        purpose = label(
            tr("Edit an Apertium dictionary, and see at once what it analyses and generates."), "muted"
        )
        heading = row(logo, column(label("Dix Workbench", scale=2.2), purpose, spacing=0), None, spacing=16)
        opener = button(tr("Open a dictionary…"), "welcome-open", choose)
        opener.setDefault(True)
        importer = button(tr("Import forms or a spelling dictionary…"), "welcome-import", import_forms)
        start = row(opener, button(tr("New dictionary"), "welcome-new", new), importer, None, spacing=10)
        recent = [(path, path.name, str(path.parent)) for path in settings.recent_files()[:6]]
        lists = row(
            _files("samples", tr("Samples"), samples(), open_sample),
            _files("recent", tr("Recent"), recent, open_file),
            spacing=48,
        )
        tutorial = button(
            tr("New here? Read the ten-minute tutorial"),
            "welcome-tutorial",
            lambda: open_manual("tutorial"),
            flat=True,
        )
        middle = column(None, heading, start, lists, row(tutorial, None), None, None, spacing=28)
        self.setLayout(row(None, boxed(middle), None))


def _files(
    kind: str, title: str, files: list[tuple[Path, str, str]], action: Callable[[Path], None]
) -> QBoxLayout:
    layout = column(label(title, scale=1.2), spacing=4)
    for path, name, note in files:
        link = button(name.replace("&", "&&"), f"{kind}-{path.stem}", partial(action, path), flat=True)
        layout.addLayout(row(link, label(note if len(note) < 45 else "…" + note[-42:], "muted"), None))
    if not files:
        layout.addWidget(label(tr("Dictionaries that you open will be listed here."), "muted"))
    layout.addStretch()
    return layout
