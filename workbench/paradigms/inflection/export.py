"""An inflection table as CSV, tab-separated text or HTML."""

import csv
import io
from html import escape

from workbench.paradigms.inflection.sheet import Box, Line

_STYLE = (
    "table{border-collapse:collapse;font-family:sans-serif}"
    "th,td{border:1px solid #ccc;padding:4px 10px;text-align:left;vertical-align:top}"
    "th{background:#f3f4f6}b{color:#1d5fc2}small{color:#646c7a}.marked{background:#fff3d6}"
)


def as_csv(rows: list[list[Box]], delimiter: str = ",") -> str:
    out = io.StringIO()
    writer = csv.writer(out, delimiter=delimiter, lineterminator="\r\n" if delimiter == "," else "\n")
    writer.writerows([_as_text("; ".join(line.text for line in box.lines)) for box in row] for row in rows)
    return out.getvalue()


def _as_text(value: str) -> str:
    """A spreadsheet would take `-es` or `=x` for a formula."""
    return "'" + value if value.startswith(("=", "+", "-", "@", "\t", "\r")) else value


def as_html(rows: list[list[Box]], title: str) -> str:
    width = max(map(len, rows), default=1)
    body = "".join(f"<tr>{''.join(_box(box, width) for box in row)}</tr>\n" for row in rows)
    head = f'<meta charset="utf-8"><title>{escape(title)}</title><style>{_STYLE}</style>'
    table = f"<table><caption>{escape(title)}</caption>\n{body}</table>"
    return f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n{table}\n</body></html>\n"


def _box(box: Box, width: int) -> str:
    content = "<br>".join(map(_line, box.lines))
    if box.kind == "cell":
        return f'<td class="marked">{content}</td>' if box.state else f"<td>{content}</td>"
    return f'<th colspan="{width}">{content}</th>' if box.kind == "title" else f"<th>{content}</th>"


def _line(line: Line) -> str:
    word = "".join(f"<b>{escape(text)}</b>" if affix else escape(text) for text, affix in line.pieces if text)
    parts = (
        escape(line.mark),
        word and f"<bdi>{word}</bdi>",
        line.note and f"<small>{escape(line.note)}</small>",
    )
    return " ".join(filter(None, parts))
