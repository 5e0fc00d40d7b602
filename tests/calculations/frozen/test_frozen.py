"""A report that is written from a frozen evaluation must equal the one that is written from the live one."""

from functools import partial
from random import Random

import pytest
from django.utils import translation

from calculations.engine.evaluation.own_values import TaskEvaluation
from calculations.engine.model.customisation import customise
from calculations.engine.model.items import Quantity
from calculations.engine.reading import Entry
from calculations.frozen import FrozenEvaluation, freeze
from calculations.frozen.items import item_json
from calculations.marking.attempts import ByHandRules
from calculations.marking.by_hand import ByHandEvaluation
from calculations.marking.questions import default_questions
from calculations.presentation.drawing_sheets import plot_sheets
from calculations.presentation.report import TitlePage, write_findings, write_report
from calculations.registry import get_worksheet, worksheet_names


def spoiled(worksheet, chance):
    """The worked example with some entries missing or unreadable, and some own values."""
    entries = worksheet.example.entries("en")
    sound = TaskEvaluation(worksheet, entries, ())
    numbers = [
        each
        for each in sound.results()
        if isinstance(each.item, Quantity) and worksheet.takes_entry(each.item.key)
    ]
    for result in chance.sample(numbers, min(len(numbers), 4)):
        number = (result.value or 1) / result.item.unit.factor * chance.choice([0.3, 3])
        entries[result.item.key] = Entry(chance.choice([f"{number:.4g}"] * 4 + ["", "?"]))
    return entries


def by_hand(worksheet, entries, chance):
    rules, attempts = ByHandRules(frozenset(default_questions(worksheet)), limit=1), {}

    def evaluate():
        return ByHandEvaluation(TaskEvaluation(worksheet, entries, ()), rules, attempts, {})

    for key in evaluate().asked[:4]:
        if (result := evaluate().truth.result(key)).value:
            answer = result.value / result.item.unit.factor * chance.choice([1, 1.3])
            attempts[key] = evaluate().attempts_with(key, Entry(f"{answer:.4g}"))
    return evaluate


@pytest.mark.parametrize("name", worksheet_names())
def test_a_frozen_evaluation_gives_the_same_report_and_sheets(name):
    chance, plain = Random(name), get_worksheet(name)
    example = plain.example.entries("en")
    worksheet = customise(plain, {}, {}, {}, list(plain.checks)[:1])
    designs = [
        ("pl", partial(TaskEvaluation, plain, example, example)),
        ("pl", partial(TaskEvaluation, worksheet, spoiled(worksheet, chance), ())),
        ("en", by_hand(plain, example, chance)),
    ]
    for language, evaluate in designs:
        frozen = freeze(evaluate(), evaluate)
        with translation.override(language):
            live, read = evaluate(), FrozenEvaluation(frozen)
            report = write_report(live, TitlePage())
            assert write_report(read, TitlePage()) == report
            assert plot_sheets(read, TitlePage()) == plot_sheets(live, TitlePage())
            assert write_findings(read) == write_findings(live) == (report["attention"], report["own_checks"])


@pytest.mark.parametrize("name", worksheet_names())
def test_every_variant_can_be_frozen(name):
    items = [item for step in get_worksheet(name).steps for item in step.items]
    assert all(item.key in item_json.__wrapped__(item, None) for item in items)
