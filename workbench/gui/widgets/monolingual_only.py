"""A page that reads text has no use for a bilingual dictionary, and points to the pair's other two."""

from functools import partial

from PySide6.QtWidgets import QStackedWidget, QWidget

from workbench.gui.pair import SIDES, Pair, Side, title_of
from workbench.gui.session import Place, Session
from workbench.gui.widgets.basics import boxed, button, column, hint, row
from workbench.messages import tr


class MonolingualOnly(QStackedWidget):
    """Shows `content`, or for a bilingual dictionary the way to the same `page` of each monolingual one."""

    def __init__(self, session: Session, page: str, content: QWidget) -> None:
        super().__init__()
        self._pair, self._page = Pair.of(session), page
        self._ways = {side: button("", f"open-in-{side}", partial(self._open, side)) for side in SIDES}
        self._choose = button(tr("Choose the dictionaries…"), "choose-pair", self._pair.choose)
        why = hint(tr("This page reads text, which takes a monolingual dictionary. This one is bilingual."))
        ways = row(None, *self._ways.values(), self._choose, None)
        self.addWidget(content)
        self._signpost = boxed(column(None, why, ways, None, margin=24, spacing=16))
        self.addWidget(self._signpost)
        self._pair.changed.connect(self._follow_pair)
        session.grammar.file_changed.connect(self._follow_pair)
        self._follow_pair()

    def _follow_pair(self) -> None:
        for side, way in self._ways.items():
            member = self._pair.member(side)
            way.setVisible(bool(member))
            if member:
                way.setText(tr("Open in {file}", file=title_of(member).replace("&", "&&")))
        self._choose.setVisible(self._pair.troubled)
        self._signpost.setFocusProxy(self._ways["left"] if self._pair.left else self._choose)
        # The kind is a guess, which must not hide a grammar that someone has written.
        self.setCurrentIndex(int(self._pair.bilingual and not self._pair.session.grammar.text))
        self.setFocusProxy(self.currentWidget() or self._signpost)

    def _open(self, side: Side) -> None:
        if member := self._pair.member(side):
            member.go(Place(self._page))
