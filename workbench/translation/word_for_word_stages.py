"""The three stages of a word-for-word translation. Each needs one dictionary, and gives plain data.

So the window can put each stage to the worker that already holds that dictionary.
"""

from collections.abc import Iterator
from itertools import islice, product
from typing import TypedDict

from workbench.compiler.options import Direction
from workbench.live.engine import Engine
from workbench.live.preview import Result, row_of
from workbench.lookup import stream
from workbench.lookup.analysis import Analyser
from workbench.lookup.bilingual import Bilingual
from workbench.lookup.completion import inflections
from workbench.lookup.generation import Generator
from workbench.lookup.machine import Path
from workbench.lookup.spelling import is_tag

UNDECIDED = {"<GD>": ["<m>", "<f>", "<mf>"], "<ND>": ["<sg>", "<pl>", "<sp>"]}
"""Gender and number that a bilingual entry leaves to transfer rules, and what is tried in their place."""
_MAX_TRIES = 100
_MAX_NEAR = 300

Token = tuple[str, list[Result] | None]
"""A stretch of text with its analyses, or with None if it is no word."""


class Found(TypedDict):
    results: list[Result]
    form: str
    """The lexical form that gave them; if there are none, the nearest one that the lemma has, or ""."""
    near: list[int]
    """Where the entries of that nearest form start."""


def analyse(engine: Engine, text: str) -> list[Token]:
    return [
        (surface, None if finished is None else _results(engine, finished))
        for surface, finished, _ in Analyser(engine.machine("lr")).plain_tokens(text)
    ]


def look_up(engine: Engine, direction: Direction, unit: str) -> Found:
    symbols = stream.symbols(unit)
    finished, left_over = Bilingual(engine.machine(direction)).word(symbols)
    results = _results(engine, finished)
    for result in results:
        result["text"] += "".join(left_over)
    return Found(results=results, form=unit, near=[]) if results else _nearest(engine, direction, symbols)


def generate(engine: Engine, units: str) -> Found:
    """`units` is a translation as the bilingual dictionary writes it, or several joined by `+`."""
    generator, symbols = Generator(engine.machine("rl")), stream.symbols(units)
    shapes = [_queue_last(symbols), symbols]
    for form in (form for shape in shapes for form in _decided(shape)):
        if results := _results(engine, generator.word(form)):
            for result in results:
                result["text"] = stream.unescaped(result["text"]).replace("~", "")  # post-generation's mark
            return Found(results=results, form=stream.written(form), near=[])
    return _nearest(engine, "rl", shapes[0])


def pretransfer(analysis: str) -> list[str]:
    """Joined words apart, and the queue beside its lemma: `a<v>+b<n># c` gives `a# c<v>` and `b<n>`."""
    units: list[list[str]] = [[]]
    queue: list[str] = []
    tagged = in_queue = False
    for symbol in stream.symbols(analysis):
        if symbol == "+" and tagged:
            units.append([])
            tagged = in_queue = False
        else:
            in_queue = (in_queue or (symbol == "#" and tagged)) and not is_tag(symbol)
            tagged = tagged or is_tag(symbol)
            (queue if in_queue else units[-1]).append(symbol)
    end = len(_head(units[0]))
    units[0][end:end] = queue
    return [stream.written(unit) for unit in units]


def lemma_of(unit: str) -> str:
    """As a person writes it: `echar de menos` for `echar# de menos<vblex>`."""
    head = "".join(_head(stream.symbols(unit)))
    return head[:1] + head[1:].replace("#", "")


def _head(symbols: list[str]) -> list[str]:
    return symbols[: next((at for at, symbol in enumerate(symbols) if is_tag(symbol)), None)]


def _queue_last(symbols: list[str]) -> list[str]:
    """Where a monolingual dictionary has it: after the tags, and after any joined words."""
    head = _head(symbols)
    start = head.index("#", 1) if "#" in head[1:] else len(head)
    return [*head[:start], *symbols[len(head) :], *head[start:]]


def _decided(symbols: list[str]) -> Iterator[list[str]]:
    choices = ([*UNDECIDED.get(symbol, ()), symbol] for symbol in symbols)
    return map(list, islice(product(*choices), _MAX_TRIES))


def _nearest(engine: Engine, direction: Direction, symbols: list[str]) -> Found:
    """The form of the same lemma, queue and part of speech that differs in the fewest tags."""
    machine, head = engine.machine(direction), _head(symbols)
    start, rest = symbols[: len(head) + 1], symbols[len(head) + 1 :]
    queue = rest[rest.index("#") :] if "#" in rest else []
    forms = [
        (added, paths)
        for added, paths in islice(inflections(machine, machine.after(start), False), _MAX_NEAR)
        if (added[added.index("#") :] if "#" in added else []) == queue
    ]
    if not forms:
        return Found(results=[], form="", near=[])
    added, paths = min(forms, key=lambda form: len(set(form[0]) ^ set(rest)))
    results = _results(engine, machine.finished(paths, False, False))
    near = sorted({offset for result in results for offset in result["entries"]})
    return Found(results=[], form=stream.written(start + added), near=near)


def _results(engine: Engine, finished: list[Path]) -> list[Result]:
    return row_of(engine, "", finished)["results"]
