"""Where grammars are kept: beside their dictionary, or shipped under a short name."""

import re
from pathlib import Path

from workbench.dix.source_file import SourceFile
from workbench.errors import DixError
from workbench.messages import tr
from workbench.sentences.grammar import VERSION
from workbench.shipped import RESOURCES

_PRIMER = tr("""\
# A rule has a name, a pattern and, after ->, the unit
# that it makes. Rules run from the top.
#   take     a lemma     a | b    either
#   "took"   a form      a?       optional
#   <adv>    a tag       a{0,3}   up to three
#   [3]      a gap of up to three words, which move
#            to the right of the unit
#
# rule take-into-account:
#     verb=take<vblex> [3] "into" "account"
#     -> ^take{verb.tags}# into account$
""")
HEAD = f"version {VERSION}\n\n"  # untranslated
NEW_GRAMMAR = HEAD + _PRIMER


def path_beside(dictionary_path: str) -> str:
    """`spa.grammar` for `spa.dix`."""
    path = Path(dictionary_path)
    return str(path.with_name(f"{path.stem}.grammar"))


def shipped_grammars() -> dict[str, Path]:
    return {path.stem: path for path in sorted((RESOURCES / "grammars").glob("*.grammar"))}


def read_grammar_text(path_or_shipped_name: str) -> str:
    """A shipped name always means the shipped grammar; a file of that name is `./spa`."""
    name, shipped = path_or_shipped_name, shipped_grammars()
    try:
        text = SourceFile(shipped.get(name, name)).read()
    except FileNotFoundError:
        advice = tr("there is no such file; name a grammar's file, or a shipped one")
        raise DixError(f"{name}: {advice}: {', '.join(shipped)}") from None
    text = re.sub(r"\r\n?", "\n", text)
    if undecoded := re.search("[\udc80-\udcff]", text):  # a rule with such a letter would never match
        line = text.count("\n", 0, undecoded.start()) + 1
        raise DixError(f"{name}:{line}: " + tr("this is not UTF-8; save the grammar in that encoding"))
    return text
