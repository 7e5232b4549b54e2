"""However a dictionary is damaged or overgrown, the result is a list of errors, and the rest works."""

import random
from contextlib import suppress

import pytest
from toolkit import CASES, dix, line_of, noun

from workbench import Dictionary, DixError
from workbench.automata import algebra
from workbench.compiler import compiler
from workbench.compiler.options import Options
from workbench.dix.document import Document
from workbench.dix.encoding import decode
from workbench.formats.binary_writer import encode
from workbench.formats.pair_list import pair_list

SCRAPS = [
    *(bytes([byte]) for byte in b"<>&\"'/\\=\0\r\n \xff\xc3()[]*+?|^-"),
    *b"<e> </e> <e/> <!-- --> <g> </g> <t/> <w/> <d/> <m/> <prm/> <sa/>".split(),
    *b"<re> </re> <i> </i> &#0; &#x10ffff;".split(),
    *(
        b' w="inf"',
        b' w="-inf"',
        b' w="1e999"',
        b' prm="x"',
        b' sa="n"',
        b' cyclic="true"',
        b' r="RL"',
        b' n=""',
    ),
    *(
        b' type="separable"',
        b"<![CDATA[x]]>",
        b"</pardef>",
        b"</section>",
        b'<par n="noun"/>',
        b"\xef\xbb\xbf",
    ),
]
PATTERN_LETTERS = "aab()[]*+?|^-\\é"
SOUND = [path.read_bytes() for path in sorted(CASES.glob("*.dix")) if "exponential" not in path.name]


def damaged(chance):
    content = chance.choice(SOUND)
    for _ in range(chance.randint(1, 3)):
        ends = [at + chance.randint(0, 1) for at, byte in enumerate(content) if byte == ord(">")]
        at = chance.choice(ends) if ends and chance.random() < 0.6 else chance.randrange(len(content) + 1)
        start = chance.randrange(len(content) + 1)
        scrap = (
            chance.choice(SCRAPS) if chance.random() < 0.7 else content[start : start + chance.randrange(80)]
        )
        content = content[:at] + scrap + content[at + chance.choice([0, 0, 0, 1, 9]) :]
    return content


def random_pattern(chance):
    return dix(
        f"<e><i>x</i><re>{''.join(chance.choices(PATTERN_LETTERS, k=chance.randint(1, 12)))}</re></e>"
    ).encode()


def compiles(content):
    """Either an error on a line of the file, or a binary."""
    try:
        text = decode(content, "test.dix")[0]
        document = Document(text)
        with suppress(DixError):
            next(pair_list(document, "test.dix", {}), "")
        return bool(encode(compiler.Compiler(document, Options()).compiled("test.dix")))
    except DixError as error:
        message, problems = str(error), error.problems
    assert message.startswith("test.dix")
    assert all(1 <= problem.line <= content.count(b"\n") + content.count(b"\r") + 1 for problem in problems)
    return False


@pytest.mark.parametrize("make", [damaged, random_pattern])
def test_random_damage_gives_a_message_or_a_binary(make):
    chance = random.Random(1)
    assert {compiles(make(chance)) for _ in range(300)} == {True, False}


def test_only_the_row_that_overgrows_is_left_out(monkeypatch):
    monkeypatch.setattr(algebra, "MAX_SUBSETS", 500)
    growing = f"<e><re>[ab]*a</re>{'<re>[ab]</re>' * 20}</e>"
    paradigm = f'<pardef n="p">\n<e><i>s</i></e>\n{growing}\n</pardef>'
    text = dix('<e><i>otter</i><par n="p"/></e>', paradigms=paradigm)
    dictionary = Dictionary(text)
    assert [problem[:2] for problem in dictionary.problems()] == [(line_of(text, growing), "too-large")]
    assert dictionary.analyse("otters") == ["otters"]
    start = text.index("*a</re>")
    dictionary.replace(start, start + 1, "")
    assert not dictionary.problems()


def test_an_entry_that_overgrows_is_named(monkeypatch):
    monkeypatch.setattr(algebra, "MAX_SUBSETS", 500)
    text = dix(noun("otter"), f'<e lm="code"><i>x</i><re>[ab]*a</re>{"<re>[ab]</re>" * 20}</e>', noun("yak"))
    dictionary = Dictionary(text)
    (problem,) = dictionary.problems()
    assert problem.line == line_of(text, "code")
    assert problem.message.startswith("Entry code grows too large")
    assert dictionary.analyse("yaks") == ["yak<n><pl>"]


@pytest.mark.parametrize(
    "part", [f"<i>{'ab' * 100_000}</i>", f"<re>{'[Ā-힣]' * 4}</re>"], ids=["long", "wide"]
)
def test_an_entry_past_a_limit_is_left_out(part):
    text = dix(noun("otter"), f"<e>{part}</e>")
    dictionary = Dictionary(text)
    assert [problem.line for problem in dictionary.problems()] == [line_of(text, part)]
    assert dictionary.analyse("otter") == ["otter<n><sg>"]
