"""A paradigm made from the forms of one word."""

import pytest
from toolkit import dix, lt_comp, lt_proc, noun

from workbench import DixError
from workbench.dix.document import Document
from workbench.paradigms.model_word import ModelWord


def made(lemma, tags, lines, ending=None):
    document = Document(dix(noun("cat")))
    model = ModelWord.read(lemma, tags, lines, document.outline.symbols)
    ending = model.ending if ending is None else ending
    document.apply(model.splices(document, model.name(ending), ending, with_entry=True))
    return model.name(ending), document.text


@pytest.mark.parametrize(
    ("tags", "lines"),
    [
        ("n f", "vez sg\nveces pl"),
        ("n f", "vez n f sg\n\n veces  n.f.pl \nvez sg"),
        ("<n>", "vez<f><sg>\nveces\tf pl"),
        ("", "vez n f sg\nveces n f pl"),
    ],
)
def test_tags_can_be_written_in_any_of_the_usual_ways(tags, lines):
    name, text = made("vez", tags, lines)
    assert name == "ve/z__n"
    assert '<e lm="vez"><i>ve</i><par n="ve/z__n"/></e>' in text
    assert lt_proc(lt_comp(text), "vez veces\n") == "^vez/vez<n><f><sg>$ ^veces/vez<n><f><pl>$\n"


@pytest.mark.parametrize(
    ("lemma", "lines", "name", "form"),
    [
        ("go", "go inf\nwent past", "/go__v", "went"),
        ("give up", "give up\tinf\ngave up\tpast", "g/ive up__v", "gave up"),
        ("r&b", "r&b inf\nr&b+ed past", "r&b__v", "r&b+ed"),
    ],
)
def test_forms_may_share_nothing_or_hold_any_character(lemma, lines, name, form):
    named, text = made(lemma, "v", lines)
    assert named == name
    assert f"/{lemma}<v><past>$" in lt_proc(lt_comp(text), f"{form}\n")


def test_a_longer_ending_can_be_chosen():
    name, text = made("cantar", "v", "cantar inf\ncanta pres", ending="ar")
    assert name == "cant/ar__v"
    assert '<l>a</l><r>ar<s n="v"/><s n="pres"/></r>' in text


@pytest.mark.parametrize(
    ("lemma", "tags", "ending", "reason"),
    [
        ("", "n", "", "Type the model word"),
        ("vez", "n", "s", "does not end in s"),
        ("vez", "n", "", 'veces does not begin with the stem "vez"'),
        ("vez", "", "z", "veces has no tags"),
    ],
)
def test_what_makes_no_paradigm_is_refused(lemma, tags, ending, reason):
    with pytest.raises(DixError, match=reason):
        made(lemma, tags, "vez sg\nveces", ending)
