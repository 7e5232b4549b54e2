"""The shipped Spanish grammar, on the sample dictionary. The sentences are model-written."""

import pytest
from toolkit import SAMPLES

from workbench.cli.common import open_document
from workbench.live.engine import Engine
from workbench.sentences.grammar import read_grammar
from workbench.sentences.grammar_file import read_grammar_text
from workbench.sentences.reading import LatticeReader
from workbench.sentences.rewriting import apply

GRAMMAR = read_grammar(read_grammar_text("spa"))

# Words in brackets are not the unit's own.
IDIOMS = {
    "dar por sentado": "da [siempre muchas cosas] por sentadas",
    "dar por hecho": "dándolo [ya] por hecho",
    "dar a conocer": "dieron [ayer su decisión] a conocer",
    "echar de menos": "echo [mucho] de menos [la ciudad]",
    "llevar a cabo": "llevaron [el trabajo] a cabo",
    "pasar por alto": "pasó [esto] por alto",
    "poner de manifiesto": "puso [el problema] de manifiesto",
    "poner en duda": "[nadie] pone [tus palabras] en duda",
    "poner en marcha": "ponerlo [hoy] en marcha",
    "poner en peligro": "pusieron [la vida de los niños] en peligro",
    "tener en cuenta": "ten [siempre esto] en cuenta",
    "tomar en serio": "toma [muy] en serio [su trabajo]",
    "correr un riesgo": "corrió [en aquel momento] un [enorme] riesgo",
    "correr el riesgo": "corres [también] el riesgo [de caer]",
    "dar las gracias": "dio [a su madre] las gracias",
    "echar un vistazo": "echó [al libro] un [último] vistazo",
    "tomar una decisión": "tomaron [ayer] una [muy buena] decisión",
    "meter la pata": "metí [yo] la pata",
    "tomar el pelo": "tomaba [siempre a su hermano] el pelo",
    "valer la pena": "valdrá [mucho] la pena",
    "hacer caso": "[no] hizo [nunca] caso",
    "hacer falta": "hace [mucha] falta",
    "prestar atención": "prestaban [muy poca] atención",
    "tener razón": "tiene [usted] razón",
    "dar lugar": "dio [después] lugar [a dudas]",
    "formar parte": "forma [ya] parte [del grupo]",
    "tener lugar": "tendrá [mañana] lugar",
    "darse cuenta": "se dio [entonces] cuenta",
}


@pytest.fixture(scope="module")
def found():
    reader = LatticeReader(Engine(open_document(str(SAMPLES / "spanish.dix"))).machine("lr"))
    return lambda sentence: apply(GRAMMAR.rules, reader.lattice(sentence.replace("[", "").replace("]", "")))


def own_words(sentence):
    return " ".join(piece.rpartition("]")[2] for piece in sentence.split("[")).split()


def test_every_rule_is_sound_and_has_a_sentence():
    assert not GRAMMAR.faults
    assert {rule.name for rule in GRAMMAR.rules} == {"perfect", *(each.replace(" ", "-") for each in IDIOMS)}


@pytest.mark.parametrize(("lemma", "sentence"), IDIOMS.items())
def test_an_idiom_is_found_across_its_gaps(found, lemma, sentence):
    assert [(match.units[0].lemma, match.words) for match in found(sentence)] == [
        (lemma, own_words(sentence))
    ]


@pytest.mark.parametrize(
    ("sentence", "unit"),
    [
        ("[al] habérselo propuesto", "proponer<vblex><inf><perf>"),
        ("habían [ya casi] llegado", "llegar<vblex><pii><p3><pl><perf>"),
        ("habré [yo] dicho", "decir<vblex><fti><p1><sg><perf>"),
        ("ha sido [escrito]", "ser<vbser><pri><p3><sg><perf>"),
        ("ha habido [dudas]", "haber<vbhaver><pri><p3><sg><perf>"),
        ("han [«]perdido[»]", "perder<vblex><pri><p3><pl><perf>"),
    ],
)
def test_a_compound_tense_has_the_participles_lemma_and_the_auxiliarys_tense(found, sentence, unit):
    assert [(match.units[0].written(), match.words) for match in found(sentence)] == [
        (unit, own_words(sentence))
    ]


@pytest.mark.parametrize(
    ("sentence", "lemmas"),
    [
        ("ha corrido un riesgo", ["correr", "correr un riesgo"]),
        ("haberse dado cuenta", ["dar", "darse cuenta"]),
        ("habiéndolo siempre tenido en cuenta", ["tener", "tener en cuenta"]),
    ],
)
def test_idioms_are_found_in_compound_tenses(found, sentence, lemmas):
    assert [match.units[0].lemma for match in found(sentence)] == lemmas


@pytest.mark.parametrize(
    "sentence",
    [
        "corrió hasta la casa y vio un riesgo",
        "corrió porque había un riesgo",
        "corrió mientras un riesgo crecía",
        "corrió, un riesgo",
        "corrió hacia un riesgo",
        "da lo que tiene por sentado",
        "tiene un libro. En cuenta",
        "tiene dinero en la cuenta",
        "tiene en este lugar una casa",
        "metió la otra pata",
        "dio cuenta del trabajo",
        "hay escrito un nombre",
        "había escritas dos palabras",
        "había un libro abierto",
        "ha de ser escrito",
    ],
)
def test_what_only_looks_like_a_unit_is_left_alone(found, sentence):
    assert found(sentence) == []
