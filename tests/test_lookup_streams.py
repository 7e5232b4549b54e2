"""Where `dix lookup` does more than lt-proc: its bugs, plain text, flushing, and any input at all."""

import gc
import subprocess
import sys
import tracemalloc
from itertools import count, islice
from unicodedata import normalize

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lookup_streams import in_blocks, output_of
from toolkit import dix, exported, noun

from workbench import cli
from workbench.formats.binary_reader import Binary
from workbench.lookup import analysis, plain_text, rewriting, running_text, stream
from workbench.lookup.analysis import Analyser
from workbench.lookup.bilingual import Bilingual, Transfer
from workbench.lookup.compounds import CompoundAnalyser
from workbench.lookup.generation import Generator, Style
from workbench.lookup.machine import Machine, lttoolbox_order
from workbench.lookup.rewriting import Rewriter
from workbench.lookup.running_text import RunningText

N = '<s n="n"/>'


def pair(left, right, weight=0):
    return f'<e w="{weight}"><p><l>{left}</l><r>{right}</r></p></e>'


SOURCE = dix(
    pair("dog", "perro"),
    pair(f"dogs{N}", f"perros{N}"),
    pair("phh", "Q"),
    pair("k", "c"),
    pair("j", "jj"),
    pair("a b", "\xe9"),
    pair("\xe9 ", "x y "),
    pair("sun", 'sun<s n="compound-only-L"/>'),
    pair("set", 'set<s n="compound-R"/>'),
    *(pair("w", f"w{number}", weight) for number, weight in enumerate([0, 0, 1, 1, 2])),
    '<e><p><l>x<s n="ANY_CHAR"/></l><r>y<s n="ANY_CHAR"/></r></p></e>',
).replace("<sdefs>", '<sdefs><sdef n="ANY_CHAR"/><sdef n="compound-only-L"/><sdef n="compound-R"/>')
BINARY = exported(SOURCE)


@pytest.mark.parametrize(
    ("flags", "text", "expected"),
    [
        ("-z", "dog a \0dog", "^dog/perro$ ^a/*a$ \0^dog/perro$\0"),
        ("-g", "[^dog$]^dog$\0^dog$", "[^dog$]perro\0perro"),
        ("-b", "[^dog$]^dogs<v>$ ^\\*dog$", "[^dog$]^dogs<v>/@dogs<v>$ ^\\*dog/@\\*dog$"),
        ("-b", "^xé<n>$ ^x\\/$ ^x<n>$", "^xé<n>/yé<n>$ ^x\\//y\\/$ ^x<n>/@x<n>$"),
        ("-o", "^dog$ ^a\\/b/dog$", "^dog/perro$ ^dog/perro$"),
        ("-O", "^Dogs/dog<n>$ ^as/a<n>$ ^a/*a$", "^Dogs/dog<n>/perro<n>$ ^as/a<n>/@a<n>$ ^a/*a/*a$"),
        ("-C", "^cat<n>$ ^@cat<n>$", "#cat \\@cat"),
        ("-t", "phhk j <v> o", "Qc jj <v> o"),
        ("-L1", "w", "^w/w0/w1$"),
        ("--weight-classes=2", "w", "^w/w0/w1/w2/w3$"),
        ("-e -M1", "sunset sunsunset", "^sunset/sun+set$ ^sunsunset/*sunsunset$"),
        ("-e -M5", "sun" * 5 + "set", f"^{'sun' * 5}set/{'sun+' * 5}set$"),
        ("-e --plain", "[Sunset]", "\\[^Sunset/Sun+set$\\]"),
        ("-t --plain", "[k] \\ <k> e\u0301 .", "[c] \\ <c> x y ."),
        ("-g --plain", "^dog$\\/^*a\\/b$", "perro/*a/b"),
        ("--plain", "\ufeffdog", "^dog/perro$"),
    ],
)
def test_what_lt_proc_gets_wrong_or_lacks(flags, text, expected):
    assert output_of("lookup", *flags.split(), content=BINARY, text=text) == expected


@pytest.mark.parametrize(
    ("flag", "text", "expected"),
    [
        ("-n", "^otter<n><pl>$", "otters"),
        ("-b", "^otters$", "^otters/otter<n><pl>$"),
        ("-t", "otters", "otter<n><pl>"),
    ],
)
def test_a_dictionary_is_compiled_in_the_direction_that_the_mode_needs(flag, text, expected):
    assert output_of("lookup", flag, content=dix(noun("otter")), text=text) == expected


# Vietnamese half composed, a Hindi letter that NFC takes apart, Arabic marks out of order, Greek oxia.
WORDS = [
    "résumé",
    "vi\xea\u0323t",
    "\u095b\u0930",
    "\u0628\u0651\u064e\u0627",
    "λ\u1f79γος",
    "한국",
    "\u1ecd\u0300r",
]
FORMS = [str, lambda text: normalize("NFC", text), lambda text: normalize("NFD", text)]


@pytest.mark.parametrize("in_dictionary", FORMS)
@pytest.mark.parametrize("in_text", FORMS)
def test_plain_text_matches_in_any_normal_form(in_dictionary, in_text):
    binary = exported(dix(*(pair(in_dictionary(word), f"w{n}") for n, word in enumerate(WORDS))))
    typed, results = list(map(in_text, WORDS)), [f"w{n}" for n in range(len(WORDS))]
    expected = " ".join(f"^{normalize('NFC', word)}/{result}$" for word, result in zip(WORDS, results))
    assert output_of("lookup", "--plain", content=binary, text=" ".join(typed)) == expected
    assert output_of("lookup", "--plain", "-t", content=binary, text=" ".join(typed)).split() == results
    assert (
        output_of("lookup", "--plain", "-g", content=binary, text=f"^{'$ ^'.join(typed)}$").split() == results
    )
    machine = Machine(Binary(binary, "test.bin"), lttoolbox_order)
    assert [Analyser(machine).word(word)[0][1] for word in typed] == results
    assert [Bilingual(machine).word([*word, "<n>"])[0][0][1] for word in typed] == results


@pytest.mark.parametrize(
    ("flags", "text", "answer"),
    [
        ("-z", "dog a\0", "^dog/perro$ ^a/*a$\0"),
        ("-z --plain", "dog a\0", "^dog/perro$ ^a/*a$\0"),
        ("-g", "^dog$\0", "perro\0"),
        ("-b", "^dog$\0", "^dog/perro$\0"),
        ("-p -z", "dog a\0", "perro a\0"),
    ],
)
def test_each_flush_is_answered_while_the_input_is_open(tmp_path, flags, text, answer):
    (tmp_path / "test.bin").write_bytes(BINARY)
    command = [sys.executable, "-m", "workbench.cli", "lookup", *flags.split(), tmp_path / "test.bin"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        for _ in range(2):
            process.stdin.write(text.encode())
            process.stdin.flush()
            assert process.stdout.read(len(answer)) == answer.encode()
        process.communicate()


def test_an_error_after_a_flush_names_its_line_in_the_whole_input(tmp_path, capfd):
    (tmp_path / "test.bin").write_bytes(BINARY)
    (tmp_path / "text").write_bytes(b"^dog$\n\0\n^dog\0$")
    assert cli.run(["lookup", "-g", str(tmp_path / "test.bin"), str(tmp_path / "text")]) == 1
    assert "text:3: this ^ is never closed" in capfd.readouterr().err


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", ":1: This is not a list of ignored characters"),
        ("<restore-chars/>", ":1: This is not a list of ignored characters"),
        ("\n<ignored-chars>\n<char", ":3: Broken XML"),
        ('<ignored-chars>\n<char value="ab"/></ignored-chars>', ':2: The value "ab" must be one character'),
    ],
)
def test_a_bad_list_of_characters_is_named_with_its_line(tmp_path, capfd, content, message):
    for name, held in {"test.bin": BINARY, "icx": content.encode(), "text": b""}.items():
        (tmp_path / name).write_bytes(held)
    assert cli.run(["lookup", "-i", *(str(tmp_path / name) for name in ("icx", "test.bin", "text"))]) == 1
    assert "icx" + message in capfd.readouterr().err


def readers():
    binary = Binary(BINARY, "test.bin")
    machine = Machine(binary, lttoolbox_order)
    return {
        "analysis": RunningText(Analyser(machine)).stream,
        "compounds": RunningText(CompoundAnalyser(machine, binary.tags)).stream,
        "plain": lambda blocks: plain_text.analysed(CompoundAnalyser(machine, binary.tags), blocks),
        "generation": Generator(machine, binary.tags, Style.ALL_TAGGED, careful=True).stream,
        "bilingual": Transfer(Bilingual(machine), Style.MARKED, surfaces=True, keep_surfaces=True).stream,
        "rewriting": Rewriter(machine).stream,
    }


PIECES = [
    *"^$/\\[]<>*@~= \n\0\xad\u0301\u0338\u0651eaxjkwbA",
    "dog",
    "sun",
    "set",
    "a b",
    "<n>",
    "[[t]]",
    "[[/]]",
    "[b]",
    "^dog$",
]


@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=20).map("".join), st.data())
def test_any_input_gives_a_result_or_a_message_however_it_arrives(text, data):
    def outcome(reader, blocks):
        try:
            return b"".join(b if isinstance(b, bytes) else b.encode() for b in stream.flushed(blocks, reader))
        except stream.StreamError as error:
            return error.line, str(error)

    blocks = in_blocks(data.draw, text)
    for name, reader in readers().items():
        assert outcome(reader, blocks) == outcome(reader, [text]), name


@pytest.mark.parametrize("gap", [" ", ","])
@pytest.mark.parametrize("name", readers())
def test_memory_stays_level_on_endless_new_words(name, gap, monkeypatch):
    for module in (analysis, plain_text, rewriting, running_text, stream):
        for limit in ("MAX_REMEMBERED", "MAX_WAITING"):
            if hasattr(module, limit):
                monkeypatch.setattr(module, limit, 200)
    word = "^x{}$" if name in ("generation", "bilingual") else "x{}"
    blocks = ("".join(word.format(f"{block}o{n}") + gap for n in range(20)) for block in count())
    output = readers()[name](blocks)
    gc.disable()  # as in the command
    tracemalloc.start()
    try:
        peaks = []
        for length in (30, 120):
            assert sum(map(len, islice(output, length)))
            peaks.append(tracemalloc.get_traced_memory()[1])
    finally:
        tracemalloc.stop()
        gc.enable()
    assert peaks[1] < peaks[0] + 20_000
