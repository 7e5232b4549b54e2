r"""One side of an entry, written as linguists read it in `lt-expand`: `echar<vblex># de menos`.

`<n>` is a tag. A space, `+`, `~` and `#` stand for `<b/>`, `<j/>`, `<a/>` and the start of `<g>`.
Other empty elements keep their slash: `<m/>`, `<prm/>`, and `<d:no/>` for `<d space="no"/>`.
A backslash makes a character plain text.
"""

import re

TOKEN = re.compile(r"<(?:\\.|[^\\<>])+>|\\.|.", re.DOTALL)
TAG = re.compile(r"\\.|(<(?:\\.|[^\\<>])+>)", re.DOTALL)
_SPECIAL = re.compile(r"[\\<>#+~]")
_SPECIAL_IN_TAG = re.compile(r"[\\<>]|/\Z")
_ESCAPED = re.compile(r"\\(.)", re.DOTALL)


def literal(text: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", text)


def unescaped(text: str) -> str:
    return _ESCAPED.sub(r"\1", text) if "\\" in text else text


def tag(name: str) -> str:
    return "<" + _SPECIAL_IN_TAG.sub(r"\\\g<0>", name) + ">"


def tag_name(token: str) -> str:
    return unescaped(token[1:-1])


def is_element(token: str) -> bool:
    """Whether a token is `<m/>` or the like, and not a tag."""
    return token.endswith("/>") and not token.endswith("\\/>")


def is_tag(token: str) -> bool:
    return len(token) > 2 and not is_element(token)


def tags(side: str) -> list[str]:
    """The names of a side's tags."""
    return [tag_name(token) for token in TAG.findall(side) if is_tag(token)]


def letters(side: str) -> str:
    """A side without its tags, as plain text."""
    if "<" in side:
        side = TAG.sub(lambda match: "" if match[1] else match[0], side)
    return unescaped(side)
