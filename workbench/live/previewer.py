"""Answer the preview with the variant, the equivalent characters and the kind that the user chose.

The choice gets an engine of its own, so findings, examples and changes never see it.
"""

import json
from collections.abc import Mapping
from typing import TypedDict

from workbench.compiler.options import Options
from workbench.effort import Checkpoint
from workbench.live import bilingual_preview, preview, rewriting_preview
from workbench.live.engine import Engine
from workbench.live.preview import Preview
from workbench.live.survey import VARIANT_ATTRIBUTES, Kind, Variants, kind_of
from workbench.messages import tr


class Survey(TypedDict):
    kind: Kind
    """As detected."""
    variants: dict[str, dict[str, int]]


def question(choices: Mapping[str, str], equivalents: Mapping[str, str]) -> str:
    """`choices` may have a `kind`, and a value for each variant attribute."""
    return json.dumps([choices, equivalents])


class Previewer:
    def __init__(self, engine: Engine) -> None:
        self._plain = self._chosen = engine
        self._variants = Variants(engine.document)
        self._detected: Kind | None = None
        self._wanted: Kind | None = None

    def choose(self, text: str) -> None:
        """Takes a `question`, or "" for the defaults."""
        choices, equivalents = json.loads(text or question({}, {}))
        self._wanted = choices.get("kind")
        v, alt, vl, vr = (choices.get(attribute, "") for attribute in VARIANT_ATTRIBUTES)
        options = Options("lr", v, alt, vl, vr, equivalents)
        if options != self._chosen.options:
            if self._chosen is not self._plain:
                self._chosen.close()
            self._chosen = self._plain if options == Options() else Engine(self._plain.document, options)

    def survey(self, checkpoint: Checkpoint) -> Survey:
        """Only this detects the kind anew, so that previews need not."""
        variants = self._variants.counts(checkpoint)
        self._detected = kind_of(self._plain.document, checkpoint)
        return Survey(kind=self._detected, variants=variants)

    @property
    def kind(self) -> Kind:
        self._detected = self._detected or kind_of(self._plain.document)
        return self._wanted or self._detected

    def left_to_right(self, text: str) -> Preview:
        if self.kind == "bilingual":
            return bilingual_preview.translation(self._chosen, "lr", text)
        if self.kind == "post-generation":
            return rewriting_preview.rewriting(self._chosen, text)
        answer = preview.analysis_with_searches(self._chosen, text)
        if self._chosen is not self._plain:
            for row in answer["rows"]:
                if not row["results"] and preview.entries_of_form(self._plain, row["given"]):
                    row["note"] = tr("not in this variant")
        return answer

    def right_to_left(self, text: str) -> Preview:
        if self.kind == "bilingual":
            return bilingual_preview.translation(self._chosen, "rl", text)
        return preview.generation(self._chosen, text)
