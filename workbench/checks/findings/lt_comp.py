"""What compiles here, but which lt-comp 3.7 refuses or turns into something else."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping
from itertools import chain, pairwise, takewhile

from workbench.checks.findings.finding import REMOVE, Finding
from workbench.checks.findings.summary import Summary
from workbench.checks.findings.survey import Survey
from workbench.compiler.compiler import Compiler
from workbench.compiler.lexicon import Lexicon
from workbench.compiler.options import weight_of
from workbench.compiler.steps import FIRST_REFERENCE
from workbench.dix.entry import SKIPPED
from workbench.dix.pieces import Piece
from workbench.dix.writer import xml_text
from workbench.errors import Fix
from workbench.live.engine import DIRECTIONS, Engine
from workbench.messages import tr

_SUSPECT = re.compile(r"<!|</par|<re|/>\Z").search
_COMMENT = re.compile(r"<!--.*?-->", re.DOTALL)
_CDATA = re.compile(r"<!\[CDATA\[(.*?)\]\]>", re.DOTALL)
_TEXT_ELEMENT = re.compile(r"<!--.*?-->|<(l|r|i|ig|re)>(?:<!--.*?-->|.)*?</\1\s*>", re.DOTALL)
_LONG_PAR = re.compile(r"(<par\s[^<>]*[^/<>])>\s*</par\s*>")
_NEGATED_SET = re.compile(r"\\.|(\[\^)(?:\\.|[^\]\\])*\](?![*?])")
_LAST_LOOP = re.compile(r"(?<!\\)(\[(?:\\.|[^\]\[\\])+\]|\w)[+*]\Z")
_NO_LAST_ROW = {
    "lr": tr(
        "The last paradigm has no row for the analyser, so lt-comp drops every entry of the dictionary; "
        "put another paradigm last"
    ),
    "rl": tr(
        "The last paradigm has no row for the generator, so lt-comp drops every entry of the dictionary; "
        "put another paradigm last"
    ),
}


def in_entry(piece: Piece) -> Iterator[Finding]:
    source, entry = piece.source, piece.entry
    if entry.fault or not _SUSPECT(source):
        return
    if entry.attributes is SKIPPED.attributes:
        yield Finding(
            piece, "lt-comp-refuses", tr("lt-comp refuses an empty <e/>; it is skipped here"), (REMOVE,)
        )
    if entry.attributes.get("i") == "yes":
        return
    moved: list[str] = []

    def cleared(element: re.Match[str]) -> str:
        if not element[1]:
            return element[0]
        moved.extend(_COMMENT.findall(element[0]))
        return _CDATA.sub(lambda data: xml_text(data[1]), _COMMENT.sub("", element[0]))

    if "<!" in source and (plain := _TEXT_ELEMENT.sub(cleared, source)) != source:
        if moved:
            message, label = tr("lt-comp refuses a comment among an entry's letters"), tr("Move it out")
        else:
            message, label = tr("lt-comp refuses CDATA among an entry's letters"), tr("Write as text")
        yield Finding(
            piece, "lt-comp-refuses", message, (Fix(label, "rewrite", (" ".join([plain, *moved]),)),)
        )
    if _LONG_PAR.search(_COMMENT.sub("", source)):
        fix = Fix(tr("Write <par/>"), "rewrite", (_LONG_PAR.sub(r"\1/>", source),))
        yield Finding(
            piece, "lt-comp-differs", tr("lt-comp reads <par …></par> as the paradigm twice"), (fix,)
        )
    patterns = [part.text for part in entry.parts if part.kind == "re"]
    if any(any(_NEGATED_SET.findall(pattern)) for pattern in patterns):
        message = tr("lt-comp lets [^…] match nothing as well as one character; list the characters wanted")
        yield Finding(piece, "lt-comp-differs", message, about=patterns[0])


def in_dictionary(
    engine: Engine, survey: Survey, summaries: Mapping[str, Summary], checkpoint: Callable[[], None]
) -> Iterator[Finding]:
    yield from _markup(engine)
    yield from _after_loops(survey, summaries)
    reported = set()
    for direction in DIRECTIONS:
        checkpoint()
        compiler = engine.compiler(direction)
        compiler.update()
        for finding in chain(_last_paradigm(compiler), _weights(compiler, survey, checkpoint)):
            if finding.piece not in reported:
                reported.add(finding.piece)
                yield finding


def _last_paradigm(compiler: Compiler) -> Iterator[Finding]:
    paradigms = [lexicon for lexicon in compiler.lexicons.values() if not lexicon.is_section]
    if paradigms and not any(p.keys or p.faults for p in paradigms if p.tag.name == paradigms[-1].tag.name):
        message = _NO_LAST_ROW[compiler.options.direction]
        yield Finding(paradigms[-1].tag, "lt-comp-differs", message, about="last")


def _weights(compiler: Compiler, survey: Survey, checkpoint: Callable[[], None]) -> Iterator[Finding]:
    for piece in survey.weighted:
        checkpoint()
        lexicon = compiler.lexicons.get(piece.container or piece)
        if lexicon and piece in lexicon.keys and (fate := _fate_of_weight(piece, lexicon)):
            yield Finding(piece, "lt-comp-weight", fate, about=piece.entry.attributes["w"])


def _markup(engine: Engine) -> Iterator[Finding]:
    outline = engine.document.outline
    before = list(takewhile(lambda piece: not piece.source.startswith("<?xml"), outline.rank))
    if 0 < len(before) < len(outline.rank):
        message = tr("lt-comp refuses a file with anything before its <?xml …?> line")
        fixes = (Fix(tr("Remove"), "rewrite", ("",)),) if before[0].source.isspace() else ()
        yield Finding(before[0], "lt-comp-refuses", message, fixes)
    alphabet = outline.tags.get("alphabet")
    if alphabet and re.search(r"-->\s*[^<\s]", alphabet.source):
        plain = " ".join([_COMMENT.sub("", alphabet.source), *_COMMENT.findall(alphabet.source)])
        message = tr("lt-comp reads the alphabet only as far as its first comment")
        yield Finding(alphabet, "lt-comp-differs", message, (Fix(tr("Move it out"), "rewrite", (plain,)),))
    for tag in outline.containers:
        if tag.markup.cyclic:
            message = tr("lt-comp knows no cycles, and goes through {name} only once", name=tag.name)
            yield Finding(tag, "lt-comp-differs", message, about="cyclic")


def _after_loops(survey: Survey, summaries: Mapping[str, Summary]) -> Iterator[Finding]:
    """lt-comp takes a letter after a paradigm's closing loop to be one more turn of the loop."""
    for name, summary in summaries.items():
        parts = summary.rows[0].entry.parts if len(summary.rows) == 1 else ()
        if not (parts and parts[-1].kind == "re" and (loop := _LAST_LOOP.search(parts[-1].text))):
            continue
        for piece in survey.paradigm_users.of(name):
            for one, following in pairwise(piece.entry.parts):
                left, right = following.sides
                follows = one[:2] == ("par", name) and following.kind in ("i", "p")
                if follows and left and left[0] == right[:1] and _in_set(left[0], loop[1]):
                    message = tr(
                        "lt-comp takes the {letter} after {name} for part of its loop, and accepts too much",
                        letter=left[0],
                        name=name,
                    )
                    yield Finding(piece, "lt-comp-differs", message, about=name)


def _in_set(letter: str, members: str) -> bool:
    ranges = re.findall(r"\\?(.)(?:-\\?(.))?", members.removeprefix("[").removeprefix("^").removesuffix("]"))
    return any(first <= letter <= (last or first) for first, last in ranges) != members.startswith("[^")


def _fate_of_weight(piece: Piece, lexicon: Lexicon) -> str:
    """lt-comp puts the weight on the last arc of each written part, and entries share their first arcs."""
    entry = piece.entry
    if not weight_of(entry.attributes):
        return ""
    written = [part for part in entry.parts if part.kind not in ("par", "re") and any(part.sides)]
    if not written:
        return tr("lt-comp loses this weight, as the entry has no letters or tags of its own")
    if len(written) > 1:
        return tr("lt-comp adds this weight {count} times, once for each <i> and <p>", count=len(written))
    key, keys = lexicon.keys[piece], lexicon.trie.keys
    start = key[: next(at for at, step in enumerate(key) if step >= FIRST_REFERENCE)]
    at = bisect_left(keys, start)
    while start and at < len(keys) and keys[at].startswith(start):
        if keys[at][-1] != key[-1] or keys[at][len(start)] < FIRST_REFERENCE:
            return tr("lt-comp loses this weight, or gives it to another entry that starts the same way")
        at += 1
    return ""
