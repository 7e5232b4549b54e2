"""Apertium's speling format: `wolf; wolves; pl; n`, with dots between the tags of a field."""

from functools import cache

from workbench.dix.expansion import Form
from workbench.formats.form_lists.lines import LineError, LineReader, Tags, forms_of
from workbench.messages import tr


def fits(line: str) -> bool:
    """Without the spaces it may be any table with semicolons, and is read as one."""
    return line.count(";") == 3 and line.count("; ") >= 2 and "\t" not in line


def reader(tags: Tags) -> LineReader:
    @cache
    def tagging(inflection: str, category: str) -> str:
        if not category.strip(". \t"):
            raise LineError(tr("the part of speech is empty; give it as the fourth field"))
        return tags(label.strip() for label in f"{category}.{inflection}".split("."))

    def read(line: str) -> list[Form]:
        fields = line.split(";")
        if line.lstrip().startswith("#") and fields[0].strip() != "#":
            return []
        if len(fields) < 4 or "".join(fields[4:]).strip():
            raise LineError(tr("there are not four fields; write lemma; form; tags; part of speech"))
        return forms_of(fields[1], fields[0], [tagging(fields[2], fields[3])])

    return read


def write(surface: str, lemma: str, tags: tuple[str, ...]) -> str:
    return f"{lemma}; {surface}; {'.'.join(tags[1:])}; {tags[0]}"
