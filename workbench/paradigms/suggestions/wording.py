"""Suggestions in words, for the window and the command alike."""

from collections.abc import Callable, Sequence

from workbench.dix import notation
from workbench.dix.document import Document
from workbench.dix.expansion import Form
from workbench.messages import plural, tr
from workbench.paradigms.suggestions.suggestion import Correction, Suggestion

_ARROWS = {"": ":", "LR": ":>:", "RL": ":<:"}
_LISTED = 4


def pair_text(form: Form) -> str:
    """As `dix expand` writes it."""
    surface, analysis, restriction = form
    return surface + _ARROWS[restriction] + analysis


def listed(names: Sequence[str]) -> str:
    first, more = ", ".join(names[:_LISTED]), len(names) - _LISTED
    return tr("{names} and {more:,} more", names=first, more=more) if more > 0 else first


def members(suggestion: Suggestion) -> list[str]:
    """Its lemmas, or its paradigms."""
    return [word.lemma for word in suggestion.words] or suggestion.others


def action(document: Document, suggestion: Suggestion) -> str:
    if suggestion.kind == "paradigm":
        return tr("New paradigm") if suggestion.is_new(document) else tr("Use paradigm")
    return {"typo": tr("Likely typo"), "merge": tr("Merge into"), "factor": tr("Share rows")}[suggestion.kind]


def explanation(document: Document, suggestion: Suggestion, isolated: bool = False) -> str:
    """If `isolated`, marks keep right-to-left words from pulling the sentence out of order."""
    own = _isolated if isolated else str
    name, others = own(suggestion.name), suggestion.others
    if suggestion.correction:
        return tr(
            "{lemma} is like {name} but for one cell: {slip}.",
            lemma=own(suggestion.words[0].lemma),
            name=name,
            slip=_slip(suggestion.correction, own),
        )
    if suggestion.merge:
        return plural(
            len(others),
            "{names} is the same as {name}.",
            "{names} are the same as {name}.",
            names=listed(list(map(own, others))),
            name=name,
        )
    if suggestion.factoring:
        return plural(
            len(others),
            "{n} paradigm can continue into {name} for {rows} that it holds.",
            "{n} paradigms can continue into {name} for {rows} that it holds.",
            name=name,
            rows=plural(len(suggestion.factoring.rows), "{n} row", "{n} rows"),
        )
    used = {each for entry in suggestion.words[0].entries for each in entry.paradigms}
    if (more := len(used) - 1) > 0:
        name = plural(more, "{name} and {n} other", "{name} and {n} others", name=name)
    entries = sum(len(word.pieces) for word in suggestion.words)
    lemmas = plural(len(suggestion.words), "{n} lemma", "{n} lemmas")
    if suggestion.is_new(document):
        return plural(
            entries,
            "{n} spelt-out entry of {lemmas} can use the new paradigm {name}.",
            "{n} spelt-out entries of {lemmas} can use the new paradigm {name}.",
            lemmas=lemmas,
            name=name,
        )
    return plural(
        entries,
        "{n} spelt-out entry of {lemmas} can use the paradigm {name}.",
        "{n} spelt-out entries of {lemmas} can use the paradigm {name}.",
        lemmas=lemmas,
        name=name,
    )


def _isolated(word: str) -> str:
    return word if word.isascii() else f"\u2066{word}\u2069"


def _slip(correction: Correction, own: Callable[[str], str]) -> str:
    def host(forms: list[Form]) -> tuple[str, str]:
        surface, analysis, _ = min(forms, key=lambda form: len(form[1]))
        return own(notation.letters(surface)), " ".join(notation.tags(analysis))

    surface, tags = host(correction.gained)
    if not correction.lost:
        return tr("{surface} ({tags}) is missing", surface=surface, tags=tags)
    old_surface, old_tags = host(correction.lost)
    if old_surface != surface:
        return tr(
            "{old_surface} would be {surface} ({tags})", old_surface=old_surface, surface=surface, tags=tags
        )
    if old_tags != tags:
        return tr("{surface} would be {tags}, not {old_tags}", surface=surface, tags=tags, old_tags=old_tags)
    return tr("{surface} ({tags}) would be used in other directions", surface=surface, tags=tags)


def saving(rows: int) -> str:
    if rows < 0:
        return plural(-rows, "adds {n} row", "adds {n} rows")
    return plural(rows, "saves {n} row", "saves {n} rows")
