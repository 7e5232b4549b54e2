"""Make a paradigm: from the forms of a model word, or as a copy of another."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QCheckBox, QPlainTextEdit, QWidget

from workbench.dix import paradigm_edits
from workbench.errors import DixError
from workbench.gui.dialogs.dialog import Dialog, form
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, chip, html
from workbench.gui.widgets.basics import field, label, rich_label, show_text
from workbench.gui.widgets.fields import side_field
from workbench.gui.widgets.sheet_view import word_runs
from workbench.messages import tr
from workbench.paradigms.inflection.syllables import unbroken
from workbench.paradigms.model_word import ModelWord

_FORMS_SHOWN = 4


class NewParadigmDialog(Dialog):
    manual = "paradigms#a-new-paradigm"

    def __init__(self, parent: QWidget, session: Session, made: Callable[[str, bool], None]) -> None:
        """`made` gets the paradigm's name, and whether its forms were given."""
        super().__init__(parent, tr("New paradigm"), tr("Create"), self._create)
        self._session, self._made = session, made
        self._word = field("model-word", tr("Model word"), tr("A word that inflects this way: vez"))
        self._tags = side_field(session, bare_tags=True)
        self._tags.setObjectName("model-tag")
        self._tags.setPlaceholderText(tr("With any tags that all its forms have: n f"))
        self._tags.takes_new_names = True
        self._forms = QPlainTextEdit()
        self._forms.setObjectName("model-forms")
        self._forms.setPlaceholderText(tr("One to a line, each with its own tags:\nvez sg\nveces pl"))
        self._forms.setTabChangesFocus(True)
        self._ending = field("model-ending", tr("Its ending"), tr("The letters that change, if any: z"))
        self._name = field("name", tr("Name"))
        self._with_entry = QCheckBox(tr("Add the model word as an entry too"))
        self._with_entry.setObjectName("model-entry")
        self._outcome = rich_label()
        self._outcome.setObjectName("model-outcome")
        self._outcome.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        self._outcome.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._entry_chosen = False
        fields: dict[str, QWidget] = {
            tr("Model word"): self._word,
            tr("Part of speech"): self._tags,
            tr("Its forms"): self._forms,
            tr("Its ending"): self._ending,
            tr("Name"): self._name,
        }
        for each in (self._word, self._tags, self._forms):
            each.textChanged.connect(self._propose)
        self._ending.textEdited.connect(self._propose)
        self._with_entry.clicked.connect(self._keep_entry_choice)
        for keys in ("Ctrl+Return", "Ctrl+Enter"):  # Enter alone starts a line among the forms
            QShortcut(QKeySequence(keys), self, self.confirm.click)
        about = tr("Type the forms of one word, to make a paradigm for all words like it.")
        self.resize(self.fontMetrics().height() * 32, self.fontMetrics().height() * 27)
        self._propose()
        self.present(label(about, "muted", wrap=True), form(fields), self._with_entry, self._outcome)

    def _model(self) -> ModelWord:
        declared = self._session.document.outline.symbols
        return ModelWord.read(self._word.text(), self._tags.text(), self._forms.toPlainText(), declared)

    def _keep_entry_choice(self) -> None:
        self._entry_chosen = True

    def _propose(self) -> None:
        """Fill in whatever the user has not."""
        model = self._model()
        if not self._ending.isModified():
            show_text(self._ending, model.ending)
        ending = self._ending.text().strip()
        if not self._name.isModified():
            show_text(self._name, model.name(ending))
        if not self._entry_chosen:
            self._with_entry.setChecked(
                bool(model.forms) and not self._session.catalogue.entries_called(model.lemma)
            )
        self._with_entry.setEnabled(bool(model.lemma))
        self.refusal.say("")
        self._outcome.setText(html(self._divided(model, ending)))

    @staticmethod
    def _divided(model: ModelWord, ending: str) -> list[Run]:
        """The first forms, each as its stem and its ending."""
        try:
            stem = model.stem(ending)
        except DixError as error:
            return [Run(str(error), "muted")]
        if model.forms and not stem:
            return [Run(tr("The forms share no beginning, so the rows hold them whole."), "muted")]
        runs = []
        for surface, tags in model.forms[:_FORMS_SHOWN]:
            runs += word_runs(unbroken([(stem, False), (surface[len(stem) :], True)]))
            for at, tag in enumerate(tags):  # a line may break only between forms
                runs += [Run("\xa0"), *chip(tag, first=not at)[1:]]
            runs.append(Run("     \u200e"))
        return runs + [Run("…", "muted")] * (len(model.forms) > _FORMS_SHOWN)

    def _create(self) -> str:
        model, name, ending = self._model(), self._name.text().strip(), self._ending.text().strip()
        with_entry = bool(model.lemma) and self._with_entry.isChecked()
        refusal = self._session.edit(lambda: model.splices(self._session.document, name, ending, with_entry))
        if refusal:
            self._outcome.clear()
        else:
            self._made(name, bool(model.forms))
        return refusal


class CloneParadigmDialog(Dialog):
    manual = "paradigms#a-new-paradigm"

    def __init__(self, parent: QWidget, session: Session, original: str, made: Callable[[str], None]) -> None:
        super().__init__(parent, tr("Clone paradigm"), tr("Create"), self._create)
        self._session, self._original, self._made = session, original, made
        self._word = field("model-word", tr("Model word"), tr("A word that inflects this way: vez"))
        self._name = field("name", tr("Name"))
        self._word.textChanged.connect(self._propose_name)
        self.present(
            label(tr("Starts with the rows of {name}.", name=original), "muted", wrap=True),
            form({tr("Model word"): self._word, tr("Name"): self._name}),
        )

    def _propose_name(self, word: str) -> None:
        if not self._name.isModified():
            ending, kind = self._session.forms.lemma_ending(self._original), self._original.partition("__")[2]
            self._name.setText(paradigm_edits.conventional_name(word.strip(), ending, kind))

    def _create(self) -> str:
        session, name = self._session, self._name.text().strip()
        refusal = session.edit(lambda: [paradigm_edits.cloned(session.document, self._original, name)])
        if not refusal:
            self._made(name)
        return refusal
