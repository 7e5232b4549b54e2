"""Find all the suggestions for a dictionary, best first."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from workbench.dix.document import Document
from workbench.dix.expansion import Form
from workbench.effort import Progress, quiet
from workbench.messages import tr
from workbench.paradigms.induction.induce import induce
from workbench.paradigms.suggestions import dismissals
from workbench.paradigms.suggestions.factoring import shared_rows
from workbench.paradigms.suggestions.merging import same_paradigms
from workbench.paradigms.suggestions.near_misses import near_misses
from workbench.paradigms.suggestions.spelt_out import is_spelt_out, spelt_out
from workbench.paradigms.suggestions.suggestion import (
    Correction,
    Suggestion,
    Word,
    entries_saved,
    subject_of,
)


def suggestions(document: Document, progress: Progress = quiet) -> list[Suggestion]:
    dismissed = dismissals.dismissed(document)
    progress(0.1, tr("Gathering spelt-out entries"))
    found = _for_words(
        document, set().union(*dismissed["paradigm"]), set().union(*dismissed["typo"]), progress
    )
    progress(0.7, tr("Comparing paradigms"))
    found += [
        each
        for each in _for_paradigms(document)
        if not any(subjects.issuperset(each.subjects) for subjects in dismissed[each.kind])
    ]
    return sorted(found, key=lambda each: (-each.rows_saved(document), -len(each.words), each.key))


def _for_words(document: Document, kept: set[str], trusted: set[str], progress: Progress) -> list[Suggestion]:
    """`kept` words stay spelt out, and `trusted` ones have no typo."""
    old = {lexeme: each for lexeme, each in spelt_out(document).items() if subject_of(lexeme) not in kept}
    if not old:
        return []
    progress(0.2, tr("Looking for typos"))
    misses = near_misses(document, {lexeme: each.forms for lexeme, each in old.items()})
    corrections = {lexeme: each for lexeme, each in misses.items() if subject_of(lexeme) not in trusted}
    forms = (form for lexeme, each in old.items() for form in _corrected(each.forms, corrections.get(lexeme)))
    induced = induce(forms, document, lambda share, what: progress(0.3 + 0.4 * share, what))

    groups: defaultdict[object, list[Word]] = defaultdict(list)
    for lexeme, each in old.items():
        word = Word(lexeme, each.pieces, list(map(each.dressed, induced.entries[lexeme])), len(each.forms))
        if _is_tidier(word):
            paradigms = tuple(name for entry in word.entries for name in entry.paradigms)
            groups[lexeme in corrections and lexeme, paradigms].append(word)
    found = []
    for words in groups.values():
        entries, correction = words[0].entries, corrections.get(words[0].lexeme)
        name = _main_paradigm(words[0])
        needed = induced.needed_by(entries)
        found.append(Suggestion("typo" if correction else "paradigm", name, tuple(words), needed, correction))
    return list(_worthwhile(found))


def _main_paradigm(word: Word) -> str:
    """Of several, one that is named after a word says more than one named after its affixes."""
    names = [name for entry in word.entries for name in reversed(entry.paradigms)]
    return next((name for name in names if name.endswith(f"__{word.lexeme.part_of_speech}")), names[0])


def _corrected(forms: list[Form], correction: Correction | None) -> list[Form]:
    if correction is None:
        return forms
    return [form for form in forms if form not in correction.lost] + correction.gained


def _is_tidier(word: Word) -> bool:
    """A word of one form saves no row by taking a paradigm, but is then written like its fellows."""
    if not any(entry.paradigms for entry in word.entries):
        return False
    return entries_saved([word]) >= any(map(is_spelt_out, word.entries))


def _worthwhile(found: list[Suggestion]) -> Iterator[Suggestion]:
    """Those that pay for the paradigms which only they need."""
    needs = Counter(name for each in found for name in each.paradigms)
    for each in found:
        own_rows = sum(len(rows) for name, rows in each.paradigms.items() if needs[name] == 1)
        if each.correction or entries_saved(each.words) >= own_rows:
            yield each


def _for_paradigms(document: Document) -> Iterator[Suggestion]:
    for merge in same_paradigms(document):
        yield Suggestion("merge", merge.kept, merge=merge)
    for factoring in shared_rows(document):
        yield Suggestion("factor", factoring.name, factoring=factoring)
