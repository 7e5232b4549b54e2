"""The library's face."""

import os
from functools import cached_property
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

from workbench.compiler.compiler import Compiler
from workbench.compiler.options import Direction, Options
from workbench.dix import entry_edits, layout, paradigm_edits, symbol_edits
from workbench.dix.disk_copy import DiskCopy
from workbench.dix.document import Document, Splice
from workbench.dix.entry import Entry
from workbench.dix.pieces import Piece
from workbench.dix.source_file import SourceFile
from workbench.errors import DixError, Problem
from workbench.files import FilePath, write_whole
from workbench.formats.binary_writer import encode
from workbench.live.engine import DIRECTIONS, Engine
from workbench.lookup import stream
from workbench.lookup.analysis import Analyser
from workbench.lookup.generation import Generator
from workbench.lookup.machine import readings

if TYPE_CHECKING:
    from workbench.corpus.forgiving import ForgivingLookup, Suggestion
    from workbench.paradigms.guessing.analyses import GuessedAnalysis


class Dictionary:
    """A `.dix` dictionary that analyses and generates according to its latest edit.

    Each method that changes it is one step for `undo` and `redo`.
    """

    def __init__(self, text: str) -> None:
        self._file = SourceFile()
        self._disk = DiskCopy(self._file, text)
        self._document = Document(text)
        self._engine = Engine(self._document)

    @classmethod
    def open(cls, path: FilePath) -> "Dictionary":
        """A file with errors opens too; see `problems`."""
        file = SourceFile(Path(path).absolute())  # the program may change folder before it saves
        dictionary = cls(file.read())
        dictionary._file = dictionary._disk.file = file
        return dictionary

    def save(self, path: FilePath | None = None) -> None:
        """A path given here is overwritten, and becomes the dictionary's own.

        Without one, a file that another program has changed meanwhile is left alone.
        """
        if (
            path is None
            and self._file.path
            and os.path.exists(self._file.path)
            and self._disk.read_if_changed()
        ):
            advice = "open it again, or give save() its path to overwrite it"
            raise DixError(f"{self._file.name}: another program has changed the file; {advice}")
        self._file.write(self.text, None if path is None else Path(path).absolute())
        self._disk.text = self.text
        self._document.mark_saved()

    def export(
        self,
        path: FilePath,
        direction: Direction = "lr",
        *,
        acx: FilePath | None = None,
        variant: str = "",
        alternative: str = "",
        left_variant: str = "",
        right_variant: str = "",
    ) -> None:
        """Write the analyser ("lr") or the generator ("rl") for `lt-proc`, as `dix compile` does."""
        if direction not in DIRECTIONS:
            raise ValueError(f'direction must be "lr" or "rl", not {direction!r}')
        options = Options(direction, variant, alternative, left_variant, right_variant)
        if acx is not None:
            from workbench.formats.acx import read_acx

            options = options._replace(equivalents=read_acx(acx))
        plain = options == Options(direction)
        compiler = self._engine.compiler(direction) if plain else Compiler(self._document, options)
        self._file.refuse_as_output(os.fspath(path))
        write_whole(path, encode(compiler.compiled(self._file.name))[0])

    # Lookup

    def analyse(self, form: str) -> list[str]:
        """The readings of one word or multiword, such as `["pan<n><m><pl>"]`; `[]` if it is unknown."""
        finished = Analyser(self._engine.machine("lr")).word(form)
        return [stream.unescaped(reading.text, keep="\\<>") for reading in readings(finished)]

    def generate(self, lexical_form: str) -> list[str]:
        finished = Generator(self._engine.machine("rl")).word(stream.symbols(lexical_form))
        return [stream.unescaped(reading.text) for reading in readings(finished)]

    def inflect(self, request: str) -> list[str]:
        """The forms for a lemma with tags in any order or an EAGLES code: `pan pl`, `pan NCMP000`."""
        from workbench.formats.eagles import shipped_tagset
        from workbench.lookup.loose_generation import forms_matching

        found = forms_matching(self._engine.machine("rl"), request, shipped_tagset())
        return sorted({stream.unescaped(each.text) for _, finished in found for each in readings(finished)})

    def eagles(self, form: str) -> list[str]:
        """As `analyse`, with EAGLES codes in place of Spanish tags: `["pan<NCMP000>"]`."""
        from workbench.formats.eagles import shipped_tagset

        return list(dict.fromkeys(map(shipped_tagset().coded, self.analyse(form))))

    def similar(self, word: str, sounds: FilePath | None = None) -> list["Suggestion"]:
        """Known words that could be meant, best first. `sounds` is as for `dix similar --sounds`."""
        from workbench.corpus.forgiving import read_sounds, sounds_named_by

        return self._forgiving.similar(word, read_sounds(sounds or sounds_named_by(self._file.path)))

    def search(self, pattern: str, limit: int = 100) -> list[str]:
        """The forms that match, where `?` is one letter and `*` any number."""
        return [match.word for match in self._forgiving.matching(pattern, limit)]

    def guess(self, form: str) -> list["GuessedAnalysis"]:
        """The analyses that the dictionary's paradigms could give an unknown form, best first."""
        return self._forgiving.guesses(form)

    @cached_property
    def _forgiving(self) -> "ForgivingLookup":
        from workbench.corpus.forgiving import ForgivingLookup

        return ForgivingLookup(self._engine)

    def problems(self) -> list[Problem]:
        """The errors that block export. The entries that have them are left out of lookup."""
        return self._engine.problems()

    # The source text

    @property
    def text(self) -> str:
        return self._document.text

    @property
    def modified(self) -> bool:
        return self._document.modified

    def replace(self, start: int, end: int, text: str) -> None:
        self._document.apply([Splice(start, end, text)])

    def undo(self) -> None:
        self._document.undo()

    def redo(self) -> None:
        self._document.redo()

    # Entries, paradigms and symbols

    def entries(self, section: str | None = None) -> list[Entry]:
        pieces = self._document.entries()
        return [p.entry for p in pieces if section is None or (p.container and p.container.name == section)]

    def add_entry(self, entry: Entry, section: str | None = None) -> None:
        """It goes among the entries of its paradigm, by default in the main section."""
        if section is None:
            tag: Piece | None = entry_edits.main_section(self._document)
        else:
            tag = next((tag for tag in self._document.outline.sections if tag.name == section), None)
        if tag is None:
            raise DixError(f"There is no section {section}")
        self._document.apply([entry_edits.added_in_order(self._document, tag, entry)])

    def change_entry(self, old: Entry, new: Entry) -> None:
        """`old` is an entry or a row, as `entries` or `paradigms` gave it."""
        self._document.apply([entry_edits.changed(self._document, self._piece(old), new)])

    def remove_entry(self, entry: Entry) -> None:
        self._document.apply(layout.removed(self._document, [self._piece(entry)]))

    def paradigms(self) -> dict[str, list[Entry]]:
        """The rows of each paradigm."""
        names = self._document.outline.paradigms
        return {name: [row.entry for row in self._document.rows_of(name)] for name in names}

    def add_paradigm(self, name: str, rows: list[Entry]) -> None:
        self._document.apply([paradigm_edits.added(self._document, name, rows)])

    def add_row(self, paradigm: str, row: Entry) -> None:
        self._document.apply(paradigm_edits.rows_added(self._document, paradigm, [row]))

    def remove_paradigm(self, name: str) -> None:
        self._document.apply(paradigm_edits.removed(self._document, name))

    def symbols(self) -> dict[str, str]:
        """The description of each tag."""
        return {
            name: tag.markup.attributes.get("c", "") for name, tag in self._document.outline.symbols.items()
        }

    def add_symbol(self, name: str, description: str = "") -> None:
        self._document.apply([symbol_edits.added(self._document, {name: description})])

    def remove_symbol(self, name: str) -> None:
        self._document.apply(symbol_edits.removed(self._document, name))

    def _piece(self, entry: Entry) -> Piece:
        pieces = [piece for piece in self._document.pieces if piece.is_entry]
        # Rows are often equal, so the very object that was listed comes first.
        found = chain((p for p in pieces if p.entry is entry), (p for p in pieces if p.entry == entry))
        if piece := next(found, None):
            return piece
        raise DixError(f"The dictionary has no such entry: {entry.title}")
