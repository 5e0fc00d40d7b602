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
from calculations.registry import get_worksheet, worksheet_names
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


@pytest.mark.parametrize("spread", FACTORS)
def test_randomly_wrong_numbers_seldom_get_a_cause(spread):
    chance, found = random.Random(spread), []
    for worksheet in map(get_worksheet, worksheet_names()):
        design = evaluate(worksheet, worksheet.example.inputs)
        asked = [key for key in default_questions(worksheet) if isinstance(design.known[key], float)]
        for key in chance.choices(asked, k=40):
            found.append(marked(design, key, shown(design, key) * FACTORS[spread](chance), 3))
    wrong, explained = (
        sum(each.verdict == "wrong" for each in found),
        sum(bool(each.mistake) for each in found),
    )
    print(f"\n{spread}: {explained} of {wrong}")
    assert wrong > 1600
    assert explained < 0.03 * wrong
