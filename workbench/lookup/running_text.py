"""Analyse a stream of any length, doing the work for each different word once.

Text is cut after each blank, and the output of each stretch is remembered. Only a multiword can make
that wrong. So where paths outlive a stretch, they are run on without their outputs, which is cheap
and shared between words, and stretches are joined only if a match really spans them.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from functools import partial
from itertools import compress, count, groupby, islice, repeat
from operator import is_not, itemgetter, not_
from typing import TypeVar

from workbench.lookup.ahead import DEAD, MATCH, Ahead, Aheads, walk
from workbench.lookup.analysis import BLANK, MAX_MATCH, Analyser
from workbench.lookup.machine import Path
from workbench.lookup.stream import (
    MAX_WAITING,
    RESERVED,
    SUPERBLANK,
    StreamError,
    lacks_marks,
    unescaped,
    whole_stretches,
)

MAX_REMEMBERED = 200_000
"""Stretches, or sets of nodes."""
MAX_REMEMBERED_BYTES = 50_000_000

Joins = dict[int, tuple[int, bytes]]
"""From the number of a stretch: where the stretches that a match spans stop, and their joint output."""
Findings = tuple[dict[str, bytes], Joins]
_Result = TypeVar("_Result")
Share = Callable[[Callable[[int, int], _Result], int], Iterable[_Result]]
"""Given `work(part, parts)` and the length of the text, gets all parts done, perhaps on several cores."""
Decided = tuple[list[bytes], str]
"""The output for the start of a text, and the rest of the text."""
Bulk = Callable[[str], Decided]
"""A faster way for as much of a text as it can take."""

_Analysed = tuple[bytes, Ahead, Ahead]
"""A stretch's output if no match goes on past its end; the nodes from which one could; and the same, but
`MATCH` if one ends with the stretch, since then the next character has a say."""

_UNDECIDED = 0, b""  # the join of a stretch whose paths outlive the text
_AHEAD = itemgetter(2)
_SHORT = 40  # a shorter rest of a stretch is likely to have been seen on its own
_OTHER_CUT = "\ud801"  # no decoded text holds it
_MARK = re.compile(r"[\\\[\]{}^$/@<>\0]")  # a lone set is searched for much faster than alternatives
_MARKED = re.compile(rf"\\.|{SUPERBLANK}", re.DOTALL)


def _alone(work: Callable[[int, int], Findings], _: int) -> list[Findings]:
    return [work(0, 1)]


def untouched(text: str) -> Decided:
    return [], text


class RunningText:
    def __init__(self, analyser: Analyser, minor: Collection[Hashable] = ()) -> None:
        """`minor` are the first states of small sections, which only speeds things up.

        Their patterns, for e-mail addresses say, stay alive through almost every word and match almost
        none. So they are first run without outputs, and left out where they cannot match.
        """
        self._analyser = analyser
        self._known: dict[str, _Analysed] = {}
        self._aheads = Aheads(analyser)
        self._turn = self._remembered_bytes = 0
        machine = analyser.machine
        self._minor = self._aheads.of(machine.paths_from(minor))
        self._major = analyser.limited_to(start for start in machine.starts if start not in minor)
        # An alphabet may make white space part of words.
        self.blanks = "".join(blank for blank in " \n\t\0" if not analyser.letters[blank][0])

    def stream(
        self, blocks: Iterable[str], share: Share[Findings] = _alone, bulk: Bulk = untouched
    ) -> Iterator[bytes]:
        """Text in stream format, to its analysis in UTF-8. Output keeps up with input."""
        undecided, blanks = "", list[str]()
        try:
            for text in unmarked(blocks, blanks):
                outputs, undecided = bulk(undecided + self._analyser.without_ignored(text))
                yield from map(with_blanks, outputs, repeat(blanks))
                output, undecided = self._decided(undecided, share)
                if len(undecided) > MAX_WAITING:
                    more, undecided = self._analyser.decided(undecided)
                    output += more.encode("utf-8", "surrogatepass")
                    self._analyser.forget()
                yield with_blanks(output, blanks)
        except StreamError:
            yield with_blanks(self._analyse(undecided)[0], blanks)
            raise
        yield with_blanks(self._analyse(undecided)[0], blanks)

    def phrases(self, text: str) -> list[str]:
        """A whole plain text, cut after each blank that no match spans. A NUL is added to end it.

        A phrase of several stretches is followed by an empty string for each but the first.
        Work is done in bulk, by built-in loops: only new words and possible multiwords cost more.
        """
        self._forget_if_full()
        stretches, reached = self._cut(self._analyser.without_ignored(text).replace("\0", " ")), 0
        stretches[-1] += "\0"
        for first in list(_outliving(self._aheads_of(stretches), stretches)):
            if first >= reached and (stop := (self._join(stretches, first) or _UNDECIDED)[0]):
                stretches[first:stop] = ["".join(stretches[first:stop])] + [""] * (stop - first - 1)
                reached = stop
        return stretches

    def _cut(self, text: str) -> list[str]:
        """After each blank. Replacing and splitting take half the time of a pattern."""
        cut = _OTHER_CUT if "\0" in text else "\0"
        for blank in self.blanks.replace(cut, ""):
            text = text.replace(blank, blank + cut)
        return text.split(cut)

    def has_unknown_word(self, phrase: str) -> bool:
        return b"/*" in (self._known.get(phrase) or self._analyse(phrase))[0]

    def _aheads_of(self, stretches: list[str]) -> list[Ahead]:
        found = list(map(self._known.get, stretches))
        new = sorted(compress(count(), map(not_, found)), key=stretches.__getitem__)
        for _, alike in groupby(new, lambda at: stretches[at][:2]):
            for at in alike:
                found[at] = self._known.get(stretches[at]) or self._analyse(stretches[at])
            self._analyser.forget()
            self._major.forget()
        return list(map(_AHEAD, filter(None, found)))

    def _decided(self, text: str, share: Share[Findings]) -> tuple[bytes, str]:
        """The output for as much of a text as what follows cannot change, and the rest."""
        self._forget_if_full()
        stretches = self._cut(text)
        rest = stretches.pop()
        groups = defaultdict(list)  # words that begin alike share their first steps and most of their states
        for stretch in set(stretches):
            groups[stretch[:2].lower()].append(stretch)
        self._turn += 1
        known: dict[str, bytes] = {}
        joins: Joins = {}
        for outputs, joined in share(partial(self._work, stretches, list(groups.values())), len(text)):
            known |= outputs
            joins |= joined
        written, reached = list(map(known.__getitem__, stretches)), 0
        for first in sorted(joins):
            if first >= reached:
                reached, output = joins[first]
                if not reached:
                    return b"".join(written[:first]), "".join(stretches[first:]) + rest
                written[first:reached] = [output] + [b""] * (reached - first - 1)
        return b"".join(written), rest

    def _forget_if_full(self) -> None:
        few = len(self._known) + len(self._aheads) <= MAX_REMEMBERED
        if few and self._remembered_bytes <= MAX_REMEMBERED_BYTES:
            return
        self._minor.clear()
        self._aheads.forget()
        self._known.clear()
        self._analyser.forget()
        self._major.forget()
        self._remembered_bytes = 0

    def _work(self, stretches: list[str], groups: list[list[str]], part: int, parts: int) -> Findings:
        """The outputs for a share of the vocabulary, and the matches that would start with those words.

        The shares take turns, so that the lasting process comes to know all the words of a long stream.
        """
        outputs, aheads = {}, {}
        for alike in groups[(part + self._turn) % parts :: parts]:
            for stretch in alike:
                outputs[stretch], _, ahead = self._known.get(stretch) or self._analyse(stretch)
                if ahead is not DEAD:
                    aheads[stretch] = ahead
            self._analyser.forget()  # keeps the working memory small enough for the processor's cache
            self._major.forget()
        firsts = _outliving(list(map(aheads.get, stretches, repeat(DEAD))), stretches)
        return outputs, {first: join for first in firsts if (join := self._join(stretches, first))}

    def _join(self, stretches: list[str], first: int) -> tuple[int, bytes] | None:
        stop, (output, ahead, _) = first + 1, self._known[stretches[first]]
        while ahead is not DEAD and (reach := _reach(ahead, stretches, stop)) != stop:
            if reach is None:
                return _UNDECIDED
            stop, joined = reach, "".join(stretches[first:reach])
            output, ahead, _ = self._known.get(joined) or self._analyse(joined)
        return (stop, output) if stop > first + 1 else None

    def _analyse(self, stretch: str) -> _Analysed:
        pieces, at, ahead = [], 0, DEAD
        alive: list[Path] = []
        while at < len(stretch):
            if at and len(stretch) - at < _SHORT:
                more, ahead, _ = self._known.get(stretch[at:]) or self._analyse(stretch[at:])
                pieces.append(more)
                break
            minor = walk(stretch[at : at + _SHORT], self._minor)
            if minor is not DEAD:
                (surface, _, written), paths = self._analyser.token(stretch, at)
            else:
                (surface, _, written), paths = self._major.token(stretch, at)
            pieces.append(written.encode("utf-8", "surrogatepass"))
            at += len(surface)
            alive += paths
        output = b"".join(pieces)
        self._remembered_bytes += len(output)
        if alive:
            ahead = self._aheads.of(alive + ahead.paths)
        self._known[stretch] = known = output, ahead, MATCH if ahead.ends_in else ahead
        return known


def _outliving(aheads: list[Ahead], stretches: list[str]) -> Iterator[int]:
    """The stretches from which a path reaches a match in the next one, or its end."""
    alive, following = list(map(is_not, aheads, repeat(DEAD))), [*islice(stretches, 1, None), ""]
    ends = map(walk, compress(following, alive), compress(aheads, alive))
    return compress(compress(count(), alive), map(is_not, ends, repeat(DEAD)))


def _reach(ahead: Ahead, stretches: list[str], start: int) -> int | None:
    """How far stretches must be joined to hold all matches; None if more text could tell."""
    reach, length = start + bool(ahead.ends_in), 0  # the next character decides a match that ends here
    for number in range(start, len(stretches)):
        for character in stretches[number]:
            following = ahead[character]
            if following is MATCH:
                reach, following = number + 1, ahead.past(character)
            if (ahead := following) is DEAD:
                return reach
        if (length := length + len(stretches[number])) > MAX_MATCH:
            return reach
    return None


def unmarked(blocks: Iterable[str], blanks: list[str]) -> Iterator[str]:
    """The text without escapes, and with each superblank moved to `blanks`. A NUL ends it."""
    for line, text in whole_stretches(blocks, units=False):
        if lacks_marks(text, RESERVED + "\0"):
            yield unescaped(text)
            continue
        plain, done = list[str](), 0
        while (stop := _MARK.search(text, done)) and (mark := _MARKED.match(text, stop.start())):
            if mark[0][0] == "[":
                blanks.append(mark[0])
            plain += (text[done : mark.start()], BLANK if mark[0][0] == "[" else mark[0][1])
            done = mark.end()
        plain.append(text[done : stop.start() if stop else None])
        yield "".join(plain)
        if stop and stop[0] == "\0":
            return
        if stop:
            message = f"{stop[0]} is reserved in the stream format; write \\{stop[0]}"  # untranslated
            raise StreamError(line + text.count("\n", 0, stop.start()), message)


def with_blanks(output: bytes, blanks: list[str]) -> bytes:
    if not blanks:
        return output
    first, *rest = output.split(BLANK.encode("utf-8", "surrogatepass"))
    output = first + b"".join([blank.encode() + text for blank, text in zip(blanks, rest)])
    del blanks[: len(rest)]
    return output
