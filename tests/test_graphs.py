"""A graph shows the transducer that is compiled, however it is folded, and nothing in it overlaps."""

import json
import math
from itertools import combinations

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from lxml import etree
from oracles import NaiveExpansion, sizes_by_the_papers_method
from random_dictionaries import Section, dictionaries, xml
from toolkit import CASES, dix, noun

from workbench.compiler.options import Options
from workbench.dix.document import Document, Splice
from workbench.live.engine import Engine
from workbench.paradigms.graph import export
from workbench.paradigms.graph.drawing import LABEL_HEIGHT, RADIUS
from workbench.paradigms.graph.picture import Picture, Request
from workbench.paradigms.graph.topic import GraphTopic, question

BASQUE = (CASES / "basque-genitives.dix").read_text("utf-8")
LONGEST = 7

foldings = st.none() | st.lists(st.sampled_from(["p0", "p1", "p2", "p3"]))


def picture(text, paradigm="", **fields):
    """Of a paradigm, or else of the first entry."""
    document = Document(text)
    offset = -1 if paradigm else document.pieces.offset_of(document.entries()[0])
    return GraphTopic(Engine(document)).picture(Request(paradigm, offset, **fields))


def labels(shown, lit=False):
    arcs = shown.drawing.arcs
    return sorted(arc.input + arc.output for arc in (map(arcs.__getitem__, shown.lit) if lit else arcs))


def one_entry(model):
    return model._replace(sections=[Section("main", "standard", model.sections[0].rows[:1])])


@given(dictionaries(weights=False, filters=False).map(one_entry), st.sampled_from(["lr", "rl"]))
def test_an_unfolded_graph_is_the_minimal_transducer(model, direction):
    ((states, arcs),) = sizes_by_the_papers_method(model, Options(direction)).values()
    shown = picture(xml(model), direction=direction, unfolded=None, every_state=True)
    assert shown.too_large or len(shown.drawing.states) == states
    assert f", {arcs:,} arc" in shown.summary


@given(dictionaries(filters=False, letters="ab").map(one_entry), foldings, st.data())
def test_a_word_lights_a_way_from_the_start_to_its_ends_however_the_graph_is_folded(model, unfolded, data):
    paths = sorted(NaiveExpansion(model, Options(), LONGEST).sections["main@standard"])
    assume(paths)
    word, reading = map("".join, zip(*data.draw(st.sampled_from(paths))))
    shown = picture(xml(model), unfolded=unfolded, word=word, path_only=data.draw(st.booleans()))
    start, _, readings = shown.verdict.partition(" → ")
    assert start == f"✓ {word}"
    assert {reading, "…"} & set(readings.split("  /  "))
    lit = [shown.drawing.arcs[number] for number in shown.lit]
    forwards, backwards = {0}, set(shown.ends)
    for _ in lit:
        forwards |= {arc.target for arc in lit if arc.source in forwards}
        backwards |= {arc.source for arc in lit if arc.target in backwards}
    assert forwards == backwards == {end for arc in lit for end in arc[:2]}


@given(dictionaries(filters=False).map(one_entry), foldings, st.booleans())
def test_nothing_overlaps_and_only_back_arcs_point_left(model, unfolded, every_state):
    drawing = picture(xml(model), unfolded=unfolded, every_state=every_state).drawing
    assume(drawing)
    states = {state.number: state for state in drawing.states}
    boxes = [(state.x, state.y, RADIUS, RADIUS) for state in drawing.states]
    boxes += [(arc.x, arc.y, arc.width / 2, LABEL_HEIGHT / 2) for arc in drawing.arcs]
    for one, other in combinations(boxes, 2):
        assert abs(one[0] - other[0]) >= one[2] + other[2] or abs(one[1] - other[1]) >= one[3] + other[3]
    for arc in drawing.arcs:
        source, target = states[arc.source], states[arc.target]
        assert arc.backwards == (target.x <= source.x)
        assert math.dist(arc.points[0], (source.x, source.y)) == pytest.approx(RADIUS, abs=1)
        assert math.dist(arc.head[0], (target.x, target.y)) == pytest.approx(RADIUS, abs=1)
        assert all(0 <= x <= drawing.width and 0 <= y <= drawing.height for x, y in arc.points)


def test_runs_are_joined_sets_are_merged_and_blanks_can_be_seen():
    entry = '<e><i>a<b/>b</i><re>[0-9x]+</re><p><l>\u064e</l><r><s n="n"/></r></p></e>'
    assert labels(picture(dix(entry))) == ["[0-9x]", "[0-9x]", "a␣b", "◌\u064e:<n>"]
    assert labels(picture(dix(noun("cat")), unfolded=None)) == ["cat", "s:<n><pl>", "ε:<n><sg>"]


def test_a_cyclic_paradigm_is_a_box_until_it_is_unfolded_into_back_arcs():
    folded = picture(BASQUE, "(en|aren)*a", word="arenena")
    assert "+ (en|aren)+" in labels(folded, lit=True)
    assert not any(arc.backwards for arc in folded.drawing.arcs)
    unfolded = picture(BASQUE, "(en|aren)*a", word="arenena", unfolded=folded.folded)
    assert sum(arc.backwards for arc in unfolded.drawing.arcs) == 2
    assert unfolded.verdict == folded.verdict == "✓ arenena → <det><sg>+<gen><det><pl>+<gen><det><sg>+<abs>"


@pytest.mark.parametrize(
    ("paradigm", "word", "verdict", "lit"),
    [
        ("", "cats", "✓ cats → cat<n><pl>", ["cat", "s:<n><pl>"]),
        ("", "ca", "… ca is only the beginning of a path", ["cat"]),
        ("", "catz", "✗ No path goes on from cat with z", ["cat"]),
        ("", "dog", "✗ No path reads dog", []),
        ("noun", "dogs", "✓ (dog)s → <n><pl>", ["s:<n><pl>"]),
        ("prefix", "undo", "✓ un(do) → <v>", ["un:<v>"]),
    ],
)
def test_the_verdict_on_a_word_says_how_far_it_gets(paradigm, word, verdict, lit):
    text = dix(noun("cat"), paradigms='<pardef n="prefix"><e><p><l>un</l><r><s n="v"/></r></p></e></pardef>')
    shown = picture(text, paradigm, word=word, unfolded=None)
    assert (shown.verdict, labels(shown, lit=True)) == (verdict, lit)


def test_the_generator_reads_tags_and_has_the_rows_that_the_analyser_lacks():
    text = dix(paradigms='<pardef n="p"><e r="RL"><p><l>en</l><r><s n="pl"/></r></p></e></pardef>')
    assert "no rows that the analyser can use" in picture(text, "p").notice
    assert picture(text, "p", direction="rl", word="<pl>").verdict == "✓ <pl> → en"


def test_a_graph_too_large_to_draw_says_so_and_still_shows_the_path_of_a_word():
    rows = "".join(f"<e><p><l>{n}</l><r>{n * n}</r></p></e>" for n in range(2000))
    text = dix(paradigms=f'<pardef n="squares">{rows}</pardef>')
    assert picture(text, "squares").notice.startswith("This graph is too large to draw")
    shown = picture(text, "squares", word="1234")
    assert labels(shown) == ["1", "234:522756"]  # 1 is a form too, so its final state stays


def test_a_graph_too_large_to_build_says_what_to_do():
    levels = ['<pardef n="p0"><e><i>a</i></e></pardef>']
    levels += [f'<pardef n="p{n + 1}"><e><par n="p{n}"/><par n="p{n}"/></e></pardef>' for n in range(25)]
    text = dix(paradigms="".join(levels))
    assert picture(text, "p25", unfolded=None).notice.endswith("too large to build. Fold some paradigms.")
    assert labels(picture(text, "p25")) == ["+ p24", "+ p24"]


def test_a_faulty_entry_gives_its_error():
    assert "Paradigm nuon is not defined" in picture(dix('<e><i>cat</i><par n="nuon"/></e>')).notice


def test_an_interrupted_answer_is_finished_later_and_follows_edits():
    document = Document(dix(noun("cat")))
    topic, text = GraphTopic(Engine(document)), question({"view": Request("noun")})

    def interrupt():
        raise InterruptedError

    def answer():
        return Picture.from_json(json.loads(json.dumps(topic.answer(text, lambda: None)))["view"])

    with pytest.raises(InterruptedError):
        topic.answer(text, interrupt)
    assert labels(answer()) == ["s:<n><pl>", "ε:<n><sg>"]
    at = document.text.index("<l>s<") + 3
    document.apply([Splice(at, at + 1, "z")])
    assert labels(answer()) == ["z:<n><pl>", "ε:<n><sg>"]


def test_exports_keep_the_users_text_as_text_and_the_words_path_marked():
    shown = picture(dix('<e><p><l>"&amp;lt;\\</l><r>&lt;b&gt;</r></p><par n="noun"/></e>'), word='"&lt;\\s')
    root = etree.fromstring(export.svg(shown.drawing, "</title>\x01", shown.lit).encode())
    assert root.findtext("{*}title") == "</title>U+0001"
    assert '"&lt;\\:<b>' in ["".join(text.itertext()) for text in root.iter("{*}text")]
    assert [path.get("stroke-width") for path in root.findall("{*}g/{*}path")] == ["3", "3"]
    lines = export.dot(shown.drawing, 'a"b', shown.lit).splitlines()
    assert lines[0] == 'digraph "a\\"b" {'
    assert '  0 -> 6 [label="\\"&amp;lt;\\\\:<b>", penwidth=3];' in lines
    assert {"  7 [shape=doublecircle];", '  box1 [shape=box, label="+ noun", penwidth=3];'} <= set(lines)
