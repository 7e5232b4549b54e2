"""GIATI: alignment, the smoothed model, unknown words, BLEU and the model's file."""

import json
from itertools import product
from math import prod
from pathlib import Path

import pytest
import sacrebleu
from hypothesis import given
from hypothesis import strategies as st

from workbench.errors import DixError
from workbench.translation.alignment import MAX_WORDS, align
from workbench.translation.stochastic.bleu import bleu
from workbench.translation.stochastic.learning import learn, split_scores
from workbench.translation.stochastic.model import Model
from workbench.translation.stochastic.tokens import joined, tokens
from workbench.translation.stochastic.transducer import EDGE, Symbol, Transducer, extended, numbered

NOUNS = {"casa": "house", "mesa": "table", "silla": "chair", "puerta": "door", "llave": "key"}
ADJECTIVES = {"roja": "red", "nueva": "new", "vieja": "old", "": ""}
PAIRS = [
    (
        f"{ask} la {noun} {adjective}.".replace(" .", "."),
        f"{asked} the {ADJECTIVES[adjective]} {NOUNS[noun]}.".replace("  ", " "),
    )
    for (ask, asked), noun, adjective in product([("quiero", "I want"), ("veo", "I see")], NOUNS, ADJECTIVES)
]
STEMS = ["cant", "mir", "tom", "lav", "pas", "gan", "pint", "toc"]
VERBS = [f"{start}{stem}an" for start in ("", "re") for stem in STEMS]
GLOSSES = [(f"ellos {verb} hoy", f"X-ELLOS {verb[:-1].upper()}R HOY") for verb in VERBS]


@pytest.fixture(scope="module")
def model():
    return learn([pair for pair in PAIRS if pair[0] != "veo la mesa roja."]).model


def test_words_are_aligned_across_a_change_of_order():
    cut = [(tokens(source), tokens(target)) for source, target in PAIRS]
    assert (cut[0][1], align(cut)[0][3:]) == (["I", "want", "the", "red", "house", "\x1f."], [3, 2, 4])


def test_a_target_word_waits_for_those_before_it():
    assert extended(["la", "casa", "roja"], ["the", "red", "house"], [0, 2, 1]) == [
        Symbol("la", ("the",)),
        Symbol("casa", ()),
        Symbol("roja", ("red", "house")),
    ]


def test_a_new_sentence_is_translated_with_its_path(model):
    translation = model.translate("veo la mesa roja.")
    assert translation.text == "I see the red table."
    assert [step.word for step in translation.steps] == tokens("veo la mesa roja.")
    assert all(0 < step.probability < 1 for step in translation.steps)
    assert model.translate("").text == ""


@pytest.mark.parametrize(("way", "nouns"), [("copy", ["llavr"]), ("near", ["key"]), ("any", NOUNS.values())])
def test_each_way_with_an_unknown_word(model, way, nouns):
    translation = model.translate("veo la llavr.", way)
    assert translation.text in [f"I see the {noun}." for noun in nouns]
    assert [step.known for step in translation.steps] == [True, True, False, True]


@pytest.mark.parametrize("way", ["endings", "letters"])
def test_case_and_endings_are_learnt_from_the_word_pairs(way):
    assert learn(GLOSSES, unknown=way).model.translate("ellos saltan hoy").text == "X-ELLOS SALTAR HOY"


def test_the_way_with_unknown_words_is_chosen_on_held_out_pairs():
    learnt = learn([(f"{source} ya", f"{target} YA") for source, target in GLOSSES])
    assert learnt.model.unknown == "endings"
    assert learnt.scores["endings"] == pytest.approx(100)
    assert learnt.scores["copy"] < 50


def test_empty_and_endless_pairs_are_left_out_and_named():
    assert learn([PAIRS[0], ("", "a"), ("a " * (MAX_WORDS + 1), "b")]).left_out == [1, 2]
    with pytest.raises(DixError, match="No sentence pair"):
        learn([("a", "")])


_STRINGS = st.lists(
    st.lists(
        st.builds(Symbol, st.sampled_from("ab"), st.sampled_from([(), ("x",), ("y",)])),
        min_size=1,
        max_size=5,
    ),
    min_size=1,
    max_size=6,
)


@given(_STRINGS, st.integers(1, 4))
def test_probabilities_sum_to_one_in_every_state(strings, order):
    transducer = Transducer(*numbered(strings), order)
    for state in transducer.states:
        chances = [transducer.probability(state, symbol) for symbol in range(len(transducer.symbols))]
        assert sum(chances) == pytest.approx(1)
        assert min(chances) > 0


@given(_STRINGS, st.text("ab", max_size=4))
def test_the_search_finds_the_likeliest_path_of_a_bigram_model(strings, text):
    transducer = Transducer(*numbered(strings), 2)
    words = [word for word in text if word in transducer.vocabulary]

    def chance(path):
        states = [transducer.start, *((symbol,) for symbol in path)]
        return prod(map(transducer.probability, states, [*path, EDGE]))

    choices = [[n for n, symbol in enumerate(transducer.symbols) if symbol.word == word] for word in words]
    steps, ending = transducer.best_path(words, [{word: 0.0} for word in words])
    assert prod(step.probability for step in steps) * ending == pytest.approx(
        max(map(chance, product(*choices)))
    )


_SENTENCE = st.lists(
    st.sampled_from(["a", "b", "B", "1", ".", ",", "-", "'", "(", "&amp;", " ", " ", " "])
).map("".join)


@given(st.lists(st.tuples(_SENTENCE, _SENTENCE), min_size=1, max_size=4))
def test_bleu_is_that_of_sacrebleu(pairs):
    outputs, references = zip(*pairs, *pairs[:1])
    outputs = [*outputs[:-1], references[-1]]
    assert bleu(outputs, references) == pytest.approx(sacrebleu.corpus_bleu(outputs, [references]).score)


@given(st.text('ab ¿?."(', max_size=12))
def test_punctuation_goes_back_where_it_was(sentence):
    assert joined(tokens(sentence)) == " ".join(sentence.split())


def test_random_splits_depend_on_the_seed_alone():
    first, again, other = (list(split_scores(PAIRS, 2, seed, 3, "copy")) for seed in (1, 1, 2))
    assert first == again != other


def test_a_model_of_version_1_is_read():
    path = Path(__file__).parent / "cases" / "version-1.model"
    assert Model.load(path).translate("la casa roja X").text == "the red house X"


def test_a_saved_model_translates_alike(model, tmp_path):
    model.save(tmp_path / "m")
    assert Model.load(tmp_path / "m").translate("veo la silla x.") == model.translate("veo la silla x.")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"version": 2}, "later"),
        ({"strings": [[99999]]}, "damaged"),
        ({"unknown": []}, "damaged"),
        (None, "cut short"),
    ],
)
def test_a_bad_model_is_refused_plainly(model, tmp_path, change, cause):
    path = tmp_path / "m"
    model.save(path)
    path.write_text(json.dumps(json.loads(path.read_text()) | change) if change else path.read_text()[:99])
    with pytest.raises(DixError, match=cause):
        Model.load(path)
