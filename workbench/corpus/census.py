"""Read a whole corpus once, in memory that grows only with its vocabulary."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator

from workbench.corpus.cores import counted_blocks
from workbench.corpus.index import Context, Phrase
from workbench.corpus.phrases import CONTEXTS_IF_UNKNOWN, MAX_SAMPLES, Plan
from workbench.corpus.texts import Texts
from workbench.dix.document import Document
from workbench.effort import Progress


class Census:
    def __init__(self) -> None:
        self.sentences = self.foreign = 0
        self.samples: list[str] = []
        self._own, self._abroad = Counter[str](), Counter[str]()

    def read(
        self,
        texts: Texts,
        plan: Plan,
        progress: Progress,
        keep: Callable[[list[Context]], None] | None = None,
    ) -> None:
        """`keep` gets the contexts as they are found, since they would outweigh the counts."""
        given = Counter[str](), Counter[str]()
        for counted in counted_blocks(plan, texts.blocks()):
            self._own.update(counted["own"])
            self._abroad.update(counted["abroad"])
            self.sentences += counted["sentences"]
            self.foreign += counted["foreign"]
            self.samples += counted["samples"][: MAX_SAMPLES - len(self.samples)]
            if keep:
                keep(list(_within_quota(map(Context._make, counted["contexts"]), given)))
            progress(texts.share_read, f"Read {self.sentences:,} sentences")

    def phrases(self) -> list[Phrase]:
        """Roughly the commonest first, and then alphabetically: neighbours share steps of their analysis."""
        texts = sorted(self._own.keys() | self._abroad.keys())
        phrases = [Phrase(text, self._own[text], self._abroad[text]) for text in texts]
        phrases.sort(key=lambda phrase: -((phrase.own + phrase.abroad).bit_length() // 2))
        return phrases

    def words(self, alphabet: str) -> Counter[str]:
        """A form such as "well-known" counts both whole and in its parts."""
        marks = (c for c in map(chr, range(0x20000)) if unicodedata.category(c)[0] == "M")
        word = f"[\\w{re.escape(''.join(marks) + ''.join(alphabet.split()))}]+"
        simple, compound = re.compile(word).findall, re.compile(f"(?<!\\w){word}(?:[-'’·]{word})+").findall
        words = Counter[str]()
        for counts in (self._own, self._abroad):
            for text, times in counts.items():
                parts = [text] if text.isalpha() else simple(text)
                for form in {*compound(text)}.difference(parts) if parts[1:] and len(text) < 200 else ():
                    words[form] += times
                for form in parts:
                    words[form] += times
        return words


def letters_of(document: Document) -> str:
    """Those that a text in its language is written with."""
    lemmas = document.outline.alphabet or (piece.entry.title for piece in document.entries()[:5000])
    return "".join(filter(str.isalpha, set("".join(lemmas))))


def _within_quota(contexts: Iterable[Context], given: tuple[Counter[str], ...]) -> Iterator[Context]:
    """Each core finds its own share."""
    for context in contexts:
        if given[context.abroad][context.phrase] < CONTEXTS_IF_UNKNOWN:
            given[context.abroad][context.phrase] += 1
            yield context
