"""Working by hand, on every worksheet."""

import random
import re

import pytest
from django.utils import translation

from calculations.engine import Numeric
from calculations.engine.model.items import Lookup
from calculations.engine.reading import Entry
from calculations.engine.units.formatting import ALL_DIGITS, SIGNIFICANT_DIGITS, format_number
from calculations.marking.marks import mark
from calculations.marking.mistakes import GENERAL
from calculations.marking.questions import askable_keys, default_questions
from calculations.registry import get_worksheet, worksheet_names
from tests.calculations.worksheets.designs import senseless_designs, varied_designs
from tests.calculations.worksheets.dimensions import common, comparisons_in, dimension, of_unit


@pytest.fixture(params=worksheet_names())
def worksheet(request):
    return get_worksheet(request.param)


def test_a_slip_has_the_dimension_of_what_it_replaces(worksheet):
    for slip in worksheet.slips:
        instead = slip.instead
        found = of_unit(instead.unit) if isinstance(instead, Numeric) else dimension(instead, worksheet)
        common(found, of_unit(worksheet.definitions[slip.key][0].unit))
        for comparison in comparisons_in(slip.applies):
            common(dimension(comparison.left, worksheet), dimension(comparison.right, worksheet))


def test_a_mistake_has_one_message_which_is_in_polish_too(worksheet):
    by_name = {each.name: each for each in (*GENERAL, *(slip.mistake for slip in worksheet.slips))}
    for mistake in (*GENERAL, *(slip.mistake for slip in worksheet.slips)):
        english = str(mistake.message)
        assert re.fullmatch("[a-z][a-z0-9_]*", mistake.name)
        assert str(by_name[mistake.name].message) == english
        with translation.override("pl"):
            assert str(mistake.message) != english


def test_something_is_asked_by_default_and_all_of_it_can_be(worksheet):
    assert default_questions(worksheet)
    assert set(worksheet.asked) <= set(default_questions(worksheet)) <= set(askable_keys(worksheet))


def test_true_answers_rounded_as_printed_are_correct(worksheet):
    for evaluation in varied_designs(worksheet, 2):
        answers = {}
        for result in filter(None, map(evaluation.result, askable_keys(worksheet))):
            if result.value is not None:
                digits = (
                    ALL_DIGITS if isinstance(result.item, Lookup) or result.item.whole else SIGNIFICANT_DIGITS
                )
                answers[result.item.key] = Entry(
                    format_number(result.value / result.item.unit.factor, "pl", digits), "pl"
                )
        assert [
            key for key, each in mark(evaluation, answers, 0.001).items() if each.verdict != "correct"
        ] == []


def test_random_answers_to_random_entries_never_raise(worksheet):
    chance, keys = random.Random(worksheet.name), askable_keys(worksheet)
    for evaluation in senseless_designs(worksheet, 2):
        answers = {
            key: Entry(f"{chance.choice([1, 1, 1, -1, 0]) * 10 ** chance.uniform(-2, 4):.4g}")
            for key in chance.sample(keys, min(len(keys), 40))
        }
        found = mark(evaluation, answers)
        assert all(found[origin].verdict == "wrong" for each in found.values() for origin in each.origins)
