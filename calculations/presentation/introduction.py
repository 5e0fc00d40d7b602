"""What the first step says of the whole design: its assumptions, its parts and the sources that it cites."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from calculations.engine import Factor, Text, Values, Worksheet
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.items import Computed, Tabulated

from .sketches import SketchImage, draw_sketch


class Introduction(NamedTuple):
    assumptions: Sequence[Text]
    schematic: SketchImage | None
    parts: list[Text]
    """Their names, in the order of the balloons' numbers."""
    works: list[tuple[Text, Text]]
    """The short name by which rows cite each, and its full reference."""

    @classmethod
    def of(cls, evaluation: Evaluation) -> "Introduction":
        worksheet = evaluation.worksheet
        schematic = draw_sketch(evaluation, worksheet.schematic) if worksheet.schematic else None
        parts = [part.name for part in worksheet.components(Values(evaluation))] if schematic else []
        return cls(worksheet.assumptions, schematic, parts, _works_cited(worksheet))


@lru_cache(maxsize=64)
def _works_cited(worksheet: Worksheet) -> list[tuple[Text, Text]]:
    """Return the works that any variant cites, in the order of their first citation."""
    items = [item for variants in worksheet.definitions.values() for item in variants]
    citations = (
        item.catalogue.source if isinstance(item, Tabulated) else item.source
        for item in items
        if isinstance(item, Tabulated | Computed | Factor)
    )
    works = dict.fromkeys(citation.work for citation in citations if citation)
    return [(work.short_name, work.reference) for work in works]
