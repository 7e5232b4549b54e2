"""The tables of the Corpus page: unknown words, and one word's contexts."""

from unicodedata import bidirectional

from workbench.corpus.worklist import Row
from workbench.gui.session import Session
from workbench.gui.styled_text import Run
from workbench.gui.widgets.offers import chance, forms_made, word_runs
from workbench.gui.widgets.table import Column, Table

Line = tuple[str, str, str]

_LEAD = 30


def unknown_table(session: Session) -> Table[Row]:
    def forms(row: Row) -> list[Run]:
        others = "".join(f"\u200e, {form}\u200e {times:,}" for form, times in list(row["forms"].items())[1:])
        return [Run(row["word"], bold=True), Run(others, "muted")]

    def entry(row: Row) -> list[Run]:
        return word_runs(row["offer"]) if row["offer"] else [Run("no paradigm fits", "muted")]

    return Table[Row](
        "unknown-words",
        "Unknown words, the commonest first",
        [
            Column("Count", lambda row: f"{row['forms'][row['word']]:,}", 7, numeric=True),
            Column("Unknown", forms, 18),
            Column("Enter adds", entry, 17),
            Column(
                "With the forms", lambda row: forms_made(session, row["offer"]) if row["offer"] else "", 18
            ),
            Column("Chance", lambda row: chance(row["offer"]) if row["offer"] else "", 7, numeric=True),
        ],
    )


def contexts_table() -> Table[Line]:
    def marked(line: Line) -> list[Run]:
        """Only so much comes before the word that it stays in sight."""
        before, form, after = line
        if len(before) > _LEAD:
            before = "…" + before[-_LEAD:].split(" ", 1)[-1]
        runs = [Run(before.lstrip()), Run(form, "accent", True), Run(after)]
        right_to_left = bidirectional(form[0]) in ("R", "AL")
        return [Run("\u202b"), *runs, Run("\u202c")] if right_to_left else runs

    return Table[Line]("contexts", "Contexts", [Column("In the corpus", marked, tip="".join)])
