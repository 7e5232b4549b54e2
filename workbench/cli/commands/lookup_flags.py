"""The flags of `dix lookup`, which are lt-proc's."""

import argparse

from workbench.cli.version import Version
from workbench.lookup.compounds import MOST_JOINS
from workbench.lookup.generation import Style

_SWITCHES = {
    "modes": (
        ("-a", "--analysis", "analyse text (the default)"),
        ("-e", "--decompose-nouns", "analyse, and split unknown words into compounds"),
        ("-g", "--generation", "generate from ^lemma<tags>$ units"),
        ("-b", "--bilingual", "translate ^lemma<tags>$ units"),
        ("-o", "--surf-bilingual", "translate ^surface/lemma<tags>$ units, and drop the surface"),
        ("-O", "--surf-bilingual-keep", "as -o, but keep the surface"),
        ("-p", "--post-generation", "rewrite text, and delete each ~ that is left"),
        ("-x", "--inter-generation", "rewrite text"),
        ("-t", "--transliteration", "the same as -x"),
    ),
    "generation (each implies -g if no mode is given)": (
        ("-n", "--non-marked-gen", "leave out the marks of unknown words"),
        ("-d", "--debugged-gen", "keep the tags of words that fail"),
        ("-l", "--tagged-gen", "write ^form/lemma<tags>$"),
        ("-m", "--tagged-nm-gen", "as -l, for words that fail too"),
        ("-C", "--careful-case", "try a capital as lower case only if it does not match as it is"),
    ),
    "text": (
        ("-c", "--case-sensitive", "never match a capital as lower case"),
        ("-w", "--dictionary-case", "write the dictionary's case, not the text's"),
        ("-z", "--null-flush", "answer at each NUL"),
        ("-I", "--no-default-ignore", "do not ignore soft hyphens"),
    ),
    "weights": (("-W", "--show-weights", "write each reading's weight"),),
}
_MODES = (
    ("analysis", {"-a"}),
    ("analysis", {"-e"}),
    ("generation", {"-g"}),
    ("bilingual", {"-b", "-o", "-O", "-g"}),
    ("rewriting", {"-p"}),
    ("rewriting", {"-x", "-t"}),
)
"""The flags that may be given together."""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s [MODE] [OPTIONS] transducer [input [output]]"
    parser.add_argument("transducer", help="a .bin file, or a dictionary to compile first")
    parser.add_argument("input", nargs="?", help="UTF-8 text in stream format (default: standard input)")
    parser.add_argument("output", nargs="?", help="(default: standard output)")
    parser.add_argument("-v", "--version", action=Version)
    modes, _, text, weights = groups = [parser.add_argument_group(title) for title in _SWITCHES]
    for group, switches in zip(groups, _SWITCHES.values()):
        for short, long, summary in switches:
            group.add_argument(short, long, action="store_true", help=summary)
    modes.add_argument(
        "-M",
        "--compound-max-elements",
        type=_count,
        default=MOST_JOINS,
        metavar="N",
        help="with -e, the most + in a compound (default: %(default)s)",
    )
    text.add_argument("-i", "--ignored-chars", metavar="FILE", help="characters that analysis ignores")
    text.add_argument("-r", "--restore-chars", metavar="FILE", help="characters that match others too")
    text.add_argument("--plain", action="store_true", help="ordinary text: no escapes, any normal form")
    text.add_argument("--eagles", action="store_true", help="analyse to EAGLES codes; generate from them")
    text.add_argument("--tagset", metavar="FILE", help="as --eagles, with another mapping than Spanish")
    weights.add_argument("-N", "--analyses", type=_count, metavar="N", help="keep the N best readings")
    weights.add_argument("-L", "--weight-classes", type=_count, metavar="N", help="keep the N best weights")


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f'"{text}" is not a whole number from 1 up')
    return int(text)


def mode(arguments: argparse.Namespace) -> str:
    """One of "analysis", "generation", "bilingual" and "rewriting"."""
    given = {short for short, long, _ in _SWITCHES["modes"] if getattr(arguments, long[2:].replace("-", "_"))}
    if not given:
        implied = arguments.careful_case or style(arguments) is not Style.MARKED
        return "generation" if implied else "analysis"
    fitting = [name for name, together in _MODES if given <= together]
    if not fitting:
        arguments.usage_error(f"{' and '.join(sorted(given))} are different modes; choose one")
    return fitting[0]


def style(arguments: argparse.Namespace) -> Style:
    """Of several, the one that lt-proc would take."""
    chosen = {
        Style.CLEAN: arguments.non_marked_gen,
        Style.ALL_TAGGED: arguments.tagged_nm_gen,
        Style.TAGGED: arguments.tagged_gen,
        Style.DEBUG: arguments.debugged_gen,
    }
    return next((style for style, given in chosen.items() if given), Style.MARKED)
