"""The preview of a post-generator: text as it is rewritten, and the rules that did it."""

from workbench.live.engine import Engine
from workbench.live.preview import MAX_TEXT, MAX_WORDS, Preview, Row, clauses, row_of, unread
from workbench.lookup import stream
from workbench.lookup.rewriting import Rewriter
from workbench.messages import plural, tr


def rewriting(engine: Engine, text: str) -> Preview:
    """One row for each different rewrite, linked to the entries that give the reading that was used."""
    if not text:
        return Preview(rows=[], summary="", stream="", completions=[], kind="post-generation")
    rewritten, rewrites = Rewriter(engine.machine("lr"), post=True).text(text[:MAX_TEXT])
    rows: list[Row] = []
    for rewrite in list({each.matched: each for each in rewrites}.values())[:MAX_WORDS]:
        used = row_of(engine, rewrite.matched, rewrite.finished)["results"][0]
        used["text"] = stream.escaped(rewrite.written)
        rows.append(Row(given=rewrite.matched, results=[used]))
    count = plural(len(rewrites), "{n} rewrite", "{n} rewrites") if rewrites else tr("No rule applies")
    return Preview(
        rows=rows,
        summary=clauses(count, unread(text)),
        stream=stream.escaped(rewritten),
        completions=[],
        kind="post-generation",
        rewritten=rewritten,
    )
