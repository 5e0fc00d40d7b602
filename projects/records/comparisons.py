"""Evaluate a project's variants, and write the comparisons that its report prints."""

from collections.abc import Sequence
from copy import copy

from django.utils import translation

from calculations.engine.evaluation import Evaluation
from calculations.frozen.texts import LANGUAGES
from calculations.presentation.variants import ComparisonTable, PrintedComparison, compare_variants
from projects.models import Project
from projects.models.history import Comparison, Variant


def _with_variant(project: Project, variant: Variant) -> Project:
    other = copy(project)
    other.fields = variant.contents
    return other


def evaluate_variant(project: Project, variant: Variant | None) -> Evaluation:
    """Evaluate a variant, or else the design as it stands, as the authors would see it on their own page."""
    return (_with_variant(project, variant) if variant else project).evaluate()


def is_adopted(project: Project, variant: Variant) -> bool:
    """Return whether the project's entries are the variant's."""
    ours, theirs = (
        {key: entry.text.strip() for key, entry in each.entries().items() if entry.text.strip()}
        for each in (project, _with_variant(project, variant))
    )
    return ours == theirs


def columns_of(project: Project, variants: Sequence[Variant], *, with_current: bool) -> list[Variant | None]:
    """None stands for the design as it is now. It needs no column of its own beside a variant that equals it."""
    if with_current and not any(is_adopted(project, each) for each in variants):
        return [*variants, None]
    return list(variants)


def printed_comparisons(project: Project) -> list[PrintedComparison]:
    return [_printed(project, each) for each in project.comparisons.prefetch_related("variants")]


def _printed(project: Project, comparison: Comparison) -> PrintedComparison:
    variants = list(comparison.variants.all())
    columns = columns_of(project, variants, with_current=comparison.with_current)
    designs = [evaluate_variant(project, each) for each in columns]
    tables: dict[str, ComparisonTable] = {}
    for language in LANGUAGES:
        with translation.override(language):
            tables[language] = compare_variants(designs, briefly=True)[0]
    return PrintedComparison(
        step=comparison.step,
        reason=comparison.reason,
        names=[each.name if each else "" for each in columns],
        adopted=[each is None or is_adopted(project, each) for each in columns],
        tables=tables,
    )
