"""Statistics are counted by arithmetic; here they are held against automata that are really built."""

import json
from collections import Counter, defaultdict

import pytest
from hypothesis import given
from oracles import Automaton, NaiveExpansion, _thompson, aligned, is_kept, sizes_by_the_papers_method
from random_dictionaries import dictionaries, xml
from toolkit import CASES, SAMPLES, dix, line_of, lt_expand, noun

from workbench.cli import run
from workbench.compiler.compiler import Compiler
from workbench.compiler.options import Options
from workbench.dix.document import Document
from workbench.paradigms.statistics.job import statistics_job
from workbench.paradigms.statistics.summary import statistics

ANALYSER = Options()


def counted(text):
    return statistics(Compiler(Document(text), ANALYSER))


def by_tag(counts):
    return {
        part["tag"]: (part["lemmas"], part["forms"], part["endless"]) for part in counts["parts_of_speech"]
    }


def built_by_the_paper(model, minimise, reuse):
    """The unminimised automaton of each section, state by state, as sections 4.4 and 4.5 describe it."""
    paradigms, definitions, sections, shared = {}, defaultdict(list), defaultdict(Automaton), {}

    def insert(trie, rows, reuse):
        for parts, attributes in rows:
            parts = [part for part in parts if part[0] in ("par", "re") or aligned(part, ANALYSER)]
            names = {part[1] for part in parts if part[0] == "par"}
            if not is_kept(attributes, ANALYSER) or not names <= paradigms.keys():
                continue
            state = trie.start
            for place, part in enumerate(parts):
                if part[0] == "re":
                    state = trie.copy(state, _thompson(*part[1]).minimised())
                elif part[0] != "par":
                    for pairs in aligned(part, ANALYSER):
                        state = trie.follow(state, pairs)
                elif reuse and place == len(parts) - 1:
                    if (key := (trie, "suffix", part[1])) in shared:
                        trie.arcs.append((state, None, shared[key][0]))
                    else:
                        link = len(trie.arcs)
                        end = trie.copy(state, paradigms[part[1]])
                        shared[key] = trie.arcs[link][2], end
                    state = shared[key][1]
                elif reuse and place == 0:
                    if (key := (trie, "prefix", part[1])) not in shared:
                        shared[key] = trie.copy(state, paradigms[part[1]])
                    state = shared[key]
                else:
                    state = trie.copy(state, paradigms[part[1]])
            trie.finals.add(state)
        return trie

    for name, rows, cyclic in model.paradigms:
        whole = insert(Automaton(), rows, reuse=False)
        if not whole.finals:
            continue
        whole.arcs += [(final, None, whole.start) for final in whole.finals if cyclic]
        definitions[name].append(whole)
        if len(definitions[name]) > 1:
            whole = Automaton()
            for each in definitions[name]:
                whole.arcs += [(whole.start, None, each.start), *each.arcs]
                whole.finals |= each.finals
        paradigms[name] = whole.minimised() if minimise else whole
    for name, kind, rows in model.sections:
        insert(sections[name, kind], rows, reuse)
    return [section for section in sections.values() if section.finals]


@given(dictionaries(weights=False, letters="ab"))
def test_figure_7_has_the_sizes_of_the_automata_that_each_method_builds(model):
    states = counted(xml(model))["states"]
    for column, minimise, reuse in [
        ("no_reuse", False, False),
        ("minimised_paradigms", True, False),
        ("prefix_and_suffix_reuse", True, True),
    ]:
        built = built_by_the_paper(model, minimise, reuse)
        assert states[column] == sum(section.size[0] for section in built)
        assert states["minimum"] == sum(section.minimised().size[0] for section in built)
    assert states["minimum"] == sum(size for size, _ in sizes_by_the_papers_method(model, ANALYSER).values())


def first_tags(model, longest):
    sections = NaiveExpansion(model, ANALYSER, longest).sections.values()
    paths = (path for section in sections for path in section)
    return Counter(next((written[1:-1] for _, written in path if len(written) > 1), "") for path in paths)


@given(dictionaries(loops=False, cycles=False, regexes=False, most_entries=4))
def test_the_forms_of_each_part_of_speech_are_those_of_a_naive_expansion(model):
    counts = counted(xml(model))
    assert {tag: forms for tag, (_, forms, _) in by_tag(counts).items()} == first_tags(model, longest=200)
    assert not counts["endless"]


@given(dictionaries(letters="ab", most_entries=3))
def test_a_part_of_speech_that_is_not_called_endless_has_no_more_forms_than_were_counted(model):
    parts = by_tag(counted(xml(model)))
    for tag, found in first_tags(model, longest=7).items():
        _, forms, endless = parts[tag]
        assert endless or found <= forms


def test_the_forms_of_a_sample_are_the_distinct_pairs_that_lt_expand_lists():
    text = (SAMPLES / "spanish.dix").read_text("utf-8")
    pairs = {line.replace(":>:", ":") for line in lt_expand(text).splitlines() if ":<:" not in line}
    listed = Counter(pair.split("<")[1].split(">")[0] for pair in pairs)
    finite = {
        tag: forms for tag, (_, forms, _) in by_tag(counted(text)).items() if tag in ("n", "adj", "vblex")
    }
    assert finite == {tag: listed[tag] for tag in ("n", "adj", "vblex")}


def test_a_lemma_counts_once_in_each_of_its_parts_of_speech_with_or_without_lm():
    verb = '<e lm="fish"><i>fish</i><p><l/><r><s n="v"/></r></p></e>'
    irregular = '<e><p><l>fishes</l><r>fish<s n="n"/><s n="pl"/></r></p></e>'
    generated = '<e lm="cod" r="RL"><i>cod</i><par n="noun"/></e>'
    counts = counted(dix(noun("fish"), noun("fish"), verb, irregular, generated, "<e><i>etc</i></e>"))
    assert by_tag(counts) == {"n": (1, 3, False), "v": (1, 1, False), "": (1, 1, False)}
    assert [counts[total] for total in ("entries", "entries_left_out", "lemmas", "forms")] == [6, 1, 3, 5]


def test_loops_make_only_their_own_part_of_speech_endless_and_stay_out_of_the_total():
    counts = counted(dix(noun("cat"), '<e><re>[0-9]+|x</re><p><l/><r><s n="v"/></r></p></e>'))
    assert by_tag(counts) == {"n": (1, 2, False), "v": (1, 1, True)}
    assert (counts["forms"], counts["endless"]) == (2, True)
    assert by_tag(counted((CASES / "basque-genitives.dix").read_text("utf-8")))["det"][2]


def test_forms_and_states_beyond_any_listing_are_still_counted(tmp_path, capfd):
    levels = ['<pardef n="p0"><e><i>a</i></e><e><i>b</i></e></pardef>']
    row = '<e><i>{}</i><par n="p{}"/></e>'
    levels += [f'<pardef n="p{n + 1}">{row.format("a", n)}{row.format("b", n)}</pardef>' for n in range(1100)]
    assert counted(dix('<e><par n="p59"/></e>', paradigms="".join(levels[:60])))["forms"] == 2**60
    (path := tmp_path / "deep.dix").write_text(dix('<e><par n="p1100"/></e>', paradigms="".join(levels)))
    assert run(["stats", str(path)]) == 0
    assert "over 1.0 × 10^300" in capfd.readouterr().out


def test_the_command_prints_the_same_figures_for_people_and_as_json(tmp_path, capfd):
    (path := tmp_path / "pets.dix").write_text(dix(noun("cat"), noun("cow")))
    assert run(["stats", str(path), "--json"]) == 0
    assert json.loads(capfd.readouterr().out) == {
        "entries": 2,
        "entries_left_out": 0,
        "paradigms": 1,
        "lemmas": 2,
        "forms": 4,
        "endless": False,
        "parts_of_speech": [{"tag": "n", "description": "Noun", "lemmas": 2, "forms": 4, "endless": False}],
        "states": {"no_reuse": 18, "minimised_paradigms": 16, "prefix_and_suffix_reuse": 11, "minimum": 8},
    }
    assert run(["stats", str(path)]) == 0
    lines = [" ".join(line.split()) for line in capfd.readouterr().out.splitlines()]
    assert {"Forms 4", "n 2 4 Noun", "Minimised paradigms 16 2.0 ×"} <= set(lines)


@pytest.mark.parametrize("flags", [[], ["--json"]])
def test_an_empty_dictionary_has_statistics_too(tmp_path, capfd, flags):
    (path := tmp_path / "empty.dix").write_text(dix())
    assert run(["stats", str(path), *flags]) == 0
    assert "0" in capfd.readouterr().out


def test_the_command_refuses_a_faulty_dictionary_and_the_window_counts_what_is_sound(tmp_path, capfd):
    text = dix(noun("cat"), '<e><i>dog</i><par n="nuon"/></e>')
    (path := tmp_path / "pets.dix").write_text(text)
    assert run(["stats", str(path)]) == 1
    printed = capfd.readouterr()
    assert not printed.out
    assert printed.err.startswith(f"{path}:{line_of(text, 'nuon')}: Paradigm nuon")
    counts = statistics_job({"text": text, "name": "pets.dix"}, lambda share, what: None)
    assert (counts["entries_left_out"], counts["forms"]) == (1, 2)
