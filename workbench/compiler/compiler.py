"""Keep one direction of a dictionary compiled while it is being edited.

Invariant: after `update`, the errors and the automata are those of a fresh compile of the text.
Cost: `update` only files the changed entries under their keys. Automata are built when asked for,
and then only the parts that an edit reaches.
"""

from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import chain, count

from workbench.automata.algebra import Algebra
from workbench.automata.states import END, NOTHING, State, TooLarge
from workbench.automata.transducer import Compiled, Label
from workbench.compiler.faults import too_large, undeclared, undefined
from workbench.compiler.lexicon import DROPPED, Lexicon, Onset, split
from workbench.compiler.options import Options
from workbench.compiler.regex import BadRegex, compile_regex
from workbench.compiler.steps import FIRST_REFERENCE, OutOfSteps, Reference, Steps
from workbench.dix import builtin_tags, notation
from workbench.dix.document import Change, Document
from workbench.dix.entry import Fault
from workbench.dix.outline import STRAY_ENTRIES
from workbench.dix.pieces import Piece
from workbench.effort import heavy_work
from workbench.errors import DixError, Problem
from workbench.messages import tr

MAX_GROWTH = 1_000_000
"""How many states a paradigm or section may need beyond one for each step of its entries."""
GARBAGE_ALLOWED = 200_000

_PIECES_AT_ONCE = 1000
_ATTEMPTS = 3

_ByContainer = dict[Piece | None, list[Piece]]


class Compiler:
    def __init__(self, document: Document, options: Options, sibling: "Compiler | None" = None) -> None:
        """With a `sibling` of the same options, what the two have in common is the same states."""
        self.document, self.options = document, options
        self.algebra: Algebra = sibling.algebra if sibling else Algebra()
        self.steps: Steps = sibling.steps if sibling else Steps(options)
        self.algebra.collector.holders.append(self._roots)
        if not sibling:
            self.algebra.collector.memos.append(self.steps.for_part)
        self.lexicons: dict[Piece, Lexicon] = {}
        """By start tag, in the order of the text."""
        self.checkpoint: Callable[[], None] = lambda: None
        """See `interruptible`."""
        self._copies: dict[tuple[Lexicon, str], Lexicon] = {}  # paradigms with their parameters filled in
        self._home: dict[Piece, Piece | None] = {}
        self._strays: set[Piece] = set()
        self._touched = deque(document.pieces)
        self._outline_changed = True
        self._patterns: dict[str, tuple[State, str] | Fault] = dict(sibling._patterns) if sibling else {}
        self._current: set[Lexicon] = set()  # those whose references were checked since paradigms changed
        self._overgrown: dict[Lexicon, Piece | None] = {}  # what is to blame, unless another paradigm is

    def note(self, change: Change) -> None:
        self._touched.extend(change.touched)
        self._outline_changed |= change.outline_changed

    def update(self) -> None:
        if self._touched or self._outline_changed:
            touched, self._touched = self._touched, deque()
            self._file(touched)

    def _file(self, touched: Iterable[Piece]) -> None:
        with heavy_work():
            self._collect()
            self.algebra.patience = 1.0
            leaving, arriving = self._sort(touched)
            if self._outline_changed:
                tags = self.document.outline.containers
                self.lexicons = {tag: self.lexicons.get(tag) or Lexicon(tag, self) for tag in tags}
            self._strays.difference_update(leaving.pop(None, ()))
            self._strays.update(arriving.pop(None, ()))
            edited = [self.lexicons[tag] for tag in leaving | arriving if tag in self.lexicons]
            far_reaching = self._outline_changed or not all(lexicon.is_section for lexicon in edited)
            if far_reaching:
                self._current.clear()
                self._copies.clear()
                self._overgrown.clear()
            for lexicon in self.lexicons.values() if far_reaching else edited:
                self._overgrown.pop(lexicon, None)
                lexicon.remove(leaving.get(lexicon.tag, ()))
                if far_reaching:
                    lexicon.reconsider(tags_too=self._outline_changed)
                if lexicon.tag in arriving:
                    lexicon.add(arriving[lexicon.tag])
            self._outline_changed = False

    def update_gradually(self, checkpoint: Callable[[], None]) -> None:
        """`update` in slices, between which `checkpoint` may raise."""
        while waiting := self._touched:
            checkpoint()
            self._file([waiting.popleft() for _ in range(min(_PIECES_AT_ONCE, len(waiting)))])

    @contextmanager
    def interruptible(self, checkpoint: Callable[[], None]) -> Iterator[None]:
        """Inside, building an automaton calls `checkpoint` often. If that raises, little work is lost."""
        idle, self.checkpoint = self.checkpoint, checkpoint
        try:
            yield
        finally:
            self.checkpoint = idle

    def borrow(self, sibling: "Compiler") -> None:
        """Take over the states that a sibling has built for the entries that both have."""
        built = {other.tag.name: other for other in sibling.lexicons.values() if other.is_section}
        for lexicon in self.lexicons.values():
            if lexicon.is_section and not lexicon.built_from and (other := built.get(lexicon.tag.name)):
                lexicon.trie.borrow(other.trie)
                lexicon.built_from = dict(other.built_from)

    def close(self) -> None:
        """Let go of the shared states and of the entries, without waiting for the cyclic collector."""
        self.algebra.collector.holders.remove(self._roots)
        self.lexicons, self._home, self._current, self._overgrown, self._copies = {}, {}, set(), {}, {}
        self._touched.clear()

    def _sort(self, touched: Iterable[Piece]) -> tuple[_ByContainer, _ByContainer]:
        """The entries that leave, and those that arrive."""
        leaving, arriving, home = defaultdict(list), defaultdict(list), self._home
        for piece in dict.fromkeys(touched):
            if piece in home:
                leaving[home.pop(piece)].append(piece)
            if piece.is_entry and piece.block:
                home[piece] = piece.container
                arriving[piece.container].append(piece)
        return leaving, arriving

    def _collect(self) -> None:
        collector = self.algebra.collector
        if not collector.scheduled and len(self.algebra.states) > 2 * collector.kept + GARBAGE_ALLOWED:
            collector.collect()

    def _roots(self) -> Iterator[State]:
        yield from (pattern[0] for pattern in self._patterns.values() if not isinstance(pattern, Fault))
        for lexicon in chain(self.lexicons.values(), self._copies.values()):
            yield lexicon.state or NOTHING
            yield from lexicon.built_from.values()
            yield from lexicon.trie.remembered.values()

    # What steps mean

    def verdict(self, step: str, user: Lexicon) -> Fault | None:
        if step < FIRST_REFERENCE:
            return self._undeclared(
                [each[1:-1] for each in self.steps.label(step)[:2] if len(each) > 1], user
            )
        kind, text, arguments = self.steps.references[step]
        if kind == "par":
            return self._unusable(text, user) or self._undeclared(notation.tags(arguments), user, "sa")
        if kind == "re":
            pattern = self._pattern(text)
            return pattern if isinstance(pattern, Fault) else None
        return None if kind == "weight" else self.verdict(text[0], user)

    def _undeclared(self, tags: list[str], user: Lexicon, written: str = "<s n") -> Fault | None:
        return undeclared(tags, user.tag, self.document.outline, self.options, written)

    def origin(self, piece: Piece) -> str:
        place = f"Line near {self.document.line_of(piece)} "  # untranslated
        return f"{place}{comment} " if (comment := piece.entry.attributes.get("c")) else place

    def _unusable(self, name: str, user: Lexicon) -> Fault | None:
        if fault := undefined(name, user.tag, self.document.outline):
            return fault
        paradigm = self._paradigm(name, user)
        while paradigm and not paradigm.trie.keys:
            paradigm = self._paradigm(name, paradigm)
        return None if paradigm else DROPPED

    def _paradigm(self, name: str, user: Lexicon) -> Lexicon | None:
        tag = self.document.outline.definition(name, user.tag)
        return self.lexicons[tag] if tag else None

    def filled(self, paradigm: Lexicon, arguments: str) -> Lexicon:
        """A paradigm with its parameters filled in. Good until a paradigm changes."""
        if arguments and (paradigm, arguments) not in self._copies:
            copy = self._copies[paradigm, arguments] = Lexicon(paradigm.tag, self, arguments)
            copy.add(self.document.entries_of(paradigm.tag))
        return self._copies[paradigm, arguments] if arguments else paradigm

    def _pattern(self, text: str) -> tuple[State, str] | Fault:
        if text not in self._patterns:
            try:
                with self.algebra.states.allowance(MAX_GROWTH):
                    label_of = self.steps.for_label
                    self._patterns[text] = compile_regex(text, self.algebra, lambda c: label_of[Label(c, c)])
            except BadRegex as error:
                self._patterns[text] = Fault(
                    "regex", tr("Bad regular expression: {error}", error=error), "<re"
                )
            except (TooLarge, OutOfSteps):
                self._patterns[text] = Fault(
                    "too-large", tr("The regular expression is too large to compile"), "<re"
                )
        return self._patterns[text]

    def onset(self, step: str, user: Lexicon) -> Onset:
        value_of = self.algebra.states.value_of
        start = self.algebra.one_of(step) if step < FIRST_REFERENCE else self.automaton_of(step, user)
        reached, space = {start}, False
        waiting = [start]
        while waiting:
            _, labels, *targets = value_of[waiting.pop()]
            for label, target in zip(labels, targets):
                read = self.steps.label(label).input
                space |= read == " "
                if not read and target not in reached:
                    reached.add(target)
                    waiting.append(target)
        return Onset(any(value_of[state][0] is not None for state in reached), space)

    # Automata

    def automaton_of(self, reference: str, user: Lexicon) -> State:
        """What a reference accepts: nothing, if it is faulty."""
        with suppress(TooLarge):
            if not self.verdict(reference, user):
                return self._resolve(self.steps.references[reference], user)
        return NOTHING

    def _resolve(self, reference: Reference, user: Lexicon) -> State:
        kind, text, arguments = reference
        if kind == "choice":
            return self.algebra.one_of(text)
        if kind == "loop":
            return self.algebra.repeated(self.algebra.one_of(text))
        if kind == "weight":
            return self.algebra.states[float(text), ""]
        if kind == "re":
            pattern = self._pattern(text)
            return NOTHING if isinstance(pattern, Fault) else pattern[0]
        state, paradigm = NOTHING, self._paradigm(text, user)
        while paradigm:  # a second definition adds to the first
            state = self.algebra.union(state, self._automaton(self.filled(paradigm, arguments)))
            paradigm = self._paradigm(text, paradigm)
        return state

    def _automaton(self, lexicon: Lexicon) -> State:
        if lexicon.state and lexicon in self._current:
            return lexicon.state
        if lexicon in self._overgrown:
            raise TooLarge
        for attempt in count(1):
            try:
                with heavy_work(), self.algebra.states.allowance(MAX_GROWTH + lexicon.trie.step_count):
                    lexicon.state = state = self._build(lexicon)
                break
            except TooLarge:
                self._blame(lexicon, may_retry=attempt < _ATTEMPTS)
        self._current.add(lexicon)
        return state

    def _blame(self, lexicon: Lexicon, may_retry: bool) -> None:
        """Leave out the row that made a paradigm too large, or else give the whole up and raise again.

        A section's entries stay, since the preview runs them without the section's automaton.
        """
        key, own_fault = lexicon.trie.overgrown_at, NOTHING not in lexicon.built_from.values()
        if key and own_fault and may_retry and not lexicon.is_section and len(lexicon.holders) > 1:
            lexicon.set_aside(key, too_large(lexicon.holders[key][0]))
            return
        culprit = lexicon.holders[key][0] if key else lexicon.tag
        lexicon.state, self._overgrown[lexicon] = None, culprit if own_fault else None
        raise TooLarge

    def _build(self, lexicon: Lexicon) -> State:
        known = lexicon.built_from
        if stale := {step for step, state in known.items() if self.automaton_of(step, lexicon) != state}:
            lexicon.trie.forget_users(stale, self.checkpoint)
            lexicon.state = None
            known = lexicon.built_from = {step: state for step, state in known.items() if step not in stale}
        elif lexicon.state:
            return lexicon.state

        def resolve(step: str) -> State:
            if known.get(step, NOTHING) == NOTHING:
                known[step] = NOTHING  # stays if it proves too large, to show whose fault that is
                known[step] = self._resolve(self.steps.references[step], lexicon)
            return known[step]

        state = lexicon.trie.automaton(resolve, self.checkpoint)
        if lexicon.cyclic and state != NOTHING:
            return self.algebra.repeated(state, self.steps.heavier)
        return state

    # Results

    def sections(self, lexicons: list[Lexicon] | None = None) -> dict[str, State]:
        """The minimal automaton of each section that has entries, by `id@type`."""
        self.update()
        sections: dict[str, State] = {}
        for lexicon in self.lexicons.values() if lexicons is None else lexicons:
            if lexicon.is_section and lexicon.trie.keys:
                try:
                    with heavy_work(), self.algebra.states.allowance(MAX_GROWTH):
                        so_far = sections.get(lexicon.name, NOTHING)
                        sections[lexicon.name] = self.algebra.union(so_far, self._automaton(lexicon))
                except TooLarge:
                    self._overgrown.setdefault(lexicon, lexicon.tag)
        return sections

    def faults(self) -> Iterator[tuple[Piece | None, Fault]]:
        """All errors, but those of growth in automata that nothing has asked for yet."""
        self.update()
        yield from self.document.outline.faults
        for piece in self._strays:
            previous = next((other for other in self.document.pieces.before(piece) if other.is_entry), None)
            if previous not in self._strays:
                yield piece, STRAY_ENTRIES
        yield from ((piece, too_large(piece)) for piece in filter(None, self._overgrown.values()))
        for copy in self._copies.values():  # their other faults are those of the paradigm itself
            yield from (
                (piece, each[0]) for piece, each in copy.faults.items() if each[0].code == "too-large"
            )
        for lexicon in self.lexicons.values():
            for piece, faults in lexicon.faults.items():
                yield from ((piece, fault) for fault in faults)

    def problems(self) -> list[Problem]:
        self.sections()
        return sorted(self.document.problem(piece, fault) for piece, fault in self.faults())

    def compiled(self, file: str) -> Compiled:
        """The finished transducer, or an error that lists every problem of the file."""
        if problems := self.problems():
            raise DixError.listing(file, problems)
        outline, size = self.document.outline, self.options.section_size
        sections = self.sections(split(self.lexicons.values(), size, self) if size else None)
        used = list(self._labels_in_order())
        if builtin_tags.is_separable(outline):  # a match may take in one more word end
            used.append(self.steps.for_label[Label(builtin_tags.WORD_END, builtin_tags.WORD_END)])
            optional = self.algebra.states[0.0, used[-1], END]
            with heavy_work():
                sections = {name: self.algebra.then(state, optional) for name, state in sections.items()}
        labels = {label: self.steps.label(label) for label in used}
        unnamed = (symbol[1:-1] for label in labels.values() for symbol in label[:2] if len(symbol) > 1)
        tags = list(dict.fromkeys([*builtin_tags.first_tags(outline), *outline.symbols, *unnamed]))
        # Cycles put weights on pairs that are numbered already. Earlier edits may have left others.
        pairs = {label[:2] for label in labels.values()}
        labels |= {
            step: label for label, step in self.steps.for_label.items() if label.weight and label[:2] in pairs
        }
        return Compiled(outline.alphabet, tags, labels, sections, self.algebra.states)

    def _keys_in_order(self) -> Iterable[str]:
        keys: dict[Piece, str] = {}
        for lexicon in self.lexicons.values():
            keys |= lexicon.keys
        copied = (key for copy in self._copies.values() for key in copy.keys.values())
        return chain(filter(None, map(keys.get, self.document.pieces)), copied)

    def _labels_in_order(self) -> Iterator[str]:
        for step in dict.fromkeys("".join(self._keys_in_order())):
            if step < FIRST_REFERENCE:
                yield step
                continue
            kind, text, _ = self.steps.references[step]
            if kind in ("choice", "loop"):
                yield from text
            elif kind == "re" and not isinstance(pattern := self._pattern(text), Fault):
                yield from pattern[1]
