"""The options of `dix compile`, separable dictionaries and parameters, beside lttoolbox."""

import subprocess
from pathlib import Path

import pytest
from toolkit import dix, exported, file_holding, line_of, lt_comp, lt_expand, lt_proc, noun

from workbench import Dictionary, Entry, Part, cli

RESTRICTED = dix(
    noun("otter"),
    '<e r="LR" v="x" alt="a" c="rare"><i>new<m/>t</i><par n="noun"/></e>',
    '<e i="yes"><i>toad</i></e>',
    '<e r="RL" vl="l" vr="r"><i>eel<m/></i></e>',
    noun("frog").replace("frog</i>", "fro<m/>g</i>"),
    noun("pike"),
)
SEPARABLE = dix(
    '<e><p><l>take<t/><d/></l><r>take<g><b/>out</g><t/><d space="no"/></r></p><par n="word"/>'
    '<p><l>out<t/><d space="yes"/></l><r/></p></e>',
    "<e><p><l>q<t/>x</l><r>bcd<w/></r></p></e>",
    paradigms='<pardef n="word"><e><i><w/><s n="n"/><t/><d/></i></e></pardef>',
).replace("<dictionary>", '<dictionary type="separable">')
PARAMETERS = dix(
    '<e lm="céder"><i>c</i><par n="é[]er" prm="d"/></e>',
    '<e lm="régler"><i>r</i><par n="é[]er" prm="gl" sa="pl"/></e>',
    '<e lm="créer"><i>cr</i><par n="é[]er"/></e>',
    paradigms='<pardef n="é[]er"><e><p><l>è<prm/>e</l><r>é<prm/>er<s n="v"/><sa/></r></p></e></pardef>',
)


def compiled_with(text, *arguments):
    with file_holding(text) as source:
        assert cli.run(["compile", *arguments, str(source), f"{source}.bin"]) == 0
        return Path(f"{source}.bin").read_bytes()


def paths(binary, most=22):
    """Every path of up to so many arcs, whatever the numbering of states and pairs."""
    with file_holding(binary, "test.bin") as path:
        listing = subprocess.run(["lt-print", path], capture_output=True, check=True).stdout.decode()
    lines = [line.split("\t") for line in listing.splitlines()]
    found, heads = set(), [("0", ())]
    for state, pairs in heads:
        if [state, "0.000000"] in lines:
            found.add(pairs)
        if len(pairs) < most:
            heads += [(arc[1], (*pairs, tuple(arc[2:4]))) for arc in lines if arc[0] == state and arc[2:]]
    return found


@pytest.mark.parametrize("arguments", ["-m lr", "--keep-boundaries -l l rl", "-V -S -H lr", "-j lr", "u"])
def test_an_option_gives_the_bytes_of_lt_comp(arguments):
    *flags, direction = arguments.split()
    assert compiled_with(RESTRICTED, *flags, direction) == lt_comp(RESTRICTED, direction, flags)


def test_sections_are_split_where_lt_comp_splits_them(monkeypatch, capfd):
    monkeypatch.setenv("LT_MAX_SECTION_ENTRIES", "2")
    with file_holding(RESTRICTED) as source:
        subprocess.run(["lt-comp", "lr", source, f"{source}.bin"], check=True)
        theirs, report = Path(f"{source}.bin").read_bytes(), capfd.readouterr().out
    assert (compiled_with(RESTRICTED, "lr"), capfd.readouterr().out) == (theirs, report)
    assert "+++main@standard" in report


def test_debug_names_the_line_and_comment_of_each_reading():
    analysed = lt_proc(compiled_with(RESTRICTED, "-d", "-a", "a", "lr"), "newts\n")
    assert analysed == f"^newts/Line near {line_of(RESTRICTED, 'rare')} rare newt<n><pl>$\n"


@pytest.mark.parametrize("direction", ["lr", "rl"])
def test_a_separable_dictionary_has_the_paths_of_lt_comp(direction):
    ours = paths(compiled_with(SEPARABLE, direction))
    assert len(ours) > 5
    assert ours == paths(lt_comp(SEPARABLE, direction))


@pytest.mark.parametrize(("text", "flags"), [(SEPARABLE, []), (RESTRICTED, ["-m"])], ids=["separable", "-m"])
def test_expand_writes_elements_as_lt_expand_does(text, flags, capfd):
    with file_holding(text) as source:
        cli.run(["expand", *flags, str(source)])
    assert capfd.readouterr().out == lt_expand(text, flags)


def test_the_later_elements_are_tags_that_need_no_declaration():
    assert (("</>", "</>"), ("ε", "ε")) in paths(
        exported(SEPARABLE.replace("<e><p><l>q", "<e><i><f/></i></e><e><p><l>q")), 3
    )
    assert (("<ANY_CHAR>", "<ANY_CHAR>"),) * 2 in paths(exported(dix("<e><i><w/></i></e>")), 3)


def test_editing_an_entry_keeps_the_kind_of_its_word_end():
    dictionary = Dictionary(SEPARABLE)
    entry = dictionary.entries()[0]
    first = entry.parts[0]._replace(right=entry.parts[0].right.replace("take", "put"))
    dictionary.change_entry(entry, entry._replace(parts=(first, *entry.parts[1:])))
    assert dictionary.text == SEPARABLE.replace("<r>take", "<r>put")


def test_parameters_fill_their_slots_and_an_unfilled_slot_is_nothing(capfd):
    assert lt_proc(exported(PARAMETERS), "cède règle crèe règde\n") == (
        "^cède/céder<v>$ ^règle/régler<v><pl>$ ^crèe/créer<v>$ ^règde/*règde$\n"
    )
    with file_holding(PARAMETERS) as source:
        cli.run(["expand", str(source)])
    assert capfd.readouterr().out == "cède:céder<v>\nrègle:régler<v><pl>\ncrèe:créer<v>\n"


def test_a_paradigm_with_parameters_follows_edits():
    dictionary = Dictionary(PARAMETERS)
    assert dictionary.analyse("cède") == ["céder<v>"]
    dictionary.add_row("é[]er", Entry("", (Part("p", "é<prm/>ons", "é<prm/>er<v><pl>"),)))
    assert dictionary.analyse("cédons") == ["céder<v><pl>"]
    entry = dictionary.entries()[0]
    dictionary.change_entry(entry, entry._replace(parts=(entry.parts[0], Part("par", "é[]er", "l<sg>"))))
    assert '<par n="é[]er" prm="l" sa="sg"/>' in dictionary.text
    assert (dictionary.analyse("cède"), dictionary.analyse("cèle")) == ([], ["céler<v><sg>"])


def test_an_undeclared_tag_in_sa_is_an_error_on_its_line():
    text = PARAMETERS.replace('sa="pl"', 'sa="sep"')
    assert [each[:2] for each in Dictionary(text).problems()] == [(line_of(text, "sep"), "undefined-tag")]


def test_the_name_of_the_copy_with_an_empty_parameter_is_the_paradigm_itself():
    assert exported(PARAMETERS.replace('<par n="é[]er"/>', '<par n="é[]er__"/>')) == exported(PARAMETERS)
