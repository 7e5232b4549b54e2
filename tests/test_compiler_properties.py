"""The compiler agrees with a naive expansion, with the paper's method, with lt-comp and with `re`."""

import re
from itertools import product

from hypothesis import assume, given
from hypothesis import strategies as st
from oracles import NaiveExpansion, lightest, sizes_by_the_papers_method
from random_dictionaries import Paradigm, Row, dictionaries, pattern_of, regex_trees, xml
from toolkit import compiled, dix, exported, lt_comp

from workbench import Dictionary
from workbench.compiler.compiler import Compiler
from workbench.compiler.options import Options
from workbench.compiler.view import LiveView
from workbench.dix.document import Document
from workbench.formats.binary_reader import Binary
from workbench.formats.binary_writer import encode

LONGEST = 6

_variants = st.sampled_from(["", "x", "y"])
_equivalents = st.sampled_from([{}, {"a": "b"}, {"a": "\xe1\xe0", "\xe9": "a"}])
plain_options = st.tuples(st.sampled_from(["lr", "rl"]), *[_variants] * 4).map(lambda each: Options(*each))
any_options = st.builds(lambda plain, acx: plain._replace(equivalents=acx), plain_options, _equivalents)


def paths_of(transducer):
    """Each path of up to LONGEST pairs with its section type, and its lowest weight."""
    found, waiting = [], [(state, (), 0) for state in transducer.starts()]
    while waiting:
        state, path, weight = waiting.pop()
        if ending := transducer.ending(state):
            found.append(((ending[1], path), weight + ending[0]))
        name, targets = transducer.arcs(state)
        for (read, written, cost), target in zip(transducer.labels(name), targets):
            longer = (*path, (read, written)) if read or written else path
            if len(longer) <= LONGEST:
                waiting.append((target, longer, weight + cost))
    return lightest(found)


def naive_paths(model, options):
    return lightest(
        ((name.partition("@")[2], path), weight)
        for name, paths in NaiveExpansion(model, options, LONGEST).sections.items()
        for path, weight in paths.items()
    )


@given(dictionaries(), any_options)
def test_the_exported_and_the_live_pairs_are_those_of_a_naive_expansion(model, options):
    expected = naive_paths(model, options)
    compiler = Compiler(Document(xml(model)), options)
    assert paths_of(LiveView(compiler)) == expected
    assert paths_of(Binary(encode(compiler.compiled("test.dix"))[0], "test.bin")) == expected


@given(dictionaries(regexes=False, cycles=False, left_tags=False, letters="ab"))
def test_analysis_and_generation_give_the_readings_of_a_naive_expansion(model):
    dictionary = Dictionary(xml(model))
    for direction, look_up in (("lr", dictionary.analyse), ("rl", dictionary.generate)):
        readings = {}
        for paths in NaiveExpansion(model, Options(direction), 200).sections.values():
            for path, weight in paths.items():
                read, written = map("".join, zip(*path))
                readings.setdefault(read, []).append((weight, written))
        for read in sorted(readings)[:30]:
            assert look_up(read) == list(dict.fromkeys(written for _, written in sorted(readings[read])))
            assert bool(look_up(read + "a")) == (read + "a" in readings)


@given(dictionaries(weights=False), any_options)
def test_the_size_is_that_of_the_papers_method(model, options):
    sizes = {name: (states, arcs) for name, states, arcs in encode(compiled(xml(model), options))[1]}
    assert sizes == sizes_by_the_papers_method(model, options)


def clear_of_lt_comps_bugs(model):
    """It goes wrong after a paradigm that ends in a loop, and if the last paradigm has no row left."""

    def closed(row):
        may_loop = any(part[0] == "re" for part in row.parts)
        return row._replace(parts=[*row.parts, ("i", "z")]) if may_loop else row

    paradigms = [paradigm._replace(rows=list(map(closed, paradigm.rows))) for paradigm in model.paradigms]
    return model._replace(paradigms=[*paradigms, Paradigm("last", [Row([("i", "a")], {})])])


@given(dictionaries(cycles=False, weights=False, redefinitions=False), plain_options)
def test_the_bytes_are_those_of_lt_comp(model, options):
    text = xml(clear_of_lt_comps_bugs(model))
    ours = compiled(text, options)
    assume(not any(start in ours.states.loop_of for start in ours.sections.values()))
    side = ("-r", options.right_variant) if options.direction == "lr" else ("-l", options.left_variant)
    chosen = (("-v", options.variant), ("-a", options.alternative), side)
    flags = [word for flag in chosen if flag[1] for word in flag]
    assert encode(ours)[0] == lt_comp(text, options.direction, flags)


@given(regex_trees("ab+", size=7))
def test_regular_expressions_match_what_pythons_do(tree):
    pattern = pattern_of(tree)
    dictionary = Dictionary(dix(f"<e><i>x</i><re>{pattern}</re></e>"))
    words = ["".join(letters) for length in range(5) for letters in product("ab+", repeat=length)]
    matched = [word for word in words if dictionary.analyse("x" + word)]
    assert matched == [word for word in words if re.fullmatch(pattern, word)]


def test_sets_and_ranges_are_numbered_as_lt_comp_numbers_them():
    text = dix(r"<e><re>[x-za-c\-]+(\+|[0-9]).?</re></e>", "<e><re>[α-ω]{$}</re></e>")
    assert exported(text) == lt_comp(text)
