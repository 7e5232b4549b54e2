"""AT&T text in and out, against lttoolbox, HFST and foma."""

import re
import subprocess

import pytest
from other_toolkits import foma_analyses, hfst_analyses
from toolkit import SAMPLES, compiled, dix, exported, file_holding, lt_comp, lt_proc, noun

from workbench import cli
from workbench.errors import DixError
from workbench.formats.att_reader import is_att, read_att
from workbench.formats.att_writer import joined_listing
from workbench.formats.binary_writer import encode
from workbench.live.networks import spelt_out

STOP = '<section id="final" type="inconditional"><e><p><l>.</l><r>.<s n="v"/></r></p></e></section>'
VARIED = dix(
    *map(noun, ["cat", "sea lion", "εν", "a:0?@"]),
    '<e w="1.5"><p><l>cats</l><r>cat<s n="v"/></r></p></e>',
    '<e><re>[0-9]+</re><p><l/><r><s n="n"/></r></p></e>',
).replace("</dictionary>", f"{STOP}</dictionary>")
ANALYSES = {
    ("cats", "cat<n><pl>"): 0,
    ("cats", "cat<v>"): 1.5,
    ("sea lions", "sea lion<n><pl>"): 0,
    ("εν", "εν<n><sg>"): 0,
    ("a:0?@", "a:0?@<n><sg>"): 0,
    ("100", "100<n>"): 0,
    (".", ".<v>"): 0,
}
WORDS = [*dict(list(ANALYSES)), "dog", "sea"]

PLAIN = "0\t1\tb\tB\n1\t2\tá\t<n>\t1.5\n0\t3\t.\t.\n3\t2\t@0@\t<sent>\n0\t4\t1\t1\n4\t2\tz\tε\n2\t0.5\n"
LISTINGS = {
    "words and punctuation": PLAIN,
    "two transducers": "0\t1\ta\tb\n1\n--\n0\t1\t.\t,\n1\t2\tc\td\n2\t3\n",
    "escapes": "0\t1\ta\tb\n1\t2\t@_SPACE_@\t \n2\t3\t@_TAB_@\t@_EPSILON_SYMBOL_@\n3\t4\tε\tε\t-2\n4\n",
    "long symbols": "0\t1\tabc\tNß\t2\n1\t2\t+Pl\t<pl>\n2\n",
    "loops and rival arcs": "0\t7\ta\tb\n0\t2\ta\tb\n7\t7\t-\t-\n2\t2\tǅ\tc\n7\n2\t1\n2\t5\n",
    "a shared opening": "0\t1\t<n>\t<v>\n1\t2\ta\ta\n1\t3\t,\t,\n2\n3\n",
}


def from_att(content, swap=False, hfst=False, split=True):
    content = content.encode() if isinstance(content, str) else content
    assert is_att(content)
    return encode(read_att(content, "test.att", swap=swap, hfst=hfst, split=split))[0]


@pytest.mark.parametrize("flags", [[], ["-H"], ["-a"]], ids=str)
@pytest.mark.parametrize("name", ["test.bin", "test.dix"])
def test_print_writes_what_lt_print_does(name, flags, capfdbinary):
    with file_holding(exported(VARIED), "test.bin") as path:
        path.with_suffix(".dix").write_bytes(VARIED.encode())
        expected = subprocess.check_output(["lt-print", *flags, path])
        assert cli.run(["print", *flags, str(path.with_name(name))]) == 0
    assert capfdbinary.readouterr().out == expected


@pytest.mark.parametrize(
    ("direction", "flags"), [("lr", []), ("rl", []), ("lr", ["-H"]), ("lr", ["-S"])], ids=str
)
@pytest.mark.parametrize("name", LISTINGS)
def test_att_text_compiles_to_the_bytes_of_lt_comp(name, direction, flags):
    ours = from_att(LISTINGS[name], swap=direction == "rl", hfst="-H" in flags, split="-S" not in flags)
    assert ours == lt_comp(LISTINGS[name], direction, flags)


@pytest.mark.parametrize(
    "saved",
    [
        PLAIN.encode("utf-8-sig"),
        PLAIN.encode("utf-16"),
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace("\n", "\t\n"),
        f"\n{PLAIN}\n\n",
        PLAIN.rstrip(),
    ],
)
def test_att_text_is_read_however_it_was_saved(saved):
    assert from_att(saved) == from_att(PLAIN)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("0 1 a b\n1\n", "1: .*with tabs"),
        ("0\t1\ta\tb\n1\t-2\ta\tb\n", "2: '-2' is not a state"),
        ("0\t1\ta\tb\t1,5\n1\n", "1: '1,5' is not a weight"),
        ("0\t1\ta\tb\t1\t2\n1\n", "1: too many columns"),
        ("0\t1\ta\tb\n1\t2\tc", "2: no path reaches a final state"),
        ("0\t1\t@0@\tb\n1\n", "1: .*without reading anything"),
        ("0\t1\ta\ta\n0\t2\t@0@\tb\n2\t2\t@0@\tb\n1\n", "2: a loop"),
        ("0\t1\ta\tb\n1\t2\té\té\n2\n".encode("latin-1"), "2: .*not in UTF-8"),
        (f"0\t1\t{'a' * 1001}\tb\n1\n", "1: .*over the limit"),
    ],
    ids=range(9),
)
def test_a_fault_in_att_text_is_named_with_its_line(content, message):
    with pytest.raises(DixError, match=f"^test.att:{message}"):
        from_att(content)


def test_a_dictionary_is_not_taken_for_att_text():
    assert not any(is_att(path.read_bytes()) for path in SAMPLES.glob("*.dix"))
    assert not is_att(VARIED.encode("utf-16"))


def test_hfst_gives_the_same_analyses_and_weights():
    assert hfst_analyses(joined_listing(spelt_out(compiled(VARIED)), "hfst"), WORDS) == ANALYSES


def test_foma_gives_the_same_analyses():
    assert foma_analyses(joined_listing(spelt_out(compiled(VARIED)), "foma"), WORDS) == set(ANALYSES)


def test_exported_text_compiles_back_to_the_same_analyser():
    def analyses(binary):
        units = re.findall(r"\^(.*?)\$", lt_proc(binary, "cats, sea lions εν 100.\n", "-W"))
        return [sorted(unit.split("/")) for unit in units]

    listing = joined_listing(spelt_out(compiled(VARIED)), "hfst")
    assert analyses(from_att(listing, hfst=True)) == analyses(exported(VARIED))
