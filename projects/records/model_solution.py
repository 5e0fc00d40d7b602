"""The model solution that a submission is compared with. It is found once, and kept with the record."""

from typing import Any, TypedDict

from django.template.loader import render_to_string
from django.utils import translation
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.engine.evaluation import Evaluation
from calculations.engine.model.customisation import customise
from calculations.engine.reading import Entry
from calculations.engine.search import model_solution
from calculations.engine.units import kg
from calculations.engine.units.formatting import format_quantity
from calculations.frozen.texts import LANGUAGES
from calculations.presentation.comparison import (
    HARMLESS_EXCESS,
    ComparedChoice,
    compare,
    excess_of,
    masses_of,
)
from calculations.presentation.summary import Summary
from projects.models import Record

_HTML = ("label", "own", "model")
_MOST_EXCESS = 10**6
"""An absurd size must not overflow the database's integer."""


class ModelSolution(TypedDict):
    obstacle: str
    """Why there is none. It is empty if there is one."""
    rows: list[dict[str, Any]]
    checks: str


def model_solution_of(record: Record, language: str) -> ModelSolution:
    keep_model_solution(record)
    assert record.model_solution is not None
    stored: ModelSolution = record.model_solution[language]
    rows = [row | {name: SafeString(row[name]) for name in _HTML} for row in stored["rows"]]
    return ModelSolution(obstacle=stored["obstacle"], rows=rows, checks=SafeString(stored["checks"]))


def keep_model_solution(record: Record) -> None:
    if record.model_solution is not None:
        return
    solutions = {}
    for language in LANGUAGES:
        with translation.override(language):
            solutions[language] = _solve(record)
    record.model_solution = solutions
    kept = ("model_entries", "model_solution", "sizes", "excess")
    Record.objects.filter(pk=record.pk, model_solution__isnull=True).update(
        **{name: value for name in kept if (value := getattr(record, name)) is not None}
    )


def _solve(record: Record) -> ModelSolution:
    """Compare the record with the model solution, and set its `model_entries`, `sizes` and `excess`."""
    submission = record.submission
    plain = submission.project.effective_assignment.plain_worksheet
    design = Evaluation(customise(plain, **record.rules["customisation"]), submission.read_entries())
    is_same_method = record.method_revision == plain.revision
    if record.model_entries is None:
        if not is_same_method:
            obstacle = _(
                "The method has changed since this was submitted. Recheck it to get a model solution."
            )
            return ModelSolution(obstacle=obstacle, rows=[], checks="")
        givens = {key: Entry(text) for key, text in submission.givens.items()}
        # Whoever keeps to a waived check must not count as oversized, so the model does too where it can.
        strict = customise(plain, **record.rules["customisation"] | {"waived": ()})
        completion = model_solution(Evaluation(strict, design.entries), givens)
        if not completion.found and strict is not design.worksheet:
            completion = model_solution(design, givens)
        if not completion.found:
            return ModelSolution(obstacle=completion.message, rows=[], checks="")
        record.model_entries = {key: entry._asdict() for key, entry in completion.entries.items()}
    model = Evaluation(design.worksheet, {key: Entry(**entry) for key, entry in record.model_entries.items()})
    defaults = record.findings["defaults"]
    compared = [row._replace(excess=0) if row.key in defaults else row for row in compare(design, model)]
    unseen = record.findings.get("unseen_sizes", ())
    compared = [row._replace(own=SafeString()) if row.key in unseen else row for row in compared]
    # A size that the method gained after the model was found must not move the points.
    record.sizes = {
        row.key: _excess_of(row) for row in compared if row.is_size and row.key in record.model_entries
    }
    rows: list[dict[str, Any]] = [
        {
            "group": str(row.step.group),
            "label": row.label,
            "own": row.own,
            "model": row.model,
            "excess": row.excess,
        }
        for row in compared
    ]
    # Work from release 0.1.0 keeps that release's points, which never judged the design as a whole.
    if record.evaluation:
        record.excess, mass_rows = _as_a_whole(record, design, model)
        rows = mass_rows + rows
    checks = (
        render_to_string("calculations/checks.html", {"summary": Summary.of(model)}) if is_same_method else ""
    )
    return ModelSolution(obstacle="", rows=rows, checks=checks)


def _as_a_whole(record: Record, design: Evaluation, model: Evaluation) -> tuple[int, list[dict[str, Any]]]:
    """Return the whole design's excess, and the row that compares the masses if there are any."""
    sizes = [min(excess or 0, _MOST_EXCESS) for excess in (record.sizes or {}).values()]
    if not (masses := masses_of(design, model)):
        return max(sizes, default=0), []
    excess = min(excess_of(masses[0] / masses[1]), _MOST_EXCESS)
    own, least = (format_quantity(mass, kg, design.language, 3) for mass in masses)
    row = {"group": "", "label": _("Mass"), "own": own, "model": least, "excess": excess}
    # The first size, such as the motor, follows straight from the task, and mass grows more slowly than it does.
    return max([excess, *sizes[:1]]), [row]


def _excess_of(size: ComparedChoice) -> int | None:
    if not size.own:
        return None
    return min(size.excess, HARMLESS_EXCESS) if size.is_one_more else size.excess
