"""Sentences with their translations: two files that go line for line, a TSV, or a TMX."""

import os
import re
import unicodedata

from lxml import etree

from workbench.dix.encoding import decode
from workbench.errors import DixError
from workbench.files import FilePath, read_whole
from workbench.formats.column_titles import are_column_titles
from workbench.formats.form_lists.text import lines_of
from workbench.messages import plural, tr

Pair = tuple[str, str]

_NOT_TEXT = re.compile("[\0\udc80-\udcff]")
_XML = re.compile(rb"\s*<(\?xml|!DOCTYPE|!--|tmx)")
_QUOTED = re.compile(r'"((?:[^"]|"")*+)"')
_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
_FORMATTING = ("{*}bpt", "{*}ept", "{*}it", "{*}ph", "{*}ut")


def read_pairs(source: FilePath, target: FilePath | None = None) -> list[Pair]:
    """A side may be empty, so that the pairs of two files keep the numbers of their lines."""
    file = os.fspath(source)
    if target is not None:
        pairs = side_by_side(read_sentences(source), file, read_sentences(target), os.fspath(target))
    elif _is_xml(content := read_whole(source)):
        pairs = _from_tmx(decode(content, file)[0], file)
    else:
        pairs = _from_tsv(_lines(content, file), file)
    if not any(map(all, pairs)):
        raise _fault(file, 1, tr("there are no sentence pairs here; give two files, a TSV or a TMX"))
    return pairs


def read_sentences(path: FilePath) -> list[str]:
    """One for each line."""
    return [line.strip() for line in _lines(read_whole(path), os.fspath(path))]


def side_by_side(sources: list[str], source_file: str, targets: list[str], target_file: str) -> list[Pair]:
    """Blank lines at the end of the longer file do not count."""
    shorter = min(len(sources), len(targets))
    if any(sources[shorter:]) or any(targets[shorter:]):
        raise DixError(
            tr(
                "{one} but {other}; each line must be the translation of the same line in the other file",
                one=_length(sources, source_file),
                other=_length(targets, target_file),
            )
        )
    pairs = list(zip(sources, targets))
    while pairs and not any(pairs[-1]):
        pairs.pop()
    return pairs


def _length(lines: list[str], file: str) -> str:
    return plural(len(lines), "{file} has {n} line", "{file} has {n} lines", file=file)


def _fault(file: str, line: int, reason: str) -> DixError:
    return DixError(f"{file}:{line}: {reason}")


def _is_xml(content: bytes) -> bool:
    return bool(_XML.match(content[:400].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")))


def _lines(content: bytes, file: str) -> list[str]:
    remedy = tr("save it as plain text in UTF-8")
    try:
        lines = lines_of(content, file)
    except DixError as error:  # its remedies are those for a list of forms
        raise DixError(f"{str(error).rsplit(';', 1)[0]}; {remedy}") from None
    for number, line in enumerate(lines, 1):
        if _NOT_TEXT.search(line):
            raise _fault(file, number, tr("the text is not in UTF-8") + f"; {remedy}")
    return [unicodedata.normalize("NFC", line) for line in (lines if lines[-1] else lines[:-1])]


def _from_tsv(lines: list[str], file: str) -> list[Pair]:
    rows = [(number, line.split("\t")) for number, line in enumerate(lines, 1) if line.strip()]
    if rows[1:] and not "".join(rows[0][1][1:]).strip() and rows[1][1][1:]:
        del rows[0]  # a title
    for number, cells in rows:
        if len(cells) < 2:
            reason = tr(
                "there is no tab between a sentence and its translation;"
                " save the file with tabs between its columns, or give the translations as a second file"
            )
            raise _fault(file, number, reason)
        if "".join(cells[2:]).strip():
            reason = tr("there are {n} columns; keep only the sentence and its translation", n=len(cells))
            raise _fault(file, number, reason)
    # Spreadsheets quote every cell, or those that hold a quote. Other quotes belong to the sentence.
    always = all(_QUOTED.fullmatch(cell.strip()) for _, cells in rows for cell in cells if cell.strip())
    pairs = [(_unquoted(cells[0].strip(), always), _unquoted(cells[1].strip(), always)) for _, cells in rows]
    return pairs[1:] if pairs and are_column_titles(*pairs[0]) else pairs


def _unquoted(cell: str, always: bool) -> str:
    quoted = _QUOTED.fullmatch(cell)
    return quoted[1].replace('""', '"').strip() if quoted and (always or '""' in quoted[1]) else cell


def _from_tmx(text: str, file: str) -> list[Pair]:
    root = _parsed(text, file)
    etree.strip_elements(root, *_FORMATTING, with_tail=False)
    units = [_sentences_of(unit) for unit in root.iter("{*}tu")]
    header = root.find("{*}header")
    named = "" if header is None else header.get("srclang", "").lower()
    languages = list(dict.fromkeys(language for unit in units for language in unit))
    if len(languages) > 2:  # en-GB and en-US are then one language
        units = [{_general(language): words for language, words in unit.items()} for unit in units]
        languages = list(dict.fromkeys(map(_general, languages)))
    if units and len(languages) != 2:
        listed = ", ".join(filter(None, languages[:10])) or tr("none named")
        raise _fault(
            file, 1, tr("the TMX must have two languages ({names}); export one pair from it", names=listed)
        )
    languages.sort(key=lambda language: (language != named, _general(language) != _general(named)))
    return [(unit.get(languages[0], ""), unit.get(languages[1], "")) for unit in units]


def _parsed(text: str, file: str) -> etree._Element:
    body = text.lstrip()
    skipped = text[: len(text) - len(body)].count("\n")
    if (declared := text.partition("<tmx")[0].find("<!ENTITY")) >= 0:
        line = text.count("\n", 0, declared) + 1
        raise _fault(file, line, tr("entities are not expanded; write their text in their place"))
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, load_dtd=False, remove_comments=True, encoding="utf-8"
    )
    try:
        root = etree.fromstring(body.encode("utf-8", "surrogatepass"), parser)
    except etree.XMLSyntaxError as error:
        raise _fault(
            file, (error.lineno or 1) + skipped, tr("broken XML: {reason}", reason=error.msg)
        ) from None
    if str(root.tag).rpartition("}")[2] != "tmx":
        raise _fault(file, 1, tr("this XML has no <tmx> element; give two files, a TSV or a TMX"))
    for entity in root.iter(etree.Entity):
        place: int = entity.sourceline or 1  # type: ignore[assignment]
        reason = tr("{entity} is not expanded; write its text instead", entity=entity.text)
        raise _fault(file, place + skipped, reason)
    return root


def _sentences_of(unit: etree._Element) -> dict[str, str]:
    """By language, which TMX 1.1 gives as `lang`."""
    sentences = {}
    for segment in unit.iterfind("{*}tuv/{*}seg"):
        variant = next(segment.iterancestors())
        words = etree.tostring(segment, method="text", encoding="unicode", with_tail=False).split()
        language = variant.get(_LANGUAGE) or variant.get("lang", "")
        sentences[language.lower()] = unicodedata.normalize("NFC", " ".join(words))
    return sentences


def _general(language: str) -> str:
    return re.split("[-_]", language)[0]
