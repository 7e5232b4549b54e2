"""Two slow and obvious readings of a model dictionary, to hold the compiler against.

Both work on letter pairs: a path is a tuple of `(input, output)`, with "" for the empty symbol.
"""

from collections import defaultdict
from itertools import count, zip_longest


def is_kept(attributes, options):
    def lists(name, chosen):
        return name not in attributes or chosen in attributes[name].split()

    analysing = options.direction == "lr"
    return (
        attributes.get("i") != "yes"
        and attributes.get("r") != ("RL" if analysing else "LR")
        and lists("alt", options.alternative)
        and (not options.variant or lists("v", options.variant))
        and (lists("vr", options.right_variant) if analysing else lists("vl", options.left_variant))
    )


def aligned(part, options):
    """For each position of a `p`, `i` or `ig`, the pairs that may stand there."""
    kind, left, right = part[0], part[1], part[-1]
    if kind == "ig":
        right = ("#", *right)
    if options.direction == "rl":
        return [[pair] for pair in zip_longest(right, left, fillvalue="")]
    return [
        [(letter, written) for letter in (read, *options.equivalents.get(read, ""))]
        for read, written in zip_longest(left, right, fillvalue="")
    ]


def lightest(weighted_paths):
    best = {}
    for path, weight in weighted_paths:
        best[path] = min(weight, best.get(path, weight))
    return best


class NaiveExpansion:
    """Every path of up to `longest` pairs, with its lowest weight."""

    def __init__(self, model, options, longest):
        self._options, self._longest = options, longest
        self._paradigms = defaultdict(dict)
        for name, rows, cyclic in model.paradigms:
            paths = self._repeated(self._rows(rows)) if cyclic else self._rows(rows)
            self._paradigms[name] = lightest([*self._paradigms[name].items(), *paths.items()])
        self.sections = defaultdict(dict)
        for name, kind, rows in model.sections:
            key = f"{name}@{kind}"
            self.sections[key] = lightest([*self.sections[key].items(), *self._rows(rows).items()])

    def _rows(self, rows):
        found = []
        for parts, attributes in rows:
            paths = {(): float(attributes.get("w", 0))} if is_kept(attributes, self._options) else {}
            for part in parts:
                paths = self._then(paths, self._part(part))
            found += paths.items()
        return lightest(found)

    def _part(self, part):
        if part[0] == "par":
            return self._paradigms[part[1]]
        if part[0] == "re":
            return self._regex(*part[1])
        paths = {(): 0}
        for pairs in aligned(part, self._options):
            paths = self._then(paths, {(pair,): 0 for pair in pairs})
        return paths

    def _regex(self, kind, *operands):
        if kind == "set":
            return {((letter, letter),): 0 for letter in operands[0]}
        first, *others = (self._regex(*operand) for operand in operands)
        if others:
            return self._then(first, others[0]) if kind == "then" else first | others[0]
        return (first if kind == "?" else self._repeated(first)) | ({} if kind == "+" else {(): 0})

    def _then(self, firsts, rests):
        fitting = [[rest for rest in rests if len(rest) <= room] for room in range(self._longest + 1)]
        return lightest(
            (first + rest, weight + rests[rest])
            for first, weight in firsts.items()
            for rest in fitting[self._longest - len(first)]
        )

    def _repeated(self, once):
        paths = once
        while (more := lightest([*once.items(), *self._then(paths, once).items()])) != paths:
            paths = more
        return paths


class Automaton:
    """Nondeterministic; None labels the empty transition."""

    _numbers = count()

    def __init__(self):
        self.start, self.finals, self.arcs = self.new_state(), set(), []
        self._trie = {}

    def new_state(self):
        return next(self._numbers)

    def follow(self, state, pairs):
        """One step down the trie."""
        key = state, *pairs
        if key not in self._trie:
            self._trie[key] = self.new_state()
            self.arcs += [(state, pair, self._trie[key]) for pair in pairs]
        return self._trie[key]

    def copy(self, state, other, repeats=False):
        """Link a fresh copy of another automaton to a state, and return the state after it."""
        twin, end = defaultdict(self.new_state), self.new_state()
        self.arcs.append((state, None, twin[other.start]))
        self.arcs += [(twin[source], pair, twin[target]) for source, pair, target in other.arcs]
        for final in other.finals:
            self.arcs.append((twin[final], None, end))
            if repeats:
                self.arcs.append((twin[final], None, twin[other.start]))
        return end

    def minimised(self):
        """Brzozowski: reverse, determinise, reverse, determinise."""
        return self._reversed_and_determinised()._reversed_and_determinised()

    def _reversed_and_determinised(self):
        back = defaultdict(list)
        for source, pair, target in self.arcs:
            back[target].append((pair, source))

        def closure(states):
            states = list(states)
            for state in states:
                states += {source for pair, source in back[state] if pair is None}.difference(states)
            return frozenset(states)

        result = Automaton()
        waiting = [closure(self.finals)]
        names = {waiting[0]: result.start}
        for subset in waiting:
            if self.start in subset:
                result.finals.add(names[subset])
            moves = defaultdict(set)
            for pair, source in (arc for state in subset for arc in back[state] if arc[0]):
                moves[pair].add(source)
            for pair, sources in moves.items():
                if (target := closure(sources)) not in names:
                    names[target] = result.new_state()
                    waiting.append(target)
                result.arcs.append((names[subset], pair, names[target]))
        return result

    @property
    def size(self):
        return len({self.start, *(target for *_, target in self.arcs)}), len(self.arcs)


def sizes_by_the_papers_method(model, options):
    """States and arcs of each section, as Ortiz-Rojas, Forcada and Ramírez-Sánchez (2005) build it.

    Entries go into a trie, each reference gets its own copy of the minimised paradigm, and the whole
    is minimised at the end.
    """
    paradigms, sections = {}, defaultdict(Automaton)

    def insert(trie, rows):
        for parts, _ in (row for row in rows if is_kept(row.attributes, options)):
            state = trie.start
            for part in parts:
                if part[0] in ("par", "re"):
                    state = trie.copy(state, paradigms[part[1]] if part[0] == "par" else _thompson(*part[1]))
                else:
                    for pairs in aligned(part, options):
                        state = trie.follow(state, pairs)
            trie.finals.add(state)
        return trie

    for name, rows, cyclic in model.paradigms:
        whole = Automaton()
        whole.finals.add(whole.copy(whole.start, insert(Automaton(), rows), repeats=cyclic))
        if name in paradigms:
            whole.finals.add(whole.copy(whole.start, paradigms[name]))
        paradigms[name] = whole.minimised()
    for name, kind, rows in model.sections:
        insert(sections[f"{name}@{kind}"], rows)
    minimal = {name: trie.minimised() for name, trie in sections.items()}
    return {name: automaton.size for name, automaton in minimal.items() if automaton.finals}


def _thompson(kind, *operands):
    result = Automaton()
    start = result.start
    if kind == "set":
        result.finals = {result.follow(start, [(letter, letter) for letter in operands[0]])}
    elif kind == "then":
        result.finals = {result.copy(result.copy(start, _thompson(*operands[0])), _thompson(*operands[1]))}
    else:
        result.finals = {result.copy(start, _thompson(*tree), repeats=kind in "*+") for tree in operands}
        if kind in "*?":
            result.finals.add(start)
    return result
