"""Reading a corpus, counting it as lt-proc does, and following edits from its index."""

import bz2
import gzip
import json
import lzma
import re
import sqlite3
import unicodedata
from collections import Counter
from contextlib import closing, suppress
from itertools import count
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from toolkit import dix, file_holding, lt_comp, lt_proc, noun

from workbench import cli
from workbench.corpus import cores, texts, topic
from workbench.corpus.index import Index, word_counts
from workbench.corpus.job import corpus_job
from workbench.corpus.phrases import PhraseCounter, Plan
from workbench.corpus.shared_guesser import guesser_of
from workbench.corpus.texts import Texts, sentences
from workbench.corpus.topic import CoverageTopic, asking
from workbench.dix.document import Document, Splice
from workbench.effort import quiet
from workbench.errors import DixError
from workbench.live.engine import Engine

PETS = dix(
    *map(noun, ["cat", "dog", "fox"]),
    '<e><i>hot<b/>dog</i><par n="noun"/></e>',
    '<e><i>dog<b/>eat<b/>dog</i><par n="noun"/></e>',
    '<e><p><l>dogs</l><r>dog<s n="v"/></r></p></e>',
)
SPANISH = "El niño comió.\n¿Y tú?\n"
WORDS = ["cat", "Cats", "dog", "dogs", "hot", "HOT DOGS", "eat", "owl", "owls", "x1", "é"]
PROSE = st.lists(st.tuples(st.sampled_from(WORDS), st.sampled_from([" ", " ", " ", "\n", ", ", "-", "  "])))


@pytest.fixture
def coverage(tmp_path, capfd):
    def run(text, *options):
        (tmp_path / "pets.dix").write_text(PETS)
        (tmp_path / "text").write_bytes(text if isinstance(text, bytes) else text.encode())
        status = cli.run(["coverage", *options, str(tmp_path / "pets.dix"), str(tmp_path / "text")])
        return status, *capfd.readouterr()

    return run


def indexed(text_file, dictionary=PETS, **more):
    request = {
        "text": dictionary,
        "name": "pets.dix",
        "paths": [str(text_file)],
        "others": [],
        "afresh": False,
    }
    return corpus_job(request | {"cache": str(Path(text_file).parent / "cache")} | more, quiet)


def answered(asked, index, checkpoint=lambda: None):
    while (answer := asked.answer(asking(index, False, 100), checkpoint))["unfinished"]:
        pass
    return answer


def unknown_in(answer):
    return {form: times for row in answer["rows"] for form, times in row["forms"].items()}


@pytest.mark.parametrize(
    "content",
    [
        *(SPANISH.encode(codec) for codec in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")),
        *(pack(SPANISH.encode()) for pack in (gzip.compress, bz2.compress, lzma.compress)),
        *(SPANISH.replace("\n", end).encode() for end in ("\r\n", "\r", "\n\n \n")),
        unicodedata.normalize("NFD", SPANISH).encode(),
        "El niño comió.\n".encode() + "¿Y tú?".encode("cp1252"),
    ],
)
def test_a_text_reads_the_same_however_it_was_saved(content):
    with file_holding(content, "text") as path:
        assert list(sentences([path])) == ["El niño comió.", "¿Y tú?"]


def test_letters_and_line_ends_survive_the_edges_of_blocks(tmp_path, monkeypatch):
    monkeypatch.setattr(texts, "BLOCK_BYTES", 5)
    (tmp_path / "text").write_bytes(SPANISH.replace("\n", "\r\n").encode() * 5)
    assert "".join(Texts([tmp_path]).blocks()) == SPANISH * 5


@pytest.mark.parametrize("page", ["cp1251", "koi8-r"])
def test_the_letters_of_the_language_tell_the_code_page(tmp_path, page):
    (tmp_path / "text").write_bytes("Мама мыла раму, а папа читал\n".encode(page))
    corpus = Texts([tmp_path], "абвгдежзийклмнопрстуфхцчшщъыьэюя")
    assert list(corpus.blocks()) == ["Мама мыла раму, а папа читал\n"]
    assert corpus.notes == [f"{tmp_path / 'text'}:1: the text is not in UTF-8, and is read as {page}"]


def test_a_treebank_gives_its_sentences_as_written(tmp_path):
    rows = [("1", "Viene", "_"), ("2-3", "del", "_"), ("2", "de", "_"), ("3", "el", "_"), ("3.1", "es", "_")]
    rows += [("4", "mar", "SpaceAfter=No"), ("5", ".", "_")]
    sentence = "# sent_id = 1\n" + "".join(
        "\t".join([n, form, *"_" * 7, misc]) + "\n" for n, form, misc in rows
    )
    (tmp_path / "bank.gz").write_bytes(gzip.compress(f"{sentence}\n{sentence}".encode()))
    assert list(sentences([tmp_path])) == ["Viene del mar."] * 2


def test_a_folder_is_read_without_its_hidden_and_binary_files(tmp_path):
    for name, content in {"a": b"one", "b/c": b"two", ".git/d": b"no", "e.pdf": b"%PDF-1.4"}.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(content)
    corpus = Texts([tmp_path])
    assert list(corpus.blocks()) == ["one\ntwo\n"]
    assert "e.pdf:1: this is not plain text" in corpus.notes[0]


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (gzip.compress(b"cats and dogs")[:-9], [], "text:1: the packed file is damaged"),
        (b"PK\x03\x04", [], "text:1: this is not plain text"),
        (b"cat\n\xff", ["--encoding", "ascii"], "text:2: the text is not in ASCII"),
        (b"cat", ["--encoding", "zip"], 'The encoding "zip" is not known'),
    ],
)
def test_what_cannot_be_read_is_explained(coverage, content, options, message):
    status, output, errors = coverage(content, *options)
    assert (status, output) == (1, "")
    assert message in errors


def test_the_command_lists_unknown_words_by_frequency(coverage):
    text = "emu owl, hot dogs\nowl dogs\n"
    report = json.loads(coverage(text, "--json")[1])
    assert (report["tokens"], report["known"], report["ambiguous"]) == (5, 2, 1)
    assert report["unknown"] == [["owl", 2], ["emu", 1]]
    assert coverage(text, "--top", "1")[1].split()[-3:] == ["2", "80.00%", "owl"]
    assert json.loads(coverage("", "--json")[1])["tokens"] == 0


@settings(max_examples=25)
@given(PROSE)
def test_the_counts_are_those_of_lt_proc(prose):
    text = "cat " + "".join(word + blank for word, blank in prose) + "\n"
    units = [unit.split("/") for unit in re.findall(r"\^(.*?)\$", lt_proc(lt_comp(PETS), text))]
    with file_holding(text, "text") as path:
        answer = answered(CoverageTopic(Engine(Document(PETS))), indexed(path)["index"])
    assert answer["figures"]["tokens"] == len(units)
    assert answer["figures"]["ambiguous"] == sum(len(unit) > 2 for unit in units)
    assert unknown_in(answer) == Counter(unit[0] for unit in units if unit[1][0] == "*")


def test_coverage_follows_edits_without_the_corpus_however_often_it_is_interrupted(tmp_path, monkeypatch):
    monkeypatch.setattr(topic, "SHELF", 2)
    (tmp_path / "text").write_text("Owls, owl cats (cat) hot dog emu-owl foxes\n")
    index, document = indexed(tmp_path / "text")["index"], Document(PETS)
    (tmp_path / "text").unlink()
    asked = CoverageTopic(Engine(document))

    def interrupt(after):
        calls = count()

        def checkpoint():
            if next(calls) == after:
                raise InterruptedError

        with suppress(InterruptedError):
            answered(asked, index, checkpoint)

    edits = [
        (noun("cat"), noun("owl")),
        ("<l>s</l>", "<l>es</l>"),
        ("hot<b/>dog", "emu"),
        ("<e lm", "<!-- <e lm"),
    ]
    seen = []
    for old, new in [("", ""), *edits]:
        at = document.text.index(old)
        document.apply([Splice(at, at + len(old), new)])
        for after in range(1, 5):
            interrupt(after)
        followed, fresh = (
            answered(asked, index),
            answered(CoverageTopic(Engine(Document(document.text))), index),
        )
        assert (followed["figures"], unknown_in(followed)) == (fresh["figures"], unknown_in(fresh))
        seen.append(sorted(unknown_in(followed)))
    assert seen[1] == ["cat", "cats", "emu", "foxes"]
    assert seen[3] == ["Owls", "cat", "cats", "hot"]


def test_helpers_count_as_one_process_does(monkeypatch):
    monkeypatch.setattr("os.sched_getaffinity", lambda _: {0, 1}, raising=False)
    blocks, plan = [f"hot dogs and {number} cats\n" for number in range(20)], Plan(PETS)
    shared = list(cores.counted_blocks(plan, iter(blocks)))
    *alone, last = map(PhraseCounter(plan).count, [*blocks, ""])
    assert shared[: len(blocks)] == alone
    assert sum((Counter(each["own"]) for each in shared), Counter()) == last["own"]
    assert last["own"]["hot dogs"] == len(blocks)


def test_counts_are_handed_over_when_many_are_held(monkeypatch):
    monkeypatch.setattr("workbench.corpus.phrases._MAX_HELD", 4)
    counter = PhraseCounter(Plan(PETS))
    given = [counter.count(block)["own"] for block in ("cats cats\n", "cats a b c d\n", "cats\n", "")]
    assert [counts.get("cats") for counts in given] == [None, 3, None, 1]


def test_multiwords_are_found_in_a_dictionary_with_an_error():
    counter = PhraseCounter(Plan(PETS.replace("<e", '<e><par n="missing"/></e><e', 1)))
    counter.count("hot dogs and cats\n")
    assert counter.count("")["own"] == {"hot dogs": 1, "and": 1, "cats": 1}


def test_a_word_that_is_only_generated_is_offered_for_analysis(tmp_path):
    text = dix(noun("cat"), noun("dog"), noun("owl").replace("<e", '<e r="RL"', 1))
    (tmp_path / "text").write_text("owl owls\n")
    answer = answered(CoverageTopic(Engine(Document(text))), indexed(tmp_path / "text", text)["index"])
    (entry,) = answer["rows"][0]["offers"][0].entries
    assert (entry.lemma, entry.paradigms, entry.attributes) == ("owl", ["noun"], {"r": "LR"})


def test_an_engine_has_one_guesser():
    engine = Engine(Document(PETS))
    guesser = guesser_of(engine)
    assert guesser_of(engine) is guesser
    assert guesser_of(Engine(Document(PETS))) is not guesser


def test_an_index_is_used_again_until_the_text_changes(tmp_path):
    (tmp_path / "text").write_text("Cats, cats and well-fed cats.\n")
    first = indexed(tmp_path / "text")["index"]
    assert dict(word_counts(first)) == {"Cats": 1, "cats": 2, "and": 1, "well": 1, "fed": 1, "well-fed": 1}
    assert indexed(tmp_path / "text")["index"] == first
    (tmp_path / "text").write_text("किताबें\n")
    assert dict(word_counts(indexed(tmp_path / "text")["index"])) == {"किताबें": 1}


def test_an_index_that_is_damaged_or_of_another_version_is_made_again(tmp_path):
    (tmp_path / "text").write_text("cats\n")
    first = indexed(tmp_path / "text")["index"]
    with closing(sqlite3.connect(first)) as base:
        base.execute("PRAGMA user_version = 99")
    second = indexed(tmp_path / "text")["index"]
    Path(second).write_bytes(b"rubbish")
    with pytest.raises(DixError, match="read the corpus again"):
        Index(second)
    assert "read the corpus again" in answered(CoverageTopic(Engine(Document(PETS))), second)["error"]
    assert word_counts(indexed(tmp_path / "text")["index"])["cats"] == 1


def test_the_code_page_of_ansi_is_detected(tmp_path):
    (tmp_path / "text").write_bytes("мама мыла раму".encode("cp1251"))
    assert list(Texts([tmp_path], "амылру", "ANSI").blocks()) == ["мама мыла раму\n"]
