"""Suggestions in words, for the window and the command alike."""

from collections.abc import Callable, Sequence

from workbench.dix import notation
from workbench.dix.document import Document
from workbench.dix.expansion import Form
from workbench.live.preview import counted
from workbench.paradigms.suggestions.suggestion import Correction, Suggestion

_ARROWS = {"": ":", "LR": ":>:", "RL": ":<:"}
_LISTED = 4


def pair_text(form: Form) -> str:
    """As `dix expand` writes it."""
    surface, analysis, restriction = form
    return surface + _ARROWS[restriction] + analysis


def listed(names: Sequence[str]) -> str:
    more = len(names) - _LISTED
    return ", ".join(names[:_LISTED]) + f" and {more:,} more" * (more > 0)


def members(suggestion: Suggestion) -> list[str]:
    """Its lemmas, or its paradigms."""
    return [word.lemma for word in suggestion.words] or suggestion.others


def action(document: Document, suggestion: Suggestion) -> str:
    if suggestion.kind == "paradigm":
        return "New paradigm" if suggestion.is_new(document) else "Use paradigm"
    return {"typo": "Likely typo", "merge": "Merge into", "factor": "Share rows"}[suggestion.kind]


def explanation(document: Document, suggestion: Suggestion, isolated: bool = False) -> str:
    """If `isolated`, marks keep right-to-left words from pulling the sentence out of order."""
    own = _isolated if isolated else str
    name, others = own(suggestion.name), suggestion.others
    if suggestion.correction:
        slip = _slip(suggestion.correction, own)
        return f"{own(suggestion.words[0].lemma)} is like {name} but for one cell: {slip}."
    if suggestion.merge:
        return f"{listed(list(map(own, others)))} {'is' if len(others) == 1 else 'are'} the same as {name}."
    if suggestion.factoring:
        rows = counted(len(suggestion.factoring.rows), "row")
        return f"{counted(len(others), 'paradigm')} can continue into {name} for {rows} that it holds."
    entries = counted(
        sum(len(word.pieces) for word in suggestion.words), "spelt-out entry", "spelt-out entries"
    )
    used = {each for entry in suggestion.words[0].entries for each in entry.paradigms}
    more = f" and {counted(len(used) - 1, 'other')}" * (len(used) > 1)
    which = "the new paradigm" if suggestion.is_new(document) else "the paradigm"
    return f"{entries} of {counted(len(suggestion.words), 'lemma')} can use {which} {name}{more}."


def _isolated(word: str) -> str:
    return word if word.isascii() else f"\u2066{word}\u2069"


def _slip(correction: Correction, own: Callable[[str], str]) -> str:
    def host(forms: list[Form]) -> tuple[str, str]:
        surface, analysis, _ = min(forms, key=lambda form: len(form[1]))
        return own(notation.letters(surface)), " ".join(notation.tags(analysis))

    surface, tags = host(correction.gained)
    if not correction.lost:
        return f"{surface} ({tags}) is missing"
    old_surface, old_tags = host(correction.lost)
    if old_surface != surface:
        return f"{old_surface} would be {surface} ({tags})"
    if old_tags != tags:
        return f"{surface} would be {tags}, not {old_tags}"
    return f"{surface} ({tags}) would be used in other directions"


def saving(rows: int) -> str:
    return f"{'saves' if rows >= 0 else 'adds'} {counted(abs(rows), 'row')}"
