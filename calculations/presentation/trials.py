"""Trials of a choice as a page shows them: a mark for each row of its table, and a chart of its checks."""

from typing import NamedTuple

from django.utils.safestring import SafeString

from calculations.engine import Row, Select
from calculations.engine.evaluation.consequences import decided_by
from calculations.engine.model.items import Check, Input, Value
from calculations.engine.search.trials import Outcome, Trials, sizes_around
from calculations.engine.units.formatting import ALL_DIGITS, format_number

from .guidance import Place, place_of
from .lines import NO_HTML, percent_of

# The chart's viewBox is this large, and its top edge stands for a utilisation of 150 %.
_WIDTH, _HEIGHT, _TOP = 420, 120, 1.5
_MOST_CURVES = 4


class TrialMark(NamedTuple):
    outcome: Outcome
    label: SafeString = NO_HTML
    """The check that fails or governs, or the value that has no result."""
    utilisation: str = ""
    is_impossible: bool = False


class Size(NamedTuple):
    text: str
    """The size as it would be typed."""
    label: str
    mark: TrialMark
    adopted: bool


class Curve(NamedTuple):
    place: Place
    path: str


class Chart(NamedTuple):
    sizes: list[Size]
    curves: list[Curve]


def typed_text(choice: Input | Select, value: Value, language: str) -> str:
    if isinstance(value, Row):
        return value.name
    assert isinstance(choice, Input)
    return format_number(value / choice.unit.factor, language, ALL_DIGITS)


def row_marks(trials: Trials, *, with_figures: bool) -> dict[str, TrialMark]:
    assert isinstance(trials.choice, Select)
    return {row.name: _mark(trials, row, with_figures) for row in trials.choice.catalogue.rows}


def _mark(trials: Trials, value: Value, with_figures: bool) -> TrialMark:
    trial, evaluation = trials.of(value), trials.evaluation
    if not (trial.verdict or trial.impossible):
        return TrialMark(trial.outcome)
    item = trial.verdict.check if trial.verdict else evaluation.item(trial.impossible)
    label = place_of(evaluation.worksheet, item, trials.choice.key, evaluation.language).label
    percent = percent_of(trial.verdict, evaluation.language)[0] if trial.verdict and with_figures else ""
    return TrialMark(trial.outcome, label, percent, bool(trial.impossible))


def chart_of(trials: Trials, *, with_figures: bool) -> Chart:
    """Return the sizes around the adopted one. Without figures each has its mark, and there are no curves."""
    evaluation, choice = trials.evaluation, trials.choice
    adopted, values = evaluation.known[choice.key], sizes_around(evaluation, choice)
    sizes: list[Size] = []
    named: dict[str, tuple[Check, bool]] = {}
    loads: dict[str, list[float | None]] = {}
    for column, value in enumerate(values):
        mark = _mark(trials, value, with_figures)
        text = typed_text(choice, value, evaluation.language)
        sizes.append(Size(text, str(value) if isinstance(value, Row) else text, mark, value == adopted))
        decided = decided_by(evaluation, choice)
        for verdict in decided.named + decided.near if with_figures else ():
            named[verdict.check.key] = verdict.check, verdict in decided.named
            loads.setdefault(verdict.check.key, [None] * len(values))[column] = verdict.utilisation

    def interest(key: str) -> tuple[bool, bool, float]:
        check, is_named = named[key]
        peak = max(load or 0 for load in loads[key])
        return peak > 1, is_named and not check.minor, peak

    varying = [key for key in loads if len({round(load, 2) for load in loads[key] if load is not None}) > 1]
    curves = [
        Curve(
            place_of(evaluation.worksheet, named[key][0], choice.key, evaluation.language), _path(loads[key])
        )
        for key in sorted(varying, key=interest, reverse=True)[:_MOST_CURVES]
    ]
    return Chart(sizes, curves)


def _path(loads: list[float | None]) -> str:
    """Return an SVG path through the middle of each size's column. It breaks where a check has no figure."""
    path, command = "", "M"
    for column, load in enumerate(loads):
        if load is None:
            command = "M"
            continue
        x, y = _WIDTH * (column + 0.5) / len(loads), _HEIGHT * (1 - min(load, 100) / _TOP)
        path, command = f"{path}{command}{x:.0f} {y:.1f}", "L"
    return path
