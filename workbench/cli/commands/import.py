"""`dix import`."""

import argparse

from workbench.cli.output import progress, warn, write_lines
from workbench.effort import heavy_work
from workbench.errors import DixError
from workbench.files import refuse_overwriting, write_whole
from workbench.formats.affixes.reading import AFFIX_FORMATS, affix_files, read_affix_dictionary
from workbench.formats.form_lists.lines import Layout
from workbench.formats.form_lists.reading import FORMATS, FormList, renaming_notes
from workbench.formats.form_lists.table import ROLES, SEPARATORS
from workbench.messages import plural
from workbench.paradigms.affixes.building import build
from workbench.paradigms.importing import affix_summary, read_forms, summary
from workbench.paradigms.induction.dictionaries import new_dictionary, written


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--format", choices=[*FORMATS, *AFFIX_FORMATS], default="", help="(default: detected)"
    )
    parser.add_argument("--encoding", default="", help="such as cp1252 (default: UTF-8, or UTF-16 if it is)")
    parser.add_argument(
        "--affixes",
        default="",
        metavar="AFF",
        help="the rules of a word list (default: NAME.aff beside NAME.dic)",
    )
    tables = parser.add_argument_group("tables", "Each of these is detected if it is left out.")
    tables.add_argument("--separator", choices=SEPARATORS)
    tables.add_argument(
        "--columns", type=_roles, default=(), metavar="ROLE,...", help=f"each one of: {', '.join(ROLES)}"
    )
    tables.add_argument("--titles", type=_lines, metavar="N", help="how many lines stand above the first row")
    tables.add_argument("--pos", default="", metavar="TAG", help="the part of speech, if the table has none")
    parser.add_argument(
        "source", help="a list of forms, or the word list of a Hunspell, Aspell or ispell dictionary"
    )
    parser.add_argument("output", help="the dictionary to write")


def _roles(text: str) -> tuple[str, ...]:
    roles = tuple(role.strip() for role in text.split(","))
    if not set(roles) <= set(ROLES):
        raise argparse.ArgumentTypeError(f"give each column one of: {', '.join(ROLES)}")
    return roles


def _lines(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError("give a number of lines, such as 0 or 1")
    return int(text)


def run(arguments: argparse.Namespace) -> int:
    separator = SEPARATORS.get(arguments.separator, "")
    given = Layout(
        arguments.format, arguments.encoding, separator, arguments.columns, arguments.titles, arguments.pos
    )
    for_table = given != Layout(given.format, given.encoding)
    if for_table and (arguments.affixes or given.format not in ("", "table")):
        arguments.usage_error("--separator, --columns, --titles and --pos go with tables only")
    if arguments.affixes and given.format in FORMATS:
        arguments.usage_error("--affixes goes with the formats hunspell and ispell only")
    refuse_overwriting(arguments.output, arguments.source, role="the list itself")
    if not for_table and given.format not in FORMATS:
        if files := affix_files(arguments.source, arguments.affixes):
            return _import_affixes(*files, given, arguments.output)
        if given.format:
            raise DixError(f"{arguments.source}:1: there is no affix file beside it; name one with --affixes")
    with progress("Reading the list"):
        source = FormList.open(arguments.source, given)
        forms = read_forms(source)
    warn(*(f"{source.file}:{line}: {cause}" for line, cause, _ in source.unread))
    warn(*(f"{source.file}: {note}" for note in source.notes()))
    with progress("Finding paradigms"):
        made = new_dictionary(forms)
    write_whole(arguments.output, made.text.encode())
    layout = source.layout
    columns = f", with columns {','.join(layout.columns)}" if layout.columns else ""
    told = summary(len(forms), made.lemmas, made.paradigms, made.rows)
    write_lines([f"Format: {layout.format}{columns}.", told + _unread(len(source.unread))])
    return 0


def _import_affixes(words: str, affixes: str, given: Layout, output: str) -> int:
    refuse_overwriting(output, words, role="the list itself")
    refuse_overwriting(output, affixes, role="the affix file")
    with progress("Reading the rules and words"):
        source = read_affix_dictionary(words, affixes, given.format, given.encoding)
    with progress("Finding paradigms"), heavy_work():
        built = build(source)
        text = written(built.paradigms, built.entries).text
    warn(*(f"{file}:{line}: {what}" for file, line, what in source.left_out()))
    warn(*(f"{words}: {note}" for note in renaming_notes(built.renamed)))
    write_whole(output, text.encode())
    write_lines([f"Format: {source.format}.", affix_summary(source, built) + _unread(len(source.unread))])
    return 0


def _unread(lines: int) -> str:
    return f" {plural(lines, '{n} line', '{n} lines')} could not be read." if lines else ""
