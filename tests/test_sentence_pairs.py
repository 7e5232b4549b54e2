"""Sentence pairs are read alike however they were saved."""

import pytest

from workbench.errors import DixError
from workbench.formats.sentence_pairs import read_pairs

PAIRS = [("el niño", "the boy"), ('di "sí"', 'say "yes"')]
TSV = 'el niño\tthe boy\ndi "sí"\tsay "yes"\n'
TMX = """<?xml version="1.0"?>
<!DOCTYPE tmx SYSTEM "tmx14.dtd">
<tmx version="1.4"><header srclang="es"/><body>
<tu><tuv xml:lang="en"><seg>the <bpt i="1">&lt;b></bpt>boy<ept i="1">&lt;/b></ept></seg></tuv>
    <tuv xml:lang="es"><seg>el
      <hi>niño</hi></seg></tuv></tu>
<tu><tuv lang="ES"><seg>di "sí"</seg></tuv><tuv lang="EN"><seg>say &quot;yes"</seg></tuv></tu>
</body></tmx>"""


@pytest.fixture
def read(tmp_path):
    def reading(*contents):
        paths = [tmp_path / name for name in "ab"[: len(contents)]]
        for path, content in zip(paths, contents):
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_pairs(*paths)

    return reading


@pytest.mark.parametrize(
    "content",
    [
        TSV,
        TSV.encode("utf-16"),
        TSV.replace("\n", "\r\n").encode("utf-8-sig"),
        TSV.replace("\n", "\t\r\t\r"),
        TSV.replace("ñ", "n\u0303"),
        "My sentences\n\nSource\tTarget\n" + TSV,
        'el niño\tthe boy\n"di ""sí"""\t"say ""yes"""',
        TMX,
        TMX.encode("utf-16"),
        TMX.replace('"1.0"', '"1.0" encoding="ISO-8859-1"').encode("latin-1"),
    ],
    ids=range(10),
)
def test_one_file(read, content):
    assert read(content) == PAIRS


@pytest.mark.parametrize(
    "titles",
    ["Spanish\tEnglish", "ESPAÑOL\tINGLES", "es-ES\ten_GB", "Source (spa)\tTarget (eng)", "src\ttgt"],
)
def test_a_row_of_column_titles_is_no_pair(read, titles):
    assert read(f"{titles}\n{TSV}") == PAIRS


@pytest.mark.parametrize(
    "pair",
    ["inglés\tEnglish", "traducción\ttranslation", "texto\ttext", "sol\tsun", "es\tis", "es español\tit is"],
)
def test_a_short_first_pair_is_kept(read, pair):
    assert read(f"{pair}\n{TSV}") == [tuple(pair.split("\t")), *PAIRS]


def test_two_files_keep_in_step_over_blank_lines_and_odd_separators(read):
    pairs = read("a\u2028b\x0cc\x85d\n\ne\n\n\n", "A\r\nB\rC")
    assert pairs == [("a\u2028b\x0cc\x85d", "A"), ("", "B"), ("e", "C")]


@pytest.mark.parametrize(
    ("contents", "message"),
    [
        (["a\nb\nc\n", "a\nb\n"], "a has 3 lines but .*b has 2 lines"),
        ([""], "a:1: there are no sentence pairs"),
        (["a\tb\nc,d\n"], "a:2: there is no tab"),
        (["1\ta\t2\tb\n"], "a:1: there are 4 columns"),
        ([TSV.encode("cp1252")], "a:1: the text is not in UTF-8; save it"),
        ([TMX[:-4]], "a:8: broken XML"),
        ([TMX.replace('"EN"', '"fr"')], r"two languages \(en, es, fr\)"),
        ([TMX.replace('SYSTEM "tmx14.dtd"', '[<!ENTITY a "b">]')], "a:2: entities are not expanded"),
        ([TMX.replace("&quot;", "&own;")], "a:7: &own; is not expanded"),
        (["<?xml version='1.0'?><dictionary/>"], "no <tmx> element"),
    ],
)
def test_what_cannot_be_read_is_explained(read, contents, message):
    with pytest.raises(DixError, match=message):
        read(*contents)
