"""All the statistics of a dictionary's analyser, in the shape that `dix stats --json` prints."""

from typing import TypedDict

from workbench.compiler.compiler import Compiler
from workbench.dix.tag_descriptions import describe_tag
from workbench.effort import Progress, heavy_work
from workbench.messages import number, tr
from workbench.paradigms.statistics.numbers import CEILING, figure
from workbench.paradigms.statistics.reuse import StateCounts, state_counts
from workbench.paradigms.statistics.words import form_counts, lemmas

NO_TAG = tr("(no tag)")
_TAGS_NAMED = 4


class PartOfSpeech(TypedDict):
    tag: str
    description: str
    lemmas: int
    forms: int
    endless: bool
    """Whether loops give it more forms than those counted."""


class Statistics(TypedDict):
    entries: int
    entries_left_out: int
    paradigms: int
    lemmas: int
    forms: int
    """Of the parts of speech that are not endless: the others' patterns can drown all real words."""
    endless: bool
    parts_of_speech: list[PartOfSpeech]
    states: StateCounts


def statistics(compiler: Compiler, progress: Progress = lambda share, what: None) -> Statistics:
    """Faulty entries are left out, as they are in the previews."""
    document = compiler.document
    with heavy_work():
        progress(0.15, tr("Compiling the analyser"))
        compiler.sections()
        progress(0.6, tr("Counting lemmas and forms"))
        names, (forms, endless) = lemmas(compiler), form_counts(compiler)
        progress(0.8, tr("Counting states"))
        states = state_counts(compiler)
    parts = [
        PartOfSpeech(
            tag=tag,
            description=describe_tag(document, tag),
            lemmas=len(names[tag]),
            forms=min(CEILING, forms[tag]),
            endless=tag in endless,
        )
        for tag in sorted(names, key=lambda tag: (-len(names[tag]), tag))
    ]
    entries = len(document.entries())
    return Statistics(
        entries=entries,
        entries_left_out=entries - sum(len(compiler.lexicons[tag].keys) for tag in document.outline.sections),
        paradigms=len(document.outline.paradigms),
        lemmas=sum(part["lemmas"] for part in parts),
        forms=min(CEILING, sum(count for tag, count in forms.items() if tag not in endless)),
        endless=bool(endless),
        parts_of_speech=parts,
        states=states,
    )


def forms_in_words(part: PartOfSpeech) -> str:
    if not part["endless"]:
        return figure(part["forms"])
    return tr("endless + {n}", n=figure(part["forms"])) if part["forms"] else tr("endless")


def beyond_the_total(counts: Statistics) -> str:
    """What the total of forms leaves out."""
    tags = [part["tag"] or NO_TAG for part in counts["parts_of_speech"] if part["endless"]]
    named = ", ".join(tags[:_TAGS_NAMED] + ["…"] * (len(tags) > _TAGS_NAMED))
    return tr("not counting {tags} (endless)", tags=named) if tags else ""


def methods(states: StateCounts) -> list[tuple[str, int]]:
    """The columns of the paper's Figure 7."""
    return [
        (tr("No reuse"), states["no_reuse"]),
        (tr("Minimised paradigms"), states["minimised_paradigms"]),
        (tr("Prefix and suffix reuse"), states["prefix_and_suffix_reuse"]),
        (tr("Minimum"), states["minimum"]),
    ]


def times_the_minimum(count: int, states: StateCounts) -> str:
    if not states["minimum"]:
        return ""
    ratio = count / states["minimum"]
    return f"{number(ratio, '.1f')} ×" if ratio < 100 else f"{figure(round(ratio))} ×"
