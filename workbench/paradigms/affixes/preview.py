"""A few forms of some of the words, to show how an affix dictionary is read."""

from itertools import islice

from workbench.compiler.options import used_by_default
from workbench.dix.document import Document
from workbench.dix.expansion import Expander
from workbench.formats.affixes.reading import AffixDictionary
from workbench.formats.form_lists.preview import Line
from workbench.formats.form_lists.reading import shown
from workbench.messages import tr
from workbench.paradigms.affixes.building import build
from workbench.paradigms.induction.dictionaries import written

_WORDS = 40
_FORMS = 6


def sample_lines(source: AffixDictionary) -> list[Line]:
    """Lines that cannot be read come first. Words are taken evenly, as lists start with names and signs."""
    lines = [Line(line.line, line.text, cause=line.cause) for _, line in source.unread[:_WORDS]]
    words = [word for word in source.words if not word.forbidden]
    for word in words[:: max(1, len(words) // _WORDS)]:
        built = build(source._replace(words=[word]))
        document = Document(written(built.paradigms, built.entries).text)
        expander = Expander(document, used_by_default)
        pairs = (pair for piece in document.entries() for pair in expander.piece(piece).marked())
        found = [Line(0, "", surface, analysis) for surface, analysis, _ in islice(pairs, _FORMS + 1)]
        if found[_FORMS:]:
            found[_FORMS - 1 :] = [found[_FORMS - 1]._replace(remark=tr("and more"))]
        first = found[0] if found else Line(0, "", remark=tr("no form"))
        lines += [first._replace(number=word.line, text=shown(source.lines[word.line - 1])), *found[1:]]
    return lines
