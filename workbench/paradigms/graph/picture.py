"""What a view asks to see, and the picture that answers it."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from workbench.automata.states import NOTHING, State, TooLarge
from workbench.compiler.compiler import Compiler
from workbench.compiler.options import Direction
from workbench.dix import notation
from workbench.messages import plural, tr
from workbench.paradigms.graph.arcs import Arc, graph_of, joined_runs
from workbench.paradigms.graph.drawing import Drawing, draw
from workbench.paradigms.graph.folding import Folding
from workbench.paradigms.graph.tracing import MAX_READINGS, Trace, trace

MAX_ARCS = 700
"""More could be neither read nor painted in good time."""

_NO_ROWS = {
    "lr": tr("This paradigm has no rows that the analyser can use, so there is nothing to draw."),
    "rl": tr("This paradigm has no rows that the generator can use, so there is nothing to draw."),
}
_LEFT_OUT = {
    "lr": tr("The analyser leaves this entry out."),
    "rl": tr("The generator leaves this entry out."),
}


class Request(NamedTuple):
    paradigm: str = ""
    offset: int = -1
    """Where an entry starts in the text, if no paradigm is wanted."""
    direction: Direction = "lr"
    unfolded: Sequence[str] | None = ()
    """None is all."""
    every_state: bool = False
    word: str = ""
    path_only: bool = False
    arguments: str = ""
    """What fills the paradigm's slots."""


class Picture(NamedTuple):
    drawing: Drawing | None = None
    notice: str = ""
    """Why there is no drawing."""
    summary: str = ""
    verdict: str = ""
    """On the typed word."""
    lit: Sequence[int] = ()
    """The places in the drawing of the arcs that the word takes."""
    ends: Sequence[int] = ()
    """The final states that it reaches."""
    folded: Sequence[str] = ()
    unfolded: Sequence[str] = ()
    too_large: bool = False

    @classmethod
    def from_json(cls, fields: Sequence[Any]) -> "Picture":
        return cls(*fields)._replace(drawing=fields[0] and Drawing.from_json(fields[0]))


class NoGraph(Exception):
    """The message says why."""


class Subject:
    """All of a picture that does not depend on the typed word. Good until the next edit."""

    def __init__(self, compiler: Compiler, request: Request) -> None:
        self._compiler, self._request = compiler, request
        self._folding = Folding(compiler, request.unfolded)
        self._left_out = 0
        try:
            self._start = self._entry() if request.offset >= 0 else self._paradigm()
            self._graph = graph_of(self._folding, self._start, not request.every_state)
        except TooLarge:
            advice = (
                tr("Fold some paradigms.")
                if self._folding.opened
                else tr("Simplify its regular expressions.")
            )
            raise NoGraph(tr("This graph is too large to build.") + f" {advice}") from None
        self._whole = self._drawn(self._graph.arcs)

    def _paradigm(self) -> State:
        name, document = self._request.paradigm, self._compiler.document
        if name not in document.outline.paradigms:
            raise NoGraph(tr("There is no paradigm {name}.", name=name))
        rows = len(document.rows_of(name))
        self._left_out = rows - sum(len(lexicon.keys) for lexicon in self._folding.definitions(name))
        if (start := self._folding.paradigm(name, self._request.arguments)) == NOTHING:
            empty = tr("This paradigm has no rows yet, so there is nothing to draw.")
            raise NoGraph(_NO_ROWS[self._request.direction] if rows else empty)
        return start

    def _entry(self) -> State:
        piece = self._compiler.document.pieces.at(self._request.offset)
        if not piece or not piece.is_entry or not piece.container:
            raise NoGraph(tr("This entry is in no section or paradigm."))
        lexicon = self._compiler.lexicons[piece.container]
        if faults := lexicon.faults.get(piece):
            raise NoGraph(
                tr("This entry cannot be drawn until its error is mended.") + f"\n{faults[0].message}"
            )
        if piece not in lexicon.keys:
            raise NoGraph(_LEFT_OUT[self._request.direction])
        return self._folding.entry(lexicon.keys[piece], lexicon)

    def _drawn(self, arcs: list[Arc]) -> Drawing | None:
        if len(arcs) <= MAX_ARCS:
            with suppress(TooLarge):
                return draw(arcs, self._graph.finals, self._compiler.checkpoint)
        return None

    def _size(self) -> str:
        states = plural(len(self._graph.numbers), "{n} state", "{n} states")
        size = f"{states}, {plural(self._graph.move_count, '{n} arc', '{n} arcs')}"
        return tr("{size} in the generator", size=size) if self._request.direction == "rl" else size

    def _summary(self) -> str:
        facts = [self._size()]
        if arguments := self._request.arguments:
            facts.append(tr("shown with {value} as its parameter", value=notation.unescaped(arguments)))
        if self._left_out:
            facts.append(plural(self._left_out, "{n} row left out", "{n} rows left out"))
        return "; ".join(facts)

    def picture(self, word: str, path_only: bool) -> Picture:
        picture = Picture(
            self._whole,
            summary=self._summary(),
            folded=sorted({box.name for box in self._folding.boxes.values()}),
            unfolded=sorted(self._folding.opened),
            too_large=not self._whole,
        )
        if word:
            picture = self._with_path(picture, word, path_only or not self._whole)
        if picture.drawing:
            return picture
        notice = tr("This graph is too large to draw: it has {size}.", size=self._size())
        advice = (
            tr("Type a word to see just its path, or fold some paradigms.")
            if picture.unfolded
            else tr("Type a word to see just its path.")
        )
        return picture._replace(notice=f"{notice}\n{advice}")

    def _with_path(self, picture: Picture, word: str, alone: bool) -> Picture:
        try:
            path = trace(self._folding, self._start, word, affix=self._request.offset < 0)
        except RecursionError:
            return picture._replace(verdict=tr("✗ The path is too long to follow"))
        arcs = self._graph.arcs
        lit = [number for number, arc in enumerate(arcs) if not path.moves.isdisjoint(arc.moves)]
        if alone and lit:
            taken = [arcs[number] for number in lit]
            if not self._request.every_state:
                taken = joined_runs(taken, self._graph.finals, self._compiler.checkpoint)
            picture, lit = picture._replace(drawing=self._drawn(taken)), list(range(len(taken)))
        ends = sorted(self._graph.numbers[state] for state in path.ends)
        return picture._replace(verdict=_verdict(path), lit=lit, ends=ends)


def _verdict(path: Trace) -> str:
    if path.readings:
        before, after = (f"({stem})" if stem else "" for stem in (path.before, path.after))
        readings = [reading or "ε" for reading in path.readings[:MAX_READINGS]]
        more = ["…"] * (len(path.readings) > MAX_READINGS)
        return f"✓ {before}{path.read}{after} → {'  /  '.join(readings + more)}"
    if not path.after:
        return tr("… {read} is only the beginning of a path", read=path.read)
    if path.read:
        return tr("✗ No path goes on from {read} with {rest}", read=path.read, rest=path.after)
    return tr("✗ No path reads {word}", word=path.after)
