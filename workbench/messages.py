"""Put the program's own words into the language of the interface.

The window translates through Qt, and its workers read the same catalogue without Qt. The command line and the
library choose no language, and so speak English. A language is chosen before any other module is imported,
so `tr` may also be used for constants. `docs/development.md` tells how to add one.
"""

from collections.abc import Callable

LANGUAGE_VARIABLE = "DIX_WORKBENCH_LANGUAGE"
CONTEXT = "workbench"

Translator = Callable[[str, str, int], str]
"""From an English text, its sense and a count (or -1), to its translation; "" if there is none."""

_translate: Translator | None = None
_separators: dict[int, str] = {}


def use(translator: Translator | None) -> None:
    global _translate, _separators
    _translate = translator
    model = tr("1,234.5", "how numbers are written")
    _separators = {ord(","): model[1:-5], ord("."): model[-2]} if translator else {}


def tr(text: str, sense: str = "", /, **values: object) -> str:
    """`sense` tells a text from another of the same English words. `values` fill its `{fields}`."""
    if _translate:
        text = _translate(text, sense, -1) or text
    return _filled(text, values) if values else text


def plural(count: int, one: str, many: str, /, **values: object) -> str:
    """The field `{n}` is the count."""
    text = (_translate and _translate(many, "", count)) or (one if count == 1 else many)
    return _filled(text, {"n": number(count), **values})


def number(value: float, style: str = ",") -> str:
    """`style` is as for `format`."""
    return format(value, style).translate(_separators)


class _Number:
    def __init__(self, value: float) -> None:
        self._value = value

    def __format__(self, style: str) -> str:
        return number(self._value, style)


def _filled(text: str, values: dict[str, object]) -> str:
    if _separators:
        values = {name: _Number(v) if isinstance(v, int | float) else v for name, v in values.items()}
    return text.format_map(values)
