"""A long text is analysed with arrays, and comes out as it would word by word."""

import os
import subprocess
import sys
import threading
from unittest.mock import patch

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lookup_streams import in_blocks, output_of, text_dictionaries, texts
from random_dictionaries import SECTION_TYPES, dictionaries, xml
from toolkit import dix, exported, file_holding, lt_proc, noun

from workbench.cli import long_texts
from workbench.cli.input import decoded_blocks
from workbench.errors import DixError
from workbench.formats.binary_arrays import all_numbers, arc_arrays
from workbench.formats.binary_reader import Binary, number_blocks
from workbench.lookup.analysis import Analyser
from workbench.lookup.bulk import matches, paths
from workbench.lookup.bulk.analysis import in_bulk
from workbench.lookup.machine import Machine, lttoolbox_order
from workbench.lookup.running_text import RunningText

weighted_dictionaries = dictionaries(letters="aaabbA\xe9.'/", inside="  -", left_tags=False)
FLAGS = [(), ("-w",), ("-c",), ("-W",), ("-N", "1"), ("-L", "1"), ("-e",), ("-z",)]


def analysis(content, parts=1):
    """The word-by-word analysis, and the bulk one that cuts a text into so many parts."""
    binary = Binary(content, "test.bin")
    analyser = Analyser(Machine(binary, lttoolbox_order))
    bulk = in_bulk(analyser, arc_arrays(binary), lambda work, _: [work(n, parts) for n in range(parts)])
    return RunningText(analyser), bulk


def decided(content, text, parts=1):
    outputs, rest = analysis(content, parts)[1](text)
    return b"".join(outputs).decode(), rest


def always_in_bulk():
    return patch.multiple(long_texts, WORTH_LOADING=0, WORTH_BULK=0)


@given(text_dictionaries, st.integers(1, 4), st.data())
def test_it_is_lt_procs_however_the_text_is_cut(model, parts, data):
    content, text = exported(xml(model)), data.draw(texts(model))
    running, bulk = analysis(content, parts)
    assert b"".join(running.stream(in_blocks(data.draw, text), bulk=bulk)).decode() == lt_proc(content, text)


@given(weighted_dictionaries, st.sampled_from(FLAGS), st.data())
def test_weights_and_flags_have_the_same_effect_as_on_a_short_text(model, flags, data):
    content, text = exported(xml(model)), data.draw(texts(model))
    expected = output_of("lookup", *flags, content=content, text=text)
    with always_in_bulk():
        assert output_of("lookup", *flags, content=content, text=text) == expected


@given(weighted_dictionaries)
def test_the_arrays_hold_the_arcs_that_lookup_reads_one_by_one(model):
    binary = Binary(exported(xml(model)), "test.bin")
    arrays, expected = arc_arrays(binary), []
    for state in range(arrays.state_count):
        name, targets = binary.arcs(state)
        expected += [(state, *label, target) for label, target in zip(binary.labels(name), targets)]
    columns = arrays.source, arrays.pair, arrays.weight, arrays.target
    assert [(state, *arrays.pairs[pair], *rest) for state, pair, *rest in zip(*columns)] == expected


@given(st.binary(max_size=40), st.sampled_from([1, 1, 1500]))
def test_numbers_are_decoded_at_once_as_they_are_one_by_one(content, repeats):
    def numbers(decode):
        try:
            return [number for block in decode(b"head" + content * repeats, 4) for number in block]
        except ValueError:
            return "cut short"

    assert numbers(all_numbers) == numbers(number_blocks)


@pytest.mark.parametrize("parts", [1, 2, 7])
@pytest.mark.parametrize("kind", SECTION_TYPES)
def test_all_of_a_text_is_decided_with_multiwords_across_every_cut(kind, parts):
    entries = noun("ice"), noun("ice cream"), noun("cream"), noun("ice cream van"), noun("km/h")
    content = exported(dix(*entries).replace("standard", kind))
    text = "Ice cream ICE CREAM vans iceice creamy km/h ice cream ice crea " * 3 + "\n"
    assert decided(content, text, parts) == (lt_proc(content, text.replace("/", r"\/")), "")


@pytest.mark.parametrize(
    ("text", "rest"), [("x ice", "ice"), ("x ice cr", "ice cr"), ("x xy", "xy"), ("x ice.", ""), ("", "")]
)
def test_what_more_text_could_change_is_left(text, rest):
    assert decided(exported(dix(noun("ice"), noun("ice cream"))), text)[1] == rest


def test_many_readings_come_in_lt_procs_order():
    content = exported(dix(*(f"<e><p><l>a</l><r>r{number}</r></p></e>" for number in range(70))))
    assert decided(content, "a A\n") == (lt_proc(content, "a A\n"), "")


def test_a_long_word_in_capitals_does_not_double_its_paths_at_every_letter():
    content, text = exported(dix("<e><re>[a-zA-Z]+</re></e>")), "ABCDEFGHIJKLMNOPQRSTUVWXYZ\n"
    assert decided(content, text) == (output_of("lookup", content=content, text=text), "")


@pytest.mark.parametrize(
    ("module", "limit"), [(paths, "MAX_AT_ONCE"), (matches, "_MAX_READS"), (matches, "_MAX_OUTPUT")]
)
def test_past_a_limit_the_text_is_analysed_word_by_word(module, limit):
    content, text = exported(dix(noun("ice"), noun("cream"))), "ice creams\n"
    with patch.object(module, limit, 0), always_in_bulk():
        assert decided(content, text) == ("", text)
        assert output_of("lookup", content=content, text=text) == lt_proc(content, text)


def test_a_pattern_that_swallows_the_text_is_cut_as_in_a_short_text():
    content, text = exported(dix("<e><re>a[a-z ]+</re></e>")), "ab " * 1500 + "\n"
    expected = output_of("lookup", content=content, text=text)
    with always_in_bulk():
        assert output_of("lookup", content=content, text=text) == expected


def test_an_arc_whose_pair_is_not_listed_is_told_as_damage():
    binary = Binary(exported(dix(noun("ice"))), "test.bin")
    binary.pairs.pop()
    with pytest.raises(DixError, match=r"test\.bin: the file is cut short, damaged"):
        arc_arrays(binary)


@pytest.mark.parametrize(("repeats", "loaded"), [(1, False), (20_000, True)])
def test_only_a_long_text_loads_the_arrays(repeats, loaded):
    content, text = exported(dix(noun("ice"), noun("ice cream"))), "Ice[<b>]creams, ice crea\n" * repeats
    with file_holding(content) as binary, file_holding(text) as source:
        command = [sys.executable, "-X", "importtime", "-m", "workbench.cli", "lookup", binary, source]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    assert done.stdout == lt_proc(content, text)
    assert ("numpy" in done.stderr) == loaded


def test_text_that_pours_through_a_pipe_is_gathered_but_a_line_is_answered_at_once():
    reading, writing = os.pipe()
    with open(reading, "rb") as source, open(writing, "wb") as pipe:
        blocks = decoded_blocks(source, plain=False)
        os.write(writing, b"ice\n")
        assert next(blocks) == "ice\n"
        os.write(writing, b"ice\n" * 4000)
        writer = threading.Thread(target=lambda: (pipe.write(b"ice\n" * 100_000), pipe.close()))
        writer.start()
        with patch("workbench.cli.input._FLOWING_SECONDS", 60):
            assert next(blocks) == "ice\n" * 104_000
        writer.join()
