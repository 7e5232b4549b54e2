"""`dix similar`."""

import argparse
import sys
from collections.abc import Callable, Iterator
from typing import Any

from workbench.cli.common import open_engine
from workbench.cli.input import input_lines
from workbench.cli.output import json_line, progress, write_all
from workbench.corpus.forgiving import MAX_MATCHES, ForgivingLookup, read_sounds, sounds_named_by
from workbench.errors import DixError
from workbench.formats.eagles import shipped_tagset
from workbench.lookup.forgiving.edits import MAX_LETTERS
from workbench.lookup.forgiving.wildcards import is_pattern

_GUESS_BELOW = {"always": float("inf"), "far": 0.7, "never": 0.0}
"""The best suggestion's score under which a word is guessed at, which takes far longer than the search."""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("dictionary")
    parser.add_argument(
        "--sounds",
        metavar="LANGUAGE",
        help="sound rules: spa, none or a file (default: those of the language in the dictionary's name)",
    )
    parser.add_argument("--json", action="store_true", help="print a JSON object for each line of input")
    parser.add_argument("--eagles", action="store_true", help="write Spanish tags as EAGLES codes")
    parser.add_argument(
        "--guess",
        choices=_GUESS_BELOW,
        default="far",
        help="when to guess an unknown word's analyses (default: far, if no suggestion scores 70%% or more)",
    )
    parser.add_argument(
        "--matches",
        type=int,
        default=MAX_MATCHES,
        metavar="N",
        help=f"how many forms a wildcard search lists (default: {MAX_MATCHES})",
    )
    parser.epilog = "Each line of input is a word. In it, ? stands for one letter and * for any number."


def run(arguments: argparse.Namespace) -> int:
    if not 0 < arguments.matches < sys.maxsize:
        arguments.usage_error("--matches takes a number from 1 up")
    sounds = read_sounds(arguments.sounds or sounds_named_by(arguments.dictionary))
    with progress("Compiling"):
        lookup = ForgivingLookup(open_engine(arguments.dictionary))
    spelt: Callable[[str], str] = shipped_tagset().coded if arguments.eagles else str

    def answer(word: str) -> dict[str, Any]:
        searching = is_pattern(word)
        found = lookup.matching(word, arguments.matches + 1) if searching else lookup.similar(word, sounds)
        shown = found[: arguments.matches] if searching else found
        known = not searching and bool(lookup.analyses(word))
        far = max((each.score for each in found), default=0) < _GUESS_BELOW[arguments.guess]
        guesses = lookup.guesses(word) if word and far and not known and not searching else []
        return {
            "word": word,
            "known": known,
            "suggestions": [each.word for each in shown],
            "analyses": [list(map(spelt, each.analyses)) for each in shown],
            "scores": [each.score for each in shown],
            "more": len(found) > len(shown),
            "guesses": [each._replace(analysis=spelt(each.analysis))._asdict() for each in guesses],
        }

    def answers() -> Iterator[str]:
        for number, word in enumerate((" ".join(line.split()) for line in input_lines()), 1):
            if len(word) > MAX_LETTERS:
                advice = "put one word on each line"
                raise DixError(f"standard input:{number}: the line is over {MAX_LETTERS} letters; {advice}")
            if arguments.json:
                yield json_line(answer(word))
            elif word:
                yield "".join(f"{line}\n" for line in _in_words(answer(word)))

    write_all(answers())
    return 0


def _in_words(answer: dict[str, Any]) -> Iterator[str]:
    searching = is_pattern(answer["word"])
    yield answer["word"] + (" (known)" if answer["known"] else "")
    width = max(map(len, answer["suggestions"]), default=0)
    for word, analyses, score in zip(answer["suggestions"], answer["analyses"], answer["scores"]):
        yield f"  {'' if searching else f'{score:4.0%}  '}{word:{width}}  {' '.join(analyses)}"
    if not answer["suggestions"]:
        yield "  no form matches" if searching else "  no similar word"
    if answer["more"]:
        yield "  and more; raise --matches to see them"
    for guess in answer["guesses"]:
        yield f"  {guess['score']:4.0%}  guess: {guess['analysis']}"
