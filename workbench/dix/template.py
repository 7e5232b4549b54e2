"""A whole dictionary written from nothing."""

from collections.abc import Iterable, Mapping

from workbench.dix.entry import Entry
from workbench.dix.writer import Writer, quoted, xml_text


def whole_dictionary(
    letters: str, tags: Iterable[str], paradigms: Mapping[str, Iterable[Entry]], entries: Iterable[Entry]
) -> str:
    write = Writer().on_one_line
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', "<dictionary>"]
    lines += [f"  <alphabet>{xml_text(letters)}</alphabet>", "  <sdefs>"]
    lines += [f"    <sdef n={quoted(name)}/>" for name in tags]
    lines += ["  </sdefs>", "  <pardefs>"]
    for name, rows in paradigms.items():
        lines += [f"    <pardef n={quoted(name)}>", *(f"      {write(row)}" for row in rows), "    </pardef>"]
    lines += ["  </pardefs>", '  <section id="main" type="standard">']
    lines += [f"    {write(entry)}" for entry in entries]
    return "\n".join([*lines, "  </section>", "</dictionary>", ""])


NEW_DICTIONARY = whole_dictionary("", (), {}, ())
"""What File > New starts from."""
