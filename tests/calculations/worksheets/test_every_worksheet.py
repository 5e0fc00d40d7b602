"""What holds for every worksheet. A new one is picked up without being listed here."""

import math
import re
from xml.etree import ElementTree

import pytest
from django.utils import translation
from django.utils.functional import Promise

from calculations.engine import Expression, Formula, Values
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.dependencies import offers_candidates
from calculations.engine.model.expressions import without
from calculations.engine.model.items import Check, Computed, Input, Lookup, Quantity, Tabulated, is_given
from calculations.engine.search import complete, is_size
from calculations.engine.typesetting.substitution import choose_units
from calculations.presentation.calc_output import calc_output
from calculations.presentation.lines import lines_of
from calculations.presentation.report import TitlePage, write_report
from calculations.presentation.sketches import draw_sketch
from calculations.presentation.summary import Summary
from calculations.registry import get_worksheet, worksheet_names
from tests.calculating import evaluate
from tests.calculations.worksheets.calculator import calculate, result_of, sides_of
from tests.calculations.worksheets.designs import senseless_designs, varied_designs
from tests.calculations.worksheets.dimensions import common, comparisons_in, dimension, of_unit


@pytest.fixture(params=worksheet_names())
def worksheet(request):
    return get_worksheet(request.param)


def items_of(worksheet):
    return [item for step in worksheet.steps for item in step.items]


def tries_for(worksheet, most):
    """Return a number of tries that is smaller for a large worksheet, so that each takes about the same time."""
    return max(4, min(most, most * 100 // len(worksheet.definitions)))


def test_dimensions_agree(worksheet):
    conditions = [each for advice in worksheet.advice for each in (advice.applies, advice.rule.condition)]
    for item in items_of(worksheet):
        conditions += [item.applies, item.comparison if isinstance(item, Check) else None]
        conditions += [rule.condition for rule in item.holds] if isinstance(item, Computed) else []
        defining = item.expression if isinstance(item, Formula) else getattr(item, "default", None)
        if isinstance(defining, Expression):
            common(dimension(defining, worksheet), of_unit(item.unit))
        if isinstance(item, Lookup):
            common(of_unit(item.column.unit), of_unit(item.unit))
    for condition in conditions:
        for comparison in comparisons_in(condition):
            common(dimension(comparison.left, worksheet), dimension(comparison.right, worksheet))


def test_every_formula_has_units_that_a_calculator_can_work_in(worksheet):
    for item in items_of(worksheet):
        if isinstance(item, Formula):
            expression = without(item.expression, frozenset())
            units = {key: worksheet.definitions[key][0].unit for key in expression.references()}
            assert choose_units(expression, units, item.unit).result_unit in (
                item.unit,
                *item.unit.working_units,
            )


@pytest.mark.parametrize("language", ["en", "pl"])
def test_each_printed_line_gives_its_printed_result(worksheet, language):
    tried = 0
    with translation.override(language):
        for evaluation in varied_designs(worksheet, tries_for(worksheet, 12)):
            for step in worksheet.steps:
                for line in lines_of(evaluation, step):
                    if line.state != "derived" or not isinstance(evaluation.result(line.key).item, Formula):
                        continue
                    expression = evaluation.result(line.key).item.expression
                    if expression.children and expression.references():
                        _symbolic, numbers, result, *_converted = sides_of(line.working)
                        assert calculate(numbers, language) == pytest.approx(
                            result_of(result, language), rel=0.002, abs=1e-9
                        ), f"{line.key}: {numbers} = {result}"
                        tried += 1
    assert tried


def texts_of(worksheet):
    yield worksheet.title
    yield from worksheet.assumptions
    yield from (advice.rule.message for advice in worksheet.advice)
    yield from (step.title for step in worksheet.steps)
    for step in worksheet.sections:
        yield from (step.title, step.purpose, *(sketch.caption for sketch in step.sketches))
    for item in items_of(worksheet):
        yield item.label
        yield from filter(None, [item.note, getattr(item, "remedy", "")])
        if isinstance(item, Computed):
            yield from (rule.message for rule in item.holds)
            assert item.source or not item.expression.children, f"{item.key} cites nothing"
            yield from [item.source.work.reference] if item.source else []
        if isinstance(item, Tabulated):
            yield from filter(None, [item.catalogue.caveat, item.catalogue.extent])


def test_all_text_is_marked_for_translation(worksheet):
    """That each marked text has its Polish is tested with the catalogues."""
    assert [text for text in texts_of(worksheet) if not isinstance(text, Promise)] == []


def test_each_step_teaches_in_polish_too(worksheet):
    english = [str(step.purpose) for step in worksheet.sections]
    with translation.override("pl"):
        assert not {str(step.purpose) for step in worksheet.sections} & set(english)


def test_keys_are_snake_case_and_defaults_are_possible(worksheet):
    for key in [*worksheet.definitions, *worksheet.checks, *(step.key for step in worksheet.sections)]:
        assert re.fullmatch(r"[a-z][a-z0-9_]*(\.[a-z][a-z0-9_]*)*", key)
    assert not {"summary", "decisions", "overall"} & {step.key for step in worksheet.sections}
    for item in items_of(worksheet):
        if isinstance(item, Input) and isinstance(item.default, int | float):
            assert item.default in item.limits, item.key


def test_a_formula_never_uses_one_symbol_for_two_values(worksheet):
    for item in items_of(worksheet):
        if isinstance(item, Formula):
            symbols = [worksheet.definitions[key][0].symbol for key in item.expression.references()]
            assert len(set(symbols)) == len(symbols), item.key


def test_a_value_waits_only_for_what_the_designer_can_see(worksheet):
    for evaluation in varied_designs(worksheet, tries_for(worksheet, 12)):
        for each in [*evaluation.results(), *evaluation.verdicts()]:
            assert [key for key in each.waits_for if evaluation.result(key) is None] == []


def test_what_calc_prints_reads_back_the_same(worksheet):
    for evaluation in varied_designs(worksheet, 0):
        values = calc_output(evaluation)["values"]
        again = evaluate(worksheet, {key: values[key] for key in evaluation.entries if key in values})
        assert calc_output(again)["checks"] == calc_output(evaluation)["checks"]
        assert calc_output(again)["errors"] == {}


def test_the_task_of_a_sound_case_can_be_completed(worksheet):
    """An assignment is handed out only if its tasks can be completed, so every choice needs a default or candidates."""
    for evaluation in varied_designs(worksheet, 0):
        task = {
            key: entry
            for key, entry in evaluation.entries.items()
            if not (result := evaluation.result(key)) or not is_size(result.item)
        }
        completion = complete(worksheet, task)
        if completion.found:
            assert Summary.of(Evaluation(worksheet, completion.entries)).is_sound
        elif completion.blocked_by not in worksheet.checks:
            blocker = worksheet.definitions[completion.blocked_by][0]
            assert is_given(blocker) or offers_candidates(blocker), completion.message


def test_random_entries_never_raise(worksheet):
    for number, evaluation in enumerate(senseless_designs(worksheet, tries_for(worksheet, 30))):
        for result in evaluation.results():
            if result.value is None:
                assert result.waits_for
            elif isinstance(result.item, Quantity):
                assert math.isfinite(result.value)
        for _step, line in Summary.of(evaluation).lines:
            ElementTree.fromstring(f"<p>{line.label}{line.working}{line.result}</p>")
        for sketch in {sketch for step in worksheet.steps for sketch in step.sketches}:
            assert not re.search(r"\b(nan|inf)\b", draw_sketch(evaluation, sketch).svg)
        if number % 10 == 0:
            assert "<b>&" not in str(write_report(evaluation, TitlePage()))


def test_fast_paths_give_what_the_slow_way_gives(worksheet):
    class LongWay(Evaluation):
        uses_fast_paths = False

    for quick in senseless_designs(worksheet, tries_for(worksheet, 10)):
        slow = LongWay(worksheet, quick.entries)
        assert dict(Values(quick)) == dict(Values(slow))
        assert list(quick.results()) == list(slow.results())
        assert list(quick.verdicts()) == list(slow.verdicts())
