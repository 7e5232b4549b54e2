"""`dix lookup` and `dix expand` print what lt-proc and lt-expand print."""

from itertools import product
from unittest.mock import patch

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lookup_streams import in_blocks, output_of, text_dictionaries, texts, units
from random_dictionaries import SECTION_TYPES, Row, dictionaries, xml
from toolkit import dix, exported, lt_expand, lt_proc, noun

from workbench.cli import second_core
from workbench.compiler.options import Options
from workbench.formats.binary_reader import Binary
from workbench.lookup import running_text
from workbench.lookup.analysis import Analyser
from workbench.lookup.generation import Generator
from workbench.lookup.machine import Machine, lttoolbox_order
from workbench.lookup.running_text import RunningText


@given(text_dictionaries, st.data())
def test_analysis_is_lt_procs_however_the_text_arrives(model, data):
    binary, text = exported(xml(model)), data.draw(texts(model))
    expected = lt_proc(binary, text, "-a")
    assert output_of("lookup", "-a", content=binary, text=text) == expected
    with patch.object(second_core, "WORTH_SHARING", 0), patch("os.cpu_count", return_value=2):
        assert output_of("lookup", content=binary, text=text) == expected
    with patch.object(running_text, "MAX_REMEMBERED", data.draw(st.sampled_from([2, 1000]))):
        machine = Machine(Binary(binary, "test.bin"), lttoolbox_order)
        minor = [start for start in machine.starts if data.draw(st.booleans())]
        analysis = RunningText(Analyser(machine), minor)
        assert b"".join(analysis.stream(in_blocks(data.draw, text))).decode() == expected


@given(dictionaries(letters="aaabbA\xe9/", inside=" +#~", weights=False), st.data())
def test_generation_is_lt_procs_however_the_text_arrives(model, data):
    binary, text = exported(xml(model), Options("rl")), data.draw(units(model))
    expected = lt_proc(binary, text, "-g")
    assert output_of("lookup", "-g", content=binary, text=text) == expected
    transducer = Binary(binary, "test.bin")
    generator = Generator(Machine(transducer, lttoolbox_order), transducer.tags)
    assert "".join(generator.stream(in_blocks(data.draw, text))) == expected


@pytest.mark.parametrize("kind", SECTION_TYPES)
def test_superblanks_inside_a_multiword_go_where_lt_proc_puts_them(kind):
    binary = exported(dix(noun("a b c"), "<e><i>d<b/></i></e>", noun("d e f")).replace("standard", kind))
    text = "a[1]b[2]c a[0]b c x a b[3]c[4]x a[5]b[6]x d[7]. d[8]e[9]x\n"
    assert output_of("lookup", content=binary, text=text) == lt_proc(binary, text)


def test_a_match_that_ends_in_a_blank_does_not_count_before_a_letter():
    binary, text = exported(dix("<e><i>a</i></e>", "<e><i>a<b/></i></e>")), "a a \n"
    assert output_of("lookup", content=binary, text=text) == lt_proc(binary, text) == "^a/a$ ^a /a $\n"


def test_marks_and_tags_at_the_start_of_a_unit_are_read_as_lt_proc_reads_them():
    binary = exported(dix("<e><i>ab</i></e>", '<e><i><s n="n"/>ab</i></e>'), Options("rl"))
    text = r"^<n>Ab$ ^<n>x<v>$ ^==ab$ ^ = = ab$ ^\*ab$ ^\@ab<n>$ ^a<undeclared>b$" + "\n"
    assert output_of("lookup", "-g", content=binary, text=text) == lt_proc(binary, text, "-g")


def test_many_equal_readings_come_in_lt_procs_order():
    binary = exported(dix(*(f"<e><p><l>a</l><r>r{number}</r></p></e>" for number in range(70))))
    assert output_of("lookup", content=binary, text="a\n") == lt_proc(binary, "a\n")


def test_a_long_text_with_multiwords_across_every_cut():
    text = dix(noun("ice"), noun("ice cream"), noun("cream"), noun("ice cream van"))
    words = "ice cream vans Ice cream ice[<b>]creams ice\ncream ice crea " * 4000 + "\n"
    assert output_of("lookup", content=text, text=words) == lt_proc(exported(text), words)


@given(dictionaries(cycles=False), st.sampled_from([(), ("-v", "x"), ("-a", "x", "-l", "x"), ("-r", "x")]))
def test_expansion_is_lt_expands_with_the_one_way_pairs_that_it_loses(model, flags):
    plain = Row([("i", "z")], {})  # lt-expand takes a paradigm with no row left for undefined
    text = xml(model._replace(paradigms=[p._replace(rows=[*p.rows, plain]) for p in model.paradigms]))
    ours = output_of("expand", *flags, content=text).splitlines()
    theirs = lt_expand(text, flags).splitlines()
    assert [line for line in ours if not is_one_way(line)] == [
        line for line in theirs if not is_one_way(line)
    ]
    remaining = iter(ours)
    assert all(line in remaining for line in theirs)  # in the same order


def is_one_way(line):
    return ":>:" in line or ":<:" in line


def test_expansion_filters_as_lt_expand_does():
    combinations = enumerate(product(["", "LR", "RL"], *[["", "x", "y"]] * 3))
    text = dix(
        *(f'<e r="{r}" v="{v}" vl="{vl}" vr="{vr}"><i>{n}</i></e>' for n, (r, v, vl, vr) in combinations)
    )
    flags = ("-v", "x", "-l", "x", "-r", "x")
    assert output_of("expand", *flags, content=text) == lt_expand(text, flags)


def test_expansion_escapes_and_orders_as_lt_expand_does():
    text = dix(
        noun("km/h"),
        '<e r="LR"><i>a^$*@#+~:[]{}\\&lt;&gt;</i><par n="noun"/></e>',
        '<e r="RL"><p><l>take<b/>off</l><r>take<s n="v"/><j/><a/><g><b/>off</g></r></p></e>',
        r"<e><re>[a-z]+\+/</re><ig>x</ig></e>",
    )
    assert output_of("expand", content=text) == lt_expand(text)
