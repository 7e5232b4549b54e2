"""A new paradigm from the forms of one word, typed whole as a grammar gives them."""

from collections.abc import Container
from itertools import takewhile
from operator import eq
from typing import NamedTuple

from workbench.dix import entry_edits, notation, paradigm_edits, symbol_edits
from workbench.dix.document import Document, Splice
from workbench.dix.entry import Entry, Part
from workbench.dix.rows import read_tags
from workbench.dix.tag_descriptions import describe_tag
from workbench.errors import DixError
from workbench.messages import tr
from workbench.paradigms.induction.tables import shared_start


class Form(NamedTuple):
    surface: str
    tags: tuple[str, ...]


def _tags(typed: str, declared: Container[str]) -> tuple[str, ...]:
    return tuple(notation.tags(read_tags(typed, declared)))


def _form(line: str, shared: tuple[str, ...], declared: Container[str]) -> Form:
    """A form ends at the first space, unless a tab or a `<` shows where."""
    end = next((line.index(mark) for mark in "\t< " if mark in line), len(line))
    own = _tags(line[end:], declared)
    # Shared tags may be written out again: `veces n f pl` is `veces pl`.
    repeated = sum(1 for _ in takewhile(bool, map(eq, shared, own)))
    return Form(line[:end].strip(), (*shared, *own[repeated:]))


class ModelWord(NamedTuple):
    lemma: str
    tags: tuple[str, ...]
    """Those that all forms have, starting with the part of speech."""
    forms: tuple[Form, ...]

    @classmethod
    def read(cls, lemma: str, tags: str, lines: str, declared: Container[str]) -> "ModelWord":
        """Each line has a form and then its tags."""
        shared = _tags(tags, declared)
        filled = filter(None, map(str.strip, lines.splitlines()))
        return cls(
            lemma.strip(), shared, tuple(dict.fromkeys(_form(line, shared, declared) for line in filled))
        )

    @property
    def ending(self) -> str:
        """The shortest that leaves a stem with which every form begins."""
        return self.lemma[len(shared_start([self.lemma, *(form.surface for form in self.forms)])) :]

    def name(self, ending: str) -> str:
        tags = self.tags or (self.forms[0].tags if self.forms else ())
        return paradigm_edits.conventional_name(self.lemma, ending, tags[0] if tags else "")

    def stem(self, ending: str) -> str:
        if self.forms and not self.lemma:
            raise DixError(tr("Type the model word, as a dictionary would list it"))
        if not self.lemma.endswith(ending):
            raise DixError(tr("The model word does not end in {ending}", ending=ending))
        stem = self.lemma.removesuffix(ending)
        for surface, tags in self.forms:
            if not surface.startswith(stem):
                raise DixError(tr('{form} does not begin with the stem "{stem}"', form=surface, stem=stem))
            if not tags:
                raise DixError(
                    tr("{form} has no tags; type them after it, or give a part of speech", form=surface)
                )
        return stem

    def splices(self, document: Document, name: str, ending: str, with_entry: bool) -> list[Splice]:
        """The paradigm and its new tags. Without forms, the word itself makes a first row."""
        stem = self.stem(ending)
        forms = self.forms or [Form(self.lemma, self.tags)] * bool(self.tags)
        rows = [_row(surface[len(stem) :], ending, tags) for surface, tags in forms]
        used = (tag for form in forms for tag in form.tags)
        new = {tag: describe_tag(document, tag) for tag in used if tag not in document.outline.symbols}
        splices = [symbol_edits.added(document, new)] if new else []
        splices.append(paradigm_edits.added(document, name, rows))
        if with_entry:
            own = [Part("i", notation.literal(stem))] * bool(stem)
            entry = Entry(self.lemma, (*own, Part("par", name)))
            splices.append(entry_edits.added_in_order(document, entry_edits.main_section(document), entry))
        return splices


def _row(ending: str, lemma_ending: str, tags: tuple[str, ...]) -> Entry:
    analysis = notation.literal(lemma_ending) + "".join(map(notation.tag, tags))
    return Entry("", (Part("p", notation.literal(ending), analysis),))
