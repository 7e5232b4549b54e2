"""A compile that keeps no track of entries gives the bytes, or the errors, of one that does."""

import random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from random_dictionaries import dictionaries, xml
from test_damaged_dictionaries import damaged
from test_parser_properties import ODDITIES
from toolkit import dix, noun

from workbench import DixError
from workbench.compiler import one_off
from workbench.compiler.compiler import Compiler
from workbench.compiler.options import Options
from workbench.dix.document import Document
from workbench.formats.binary_writer import encode

OPTIONS = [Options(), Options("rl"), Options(variant="x"), Options(equivalents={"a": "à", "o": "0"})]


def outcome(compiling):
    try:
        return encode(compiling())
    except DixError as error:
        return str(error)


def assert_compiled_alike(text, options):
    tracked = outcome(lambda: Compiler(Document(text), options).compiled("test.dix"))
    assert outcome(lambda: one_off.compiled(text, options, "test.dix")) == tracked


@given(dictionaries(), st.sampled_from(OPTIONS))
def test_random_dictionaries(model, options):
    assert_compiled_alike(xml(model), options)


def test_damaged_dictionaries():
    chance = random.Random(2)
    for _ in range(300):
        assert_compiled_alike(damaged(chance).decode("utf-8", "surrogateescape"), chance.choice(OPTIONS))


@pytest.mark.parametrize(
    "entry",
    [
        '<e r="LR" lm="a" w="2"><i>ab]]</i><par n="noun"/></e>',
        '<e><p><l>abc</l><r>a<s n="n"/></r></p></e>',
        '<e><p><l>a<b/>c</l><r>a<b/>b<s n="n"/></r></p></e>',
        "<e r='RL'><p><l>a</l><r>𐌰b</r></p></e>",
    ],
)
def test_every_oddity_at_every_place(entry):
    for at in range(len(entry) + 1):
        for oddity in ODDITIES:
            assert_compiled_alike(dix(entry[:at] + oddity + entry[at:]), OPTIONS[at % len(OPTIONS)])


def test_a_sound_dictionary_is_not_compiled_twice(monkeypatch):
    monkeypatch.setattr(one_off, "Compiler", None)
    text = dix(noun("otter"), '<e r="RL"><i>yak<b/>herd</i></e>', "<e/>")
    assert list(one_off.compiled(text, Options(), "test.dix").sections) == ["main@standard"]
