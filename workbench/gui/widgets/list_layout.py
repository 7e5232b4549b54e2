"""The fields that say how to read a list of forms. They show what was detected, and can overrule it."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QLabel, QScrollArea, QSpinBox, QWidget

from workbench.formats.affixes.reading import AFFIX_FORMATS
from workbench.formats.form_lists.lines import Layout
from workbench.formats.form_lists.reading import FORMATS
from workbench.formats.form_lists.table import ROLES, SEPARATORS
from workbench.gui.widgets.basics import boxed, column, drop_down, field, label, row
from workbench.messages import tr

_ENCODINGS = {
    "": tr("Unicode (UTF-8 or UTF-16)"),
    "cp1252": tr("Western European", "encoding") + " (1252)",
    "iso8859-15": tr("Western European", "encoding") + " (ISO)",
    "cp1250": tr("Central European", "encoding") + " (1250)",
    "iso8859-2": tr("Central European", "encoding") + " (ISO)",
    "cp1251": tr("Cyrillic", "encoding") + " (1251)",
    "koi8-r": tr("Cyrillic", "encoding") + " (KOI8-R)",
    "cp1253": tr("Greek", "encoding") + " (1253)",
    "cp1254": tr("Turkish", "encoding") + " (1254)",
    "cp1255": tr("Hebrew", "encoding") + " (1255)",
    "cp1256": tr("Arabic", "encoding") + " (1256)",
    "cp1257": tr("Baltic", "encoding") + " (1257)",
    "mac-roman": tr("Western European, old Mac", "encoding"),
}
_SEPARATORS = {
    SEPARATORS["tab"]: tr("Tab", "separator"),
    SEPARATORS["comma"]: tr("Comma", "separator"),
    SEPARATORS["semicolon"]: tr("Semicolon", "separator"),
    SEPARATORS["bar"]: tr("Bar", "separator"),
    SEPARATORS["space"]: tr("Space", "separator"),
}
_MOST_COLUMNS = 200


class LayoutFields(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.given = Layout()
        """What the user has chosen."""
        self._shown = Layout()
        self._format = drop_down("import-format", tr("Format"), FORMATS | AFFIX_FORMATS)
        self._format.setPlaceholderText(tr("Detected from the file"))
        self._encoding = drop_down("import-encoding", tr("Encoding"), _ENCODINGS)
        self._separator = drop_down("import-separator", tr("Separator"), _SEPARATORS)
        self._titles = QSpinBox()
        self._titles.setObjectName("import-titles")
        self._titles.setAccessibleName(tr("Title lines"))
        self._pos = field("import-pos", tr("Part of speech of every word"), tr("As in the table"))
        self._roles: list[QComboBox] = []
        self._captions: list[QLabel] = []
        self._columns = QScrollArea()
        self._columns.setFrameShape(QScrollArea.Shape.NoFrame)
        self._columns.setWidgetResizable(True)
        self._columns.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._columns.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        options = row(
            *(label(tr("Separator")), self._separator, label(tr("Title lines")), self._titles),
            *(label(tr("Part of speech of every word")), self._pos),
            spacing=10,
        )
        self._table = boxed(column(options, self._columns, spacing=10))
        general = row(
            label(tr("Format")), self._format, label(tr("Encoding")), self._encoding, None, spacing=10
        )
        self.setLayout(column(general, self._table, spacing=10))

        self._format.activated.connect(
            lambda: self._choose(Layout(self._format.currentData(), self.given.encoding))
        )
        self._encoding.activated.connect(
            lambda: self._choose(self.given._replace(encoding=self._encoding.currentData()))
        )
        self._separator.activated.connect(self._separator_chosen)
        self._titles.valueChanged.connect(lambda lines: self._choose(self.given._replace(titles=lines)))
        self._pos.textEdited.connect(lambda text: self._choose(self.given._replace(pos=text.strip())))
        self.reset()

    def reset(self) -> None:
        self.given = Layout()
        self.show_layout(self.given, [])

    def show_layout(self, layout: Layout, headings: Sequence[str]) -> None:
        """`headings` has a title or a first cell for each column."""
        self._format.setCurrentIndex(self._format.findData(layout.format))
        self._encoding.setItemText(
            0, tr("As the files say") if layout.format in AFFIX_FORMATS else _ENCODINGS[""]
        )
        self._encoding.setCurrentIndex(self._encoding.findData(layout.encoding))
        self._separator.setCurrentIndex(self._separator.findData(layout.separator))
        self._titles.blockSignals(True)
        self._titles.setValue(layout.titles or 0)
        self._titles.blockSignals(False)
        if not self.given.pos:
            self._pos.clear()
            self._pos.setPlaceholderText(
                tr("{tag}: the table gives none", tag=layout.pos) if layout.pos else tr("As in the table")
            )
        self._table.setVisible(layout.format == "table")
        self._shown = layout
        if len(self._roles) != len(layout.columns[:_MOST_COLUMNS]):
            self._make_columns(len(layout.columns[:_MOST_COLUMNS]))
        for number, (box, caption, role) in enumerate(zip(self._roles, self._captions, layout.columns), 1):
            box.setCurrentIndex(box.findData(role))
            words = f"{number}: {''.join(headings[number - 1 : number])}"
            caption.setText(
                self.fontMetrics().elidedText(words, Qt.TextElideMode.ElideRight, box.sizeHint().width())
            )

    def _make_columns(self, count: int) -> None:
        self._roles = [
            drop_down(f"import-column-{n}", tr("Column {number}", number=n), ROLES)
            for n in range(1, count + 1)
        ]
        self._captions = [label(tone="muted") for _ in self._roles]
        pairs = (column(caption, box, None, spacing=2) for caption, box in zip(self._captions, self._roles))
        holder = boxed(row(label(tr("Columns")), *pairs, None, spacing=10))
        self._columns.setWidget(holder)
        self._columns.setFixedHeight(
            holder.sizeHint().height() + self._columns.horizontalScrollBar().sizeHint().height()
        )
        for before, box in zip([self._pos, *self._roles], self._roles):
            box.activated.connect(self._role_chosen)
            QWidget.setTabOrder(before, box)

    def _separator_chosen(self) -> None:
        self._choose(self.given._replace(separator=self._separator.currentData(), columns=()))

    def _role_chosen(self) -> None:
        roles = [box.currentData() for box in self._roles]
        self._choose(self.given._replace(columns=(*roles, *self._shown.columns[len(roles) :])))

    def _choose(self, given: Layout) -> None:
        self.given = given
        self.changed.emit()
