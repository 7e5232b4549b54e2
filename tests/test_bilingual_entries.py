"""New bilingual entries follow the habits of their dictionary, and the sample pair holds together."""

import pytest
from toolkit import SAMPLES

from workbench import Dictionary
from workbench.dix.catalogue import Catalogue
from workbench.dix.document import Document
from workbench.errors import DixError
from workbench.translation.bilingual_entries import Habits, Word, entry_added, sides
from workbench.translation.pair_words import Standing

SAMPLE = (SAMPLES / "spanish-english.dix").read_text("utf-8")
WITHOUT_GENDER = """<dictionary><sdefs><sdef n="n"/></sdefs><section id="main" type="standard">
<e><p><l>calle<s n="n"/></l><r>rua<s n="n"/></r></p></e>
<e><i>mesa<s n="n"/></i></e>
</section></dictionary>"""


@pytest.mark.parametrize(
    ("text", "left", "right", "expected"),
    [
        (SAMPLE, "pata<n><f><pl>", "paw<n><sg>", ["pata<n><f>", "paw<n>"]),
        (SAMPLE, "flaco<adj><f><sg>", "thin<adj>", ["flaco<adj>", "thin<adj>", "gender-and-number"]),
        (SAMPLE, "suave<adj><mf><sg>", "soft<adj>", ["suave<adj>", "soft<adj>", "number"]),
        (SAMPLE, "virus<n><m><sp>", "virus<n><sg>", ["virus<n><m>", "virus<n>", "invariable"]),
        (SAMPLE, "dar<vblex><inf># pie", "cause<vblex><past>", ["dar# pie<vblex>", "cause<vblex>", "tenses"]),
        (WITHOUT_GENDER, "silla<n><f><sg>", "cadeira<n><f><pl>", ["silla<n>", "cadeira<n>"]),
        (WITHOUT_GENDER, "leche<n><f><sg>", "leite<n><m><sg>", ["leche<n><f>", "leite<n><m>"]),
        (WITHOUT_GENDER, "ir<vblex><inf>", "ir<vblex><ger>", ["ir<vblex>", "ir<vblex>"]),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_an_entry_keeps_the_tags_that_its_like_keep(text, left, right, expected):
    entry = Habits(Document(text)).entry(Word.of(left), Word.of(right), "")
    assert [*sides(entry), *entry.paradigms] == expected


def test_an_entry_goes_in_order_and_brings_its_tags():
    document = Document(WITHOUT_GENDER)
    document.apply(entry_added(document, "leche<n><f>", "leite<n><m>", "LR"))
    assert [piece.entry.title for piece in document.entries()] == ["calle", "leche", "mesa"]
    assert document.entries()[1].entry.attributes == {"r": "LR"}
    assert list(document.outline.symbols) == ["n", "f", "m"]


def test_an_entry_needs_both_words():
    with pytest.raises(DixError, match="each side"):
        entry_added(Document(WITHOUT_GENDER), "leche<n>", "<n>")


@pytest.mark.parametrize(
    ("left", "right", "direction"),
    [("casa<n><f>", "home<n>", "RL"), ("hogar<n><m>", "house<n>", "LR"), ("hogar<n><m>", "home<n>", "")],
)
def test_the_direction_offered_gives_no_word_a_second_translation(left, right, direction):
    standing = Standing.of(Catalogue.of(Document(SAMPLE)), Word.of(left), Word.of(right))
    assert (standing.same, standing.direction) == ([], direction)


def test_the_sample_sentences_use_the_samples_words_but_for_the_planted_gaps():
    rows = [line.split("\t") for line in (SAMPLES / "spanish-english.tsv").read_text("utf-8").splitlines()]
    unknown = []
    for name, sentences in zip(("spanish", "english"), zip(*rows, strict=True)):
        dictionary = Dictionary.open(SAMPLES / f"{name}.dix")
        words = {word.strip("¿?.,") for sentence in sentences for word in sentence.split()}
        unknown += sorted(word for word in words if not dictionary.analyse(word))
    assert unknown == ["nose", "paw"]
