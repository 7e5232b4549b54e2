"""Below a bilingual entry's form: what its tags mean, and links to its words in their own dictionaries."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from workbench.dix import attributes, notation
from workbench.dix.entry import Entry
from workbench.dix.pieces import Piece
from workbench.dix.tag_descriptions import describe_tags
from workbench.gui import styled_text
from workbench.gui.pair import SIDES, Pair, title_of
from workbench.gui.session import Place, Session
from workbench.gui.widgets.basics import column, label, rich_label
from workbench.messages import tr
from workbench.translation.bilingual_entries import ARROWS, sides


def _lemmas(entry: Entry) -> list[str]:
    return [notation.letters(side.replace("# ", " ")) for side in sides(entry)]


class TranslationNotes(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._entry = Entry("", ())
        self._piece: Piece | None = None
        self._targets: list[Callable[[], None]] = []
        self._links = rich_label(lambda number: self._targets[number]())
        self._links.setObjectName("translation-links")
        self._links.setAccessibleName(tr("Links of the entry"))
        self._meanings = label(tone="muted", wrap=True)
        self.setLayout(column(self._links, self._meanings, None, spacing=8))
        Pair.of(session).changed.connect(self._show_links)

    @staticmethod
    def title(entry: Entry) -> str:
        # The left-to-right marks keep two Arabic words on their own sides.
        arrow = f"\u200e {ARROWS[attributes.use_of(entry)]} \u200e"
        return arrow.join(_lemmas(entry)) if any(_lemmas(entry)) else entry.title

    def show_entry(self, entry: Entry, piece: Piece | None) -> None:
        self._entry, self._piece = entry, piece
        self._meanings.setText(describe_tags(self._session.document, "".join(sides(entry))))
        self._show_links()

    def _show_links(self) -> None:
        session, links = self._session, list[tuple[str, Session, Place]]()
        for side, lemma in zip(SIDES, _lemmas(self._entry)):
            if lemma and (member := Pair.of(session).member(side)):
                words = tr("{lemma} in {file}", lemma=lemma, file=title_of(member))
                links.append((words, member, Place("entries", filter=("lemma", lemma))))
        links += [(name, session, Place("paradigms", name=name)) for name in self._entry.paradigms]
        if self._piece and self._piece.block:
            line = tr("Line {line:,}", line=session.document.line_of(self._piece))
            links.append((line, session, Place("source", self._piece)))
        self._targets = [partial(owner.go, place) for _, owner, place in links]
        shown = (styled_text.link(n, words.replace(" ", "\xa0")) for n, (words, _, _) in enumerate(links))
        self._links.setText(" &nbsp;·&nbsp; ".join(shown))
