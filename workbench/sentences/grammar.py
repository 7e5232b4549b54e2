"""Read a grammar's text. A faulty statement is reported with its place, and the others are kept.

    version 1
    define Adverb = <adv> | <preadv>
    rule perfect: aux=haber<vbhaver> [@Adverb{0,2}] verb=<pp> -> ^{verb.lemma}{aux.2-}$

docs/grammars.md describes the notation.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from workbench.messages import tr
from workbench.sentences import pattern as patterns
from workbench.sentences.output_syntax import BadOutput, read_unit
from workbench.sentences.pattern import Capture, Choice, Gap, Pattern, Repeat, Sequence, Unusable
from workbench.sentences.rule import ACCEPT, Fault, Field, Grammar, Output, Rule, State, TagTest, Test

VERSION = 1
MAX_CHARACTERS = 2_000_000
MAX_REPEAT = 50
_MAX_NESTING = 50

WORD = r"""(?:(?!->)[^\s#'"<>()\[\]{}|?*+=@^$:])+"""
TOKENS = {
    "comment": r"#.*",
    "unit": r"\^(?:\\.|[^\\$\n])*\$",
    "arrow": r"->",
    "count": r"\{[^{}\n]*\}",
    "capture": rf"{WORD}=",
    "reference": rf"@{WORD}",
    "test": rf"""(?:{WORD}|'(?:\\.|[^\\'\n])+'|"(?:\\.|[^\\"\n])+"|<[^<>\s]+>)(?:<[^<>\s]+>)*""",
    "sign": r"[()\[\]|?*+=:]",
}
"""The pattern of each kind of token, in the order in which they are tried."""

_TOKEN = re.compile(
    "|".join(f"(?P<{kind}>{pattern})" for kind, pattern in TOKENS.items()) + r"|(?P<stray>\S)"
)
_STATEMENT = re.compile(r"^(?=(?:rule|define|version)(?:[ \t]|$))", re.MULTILINE)
_TEST = re.compile(r"""('.*'|".*"|[^<]*)(.*)""")
_FORMS_RULED_OUT = re.compile(r'!"[^"]+"(?:\|"[^"]+")*')
_COUNT = re.compile(r"\{\s*([0-9]{1,6})\s*(?:,\s*([0-9]{1,6})\s*)?\}")
_REPEATS = {"?": (0, 1), "*": (0, None), "+": (1, None)}
_UNCLOSED = {
    "<": tr("a tag is written <name>, with no space"),
    "^": tr("end the new unit with $"),
    "{": tr("a } is missing"),
}


class _Token(NamedTuple):
    kind: str
    text: str
    line: int
    """Within its statement, from 0."""
    column: int


class _Faulty(Exception):
    def __init__(self, token: _Token, message: str) -> None:
        self.token, self.message = token, message


def read_grammar(text: str) -> Grammar:
    if len(text) > MAX_CHARACTERS:
        return Grammar([], [Fault(1, 1, 1, tr("a grammar may have {n:,} characters", n=MAX_CHARACTERS))], [])
    rules, faults, line = [], [], 1
    defined: dict[str, Pattern | None] = {}
    for source in _STATEMENT.split(re.sub(r"\r\n?", "\n", text)):
        statement = _Statement(_tokens(source), defined)
        try:
            if rule := statement.read():
                rules.append(rule._replace(line=line, last_line=line + rule.last_line))
        except _Faulty as error:
            _, written, below, column = error.token
            faults.append(Fault(line + below, column, max(1, len(written)), error.message, statement.name))
            if statement.is_later_version:
                return Grammar([], faults[-1:], [])
        line += source.count("\n")
    return Grammar(rules, faults, list(defined))


@lru_cache(maxsize=10_000)
def _tokens(source: str) -> tuple[_Token, ...]:
    return tuple(
        _Token(str(token.lastgroup), token[0], number, token.start() + 1)
        for number, line in enumerate(source.split("\n"))
        for token in _TOKEN.finditer(line)
        if token.lastgroup != "comment"
    )


class _Statement:
    def __init__(self, tokens: tuple[_Token, ...], defined: dict[str, Pattern | None]) -> None:
        self._tokens, self._defined, self._at = tokens, defined, 0
        self.name, self.is_later_version = "", False

    @property
    def _next(self) -> _Token:
        if self._at < len(self._tokens):
            return self._tokens[self._at]
        last = self._tokens[-1]
        return _Token("end", "", last.line, last.column + len(last.text))

    def _take(self) -> _Token:
        token = self._next
        self._at += 1
        return token

    def _expect(self, text: str, message: str) -> None:
        if (token := self._take()).text != text:
            raise _Faulty(token, message)

    def read(self) -> Rule | None:
        if not self._tokens:
            return None
        keyword, rule = self._take(), None
        if keyword.text == "rule" and keyword.column == 1:
            rule = self._rule()
        elif keyword.text == "define" and keyword.column == 1:
            self._definition()
        elif keyword.text != "version":
            raise _Faulty(keyword, tr("start a line with rule or define, or with # for a comment"))
        elif (number := self._take()).text != str(VERSION):
            self.is_later_version = number.text.isdecimal()
            raise _Faulty(number, tr("this program reads grammars of version {n}", n=VERSION))
        if self._next.kind != "end":
            raise _Faulty(
                self._next,
                tr("{text} is out of place; a rule starts at the margin, with rule", text=self._next.text),
            )
        return rule

    def _name(self) -> _Token:
        token = self._take()
        if not re.fullmatch(f"{WORD}=?", token.text):
            raise _Faulty(token, tr("a name is missing; it is one word, such as dar-por-sentado"))
        self.name = token.text.removesuffix("=")
        return token

    def _definition(self) -> None:
        token = self._name()
        if self.name in self._defined:
            raise _Faulty(token, tr("{name} is already defined", name=self.name))
        try:
            if token.kind != "capture":
                self._expect("=", tr("write = after {name}", name=self.name))
            pattern = self._choice(0)
            patterns.automaton(pattern)  # or definitions that each use the last twice would grow unseen
            self._defined[self.name] = pattern
        except Unusable as error:
            raise _Faulty(token, str(error)) from None
        finally:
            self._defined.setdefault(self.name, None)

    def _rule(self) -> Rule:
        name = self._name()
        self._expect(":", tr("write : after {name}", name=self.name))
        pattern = self._choice(0)
        self._expect("->", tr("write -> and the output, such as -> ^lemma<tag>$"))
        try:
            first, states = patterns.automaton(pattern)
        except Unusable as error:
            raise _Faulty(name, str(error)) from None
        output = self._output(states)
        if _can_be_hollow(first, {*output.left, *output.right}):
            raise _Faulty(
                name, tr("the pattern can match with no word of the unit's own; make one necessary")
            )
        return Rule(self.name, 0, self._tokens[-1].line, first, states, output, patterns.needs(pattern))

    def _choice(self, depth: int) -> Pattern:
        if depth > _MAX_NESTING:
            raise _Faulty(self._next, tr("brackets are nested more than {n} deep", n=_MAX_NESTING))
        branches = [self._sequence(depth)]
        while self._next.text == "|":
            self._take()
            branches.append(self._sequence(depth))
        return Choice(tuple(branches)) if branches[1:] else branches[0]

    def _sequence(self, depth: int) -> Pattern:
        items = [self._item(depth)]
        while self._next.kind not in ("end", "arrow", "unit") and self._next.text not in ("|", ")", "]"):
            items.append(self._item(depth))
        return Sequence(tuple(items)) if items[1:] else items[0]

    def _item(self, depth: int) -> Pattern:
        variable = self._take().text[:-1] if self._next.kind == "capture" else ""
        item = self._atom(depth)
        if self._next.text in _REPEATS:
            item = Repeat(item, *_REPEATS[self._take().text])
        elif self._next.kind == "count":
            item = Repeat(item, *_counts(self._take()))
        return Capture(variable, item) if variable else item

    def _atom(self, depth: int) -> Pattern:
        token = self._take()
        if token.kind == "test":
            return _test(token)
        if token.kind == "reference":
            if (found := self._defined.get(token.text[1:])) is None:
                if token.text[1:] in self._defined:
                    raise _Faulty(token, tr("{name} has an error", name=token.text))
                raise _Faulty(token, tr("{name} is not defined above", name=token.text))
            return found
        if token.text == "[" and self._next.text.isdecimal():
            words = self._take()
            self._expect("]", tr("a ] is missing"))
            return Gap(Repeat(Test(source="_"), *_counts(words._replace(text=f"{{0,{words.text}}}"))))
        if token.text in ("(", "["):
            inner, closing = self._choice(depth + 1), ")" if token.text == "(" else "]"
            if self._take().text != closing:
                message = tr(
                    "this {opening} is not closed; a {closing} is missing",
                    opening=token.text,
                    closing=closing,
                )
                raise _Faulty(token, message)
            return inner if closing == ")" else Gap(inner)
        if token.text in ("'", '"'):
            raise _Faulty(token, tr("close this quotation with {mark}", mark=token.text))
        raise _Faulty(token, _UNCLOSED.get(token.text) or tr('a lemma, "form", <tag> or bracket is missing'))

    def _output(self, states: list[State]) -> Output:
        words = {name for state in states for name in state.variables}
        tags = {each.variable for state in states for each in state.test.tags} - {""}
        left = tuple(self._moved(words))
        if (token := self._take()).kind != "unit":
            raise _Faulty(
                token, _UNCLOSED.get(token.text, tr("the new unit is missing; write it as ^lemma<tag>$"))
            )

        def check(field: Field) -> str:
            if field.variable in (words if field.part else tags):
                return ""
            if field.variable in words:
                return tr("it holds a word; write {field}", field=f"{{{field.variable}.lemma}}")
            return tr("the pattern has no {name}=", name=field.variable)

        try:
            output = read_unit(token.text, check)
        except BadOutput as error:
            raise _Faulty(
                token._replace(text=error.text, column=token.column + error.at), error.message
            ) from None
        return output._replace(left=left, right=tuple(self._moved(words.difference(left))))

    def _moved(self, variables: set[str]) -> Iterator[str]:
        while self._next.kind == "test":
            if (token := self._take()).text not in variables:
                raise _Faulty(
                    token,
                    tr(
                        "{name} is no variable left to move; the new unit is written ^lemma<tag>$",
                        name=token.text,
                    ),
                )
            variables = variables - {token.text}
            yield token.text


def _test(token: _Token) -> Test:
    found = _TEST.fullmatch(token.text)
    assert found
    word, tags, other_than = found[1], [], set[str]()
    for written in re.findall("<([^<>]+)>", found[2]):
        if '"' in written:
            if not _FORMS_RULED_OUT.fullmatch(written):
                raise _Faulty(token, tr('rule out forms as <!"one"|"another">'))
            other_than.update(re.findall('"([^"]+)"', written.lower()))
            continue
        absent = written.startswith("!")
        variable, _, listed = written[absent:].rpartition(":=")
        if not all(choices := tuple(listed.split("|"))) or (absent and variable):
            raise _Faulty(token, tr("write a tag as <n>, <n|adj>, <!pl> or <name:=sg|pl>"))
        tags.append(TagTest(choices, absent, variable))
    plain = re.sub(r"\\(.)", r"\1", word[1:-1]) if word[:1] in ("'", '"') else "" if word == "_" else word
    lemma, form = ("", plain) if word[:1] == '"' else (plain, "")
    return Test(lemma.lower(), form.lower(), tuple(tags), token.text, frozenset(other_than))


def _counts(token: _Token) -> tuple[int, int]:
    found = _COUNT.fullmatch(token.text)
    least, most = (int(found[1]), int(found[2] or found[1])) if found else (1, 0)
    if not least <= most <= MAX_REPEAT or not most:
        raise _Faulty(token, tr("write a count as {{2}} or {{0,3}}, up to {n}", n=MAX_REPEAT))
    return least, most


def _can_be_hollow(first: list[State], moved: set[str]) -> bool:
    reached = list(first)
    for state in reached:  # grows as it is read
        if state.gap or moved.intersection(state.variables):
            reached += [each for each in state.following if each not in reached]
    return ACCEPT in reached
