"""Dictionaries whose words are written out form by form."""

from toolkit import dix

PERSONS = ("<p1><sg>", "<p2><sg>", "<p3><sg>", "<p1><pl>", "<p2><pl>", "<p3><pl>")
ENDINGS = ("o", "as", "a", "amos", "ais", "an")


def form(surface, analysis, attributes=""):
    right = analysis.replace("<", '<s n="').replace(">", '"/>')
    return f"<e{attributes}><p><l>{surface}</l><r>{right}</r></p></e>"


def spelt_noun(lemma, plural=None, attributes=""):
    return [
        form(lemma, f"{lemma}<n><sg>", attributes),
        form(plural or f"{lemma}s", f"{lemma}<n><pl>", attributes),
    ]


def spelt_verbs(*stems):
    return [
        form(stem + ending, f"{stem}ar<v>{tags}") for stem in stems for ending, tags in zip(ENDINGS, PERSONS)
    ]


def spelt(*entries, paradigms=""):
    persons = "".join(f'<sdef n="p{person}"/>' for person in (1, 2, 3))
    return dix(*entries, paradigms=paradigms).replace("</sdefs>", f"{persons}</sdefs>")
