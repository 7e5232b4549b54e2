"""The Source page: the XML itself."""

from workbench.dix import display
from workbench.dix.document import Change
from workbench.gui.pages.page import Page
from workbench.gui.session import Place, Session
from workbench.gui.widgets.basics import column
from workbench.gui.widgets.source_view import SourceView


class SourcePage(Page):
    name, title = "source", "Source"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.view = SourceView(session)
        self.setLayout(column(self.view, spacing=0))
        self.setFocusProxy(self.view)

    def refresh(self) -> None:
        self.view.fill()

    def follow(self, change: Change) -> None:
        """The view follows by itself, in sight or not."""

    def place(self) -> Place:
        return Place(self.name, line=self.view.line)

    def show_place(self, place: Place) -> None:
        document = self.session.document
        if place.piece and place.piece.block:
            self.view.go_to(*display.position_of(document, document.pieces.offset_of(place.piece)))
        elif place.line:
            self.view.go_to(place.line)
