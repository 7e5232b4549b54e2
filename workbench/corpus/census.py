"""Read a whole corpus once, in memory that grows only with its vocabulary."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from workbench.corpus.cores import counted_blocks
from workbench.corpus.index import Context, Phrase
from workbench.corpus.phrases import CONTEXTS_IF_UNKNOWN, MAX_SAMPLES, Plan
from workbench.corpus.texts import Texts
from workbench.corpus.words import words_in
from workbench.dix.document import Document
from workbench.effort import Progress
from workbench.messages import plural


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
            progress(texts.share_read, plural(self.sentences, "Read {n} sentence", "Read {n} sentences"))

    def phrases(self) -> list[Phrase]:
        """Roughly the commonest first, and then alphabetically: neighbours share steps of their analysis."""
        texts = sorted(self._own.keys() | self._abroad.keys())
        phrases = [Phrase(text, self._own[text], self._abroad[text]) for text in texts]
        phrases.sort(key=lambda phrase: -((phrase.own + phrase.abroad).bit_length() // 2))
        return phrases

    def words(self, alphabet: str) -> Counter[str]:
        return words_in(chain(self._own.items(), self._abroad.items()), alphabet)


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
