"""What a view asks to see, and the picture that answers it."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from workbench.automata.states import NOTHING, State, TooLarge
from workbench.compiler.compiler import Compiler
from workbench.compiler.options import Direction
from workbench.dix import notation
from workbench.live.preview import counted
from workbench.paradigms.graph.arcs import Arc, graph_of, joined_runs
from workbench.paradigms.graph.drawing import Drawing, draw
from workbench.paradigms.graph.folding import Folding
from workbench.paradigms.graph.tracing import MAX_READINGS, Trace, trace

MAX_ARCS = 700
"""More could be neither read nor painted in good time."""

_TRANSDUCERS = {"lr": "analyser", "rl": "generator"}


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
            advice = "Fold some paradigms." if self._folding.opened else "Simplify its regular expressions."
            raise NoGraph(f"This graph is too large to build. {advice}") from None
        self._whole = self._drawn(self._graph.arcs)

    def _paradigm(self) -> State:
        name, document = self._request.paradigm, self._compiler.document
        if name not in document.outline.paradigms:
            raise NoGraph(f"There is no paradigm {name}.")
        rows = len(document.rows_of(name))
        self._left_out = rows - sum(len(lexicon.keys) for lexicon in self._folding.definitions(name))
        if (start := self._folding.paradigm(name, self._request.arguments)) == NOTHING:
            where = f" that the {_TRANSDUCERS[self._request.direction]} can use" if rows else " yet"
            raise NoGraph(f"This paradigm has no rows{where}, so there is nothing to draw.")
        return start

    def _entry(self) -> State:
        piece = self._compiler.document.pieces.at(self._request.offset)
        if not piece or not piece.is_entry or not piece.container:
            raise NoGraph("This entry is in no section or paradigm.")
        lexicon = self._compiler.lexicons[piece.container]
        if faults := lexicon.faults.get(piece):
            raise NoGraph(f"This entry cannot be drawn until its error is mended.\n{faults[0].message}")
        if piece not in lexicon.keys:
            raise NoGraph(f"The {_TRANSDUCERS[self._request.direction]} leaves this entry out.")
        return self._folding.entry(lexicon.keys[piece], lexicon)

    def _drawn(self, arcs: list[Arc]) -> Drawing | None:
        if len(arcs) <= MAX_ARCS:
            with suppress(TooLarge):
                return draw(arcs, self._graph.finals, self._compiler.checkpoint)
        return None

    def picture(self, word: str, path_only: bool) -> Picture:
        graph = self._graph
        summary = f"{counted(len(graph.numbers), 'state')}, {counted(graph.move_count, 'arc')}"
        summary += " in the generator" * (self._request.direction == "rl")
        if self._request.arguments:
            summary += f"; shown with {notation.unescaped(self._request.arguments)} as its parameter"
        if self._left_out:
            summary += f"; {counted(self._left_out, 'row')} left out"
        picture = Picture(
            self._whole,
            summary=summary,
            folded=sorted({box.name for box in self._folding.boxes.values()}),
            unfolded=sorted(self._folding.opened),
            too_large=not self._whole,
        )
        if word:
            picture = self._with_path(picture, word, path_only or not self._whole)
        if picture.drawing:
            return picture
        fold = ", or fold some paradigms" if picture.unfolded else ""
        notice = f"This graph is too large to draw: it has {summary.partition(';')[0]}."
        return picture._replace(notice=f"{notice}\nType a word to see just its path{fold}.")

    def _with_path(self, picture: Picture, word: str, alone: bool) -> Picture:
        try:
            path = trace(self._folding, self._start, word, affix=self._request.offset < 0)
        except RecursionError:
            return picture._replace(verdict="✗ The path is too long to follow")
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
        return f"… {path.read} is only the beginning of a path"
    return (
        f"✗ No path goes on from {path.read} with {path.after}"
        if path.read
        else f"✗ No path reads {path.after}"
    )
