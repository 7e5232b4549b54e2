"""The sample dictionaries get their languages right: correct forms both ways, misspelt forms refused."""

import re
from functools import cache
from pathlib import Path

import pytest

from workbench import Dictionary

SAMPLES = Path(__file__).resolve().parent.parent / "sample_dictionaries"

ME = "+me<prn><enc><p1><mf><sg>"
SE = "+se<prn><enc><p3><mf><sp>"
LE = "+le<prn><enc><p3><mf><sg>"
LO = "+lo<prn><enc><p3><m><sg>"

RIGHT = {
    "spanish": {
        "panes": "pan<n><m><pl>",
        "luces": "luz<n><f><pl>",
        "canciones": "canción<n><f><pl>",
        "imágenes": "imagen<n><f><pl>",
        "países": "país<n><m><pl>",
        "francesas": "francés<adj><f><pl>",
        "gran": "grande<adj><apoc><mf><sg>",
        "cantábamos": "cantar<vblex><pii><p1><pl>",
        "comiéramos": "comer<vblex><pis><p1><pl>",
        "vivís": "vivir<vblex><pri><p2><pl>",
        "busqué": "buscar<vblex><ifi><p1><sg>",
        "empiece": "empezar<vblex><prs><p3><sg>",
        "jueguen": "jugar<vblex><prs><p3><pl>",
        "durmió": "dormir<vblex><ifi><p3><sg>",
        "leyeron": "leer<vblex><ifi><p3><pl>",
        "conozco": "conocer<vblex><pri><p1><sg>",
        "dijeron": "decir<vblex><ifi><p3><pl>",
        "hizo": "hacer<vblex><ifi><p3><sg>",
        "tendrán": "tener<vblex><fti><p3><pl>",
        "valgo": "valer<vblex><pri><p1><sg>",
        "valdría": "valer<vblex><cni><p3><sg>",
        "valed": "valer<vblex><imp><p2><pl>",
        "decisiones": "decisión<n><f><pl>",
        "éramos": "ser<vbser><pii><p1><pl>",
        "hay": "haber<vbhaver><pri><impers>",
        "escritas": "escribir<vblex><pp><f><pl>",
        "dámelo": "dar<vblex><imp><p2><sg>" + ME + LO,
        "diciéndole": "decir<vblex><ger>" + LE,
        "decírselo": "decir<vblex><inf>" + SE + LO,
        "hazlo": "hacer<vblex><imp><p2><sg>" + LO,
        "deme": "dar<vblex><imp><p3><sg>" + ME,
        "oírlo": "oír<vblex><inf>" + LO,
        "vámonos": "ir<vblex><imp><p1><pl>+nos<prn><enc><p1><mf><pl>",
        "del": "de<pr>+el<det><def><m><sg>",
        "sin embargo": "sin embargo<adv>",
        "echo de menos": "echar<vblex><pri><p1><sg># de menos",
        "1492": "1492<num>",
    },
    "basque": {
        "etxea": "etxe<n><sg><abs>",
        "etxeetan": "etxe<n><pl><ine>",
        "lanean": "lan<n><sg><ine>",
        "elizetara": "eliza<n><pl><all>",
        "lurra": "lur<n><sg><abs>",
        "ura": "ur<n><sg><abs>",
        "neskei": "neska<n><pl><dat>",
        "mutilarengana": "mutil<n><sg><all>",
        "zaharrekin": "zahar<adj><pl><com>",
        "mutilarena": "mutil<n><sg><gen><sg><abs>",
        "mutilarenarena": "mutil<n><sg><gen><sg><gen><sg><abs>",
        "mutilenarenarenak": "mutil<n><pl><gen><sg><gen><sg><gen><pl><abs>",
        "etxekoarena": "etxe<n><sg><gel><sg><gen><sg><abs>",
    },
    "swahili": {
        "watu": "mtu<n><cl2><pl>",
        "walimu": "mwalimu<n><cl2><pl>",
        "miti": "mti<n><cl4><pl>",
        "macho": "jicho<n><cl6><pl>",
        "vitabu": "kitabu<n><cl8><pl>",
        "vyakula": "chakula<n><cl8><pl>",
        "kizuri": "zuri<adj><cl7>",
        "ndefu": "refu<adj><cl9>",
        "ninasoma": "soma<vblex><p1><sg><pres>",
        "walikisoma": "soma<vblex><p3><pl><past><obj><cl7>",
        "nilimwona": "ona<vblex><p1><sg><past><obj><p3><sg>",
        "hatujafika": "fika<vblex><neg><p1><pl><perf>",
        "anakula": "kula<vblex><p3><sg><pres>",
    },
}

WRONG = {
    "spanish": "luzes canciónes buscé empezé penso dormió conoco hació teneré escribido damelo "
    "diciendole decirselo házlo déme amandolo dálome sentadse",
    "basque": "etxeean lanan elizaa lura paperra mutilean",
    "swahili": "wati vichakula nrefu nasomani nilimona anakikula",
}

SPANISH_PARAGRAPH = """
El sábado por la mañana mi hermana y yo fuimos al mercado del barrio porque no quedaba nada en la nevera.
Había mucha gente, pero encontramos fruta fresca y un pescado bastante barato. Después nos sentamos en una
terraza para tomar un café y hablar de las vacaciones. Ella quiere viajar al norte con sus amigos, aunque
todavía no sabe cuántos días tendrá libres. Cuando empezó a llover, pagamos la cuenta y volvimos a casa
corriendo, muy cansados y contentos.
"""


@cache
def sample(language):
    return Dictionary.open(SAMPLES / f"{language}.dix")


def words(text):
    return re.findall(r"\w+", text.lower())


@pytest.mark.parametrize(
    ("language", "form", "analysis"),
    [(language, *pair) for language in RIGHT for pair in RIGHT[language].items()],
)
def test_right_form_is_analysed_and_is_the_only_one_generated(language, form, analysis):
    assert analysis in sample(language).analyse(form)
    assert sample(language).generate(analysis) == [form]


@pytest.mark.parametrize(
    ("language", "form"), [(language, form) for language in WRONG for form in WRONG[language].split()]
)
def test_wrong_form_is_refused(language, form):
    assert sample(language).analyse(form) == []


@pytest.mark.parametrize(
    ("language", "variant", "standard"),
    [("spanish", "cantases", "cantaras"), ("spanish", "e", "y"), ("swahili", "ninakwenda", "ninaenda")],
)
def test_variant_is_analysed_but_generates_the_standard_form(language, variant, standard):
    [analysis] = sample(language).analyse(variant)
    assert sample(language).generate(analysis) == [standard]


def test_ambiguous_form_has_every_reading():
    assert set(sample("spanish").analyse("fue")) == {"ser<vbser><ifi><p3><sg>", "ir<vblex><ifi><p3><sg>"}


@pytest.mark.parametrize("language", RIGHT)
def test_preview_text_has_no_unknown_word(language):
    text = (SAMPLES / f"{language}.txt").read_text(encoding="utf-8")
    text = text.replace("sin embargo", "")  # A multiword: "embargo" is not listed alone.
    assert [word for word in words(text) if not sample(language).analyse(word)] == []


def test_everyday_spanish_mostly_analyses():
    tokens = words(SPANISH_PARAGRAPH)
    unknown = [word for word in tokens if not sample("spanish").analyse(word)]
    assert len(unknown) <= 0.15 * len(tokens), unknown
