"""The same twenty formulas with new inputs each time, evaluated and typeset by our engine and by efficalc."""

import math
import random
from collections.abc import Mapping
from functools import partial
from statistics import median
from types import SimpleNamespace
from typing import Any

import efficalc
from django.utils import translation
from efficalc.calculation_runner import CalculationRunner
from efficalc.generate_html import generate_html_for_calc_items

from calculations.engine import Formula, Given, Sheet, Worksheet, functions, pi
from calculations.engine.evaluation import Evaluation
from calculations.engine.reading import Entry
from calculations.engine.typesetting import typeset_formula
from calculations.literature import design_practice

from .timing import Figures, brief, timed
from .twenty_formulas import GIVENS, STEPS

WARM_UP_ROUNDS = 3
ROUNDS = 60

# Our notation finds its own brackets.
_OUR_FUNCTIONS = SimpleNamespace(**vars(functions), PI=pi, brackets=lambda inside: inside)


def run() -> Figures:
    worksheet = Sheet.write("twenty", "Twenty formulas", [_write_ours], version=1)
    chance = random.Random(0)
    rounds = []
    with translation.override("en"):
        for _turn in range(WARM_UP_ROUNDS + ROUNDS):
            typed = {given.symbol: f"{chance.uniform(given.low, given.high):.6g}" for given in GIVENS}
            numbers = {symbol: float(text) for symbol, text in typed.items()}
            ours, (evaluation, _lines) = timed(partial(_our_html, worksheet, typed))
            theirs, (calculations, _html) = timed(partial(_their_html, numbers))
            bare, _latex = timed(partial(_their_latex, numbers))
            _assert_same_values(evaluation, calculations)
            rounds.append((ours, theirs, bare))
    ours, theirs, bare = (median(times) for times in zip(*rounds[WARM_UP_ROUNDS:], strict=True))
    return {
        "speedup_over_efficalc": brief(theirs / ours),
        "speedup_over_efficalc_bare_latex": brief(bare / ours),
        "formulas_ms": brief(ours),
        "efficalc_ms": brief(theirs),
        "efficalc_bare_latex_ms": brief(bare),
    }


def _write_ours(s: Sheet) -> None:
    s.step("all", "", "")
    for given in GIVENS:
        s[given.symbol] = Given(given.symbol, "", given.unit)
    for step in STEPS:
        expression = step.write(s, _OUR_FUNCTIONS)
        s[step.symbol] = Formula(step.symbol, "", step.unit, expression, source=design_practice())


def _our_html(worksheet: Worksheet, typed: Mapping[str, str]) -> tuple[Evaluation, list[str]]:
    evaluation = Evaluation(worksheet, {key: Entry(text) for key, text in typed.items()})
    results = (result for result in evaluation.results() if isinstance(result.item, Formula))
    return evaluation, [typeset_formula(evaluation, result).html for result in results]


def _write_theirs() -> None:
    values = SimpleNamespace()
    for given in GIVENS:
        setattr(values, given.symbol, efficalc.Input(given.symbol, given.low, given.unit.symbol))
    for step in STEPS:
        expression = step.write(values, efficalc)
        setattr(values, step.symbol, efficalc.Calculation(step.symbol, expression, step.unit.symbol))


def _their_calculations(numbers: Mapping[str, float]) -> list[Any]:
    items = CalculationRunner(_write_theirs, numbers).calculate_all_items()
    return [item for item in items if isinstance(item, efficalc.Calculation)]


def _their_html(numbers: Mapping[str, float]) -> tuple[list[Any], str]:
    """What its ReportBuilder does, less the inputs' lines and the page around them."""
    calculations = _their_calculations(numbers)
    return calculations, generate_html_for_calc_items(calculations)


def _their_latex(numbers: Mapping[str, float]) -> list[tuple[str, str, str]]:
    """The least that it can be made to do: three LaTeX strings a formula, with no layout and no HTML."""
    return [
        (each.str_symbolic(), each.str_substituted(), each.str_result_with_unit())
        for each in _their_calculations(numbers)
    ]


def _assert_same_values(evaluation: Evaluation, calculations: list[Any]) -> None:
    for step, calculation in zip(STEPS, calculations, strict=True):
        result = evaluation.result(step.symbol)
        ours, theirs = result and result.value, calculation.result()
        assert isinstance(ours, float), f"{step.symbol} has no value."
        assert math.isclose(ours, theirs, rel_tol=1e-9), (
            f"{step.symbol} is {ours} here, {theirs} in efficalc."
        )
