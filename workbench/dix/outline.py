"""All of a dictionary but its entries: the alphabet, symbols, paradigms and sections, in order."""

from bisect import bisect_left

from workbench.dix.entry import Fault
from workbench.dix.pieces import Piece
from workbench.messages import tr

SECTION_TYPES = {
    "standard": tr("Words, which must end where a word ends"),
    "inconditional": tr("Punctuation and the like, matched anywhere"),
    "postblank": tr("Matched anywhere, and followed by a space: l'"),
    "preblank": tr("Matched anywhere, and preceded by a space: 's"),
}
STRAY_ENTRIES = Fault("element", tr("The entries from here on are in no section or paradigm"))

_DEPTH = {"dictionary": 0, "alphabet": 1, "sdefs": 1, "pardefs": 1, "section": 1, "sdef": 2, "pardef": 2}
_REQUIRED = {"sdef": ("n",), "pardef": ("n",), "section": ("id", "type")}


class Outline:
    def __init__(self, markup: list[Piece]) -> None:
        self.tags: dict[str, Piece] = {}
        """The first start tag of each element."""
        self.ends: dict[Piece, Piece] = {}
        """The end tag of each start tag that has one."""
        self.symbols: dict[str, Piece] = {}
        self.paradigms: dict[str, list[Piece]] = {}
        """A name may be defined more than once."""
        self.sections: list[Piece] = []
        self.containers: list[Piece] = []
        self.faults: list[tuple[Piece | None, Fault]] = []
        self.rank = {piece: rank for rank, piece in enumerate(markup)}
        self._open: list[Piece] = []
        for piece in markup:
            self._read(piece)
        self._close_down_to(0)
        if not self.tags:  # another kind of file, in which every line would be a fault
            self.faults.clear()
        if "dictionary" not in self.tags:
            self.faults.append(
                (None, Fault("xml", tr("This is not a dictionary: it has no <dictionary> element")))
            )

    @property
    def alphabet(self) -> str:
        letters = self.tags["alphabet"].markup.text if "alphabet" in self.tags else ""
        return "" if letters.isspace() else letters

    def declares(self, symbol: str, user: Piece) -> bool:
        return symbol in self.symbols and self.rank[self.symbols[symbol]] < self.rank[user]

    def definition(self, paradigm: str, user: Piece) -> Piece | None:
        """The last definition of a paradigm that stands above a container.

        `P__` is P: a `.metadix` may use the name that XSLT gives to the copy with an empty parameter.
        """
        definitions = self.paradigms.get(paradigm) or self.paradigms.get(paradigm.removesuffix("__"), [])
        earlier = bisect_left(definitions, self.rank[user], key=self.rank.__getitem__)
        return definitions[earlier - 1] if earlier else None

    def _read(self, piece: Piece) -> None:
        markup = piece.markup
        if markup.fault:
            self.faults.append((piece, markup.fault))
        if markup.kind == "end":
            self._end(piece)
        elif markup.kind in ("start", "empty"):
            self._start(piece)
        elif markup.kind == "text" and not self._open and not piece.source.isspace():
            self._fault(piece, "xml", tr("Text cannot stand outside <dictionary>; remove it"))
        elif markup.kind == "prolog" and self.tags:
            self._fault(piece, "xml", tr("This belongs at the very start of the file"))

    def _start(self, piece: Piece) -> None:
        name = piece.markup.name
        if name not in _DEPTH:
            self._fault(piece, "element", tr("<{name}> does not belong here, outside an entry", name=name))
            return
        depths = [_DEPTH[tag.markup.name] for tag in self._open]
        self._close_down_to(bisect_left(depths, _DEPTH[name]))
        if "dictionary" in self.tags and not self._open:
            self._fault(piece, "xml", tr("<{name}> stands after the end of the dictionary", name=name))
        for attribute in _REQUIRED.get(name, ()):
            if not piece.markup.attributes.get(attribute):
                self._fault(
                    piece,
                    "element",
                    tr('<{name}> needs the attribute {attribute}="…"', name=name, attribute=attribute),
                )
        self.tags.setdefault(name, piece)
        if piece.markup.kind == "start":
            self._open.append(piece)
        if name == "sdef" and piece.name:
            self.symbols.setdefault(piece.name, piece)
        elif name == "pardef":
            self.paradigms.setdefault(piece.name, []).append(piece)
            self.containers.append(piece)
        elif name == "section":
            self.sections.append(piece)
            self.containers.append(piece)

    def _end(self, piece: Piece) -> None:
        names = [tag.markup.name for tag in self._open]
        if piece.markup.name in names:
            self._close_down_to(names.index(piece.markup.name) + 1)
            self.ends[self._open.pop()] = piece
        else:
            self._fault(
                piece,
                "xml",
                tr("</{name}> closes nothing; remove it, or add its start tag", name=piece.markup.name),
            )

    def _close_down_to(self, depth: int) -> None:
        for piece in self._open[depth:]:
            name = piece.markup.name
            self._fault(piece, "xml", tr("<{name}> is not closed; end it with </{name}>", name=name))
        del self._open[depth:]

    def _fault(self, piece: Piece, code: str, message: str) -> None:
        if not piece.markup.fault:  # one message for a piece is enough
            self.faults.append((piece, Fault(code, message)))
