"""`dix language`, and setting foreign lines aside."""

import json
import subprocess
import sys

import pytest
from toolkit import SAMPLES, dix, noun

from workbench.cli.common import open_document
from workbench.corpus.language import ForeignLines, Language
from workbench.dix.document import Document

FILES = [str(SAMPLES / f"{name}.dix") for name in ("spanish", "basque", "swahili")]
SPANISH = ["la casa de los niños es muy grande", "el perro come en la casa", "yo no tengo los libros"]
SWAHILI = "watoto wanasoma vitabu vizuri na mwalimu wao anaandika barua ndefu kwa wazazi wote"


def language(*arguments, text):
    command = [sys.executable, "-m", "workbench.cli", "language", *arguments]
    done = subprocess.run(command, input=text, capture_output=True, check=False)
    return done.returncode, done.stdout.decode().splitlines(), done.stderr.decode()


@pytest.fixture(scope="module")
def spanish():
    return Language(open_document(FILES[0]))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_each_line_gets_its_dictionary_even_if_no_word_is_known(encoding):
    lines = [
        "Las luces de la casa",
        "etxeko txakurra",
        "",
        "watu wanasoma",
        "desconocimientos",
        "wamechanganyikiwa",
    ]
    answer = language(*FILES, text="\r\n".join(lines).encode(encoding))
    assert answer == (0, [FILES[0], FILES[1], "", FILES[2], FILES[0], FILES[2]], "")


def test_json_gives_the_chance_and_null_for_a_line_without_words():
    sure, none = map(json.loads, language("--json", *FILES[:2], text="el niño y la luz\n1 2 3\n".encode())[1])
    assert (sure["dictionary"], none) == (FILES[0], {"dictionary": None, "chance": None})
    assert 0.99 < sure["chance"] <= 1


def test_text_in_a_code_page_is_refused_at_its_line():
    status, _, message = language(FILES[0], text="luz\nniño\n".encode("latin-1"))
    assert (status, message) == (1, "standard input:2: this is not UTF-8; save the text in that encoding\n")


def test_a_name_counts_less_than_the_function_word_beside_it(spanish):
    swahili = Language(open_document(FILES[2]))
    line = "con Wanyama"
    assert spanish.affinity(line) > swahili.affinity(line)
    assert spanish.affinity(line.lower()) < swahili.affinity(line.lower())


def test_foreign_lines_are_told_with_one_dictionary(spanish):
    judge = ForeignLines(spanish, sample=SPANISH)
    assert [judge.is_foreign(line) for line in (SWAHILI, "это совсем другой язык")] == [True, True]
    assert not any(map(judge.is_foreign, [*SPANISH, "la fotosíntesis de las cianobacterias", ""]))


def test_a_young_dictionary_sets_nothing_aside():
    judge = ForeignLines(Language(Document(dix(noun("casa")))), sample=SPANISH)
    assert not any(map(judge.is_foreign, [*SPANISH, " ".join(SPANISH) * 3]))
