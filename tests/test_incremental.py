"""After any edits, everything is as if the text had just been opened; and undo restores every byte."""

import re
from contextlib import suppress
from random import Random
from unittest.mock import patch

from hypothesis import given
from hypothesis import strategies as st
from random_dictionaries import dictionaries, row_xml, rows, sometimes, xml
from toolkit import dix, exported, noun

from workbench import DixError
from workbench.compiler import compiler, trie
from workbench.dix import pieces
from workbench.dix.document import Document, Splice
from workbench.formats.binary_writer import encode
from workbench.live.engine import DIRECTIONS, Engine
from workbench.lookup.completion import next_symbols
from workbench.lookup.machine import readings

NAMES = ["p0", "p1", "p2", "p3"]
FRAGMENTS = [
    *("<", ">", "/", '"', "'", "-", "!", "&", " ", "\n", "\r", "\r\n", "a", "e", "[", "]"),
    *("<!--", "-->", "<!-- note -->", "<e>", "</e>", "<e/>", "<e ", "<i>", "</i>", "<b/>", '<s n="x"/>'),
    *('<pardef n="p0">', '<pardef n="p1" cyclic="true">', "</pardef>", "</pardefs>", "</section>"),
    *('<section id="main" type="postblank">', '<sdef n="x"/>', "<alphabet>", "</alphabet>", "</dictionary>"),
    *("<!DOCTYPE d [", "<![CDATA[", "<?x"),
]
_fragments = st.lists(st.sampled_from(FRAGMENTS), max_size=2).map("".join)


def small_blocks():
    """So that a small dictionary has many blocks, and remembers the states of many prefixes."""
    return patch.object(pieces, "BLOCK_PIECES", 4), patch.object(trie, "_WORTH_REMEMBERING", 2)


def raw_splice(draw, text):
    marks = [match.start() for match in re.finditer(r"<|(?<=>)|-|\Z", text)]
    start = draw(st.sampled_from(marks) | st.sampled_from(range(len(text) + 1)))
    length = draw(st.sampled_from([0, 0, 0, 1, 1, 3, 4, 20, 300]))
    return Splice(start, min(start + length, len(text)), draw(_fragments))


def structured_splice(draw, text):
    def new_row():
        return row_xml(draw(rows([name for name in NAMES if f'<pardef n="{name}"' in text])))

    edits = [
        (r"(?=</section>)", new_row),
        (r"(?=</pardef>)", new_row),
        (r"<e\b.*?</e>", new_row),
        (r"<e\b.*?</e>", str),
        (r"(?<=<e)(?=>)", lambda: draw(st.sampled_from([' r="LR"', ' i="yes"', ' w="3"']))),
        (r"(?<=<[ilr]>)", lambda: draw(st.sampled_from("ab"))),
        (r"p\d", lambda: draw(st.sampled_from(NAMES))),
        (r'(?<=<pardef n="p\d")[^>]*', lambda: draw(st.sampled_from(["", ' cyclic="true"']))),
        (r"(?s)<pardef .*?</pardef>", str),
        (r"(?<=<pardefs>)", lambda: f'<pardef n="{draw(st.sampled_from(NAMES))}">{new_row()}</pardef>'),
        (r"<sdef [^>]*>", str),
        (r"(?<=<sdefs>)", lambda: '<sdef n="pl"/>'),
    ]
    pattern, replacement = draw(st.sampled_from(edits))
    spans = [match.span() for match in re.finditer(pattern, text)]
    return Splice(*draw(st.sampled_from(spans)), replacement()) if spans else raw_splice(draw, text)


def layout_of(document):
    numbers = {piece: number for number, piece in enumerate(document.pieces)} | {None: None}
    return [
        (piece.source, piece.gap, numbers[piece.container], document.line_of(piece))
        for piece in document.pieces
    ]


def answers_of(machine):
    """The readings of the first few forms, found by walking the live transducer."""
    answers, waiting = {}, [((), machine.start)]
    for form, paths in waiting:
        if found := readings(machine.finished(paths, False, False)):
            answers[form] = [reading[:2] for reading in found]
        if len(waiting) < 60:
            waiting += [((*form, s), machine.step(paths, s, "")) for s in sorted(next_symbols(paths))]
    return answers


def export_of(engine, direction):
    try:
        return encode(engine.compiler(direction).compiled("test.dix"))[0]
    except DixError as error:
        return str(error)


def assert_as_fresh(engine):
    fresh = Engine(Document(engine.document.text))
    assert layout_of(engine.document) == layout_of(fresh.document)
    for direction in DIRECTIONS:
        assert answers_of(engine.machine(direction)) == answers_of(fresh.machine(direction))
        assert export_of(engine, direction) == export_of(fresh, direction)
    assert engine.problems() == fresh.problems()


@given(dictionaries(most_entries=4), st.sampled_from(["\n", "\r\n"]), st.booleans(), st.data())
def test_an_edited_dictionary_compiles_like_a_fresh_one(model, line_end, collecting, data):
    blocks, prefixes = small_blocks()
    with blocks, prefixes, patch.object(compiler, "GARBAGE_ALLOWED", -(10**9) if collecting else 10**9):
        original = xml(model).replace("\n", line_end)
        document = Document(original)
        engine = Engine(document)
        assert engine.problems() == []
        for _ in range(5):
            action = data.draw(st.sampled_from([structured_splice] * 4 + [raw_splice, None]))
            if action:
                document.apply([action(data.draw, document.text)])
            else:
                document.undo()
            if data.draw(sometimes(4)):  # a question that builds only part of what the edit spoilt
                answers_of(engine.machine("lr"))
            elif not data.draw(sometimes(4)):
                assert_as_fresh(engine)
        while document.can_undo:
            document.undo()
        assert export_of(engine, "lr") == exported(original)


@given(dictionaries(), st.sampled_from(["\n", "\r\n", "\r", ""]), st.data())
def test_any_splices_leave_the_pieces_of_a_fresh_scan_and_can_be_undone(model, line_end, data):
    with small_blocks()[0]:
        texts = [xml(model).replace("\n", line_end)]
        document = Document(texts[0])
        for _ in range(12):
            text, batch = texts[-1], [raw_splice(data.draw, texts[-1])]
            if data.draw(sometimes(4)) and (other := raw_splice(data.draw, text)).start > batch[0].end:
                batch.append(other)
            revision = document.revision
            document.apply(batch)
            for start, end, new in reversed(batch):
                text = text[:start] + new + text[end:]
            assert document.text == text
            assert layout_of(document) == layout_of(Document(text))
            texts += [text] * (document.revision - revision)
        for text in reversed(texts[:-1]):
            document.undo()
            assert document.text == text
        assert layout_of(document) == layout_of(Document(texts[0]))
        assert not document.modified
        for text in texts[1:]:
            document.redo()
            assert document.text == text


def test_commenting_out_hundreds_of_entries_and_back():
    text = dix(*(noun(f"word{number}") for number in range(300)))
    engine = Engine(Document(text))
    assert engine.problems() == []
    start, end = text.index(noun("word20")), text.index(noun("word280"))
    for splice in (
        Splice(start, start, "<!--"),
        Splice(end + 4, end + 4, "-->"),
        Splice(start, start + 4, ""),
    ):
        engine.document.apply([splice])
        assert_as_fresh(engine)


def test_states_that_edits_leave_behind_are_collected(monkeypatch):
    monkeypatch.setattr(compiler, "GARBAGE_ALLOWED", 50)
    engine = Engine(Document(dix(noun("otter"))))
    at = engine.document.text.index("otter</i>")
    for number in range(200):
        engine.document.apply([Splice(at, at + 5, f"{number:05}")])
        assert engine.problems() == []
    assert len(engine.compiler("lr").algebra.states) < 150
    assert_as_fresh(engine)


def test_tidying_in_slices_between_edits_and_questions_keeps_the_store_small_and_right(monkeypatch):
    monkeypatch.setattr("workbench.live.engine._FEW_STATES", 0)
    monkeypatch.setattr("workbench.automata.collector._AT_ONCE", 5)
    looping = '<e><re>[0-9]+x</re><p><l/><r><s n="n"/></r></p></e>'
    engine, random = Engine(Document(dix(noun("otter"), looping)), tidied=True), Random(0)

    def checkpoint():
        if random.random() < 0.3:
            raise InterruptedError

    word, loop = engine.document.text.index("otter</i>"), engine.document.text.index("]+x") + 2
    for _ in range(150):  # so few spellings that states come back while they are being forgotten
        stem, end = "".join(random.choices("ab", k=5)), random.choice("xyz")
        engine.document.apply([Splice(word, word + 5, stem), Splice(loop, loop + 1, end)])
        with suppress(InterruptedError):
            engine.tidy(checkpoint)
        assert_as_fresh(engine)
    states = engine.compiler("lr").algebra.states
    assert len(states) < states.made / 2
