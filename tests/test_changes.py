"""Forms gained and lost: beside a naive expansion and lt-expand, in `dix diff` and in the worker."""

import gc
import re
import subprocess
from itertools import count
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from oracles import NaiveExpansion
from random_dictionaries import Row, dictionaries, xml
from toolkit import SAMPLES, dix, line_of, lt_expand, noun

from workbench import cli
from workbench.checks.changes import git, walk
from workbench.checks.changes.comparison import compare
from workbench.checks.changes.relation import ANALYSED, GENERATED
from workbench.checks.changes.topic import ChangesTopic, Question, tally
from workbench.compiler import compiler
from workbench.compiler.options import Options
from workbench.dix.document import Document, Splice
from workbench.errors import DixError
from workbench.live.engine import Engine

PETS = dix(noun("cat"), noun("dog"))
finite_dictionaries = dictionaries(loops=False, cycles=False, letters="ab", most_entries=3)


def difference(old, new, limit=1_000_000):
    return compare(Engine(Document(new)), "new.dix", old, "old.dix", limit)


@pytest.fixture
def diff(tmp_path, monkeypatch, capfd):
    monkeypatch.chdir(tmp_path)

    def run(old, new, *flags):
        Path("old.dix").write_bytes(old.encode())
        Path("new.dix").write_bytes(new.encode())
        status = cli.run(["diff", *flags, "old.dix", "new.dix"])
        output, errors = capfd.readouterr()
        return status, output.splitlines(), errors

    return run


def naive_pairs(model):
    pairs = set()
    for direction, bit, step in (("lr", ANALYSED, 1), ("rl", GENERATED, -1)):
        for paths in NaiveExpansion(model, Options(direction), 1000).sections.values():
            pairs |= {(*["".join(side) for side in zip(*path)][::step], bit) for path in paths}
    return pairs


def directed(surplus):
    return {
        (*pair, bit) for pair, bits in surplus.pairs.items() for bit in (ANALYSED, GENERATED) if bits & bit
    }


def is_small(model):
    parts = [part for holder in model.paradigms + model.sections for row in holder.rows for part in row.parts]
    return sum(part[0] in ("par", "re") for part in parts) <= 5


@given(finite_dictionaries.filter(is_small), st.data())
def test_the_difference_is_that_of_two_naive_expansions(old, data):
    def altered(holder):
        rows = [
            Row(row.parts, data.draw(st.sampled_from([row.attributes, {}, {"r": "RL"}])))
            for row in holder.rows
        ]
        return holder._replace(rows=rows[data.draw(st.integers(0, len(rows) > 1)) :])

    new = old._replace(paradigms=[*map(altered, old.paradigms)], sections=[*map(altered, old.sections)])
    found, before, after = difference(xml(old), xml(new)), naive_pairs(old), naive_pairs(new)
    assert (directed(found.gained), directed(found.lost)) == (after - before, before - after)
    assert found.gained.exact
    assert found.lost.exact


@given(
    st.lists(st.tuples(st.text("ab", min_size=1, max_size=4), st.text("ab", min_size=1, max_size=4))),
    st.data(),
)
def test_alignment_makes_no_difference(pairs, data):
    def spelt(pairs):
        entries = []
        for left, right in pairs:
            a, b = (data.draw(st.integers(0, len(side))) for side in (left, right))
            parts = f"<p><l>{left[:a]}</l><r>{right[:b]}</r></p><p><l>{left[a:]}</l><r>{right[b:]}</r></p>"
            entries.append(f"<e>{parts}</e>")
        return dix(*entries)

    found = difference(spelt(pairs[1:]), spelt(pairs[:-1]))
    assert found.gained.pairs.keys() == set(pairs[:-1]) - set(pairs[1:])
    assert found.lost.pairs.keys() == set(pairs[1:]) - set(pairs[:-1])


def test_the_lines_are_those_that_lt_expand_gains_and_loses(diff):
    old = dix(
        noun("cat"),
        noun("a/b"),
        '<e><i>take</i><par n="noun"/><p><l><b/>off</l><r><g><b/>off</g></r></p></e>',
    )
    new = old.replace("<l>s</l>", "<l>es</l>")
    before, after = (set(lt_expand(text).splitlines()) for text in (old, new))
    status, lines, errors = diff(old, new)
    assert (status, errors) == (0, "")
    assert sorted(lines) == sorted([f"+{a}" for a in after - before] + [f"-{b}" for b in before - after])
    assert len(lines) == 6


def test_a_change_of_direction_is_marked_and_lemmas_stay_together(diff):
    new = dix(noun("cat").replace("<e", '<e r="LR"'), noun("ant").replace("<e", '<e r="LR"'), noun("dog"))
    assert diff(PETS, new)[1] == [
        "+ants:>:ant<n><pl>",
        "+ant:>:ant<n><sg>",
        "-cats:<:cat<n><pl>",
        "-cat:<:cat<n><sg>",
    ]


def test_a_capital_is_a_change(diff):
    assert "+Cats:Cat<n><pl>" in diff(PETS, dix(noun("cat"), noun("dog"), noun("Cat")))[1]


def with_clitics(stem_row):
    """Each noun has 2 × 10⁷ forms."""
    digits = "".join(f"<e><p><l>{n}</l><r>{n}{n}</r></p></e>" for n in range(10))
    tail = '<par n="noun"/>' + '<par n="digit"/>' * 7
    return dix(f"<e>{stem_row}{tail}</e>", paradigms=f'<pardef n="digit">{digits}</pardef>')


def test_a_refactoring_of_millions_of_forms_shows_nothing(diff):
    realigned = with_clitics("<p><l>wa</l><r/></p><p><l>tu</l><r>tu</r></p>")
    assert diff(with_clitics("<p><l>watu</l><r>tu</r></p>"), realigned) == (0, [], "")


def test_millions_of_changes_end_at_the_limit_and_say_so(diff):
    status, lines, errors = diff(with_clitics("<i>a</i>"), with_clitics("<i>b</i>"), "--limit", "50")
    assert (status, len(lines)) == (0, 100)
    assert "at least 50 pairs gained; raise --limit" in errors
    assert "at least 50 pairs lost" in errors


def test_an_endless_change_lists_the_rest_in_full_and_its_own_shortest_pairs(diff):
    old = dix(noun("cat"), '<e><re>1+</re><par n="noun"/></e>')
    status, lines, errors = diff(old, old.replace("<l>s</l>", "<l>z</l>"))
    assert {"+catz:cat<n><pl>", "+1z:1<n><pl>", "+111z:111<n><pl>", "-11s:11<n><pl>"} <= set(lines)
    assert status == 0
    assert "a loop gives endlessly many" in errors


def test_a_finite_change_beside_a_loop_is_exact(diff):
    old, new = (dix(f'<e><re>{pattern}</re><par n="noun"/></e>') for pattern in ("11+", "1+"))
    assert diff(old, new) == (0, ["+1s:1<n><pl>", "+1:1<n><sg>"], "")


def test_loops_that_drift_apart_end_without_a_false_claim(monkeypatch):
    monkeypatch.setattr(walk, "MAX_STEPS_IN_LOOPS", 200)
    cycles = "".join(
        f'<pardef n="{name}" cyclic="true"><e><p><l>{left}</l><r>{right}</r></p></e></pardef>'
        for name, left, right in (("short", "a", "bb"), ("long", "aa", "b"))
    )
    one, other = ('<e><par n="short"/><par n="long"/></e>', '<e><par n="long"/><par n="short"/></e>')
    found = difference(dix(one, paradigms=cycles), dix(other, paradigms=cycles))
    assert found.gained.pairs == found.lost.pairs == {}
    assert found.gained.cut


def test_an_error_in_either_file_is_reported_with_its_line(diff):
    bad = dix('<e><i>a</i><par n="verb"/></e>')
    message = f"dix:{line_of(bad, 'verb')}: Paradigm verb is not defined\n"
    assert diff(bad, PETS) == (1, [], f"old.{message}")
    assert diff(PETS, bad) == (1, [], f"new.{message}")


class Following:
    """The topic, as the worker runs it."""

    def __init__(self, text):
        self.document = Document(text)
        self.engine = Engine(self.document)
        self.topic = ChangesTopic(self.engine)

    def replace(self, old, new):
        at = self.document.text.index(old)
        self.document.apply([Splice(at, at + len(old), new)])

    def answer(self, old_text, matching="", checkpoint=lambda: None):
        return self.topic.answer(str(Question(old_text, True, matching)), checkpoint)


def test_the_counts_follow_edits_saves_and_the_collection_of_states(monkeypatch):
    monkeypatch.setattr(compiler, "GARBAGE_ALLOWED", -1_000_000)
    live = Following(PETS)
    for old, new, expected in [
        ("<i>cat", "<i>bat", "+2 −2 forms"),
        ("<l>s", "<l>z", "+3 −3 forms"),
        ("<i>bat", "<i>cat", "+2 −2 forms"),
        ("<l>z", "<l>s", "no form changed"),
        (noun("dog"), "", "+0 −2 forms"),
    ]:
        live.replace(old, new)
        assert tally(live.answer(PETS)) == expected
    saved = live.document.text
    live.replace(noun("cat"), noun("cat") + noun("eel"))
    assert tally(live.answer(saved)) == "+2 −0 forms"
    assert tally(live.answer(PETS)) == "+2 −2 forms"


def test_interruptions_and_short_rounds_lose_nothing(monkeypatch):
    old = (SAMPLES / "spanish.dix").read_text()
    new = re.sub("<l>(amos|s)</l>", r"<l>\1x</l>", old)
    expected = Following(new).answer(old)
    monkeypatch.setattr(walk, "FORKS_IN_A_ROUND", 100)
    calls, live, answer = count(), Following(new), None

    def checkpoint():
        if next(calls) % 40 == 39:
            raise InterruptedError

    while answer is None:
        try:
            answer = live.answer(old, checkpoint=checkpoint)
        except InterruptedError:
            continue
    assert answer == expected
    assert answer["gained"]["number"] > 100


def test_an_old_version_leaves_no_entries_behind_without_the_cyclic_collector():
    old = dix(*(noun(f"w{n}") for n in range(2000)))
    live = Following(PETS)
    gc.collect()
    gc.disable()
    try:
        assert tally(live.answer(old)) == "+4 −4,000 forms"
        assert not [
            each for each in gc.get_objects() if type(each).__name__ == "Piece" and "w1999" in each.source
        ]
    finally:
        gc.enable()


def test_homographs_multiwords_and_hosts_of_clitics_lead_to_their_own_entries():
    row = '<e><p><l>s</l><r><s n="v"/></r></p></e>'
    verb = f'<pardef n="verb">{row}<e><p><l/><r><s n="v"/><s n="pl"/></r></p></e></pardef>'
    clitic = '<pardef n="and"><e><p><l>wa</l><r>wa<s n="v"/><j/></r></p></e></pardef>'
    entries = [
        '<e lm="fish up"><i>fish</i><par n="verb"/><p><l><b/>up</l><r><g><b/>up</g></r></p></e>',
        noun("fish"),
        '<e lm="fish"><i>fish</i><par n="verb"/></e>',
        '<e lm="kitab"><par n="and"/><i>kitab</i><par n="noun"/></e>',
    ]
    old = dix(*entries, paradigms=verb + clitic)
    live = Following(old)
    live.replace(row, "")
    live.replace("<l>s</l>", "<l>es</l>")
    groups = live.answer(old)["groups"]
    assert [(g["lemma"], g["tag"], live.document.pieces.at(g["entry"]).source) for g in groups] == [
        ("fish", "n", entries[1]),
        ("fish", "v", entries[2]),
        ("fish up", "v", entries[0]),
        ("kitab", "n", entries[3]),
    ]
    assert [group["lemma"] for group in live.answer(old, "KITÁB")["groups"]] == ["kitab"]


def test_git_gives_a_revision_or_a_plain_reason(tmp_path, monkeypatch):
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path.parent))
    path = tmp_path / "my words" / "é.dix"
    path.parent.mkdir()
    path.write_bytes(PETS.encode("utf-16"))
    with pytest.raises(DixError, match="is not in a git repository"):
        git.text_at(str(path), "HEAD")
    for command in ("init", "add .", "-c user.name=A -c user.email=a@example.org commit -m Start"):
        subprocess.run(["git", *command.split()], cwd=tmp_path, check=True, capture_output=True)
    path.write_text("changed")
    assert git.text_at(str(path), "HEAD") == PETS
    for file, revision, reason in [
        (path, "HEAD~5", "has no revision HEAD~5"),
        (path, "--help", "Give a git revision"),
        (path.with_name("other.dix"), "HEAD", "other.dix is not in revision HEAD"),
    ]:
        with pytest.raises(DixError, match=reason):
            git.text_at(str(file), revision)
    monkeypatch.setenv("PATH", "")
    with pytest.raises(DixError, match="git is not installed"):
        git.text_at(str(path), "HEAD")
