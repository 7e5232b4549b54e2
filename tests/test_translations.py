"""The interface's words all go through the catalogue, and the Spanish one is whole."""

import re
import runpy

import pytest
from PySide6.QtCore import QTranslator
from toolkit import SAMPLES
from untranslated import prose

from workbench import messages
from workbench.formats.qt_catalogue import translations, translator
from workbench.messages import number, plural, tr
from workbench.shipped import TRANSLATIONS

ROOT = SAMPLES.parent
SOURCE = ROOT / "workbench"
SPANISH = TRANSLATIONS / "es.ts"


@pytest.fixture(scope="module")
def in_source():
    return runpy.run_path(str(ROOT / "tools" / "translations.py"))["all_messages"]()


@pytest.fixture
def spanish():
    messages.use(translator(SPANISH))
    yield
    messages.use(None)


def fields(text):
    return set(re.findall(r"\{\w+(?::[^{}]*)?\}", text))


def test_no_prose_escapes_translation():
    english_only = {*SOURCE.glob("cli/**/*.py"), SOURCE / "__init__.py", SOURCE / "dictionary.py"}
    paths = sorted(set(SOURCE.rglob("*.py")) - english_only)
    assert [f"{path}:{line}: {text}" for path in paths for line, text in prose(path)] == []


def test_prose_is_told_from_names(tmp_path):
    path = tmp_path / "page.py"
    path.write_text('"""A page."""\nlabel("Add word", "add-word", "Ctrl+D", tr("Skip"), f"{n} forms")\n')
    assert prose(path) == [(2, "Add word"), (2, "{} forms")]


def test_the_spanish_catalogue_has_exactly_the_sources_texts(in_source):
    assert set(translations(SPANISH)) == {(each.text, each.sense) for each in in_source}


def test_a_translation_has_the_fields_of_its_text(in_source):
    catalogue = translations(SPANISH)
    for text, sense, singular in in_source:
        forms = catalogue[text, sense]
        assert len(forms) == (2 if singular else 1), text
        assert fields(forms[-1]) == fields(text), text
        assert fields(forms[0]) <= fields(text) | {"{n}"}, text


def test_qt_and_the_workers_read_the_same_words(in_source):
    compiled, plain = QTranslator(), translator(SPANISH)
    assert compiled.load(str(SPANISH.with_suffix(".qm")))
    for text, sense, singular in in_source:
        for count in (0, 1, 2) if singular else (-1,):
            assert compiled.translate(messages.CONTEXT, text, sense, count) == plain(text, sense, count)


def test_english_needs_no_catalogue():
    assert [plural(n, "{n} state", "{n} states") for n in (1, 3324)] == ["1 state", "3,324 states"]
    assert tr("Save the changes to {file}?", file="{a}.dix") == "Save the changes to {a}.dix?"


@pytest.mark.usefixtures("spanish")
def test_spanish_has_its_own_plurals_and_numbers():
    assert [plural(n, "{n} state", "{n} states") for n in (1, 3324)] == ["1 estado", "3\xa0324 estados"]
    assert number(0.125, ".1%") == "12,5%"
    assert tr("A new text, {share:.1f}, in {file}", share=1.5, file="a.dix") == "A new text, 1,5, in a.dix"
