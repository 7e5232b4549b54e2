"""Run a grammar on a sentence, and draw the lattice as it was before and after."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import groupby

from workbench.effort import Checkpoint
from workbench.paradigms.graph.drawing import FONT_SIZE, text_width
from workbench.sentences import layout
from workbench.sentences.lattice import Arc, Lattice, Node, Span, Unit
from workbench.sentences.picture import (
    LANE_HEIGHT,
    TAG_SIZE,
    WORDS_HEIGHT,
    Band,
    Box,
    Found,
    Joint,
    Kind,
    Picture,
    Word,
)
from workbench.sentences.rewriting import apply
from workbench.sentences.rule import Rule

_PADDING, _MARK_WIDTH = 10, 16
_BOXES_AT_ONCE = 50


def draw(
    lattice: Lattice,
    rules: Sequence[Rule],
    entries: Callable[[Unit], Sequence[int]] = lambda unit: (),
    checkpoint: Checkpoint = lambda: None,
) -> Picture:
    """The lattice is used up."""
    try:
        before = layout.Shape.of(lattice)
        matches = apply(rules, lattice, checkpoint)
        shapes = [before, layout.Shape.of(lattice)] if rules else [before]
    finally:
        lattice.close()
    original = set(before.arcs())
    kinds = {arc: _kind(arc, arc in original) for shape in shapes for arc in shape.arcs()}
    checkpoint()
    widths = {arc: _width(arc.unit.lemma, arc.unit.tags, kind) for arc, kind in kinds.items()}
    checkpoint()
    xs = layout.columns({arc: max(width, _word_width(arc.unit.form)) for arc, width in widths.items()})
    lines = {(*unit[:3], unit.rule): match.rule.line for match in matches for unit in match.units}
    matched = {span for match in matches for span in match.units[0].spans}

    def box(arc: Arc, numbers: Mapping[Node, int], lane: int) -> Box:
        unit = arc.unit
        return Box(
            source=numbers[arc.source],
            target=numbers[arc.target],
            x=(xs[arc.source] + xs[arc.target]) // 2,
            y=_y(lane),
            width=widths[arc],
            kind=kinds[arc],
            reading=unit.written(),
            lemma=unit.lemma,
            tags=unit.tags,
            form=unit.form,
            spans=unit.spans,
            entries=entries(unit),
            rule=unit.rule,
            line=lines.get((*unit[:3], unit.rule), 0),
        )

    def band(shape: layout.Shape) -> Band:
        checkpoint()
        spine = shape.spine()
        lanes = layout.lanes(shape, spine, xs)
        numbers = {node: number for number, node in enumerate(shape.leaving)}
        boxes = []
        for count, arc in enumerate(shape.arcs()):
            if not count % _BOXES_AT_ONCE:
                checkpoint()
            boxes.append(box(arc, numbers, lanes[arc]))
        joints = [Joint(xs[node], _y(lanes[node]), node.inside_word) for node in shape.leaving]
        height = WORDS_HEIGHT + LANE_HEIGHT * (max(lanes.values()) + 1) + 2
        return Band(height, joints, boxes, list(_words(lattice.text, spine, xs, matched)))

    found = [
        Found(rule.name, rule.line, units[0].lemma, units[0].written(), words, span)
        for rule, units, words, span in matches
    ]
    width = xs[lattice.end] + layout.MARGIN
    return Picture(lattice.text, width, band(before), band(shapes[1]) if rules else None, found)


def _kind(arc: Arc, original: bool) -> Kind:
    if arc.unit.rule:
        return "new"
    return "unknown" if not arc.unit.known else "plain" if original else "moved"


@lru_cache(maxsize=20_000)
def _width(lemma: str, tags: tuple[str, ...], kind: Kind) -> int:
    below = text_width("unknown" if kind == "unknown" else ".".join(tags)) * TAG_SIZE / FONT_SIZE
    return round(max(text_width(lemma) + _MARK_WIDTH * (kind != "plain"), below)) + _PADDING


@lru_cache(maxsize=20_000)
def _word_width(form: str) -> int:
    """A word may also stand over the bends beside its label."""
    return round(text_width(form)) - layout.BEND


def _y(lane: int) -> int:
    return WORDS_HEIGHT + LANE_HEIGHT * lane + LANE_HEIGHT // 2


def _words(text: str, spine: list[Arc], xs: Mapping[Node, int], matched: set[Span]) -> Iterator[Word]:
    """The parts of a contraction share one word. A clitic that has left its host stands under none."""
    for spans, run in groupby(spine, key=lambda arc: arc.unit.spans):
        arcs = list(run)
        if surface := _with_gaps(text, spans):
            yield Word(surface, xs[arcs[0].source], xs[arcs[-1].target], not matched.isdisjoint(spans))


def _with_gaps(text: str, spans: Sequence[Span]) -> str:
    written, reached = "", None
    for start, end in spans:
        between = "" if reached is None else text[reached:start]
        written += (" … " if between.strip() else between) + text[start:end]
        reached = end
    return written
