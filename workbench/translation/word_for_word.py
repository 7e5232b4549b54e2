"""Translate word for word: follow every reading of each word through a pair's three dictionaries.

There is no tagger and there are no transfer rules, so what fails here is a fault of the dictionaries, or
a change of tags that a rule has to make. Start reading at `assemble`.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache, partial
from itertools import islice, product
from typing import Literal, NamedTuple

from workbench.compiler.options import Direction
from workbench.live.engine import Engine
from workbench.live.preview import Result
from workbench.lookup import stream
from workbench.translation import word_for_word_stages as stages
from workbench.translation.word_for_word_stages import Found, Token, lemma_of, pretransfer

Stage = Literal["analysis", "bilingual", "generation"]
STAGES: tuple[Stage, ...] = ("analysis", "bilingual", "generation")
MARKS: dict[Stage, str] = {"analysis": "*", "bilingual": "@", "generation": "#"}
"""As Apertium marks a word that fails."""

MAX_TRANSLATIONS = 12
"""Of one reading."""
_REMEMBERED = 50_000
_FUNCTION_WORDS = ("<det>", "<pr>", "<cnjcoo>", "<cnjsub>", "<vbser>", "<vbhaver>", "<prn>", "<adv>")


class Failure(NamedTuple):
    stage: Stage
    word: str
    """What that stage's dictionary lacks: a form for analysis, and otherwise a lemma."""
    nearest: str = ""
    """A lexical form that it has for the lemma, with other tags."""


class Route(NamedTuple):
    """One reading with one translation, as far as it gets."""

    analysis: str
    translation: str
    output: str
    failure: Failure | None
    entries: dict[Stage, list[int]]
    """Where the entries start that were used, or that came nearest."""


class Word(NamedTuple):
    surface: str
    routes: list[Route]
    """The one that is used comes first. Text between words has none."""

    @property
    def output(self) -> str:
        return self.routes[0].output if self.routes else self.surface


class Translator:
    """All three stages in one process."""

    def __init__(self, source: Engine, bilingual: Engine, target: Engine, direction: Direction) -> None:
        self._source = source
        remembering = lru_cache(_REMEMBERED)
        self._look_up: Callable[[str], Found] = remembering(partial(stages.look_up, bilingual, direction))
        self._generate: Callable[[str], Found] = remembering(partial(stages.generate, target))

    def words(self, text: str) -> list[Word]:
        tokens = stages.analyse(self._source, text)
        translated = {unit: self._look_up(unit) for unit in to_look_up(tokens)}
        generated = {units: self._generate(units) for units in to_generate(tokens, translated)}
        return assemble(tokens, translated, generated)


def to_look_up(tokens: list[Token]) -> list[str]:
    return list(dict.fromkeys(unit for analysis in _analyses(tokens) for unit in pretransfer(analysis)))


def to_generate(tokens: list[Token], translated: Mapping[str, Found]) -> list[str]:
    """Joined words are tried as one, and apart."""
    wanted: list[str] = []
    for analysis in _analyses(tokens):
        for targets in _translations(pretransfer(analysis), translated):
            texts = [target["text"] for target in targets]
            wanted += ["+".join(texts), *texts]
    return list(dict.fromkeys(wanted))


def assemble(
    tokens: list[Token], translated: Mapping[str, Found], generated: Mapping[str, Found]
) -> list[Word]:
    words = []
    for surface, readings in tokens:
        routes = [route for each in readings or () for route in _routes(each, translated, generated)]
        if readings == []:
            routes = [Route("", "", MARKS["analysis"] + surface, Failure("analysis", surface), {})]
        elif not any(map(str.isalnum, surface)) and all(route.failure for route in routes):
            routes = []  # punctuation is copied, whether or not the pair lists it
        words.append(Word(surface, sorted(routes, key=partial(_rank, surface))))
    return words


def _analyses(tokens: list[Token]) -> Iterable[str]:
    return dict.fromkeys(reading["text"] for _, readings in tokens for reading in readings or ())


def _translations(units: list[str], translated: Mapping[str, Found]) -> Iterator[tuple[Result, ...]]:
    return islice(product(*(translated[unit]["results"] for unit in units)), MAX_TRANSLATIONS)


def _routes(
    reading: Result, translated: Mapping[str, Found], generated: Mapping[str, Found]
) -> Iterator[Route]:
    analysis, units = reading["text"], pretransfer(reading["text"])
    entries: dict[Stage, list[int]] = {"analysis": reading["entries"]}
    if missing := next((unit for unit in units if not translated[unit]["results"]), None):
        failure = Failure("bilingual", lemma_of(missing), translated[missing]["form"])
        output = MARKS["bilingual"] + " ".join(map(lemma_of, units))
        yield Route(analysis, "", output, failure, {**entries, "bilingual": translated[missing]["near"]})
    for targets in _translations(units, translated):
        texts = [target["text"] for target in targets]
        joined = "+".join(texts)
        pieces = [joined] if generated[joined]["results"] else texts
        outputs, used, failed = [], [], None
        for piece in pieces:
            found = generated[piece]
            if found["results"]:
                outputs.append(found["results"][0]["text"])
                used += found["results"][0]["entries"]
            else:
                outputs.append(MARKS["generation"] + lemma_of(piece))
                failed = failed or piece
        yield Route(
            analysis,
            joined,
            " ".join(outputs),
            Failure("generation", lemma_of(failed), generated[failed]["form"]) if failed else None,
            {
                **entries,
                "bilingual": [offset for target in targets for offset in target["entries"]],
                "generation": generated[failed]["near"] if failed else used,
            },
        )


def _rank(surface: str, route: Route) -> tuple[int, ...]:
    """The route that gets furthest; among those, a guess at the commonest reading."""
    symbols = stream.symbols(route.analysis)
    category = next((symbol for symbol in symbols if len(symbol) > 1), "")
    return (
        -STAGES.index(route.failure.stage) if route.failure else -len(STAGES),
        category not in _FUNCTION_WORDS,
        symbols.count("+"),
        category == "<np>",
        lemma_of(route.analysis).casefold() != surface.casefold(),
    )
