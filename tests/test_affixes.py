"""Importing Hunspell and ispell dictionaries."""

import gzip
import subprocess
import tempfile
from itertools import product
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from toolkit import lt_comp, lt_expand, lt_proc

from workbench.cli import run
from workbench.errors import DixError
from workbench.formats.affixes.reading import read_affix_dictionary
from workbench.paradigms.affixes import building, prefix_tags
from workbench.paradigms.induction.dictionaries import written


def read(rules, words):
    with tempfile.TemporaryDirectory() as folder:
        for name, content in (("a.aff", rules), ("a.dic", words)):
            Path(folder, name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_affix_dictionary(f"{folder}/a.dic", f"{folder}/a.aff")


def imported(rules, words):
    built = building.build(read(rules, words))
    return written(built.paradigms, built.entries).text


def pairs(rules, words):
    return set(lt_expand(imported(rules, words)).splitlines())


def forms(rules, words):
    return {pair.partition(":")[0] for pair in pairs(rules, words)}


ENGLISH = "PFX A Y 1\nPFX A 0 re .\nSFX B Y 2\nSFX B 0 ed [^y]\nSFX B y ied y\n"


def test_analysis_gives_the_lemma_and_tags_that_name_the_flags():
    text = imported(ENGLISH, "3\ntry/B\ncry/B\nwork/AB\n")
    assert '<e lm="cry"><i>cr</i><par n="tr/y__x"/></e>' in text
    assert lt_proc(lt_comp(text), "cried reworked retry\n") == (
        "^cried/cry<x><sfx_B>$ ^reworked/work<x><pfx_A><sfx_B>$ ^retry/*retry$\n"
    )


def test_the_order_of_flags_makes_no_new_paradigm():
    assert imported(ENGLISH + "SFX S Y 1\nSFX S 0 s .\n", "2\nwalk/BS\ntalk/SB\n").count("<pardef ") == 1


def test_morphological_fields_become_tags():
    rules = "AM 2\nAM is:past\nAM ts:present po:verb\nSFX D Y 1\nSFX D 0 ed . 1\n"
    assert pairs(rules, "2\nwork/D\t2\nfeet st:foot po:noun is:plural\n") == {
        "work:work<verb><present>",
        "worked:work<verb><past>",
        "feet:foot<noun><plural>",
    }


@pytest.mark.parametrize(
    ("setting", "flag", "on_word"),
    [
        ("FLAG long", "Y1", "Z3Y1"),
        ("FLAG num", "650", "12,650"),
        ("SET UTF-8\nFLAG UTF-8", "ñ", "éñ"),
        ("AF 2\nAF Q\nAF QS", "S", "2"),
    ],
)
def test_every_type_of_flag(setting, flag, on_word):
    rules = f"{setting}\nSFX {flag} Y 1\nSFX {flag} 0 s .\n"
    assert forms(rules, f"2\nowl/{on_word}\nand\\/or\n") >= {"owl", "owls"}


@pytest.mark.parametrize("encoding", ["iso8859-2", "utf-8", "utf-8-sig", "utf-16"])
def test_the_declared_encoding_or_one_that_an_editor_saved(encoding):
    rules = "SET ISO8859-2\r\nSFX A Y 1\r\nSFX A a ě a\r\n"
    assert forms(rules.encode(encoding), "1\r\nžena/A\r\n".encode(encoding)) == {"žena", "ženě"}


def test_a_circumfix_needs_both_its_parts():
    rules = "CIRCUMFIX X\nPFX A Y 1\nPFX A 0 leg/X .\nSFX C Y 2\nSFX C 0 obb . cmp\nSFX C 0 obb/AX . sup\n"
    assert pairs(rules, "1\nnagy/C po:adj\n") == {
        "nagy:nagy<adj>",
        "nagyobb:nagy<adj><cmp>",
        "legnagyobb:nagy<adj><pfx_A><sup>",
    }


def test_needed_affixes_and_forbidden_words():
    rules = "NEEDAFFIX !\nFORBIDDENWORD *\n" + ENGLISH
    assert forms(rules, "3\nkemp/B!\ngo/AB\ngoed/*A\n") == {"kemped", "go", "rego"}


def test_substandard_forms_are_only_analysed():
    rules = "SUBSTANDARD ?\nSFX S Y 2\nSFX S 0 en . pl\nSFX S 0 es/? . pl\n"
    assert pairs(rules, "1\nox/S po:n\n") == {"ox:ox<n>", "oxen:ox<n><pl>", "oxes:>:ox<n><pl>"}


def test_a_surface_prefix_joins_the_lemma():
    rules = "PFX A Y 2\nPFX A 0 meg . ip:PREF sp:meg\nPFX A 0 el . ip:PREF sp:el\n"
    assert pairs(rules, "1\nad/A po:v\n") == {"ad:ad<v>", "megad:megad<v><PREF>", "elad:elad<v><PREF>"}


def test_two_prefixes():
    rules = "COMPLEXPREFIXES\nPFX A Y 1\nPFX A 0 tek/B .\nPFX B Y 1\nPFX B 0 met t\n"
    assert forms(rules, "1\nouro/A\n") == {"ouro", "tekouro", "mettekouro"}


def test_prefix_flags_share_a_tag_if_there_would_be_too_many_entries(monkeypatch):
    monkeypatch.setattr(prefix_tags, "MOST_PREFIXED_ENTRIES", 1)
    rules = ENGLISH + "PFX U Y 1\nPFX U 0 un .\n"
    assert pairs(rules, "1\ndo/AU\n") == {"do:do<x>", "redo:do<x><pfx>", "undo:do<x><pfx>"}


def test_a_dictionary_over_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(building, "MAX_ROWS", 1)
    with pytest.raises(DixError, match=r"a\.dic:3: .* over the limit"):
        imported(ENGLISH, "2\ntry/B\ncry/B\n")


@st.composite
def hunspell_dictionaries(draw):
    def letters(least, most):
        return draw(st.text("ab", min_size=least, max_size=most))

    def flags(choices):
        return "".join(sorted(draw(st.sets(st.sampled_from(choices)))))

    lines = ["NEEDAFFIX !", "FULLSTRIP" * draw(st.booleans())]
    for kind, flag, following in (
        ("PFX", "P", "S"),
        ("PFX", "Q", "Z"),
        ("SFX", "S", "TQ!"),
        ("SFX", "T", "Z"),
    ):
        count = draw(st.integers(1, 3))
        lines.append(f"{kind} {flag} {draw(st.sampled_from('YYN'))} {count}")
        for _ in range(count):
            # Hunspell lets a prefix's [^a] match past the end of a word, which its manual does not.
            other = "[b]" if kind == "PFX" else "[^a]"
            strip, more = letters(0, 2), draw(st.sampled_from(["", "", "a", other, "[ab]b"]))
            condition = strip + more if kind == "PFX" else more + strip
            add = f"{letters(1, 2)}/Z{flags(following)}"
            lines.append(f"{kind} {flag} {strip or 0} {add} {condition or '.'}")
    words = {letters(1, 4): flags("PQST") for _ in range(4)}
    return "\n".join(lines) + "\n", "4\n" + "".join(f"{word}/Z{own}\n" for word, own in words.items())


@settings(max_examples=40)
@given(hunspell_dictionaries())
def test_the_same_words_are_accepted_as_by_hunspell(dictionary):
    ours = forms(*dictionary)
    tried = ours | {"".join(word) for length in range(1, 8) for word in product("ab", repeat=length)}
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "a.aff").write_text(dictionary[0])
        Path(folder, "a.dic").write_text(dictionary[1])
        command = ["hunspell", "-d", f"{folder}/a", "-l"]
        theirs = subprocess.run(
            command, input="\n".join(tried) + "\n", capture_output=True, text=True, check=True
        )
    assert ours == tried - set(theirs.stdout.split())


def test_ispell_rules_with_string_characters():
    rules = r"""
wordchars [a-z] [A-Z]
stringchar a\" A\"
altstringtype "utf8" "tex" ".txt"
altstringchar \xc3\xa4 a\"
prefixes
flag *U:
    .           >   UN      # a comment
suffixes
flag *E:
    [B-H] A N D >   -AND,A\"NDE
flag T:
    N D         >   -D,-
"""
    assert forms(rules, gzip.compress(b'hand/EUT\nland/E\nba"r\n')) == {
        *("hand", "hände", "han", "unhand", "unhände", "land", "bär")
    }


RULE_V = """[suffix]
flag *V: # Verbos regulares
#GS verbo regular infinitivo
#GR verbo regular
#GT PRESENTE INDICATIVO
#GP primera singular
A R > -AR, O # amar amo
[^CG] E R > -ER, O
C E R > -CER, ZO
G E R > -GER, JO
[^CGU] I R > -IR, O
C I R > -CIR, ZO
G I R > -GIR, JO
G U I R > -UIR, O
Q U I R > -QUIR, CO
"""
RULE_T = """[suffix]
flag *T:      # Verbos transitivos con gerundio regular + enclítico
#GS verbo transitivo infinitivo
#GR verbo transitivo
#E1 LO      Singular Masculino      # dormir > dormírmelo
#E1 LA      Singular Femenino
#E1 LE      Singular Neutro
#E1 LOS     Plural Masculino
#E1 LAS     Plural Femenino
#E1 LES     Plural Neutro
#GT infinitivo enclítico
  [AEI] R      ?
#GT gerundio enclítico
  A R      ? -AR, ÁNDO
  E R      ? -ER, IÉNDO
  I R      ? -R, ÉNDO
"""


def test_rule_v_of_the_paper():
    verbs = ["amar", "comer", "vencer", "coger", "vivir", "esparcir", "fingir", "distinguir", "delinquir"]
    first = ["amo", "como", "venzo", "cojo", "vivo", "esparzo", "finjo", "distingo", "delinco"]
    tags = "<verbo><regular><PRESENTE><INDICATIVO><primera><singular>"
    assert pairs(RULE_V, "%V\n" + "\n".join(verbs)) == {
        *(f"{verb}:{verb}<verbo><regular><infinitivo>" for verb in verbs),
        *(f"{form}:{verb}{tags}" for form, verb in zip(first, verbs)),
    }


def test_rule_t_of_the_paper():
    found = pairs(RULE_T, "amar/T\nvivir/T\n")
    assert len(found) == 2 * (1 + 6 + 6)
    assert found >= {
        "amar:amar<verbo><transitivo><infinitivo>",
        "amarlo:amar<verbo><transitivo><infinitivo><enclítico><Singular><Masculino>",
        "viviéndolas:vivir<verbo><transitivo><gerundio><enclítico><Plural><Femenino>",
    }


def test_meta_functions_clear_those_below_them_and_give_alternatives():
    rules = "prefixes\nflag *R:\n. > RE\nsuffixes\n"
    rules += "flag *S:\n#GR n | adj\n#GT m\n#GP pl\nO > S\n#GT f\nO > -O, A\n"
    assert pairs(rules, "mal\nmalo/S\n") - {"mal:mal<x>", "malo:malo<x>"} == {
        *("malos:malo<n><m><pl>", "malos:malo<adj><m><pl>", "mala:malo<n><f>", "mala:malo<adj><f>")
    }
    assert "remala:malo<n><f><pfx_R>" in pairs(rules, "malo/SR\n")


def test_groups_of_endings_follow_in_the_order_given():
    rules = "suffixes\nflag T:\n#E1 LO acc\n#E2 ME me\n#E2 TE te\nA R ?21 -AR, ÁR\n"
    assert forms(rules, "dar/T\n") == {"dar", "dármelo", "dártelo"}


def test_word_lists_carry_tags_and_headings():
    words = "bajo//AQ,NC/B2J # two readings\n*RG\nbien\nya//CS\n*\nay\n"
    assert pairs(RULE_V, words) == {
        "bajo:bajo<AQ>",
        "bajo:bajo<NC>",
        "bien:bien<RG>",
        "ya:ya<CS>",
        "ay:ay<x>",
    }


def test_the_command_finds_the_affix_file_and_lists_what_is_left_out(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("en.aff").write_text(ENGLISH + "COMPOUNDFLAG C\nSFX B 0 s [ab\n")
    Path("en.dic").write_text("2\ntry/B\nb\x01d\n")
    assert run(["import", "en.dic", "en.dix"]) == 0
    assert capsys.readouterr().err.splitlines() == [
        "en.aff:7: the condition [ab has an unclosed [; close it",
        "en.dic:3: a word cannot hold the control character U+0001; remove it",
        "en.aff:6: not carried over: compounding rules (COMPOUNDFLAG)",
    ]
    assert "tried:try<x><sfx_B>" in lt_expand(Path("en.dix").read_text())


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["words.dic", "out.dix"], "name its affix file"),
        (["en.aff", "out.dix"], "choose its word list"),
        (["--affixes", "words.dic", "words.dic", "out.dix"], "no Hunspell or ispell rules"),
        (["--affixes", "en.aff", "--encoding", "zip", "words.dic", "out.dix"], "name its encoding"),
        (["--affixes", "en.aff", "words.dic", "en.aff"], "the affix file"),
    ],
)
def test_wrong_files_are_refused(tmp_path, capsys, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    Path("en.aff").write_text(ENGLISH)
    Path("words.dic").write_text("1\ntry/B\n")
    assert run(["import", *arguments]) == 1
    assert message in capsys.readouterr().err
    assert not Path("out.dix").exists()
    assert Path("en.aff").read_text() == ENGLISH


def test_an_affix_file_may_declare_ansi():
    assert forms(b"SET ANSI\nSFX A Y 1\nSFX A 0 s .\n", "1\naño/A\n".encode("cp1252")) == {"año", "años"}
