"""What a suggestion would come to, without making it: a word's forms, and the source before and after."""

from collections.abc import Iterator, Mapping
from itertools import islice, takewhile
from textwrap import dedent

from workbench.dix import display
from workbench.dix.catalogue import Catalogue
from workbench.dix.document import Document, Splice
from workbench.dix.entry import Entry, Part
from workbench.messages import plural, tr
from workbench.paradigms.inflection.forms import MAX_FORMS, Form, inflect
from workbench.paradigms.suggestions.acceptance import splices_for
from workbench.paradigms.suggestions.suggestion import Suggestion

MAX_PASSAGES = 40
_MAX_ROWS = 60
_PLACEHOLDER = Part("i", "-")

_Path = tuple[tuple[tuple[Part, bool], ...], str]
"""Parts, each with whether it is the stem's, and a restriction."""


def forms_of(catalogue: Catalogue, suggestion: Suggestion, member: int) -> list[Form]:
    """Those of one of its words; for a suggestion about paradigms, their affixes."""
    document = catalogue.document
    paradigms = suggestion.to_add(document)
    if suggestion.words:
        entries = suggestion.words[member].entries
    else:
        affixes = (_PLACEHOLDER, Part("par", suggestion.name))
        entries = [
            Entry("", affixes[::-1] if _holds_prefixes(catalogue, suggestion.others[member]) else affixes)
        ]
        if suggestion.factoring:
            paradigms = (
                {suggestion.name: list(suggestion.factoring.rows)} if suggestion.is_new(document) else {}
            )
    forms = (
        form._replace(
            segments=tuple(
                each._replace(in_stem=each.in_stem and parts[each.part][1]) for each in form.segments
            )
        )
        for entry in entries
        for parts, restriction in _paths(entry, paradigms, True)
        for form in inflect(
            document, [(Entry("", tuple(p for p, _ in parts), {"r": restriction}), None)]
        ).forms
    )
    return list(islice(forms, MAX_FORMS))


def _holds_prefixes(catalogue: Catalogue, paradigm: str) -> bool:
    """Judged by one entry that reaches it: the stem comes after it."""
    for name in (paradigm, *sorted(catalogue.paradigms_above(catalogue.paradigm_users.get(paradigm, ())))):
        for piece in catalogue.each_entry_using(name):
            before = takewhile(lambda part: part.kind == "par" or not part.text, piece.entry.parts)
            names = [part.text for part in before if part.kind == "par"]
            return name in names and any(part.kind != "par" and part.text for part in piece.entry.parts)
    return False


def _paths(entry: Entry, paradigms: Mapping[str, list[Entry]], in_stem: bool) -> list[_Path]:
    """The ways through an entry, with the paradigms that the document lacks written out."""
    paths: list[_Path] = [((), entry.attributes.get("r", ""))]
    for part in entry.parts:
        ways: list[_Path] = [(((part, in_stem),), "")]
        if part.kind == "par" and part.text in paradigms:
            ways = [way for row in paradigms[part.text] for way in _paths(row, paradigms, False)]
        longer = (
            (parts + more, one or other)
            for parts, one in paths
            for more, other in ways
            if {one, other} != {"LR", "RL"}
        )
        paths = list(islice(longer, MAX_FORMS))
    return paths


def before_and_after(document: Document, suggestion: Suggestion, member: int) -> tuple[str, str]:
    """The lines that would change, for one of its words or users. Long paradigms are cut short."""
    paradigms, shown, room = suggestion.to_add(document), {}, _MAX_ROWS
    for name in sorted(paradigms, key=lambda name: name == suggestion.name)[::-1]:
        if room:
            shown[name] = paradigms[name][:room]
            room -= len(shown[name])
    cut = sum(map(len, paradigms.values())) - sum(map(len, shown.values()))
    sample = suggestion._replace(words=suggestion.words[member : member + 1], paradigms=shown)
    if factoring := suggestion.factoring:
        sample = sample._replace(factoring=factoring._replace(users=factoring.users[member : member + 1]))
    splices = splices_for(document, [sample])
    passages = list(islice(_passages(document, splices), MAX_PASSAGES))
    if shown:  # the word's entry reads best ahead of its paradigms
        passages.append(passages.pop(0))
    before, after = (
        "\n".join(filter(None, (_tidy(passage[side]) for passage in passages))) for side in (0, 1)
    )
    more = "\n" + tr("… and more") if len(splices) > MAX_PASSAGES else ""
    if cut:
        return before + more, after + "\n" + plural(cut, "… and {n} more row", "… and {n} more rows")
    return before + more, after + more * (not suggestion.words)


def _passages(document: Document, splices: list[Splice]) -> Iterator[tuple[str, str]]:
    """What each splice takes out and puts in, with the indent of its line."""
    pieces = document.pieces
    for start, end, text in splices:
        lead = pieces.slice(pieces.line_start(pieces.line_at(start)), start)
        indent = lead if lead.isspace() else ""
        yield indent + pieces.slice(start, end), indent + text


def _tidy(source: str) -> str:
    return dedent(display.displayed(source).expandtabs(4)).strip("\n")
