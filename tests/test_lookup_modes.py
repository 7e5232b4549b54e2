"""Every mode and option of `dix lookup` prints what lt-proc prints, away from its known bugs."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st
from lookup_streams import (
    BETWEEN,
    cases,
    forms_of,
    in_blocks,
    output_of,
    text_dictionaries,
    texts,
    units,
    written,
)
from random_dictionaries import dictionaries, xml
from toolkit import dix, exported, file_holding, lt_proc

from workbench.compiler.options import Options
from workbench.formats.binary_reader import Binary
from workbench.lookup.machine import Machine, lttoolbox_order
from workbench.lookup.rewriting import Rewriter

few = settings(max_examples=settings().max_examples // 4)
lexical_dictionaries = dictionaries(letters="aaabbA\xe9/", inside=" +#~")


def some_of(*flags):
    return st.lists(st.sampled_from(flags), max_size=3, unique=True)


def assert_as_lt_proc(binary, text, *flags):
    assert output_of("lookup", *flags, content=binary, text=text) == lt_proc(binary, text, *flags)


def pairs(rows):
    return dix(*(f'<e w="{weight}"><p><l>{left}</l><r>{right}</r></p></e>' for left, right, weight in rows))


@few
@given(dictionaries(letters="aaabbA\xe9.'/", inside="  -", left_tags=False), st.data())
def test_analysis_with_options(model, data):
    flags = data.draw(some_of("-c", "-w", "-W", "-N2", "-I", "-z", "-C"))
    text = ("\0" if "-z" in flags else "").join(data.draw(st.lists(texts(model), min_size=1, max_size=2)))
    assert_as_lt_proc(exported(xml(model)), text, "-a", *flags)


@few
@given(text_dictionaries, some_of("-i", "-r", "-I", "-c", "-w"), st.data())
def test_ignored_and_restored_characters(model, flags, data):
    restored = {"a": "\xe9b", "B": "a", "A": "'", "1": "."}
    chars = (
        f'<char value="{char}">' + "".join(f'<restore-char value="{c}"/>' for c in others) + "</char>"
        for char, others in restored.items()
    )
    with (
        file_holding('<ignored-chars><char value="-"/><char value="z"/></ignored-chars>') as icx,
        file_holding(f"<restore-chars>{''.join(chars)}</restore-chars>") as rcx,
    ):
        flags = [{"-i": f"-i{icx}", "-r": f"-r{rcx}"}.get(flag, flag) for flag in flags]
        assert_as_lt_proc(exported(xml(model)), data.draw(texts(model)), *flags)


@few
@given(st.lists(st.sampled_from([1, 1, 2, 3]), min_size=15, max_size=60))
def test_the_order_of_many_weighted_readings(weights):
    assert_as_lt_proc(exported(pairs(("a", f"r{n}", w) for n, w in enumerate(weights))), "a\n", "-W")


LEFT, RIGHT, NOUN = '<s n="compound-only-L"/>', '<s n="compound-R"/>', '<s n="n"/>'
_parts = st.tuples(
    st.text("aab", min_size=1, max_size=3) | st.sampled_from(["a b", "A", "b-"]),
    st.sampled_from(
        [NOUN, NOUN + LEFT, NOUN + LEFT, NOUN + RIGHT, '<s n="v"/>' + RIGHT, f"{NOUN}<j/>x{RIGHT}"]
    ),
)


@few
@given(st.lists(_parts, min_size=2, max_size=8), some_of("-w", "-c", "-N1", "-W"), st.data())
def test_compounds(parts, flags, data):
    source = pairs((form, form + tags, 0) for form, tags in parts).replace(
        "<sdefs>", '<sdefs><sdef n="compound-only-L"/><sdef n="compound-R"/>'
    )
    words = st.lists(st.sampled_from([form for form, _ in parts]), min_size=1, max_size=6).map("".join)
    text = " ".join(data.draw(cases)(word) for word in data.draw(st.lists(words, min_size=3, max_size=8)))
    assert_as_lt_proc(exported(source), text + "\n", "-e", *flags)


@few
@given(lexical_dictionaries, some_of("-n", "-d", "-l", "-m", "-c", "-w", "-W", "-N1", "-z"), st.data())
def test_generation_with_options(model, flags, data):
    text = "\0".join(data.draw(st.lists(units(model), min_size=1, max_size=2)))
    if {"-l", "-m"} & {*flags}:  # lt-proc escapes a tag that comes first, and no character after a tag
        text = re.sub(r"(\^[\\*@%= ]*)<", r"\1z<", text.replace("\\/", ""))
    assert_as_lt_proc(exported(xml(model), Options("rl")), text, "-g", *flags)


@few
@given(lexical_dictionaries, st.data())
def test_careful_case_is_lt_procs_wherever_that_prints_a_word(model, data):
    binary = exported(xml(model), Options("rl"))
    forms = data.draw(st.lists(st.sampled_from(forms_of(model, "rl") or ["a"]), min_size=1))
    text = "".join(f"^{written(form, data.draw(cases))}$\n" for form in forms)
    careful, usual = (lt_proc(binary, text, flag).split("\n") for flag in ("-C", "-g"))
    expected = [word or fallback for word, fallback in zip(careful, usual)]
    assert output_of("lookup", "-C", content=binary, text=text).split("\n") == expected


_lemmas = st.text("aabA\xe9 #", min_size=1, max_size=3).map(lambda lemma: lemma.strip() or "a")
_tags = st.lists(st.sampled_from(["n", "v", "pl"]), min_size=1, max_size=2)


@few
@given(
    st.lists(st.tuples(_lemmas, _tags, _lemmas, _tags, st.integers(0, 2)), min_size=1, max_size=8),
    st.sampled_from(["-b", "-o"]),
    some_of("-g", "-n", "-d", "-c", "-w", "-W", "-N1", "-z"),
    st.data(),
)
def test_bilingual_lookup(rows, mode, flags, data):
    def side(lemma, tags):
        return lemma + "".join(f'<s n="{tag}"/>' for tag in tags)

    text = ""
    for lemma, tags, *_ in data.draw(st.lists(st.sampled_from(rows), min_size=1, max_size=8)):
        tags = tags[: data.draw(st.integers(0, 3))] + data.draw(
            st.lists(st.sampled_from(["pl", "q"]), max_size=2)
        )
        mark = data.draw(st.sampled_from([*[""] * 6, "*", "\\@", "z"]))
        form = data.draw(cases)(lemma) + "".join(f"<{tag}>" for tag in tags)
        text += f"^word/{mark}{form}$" if mode == "-o" else f"^{mark}{form}$"
        text += data.draw(st.sampled_from([*BETWEEN, "\0"]))
    source = pairs((side(*row[:2]), side(*row[2:4]), row[4]) for row in rows)
    assert_as_lt_proc(exported(source), text + "\n", mode, *flags)


@st.composite
def rules(draw):
    """lt-proc resumes in the wrong place unless both sides are equally long, or the rule needs a `~`."""
    left = draw(st.text("abc", min_size=1, max_size=2)) + draw(st.sampled_from(["", "", " ", " a", " b "]))
    right = "".join(c if c == " " else draw(st.sampled_from([c, "a", "d", "D"])) for c in left)
    return left, right, 0


_BLANKS = [*" " * 6, "\n", "  ", "[<b>]", " [x] ", "\xa0", ", ", "\\/"]


@few
@given(
    st.lists(rules(), min_size=1, max_size=5),
    st.sampled_from(["-p", "-x", "-t"]),
    some_of("-c", "-z"),
    st.data(),
)
def test_rewriting_however_the_text_arrives(rows, mode, flags, data):
    binary, text = exported(pairs(rows)), ""
    for number, word in enumerate(
        data.draw(st.lists(st.text("aabbcAB~", min_size=1, max_size=3), min_size=1))
    ):
        text += data.draw(st.sampled_from([word, word, f"[[t:{number}]]{word}[[/]]"]))
        text += data.draw(st.sampled_from(_BLANKS))
    text += ".\n"
    assert_as_lt_proc(binary, text + "\0" + text + "\0" if "-z" in flags else text, mode, *flags)
    rewriter = Rewriter(Machine(Binary(binary, "test.bin"), lttoolbox_order))
    assert "".join(rewriter.stream(in_blocks(data.draw, text))) == lt_proc(binary, text, "-p")


def test_contractions_keep_their_case_and_their_blanks():
    binary = exported(pairs([("~de el ", "del ", 0), ("~a e", "an e", 0), ("x y", "z", 0), ("q", "k k", 0)]))
    text = (
        "~De el sol, ~a egg ~A Egg ~a cat ~de[<b>] el sol ax[b]yb c aqb[b]c\n"
        "[[a]]~de[[/]] [[b]]el[[/]] [[c]]sol[[/]] [[a]]~a[[/]] [[b]]egg[[/]] "
        "[[a]]x y[[/]] [[a]]u[b]u[[/]] .\n"
    )
    for mode in ("-p", "-x"):
        assert_as_lt_proc(binary, text, mode)
