"""Analyse unknown words as compounds of known ones, as `lt-proc -e` does."""

from collections.abc import Collection, Sequence

from workbench.lookup.analysis import MAX_MATCH, SOFT_HYPHEN, Analyser, Token, after_surface
from workbench.lookup.case import capitals
from workbench.lookup.machine import Machine, Path

MOST_JOINS = 4
MAX_SPLITS = 32_767
"""A word that can be split in more ways stays unknown."""


def control_tag(role: str, tags: Collection[str]) -> str:
    """The declared tag for "only-L" or "R", under any of the names that it has had; "" if there is none."""
    names = (f"<{start}{role}>" for start in (":co:", ":compound:", "@co:", "@compound:", "compound-"))
    return next((name for name in names if name in tags), "")


class CompoundAnalyser(Analyser):
    ends_inside_words = True

    def __init__(
        self,
        machine: Machine,
        tags: Collection[str],
        most_joins: int = MOST_JOINS,
        ignored: str = SOFT_HYPHEN,
    ) -> None:
        super().__init__(machine, ignored)
        self._left, self._right = control_tag("only-L", tags), control_tag("R", tags)
        self._most_joins = most_joins

    def token(self, text: Sequence[str], start: int) -> tuple[Token, Sequence[Path]]:
        token, alive = super().token(text, start)
        end = after_surface(text, start, token[0])
        if (far := self._multiword_end(text, start, end)) and (compound := self._compound(text[start:far])):
            return compound, alive
        if token[1] == []:  # unknown, or known only as the start of a compound
            token = self._unmatched(text, start)
            if token[1] is not None:
                token = self._compound(text[start : after_surface(text, start, token[0])]) or token
        return token, alive

    def _multiword_end(self, text: Sequence[str], start: int, matched: int) -> int | None:
        """Where a compound would end whose first part, "ice cream" say, goes on past the match."""
        prefix, at, gap, first_part = self._root, start, -1, None
        while at < len(text) and (longer := prefix.after.get(text[at])) and longer.length:
            if not self.letters[text[at]][0]:
                gap = at
            prefix, at = longer, at + 1
            if gap >= 0 and prefix.ends_in and not first_part:
                first_part = any(self._left in path[1] for path in self.machine.ended(prefix.paths))
        if not first_part or gap < matched or at == len(text) or not self.letters[text[at]][0]:
            return None
        return after_surface(text, at, self._unmatched(text, at)[0])

    def _compound(self, letters: Sequence[str]) -> Token | None:
        surface, ended = "".join(letters), self._split(letters)
        return self.unit(surface, self._shown(ended, surface), 0) if ended else None

    def _finished(self, paths: list[Path], surface: str) -> list[Path]:
        alone = [path for path in self.machine.ended(paths) if not (self._left and self._left in path[1])]
        return self._shown(alone, surface)

    def _split(self, letters: Sequence[str]) -> list[Path]:
        """The ended paths of a word's readings with the fewest parts."""
        if len(letters) > MAX_MATCH:
            return []
        machine = self.machine
        paths, ended = machine.start, list[Path]()
        for letter in letters:
            restarted = [
                (node, f"{part[1]}+{output}", part[2] + weight, part[3])
                for part in ended
                if self._last_part_has(part, self._left) and part[1].count("+") < self._most_joins
                for node, output, weight, _ in machine.start
            ]
            paths = self._step(paths + restarted, *self.letters[letter][1:])
            if not paths or len(paths) > MAX_SPLITS:
                return []
            ended = machine.ended(paths)
        whole = [path for path in ended if self._last_part_has(path, self._right)]
        fewest = min([self._most_joins, *(path[1].count("+") for path in whole)])
        return [path for path in whole if path[1].count("+") == fewest]

    @staticmethod
    def _last_part_has(path: Path, tag: str) -> bool:
        return bool(tag) and tag in path[1].rpartition("+")[2]

    def _shown(self, ended: list[Path], surface: str) -> list[Path]:
        hidden = [
            (node, output.replace(self._left, "").replace(self._right, ""), weight, folded)
            for node, output, weight, folded in ended
        ]
        return self.machine.listed(hidden, *capitals(surface))
