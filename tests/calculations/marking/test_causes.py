"""How often causes are named rightly, and how often by chance. `-s` prints the figures."""

# ruff: noqa: T201

import random
from collections import Counter
from functools import cache

import pytest

from calculations.engine.reading import Entry
from calculations.engine.search import complete
from calculations.marking.marks import mark
from calculations.marking.questions import default_questions
from tests.calculating import evaluate, evaluate_case, shown
from tests.calculations.marking import planting

FACTORS = {
    "even": lambda chance: chance.uniform(0.3, 3),
    "log-even": lambda chance: 10 ** chance.uniform(-1, 1),
}


def completed(name, **task):
    started = evaluate(name, task)
    entries = complete(started.worksheet, started.entries).entries
    return evaluate(name, {key: entry.text for key, entry in entries.items()})


@cache
def designs():
    chance, found = random.Random(6), []
    for _ in range(6):
        power, speed = chance.uniform(3, 6), chance.randint(90, 120)
        found += [
            completed("tensioner", rope_tension=chance.randint(5, 40), rope_angle=chance.randint(15, 75)),
            completed("screw_jack", load=chance.randint(10, 50), lift_height=chance.randint(150, 400)),
            evaluate_case(
                "gearbox-two-stage-helical",
                output_power=f"{power:.2f}",
                output_speed=speed,
                motor=chance.choice(["132M-4/7.5", "160M-6/7.5"]),
            ),
        ]
    return found


def marked(design, key, number, digits):
    return mark(design, {key: Entry(f"{number:#.{digits}g}")})[key]


@pytest.mark.parametrize("digits", [3, 4])
def test_planted_slips_are_named(digits):
    planted, named = Counter(), Counter()
    for design in designs():
        for key, name, number in getattr(planting, design.worksheet.name)(design):
            if number != pytest.approx(shown(design, key), rel=0.01):
                found = marked(design, key, number, digits)
                planted[name] += 1
                named[name] += found.mistake is not None and found.mistake.name == name
    print(f"\n{digits} digits: {named.total()} of {planted.total()} named; missed {dict(planted - named)}")
    assert named.total() >= 0.9 * planted.total()
    assert len(planted) == 20
    assert [name for name in planted if named[name] < 0.7 * planted[name]] == []


@pytest.mark.parametrize("digits", [3, 4, 6])
@pytest.mark.parametrize("spread", FACTORS)
def test_randomly_wrong_numbers_seldom_get_a_cause(spread, digits):
    chance, wrong, explained = random.Random(f"{spread}{digits}"), Counter(), Counter()
    for design in designs():
        name = design.worksheet.name
        for key in chance.choices(default_questions(design.worksheet), k=100):
            found = marked(design, key, shown(design, key) * FACTORS[spread](chance), digits)
            wrong[name] += found.verdict == "wrong"
            explained[name] += found.mistake is not None
    print(f"\n{spread}, {digits} digits: {explained.total()} of {wrong.total()}; {dict(explained)}")
    assert wrong.total() > 1700
    assert explained.total() < 0.02 * wrong.total()
