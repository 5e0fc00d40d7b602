"""Seeded designs for any worksheet, sensible and senseless."""

import random

from calculations.engine import Select
from calculations.engine.model.items import Quantity, takes_entry
from tests.calculating import cases_of, evaluate

_RUBBISH = [
    "",
    " ",
    "0",
    "-1",
    "1e14",
    "1e-14",
    "1e999",
    "abc",
    "<b>&",
    "5 kg",
    "1,2,3",
    "0.5",
    "1",
    "90",
    "9" * 200,
]


def fields_of(worksheet):
    found = (next(filter(takes_entry, variants), None) for variants in worksheet.definitions.values())
    return [item for item in found if item]


def _plausible(item, chance):
    if isinstance(item, Select):
        return chance.choice(item.catalogue.rows).name
    low, high = item.usual or (max(item.limits.low, 1), min(item.limits.high, 100))
    number = chance.uniform(low, high)
    return str(round(number)) if item.whole else f"{number:.3g}"


def varied_designs(worksheet, count):
    """Its cases, then those with their gaps filled and a few entries changed."""
    chance = random.Random(worksheet.name)
    examples = [each["inputs"] for each in cases_of(worksheet.name)]
    yield from (evaluate(worksheet, inputs) for inputs in examples)
    fields = fields_of(worksheet)
    for _ in range(count):
        inputs = dict(chance.choice(examples))
        for item in fields:
            if isinstance(item, Select) and chance.random() < min(0.3, 4 / len(fields) ** 0.5):
                inputs[item.key] = _plausible(item, chance)
        for result in evaluate(worksheet, inputs).results():
            item = result.item
            if result.status == "missing":
                inputs[item.key] = _plausible(item, chance)
            elif result.status == "entered" and isinstance(item, Quantity) and not item.whole:
                scale = chance.uniform(0.8, 1.25) if chance.random() < 0.3 else 1
                inputs[item.key] = f"{result.value / item.unit.factor * scale:.6g}"
        yield evaluate(worksheet, inputs)


def senseless_designs(worksheet, count):
    chance = random.Random(worksheet.name)
    fields = fields_of(worksheet)
    yield evaluate(worksheet)
    for sensible in varied_designs(worksheet, count):
        inputs = {key: entry.text for key, entry in sensible.entries.items()}
        for item in chance.sample(fields, min(len(fields), chance.choice([1, 2, 5, 25]))):
            wild = f"{chance.choice([1, 1, 1, -1]) * 10 ** chance.uniform(-6, 9):.3g}"
            inputs[item.key] = chance.choice([chance.choice(_RUBBISH), wild, wild, _plausible(item, chance)])
        yield evaluate(worksheet, inputs)
