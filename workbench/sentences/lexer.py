"""A Pygments lexer for grammars. No token spans lines, so each line can be coloured alone."""

import re
from collections.abc import Iterator

from pygments.lexer import Lexer
from pygments.token import Comment, Error, Keyword, Name, Number, Operator, String, Text, _TokenType

from workbench.sentences.grammar import TOKENS, WORD

_TYPES = {
    "comment": Comment,
    "unit": String.Other,
    "arrow": Operator,
    "count": Number,
    "capture": Name.Variable,
    "reference": Name.Function,
    "test": String,
    "sign": Operator,
}
_TOKEN = re.compile(
    rf"^(?P<keyword>rule|define|version)(?!\S)(?P<name>[ \t]+{WORD})?|"
    + "|".join(f"(?P<{kind}>{pattern})" for kind, pattern in TOKENS.items())
    + r"|(?P<space>\s+)|.",
    re.MULTILINE,
)
_TAGS = re.compile(r"(?:<[^<>\s]+>)*$")


class GrammarLexer(Lexer):
    name = "Dix Workbench grammar"

    def get_tokens_unprocessed(self, text: str) -> Iterator[tuple[int, _TokenType, str]]:
        for token in _TOKEN.finditer(text):
            if token["keyword"]:
                yield token.start(), Keyword, token["keyword"]
                if token["name"]:
                    yield token.start("name"), Name.Class, token["name"]
            elif token["test"] and (tags := _TAGS.search(token[0])) and tags[0]:
                yield token.start(), String, token[0][: tags.start()]
                yield token.start() + tags.start(), Name.Tag, tags[0]
            else:
                yield (
                    token.start(),
                    _TYPES.get(str(token.lastgroup), Text if token["space"] else Error),
                    token[0],
                )
