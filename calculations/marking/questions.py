"""Decide which results a student who works by hand can be asked for, and which are asked by default."""

from collections import Counter
from functools import lru_cache

from calculations.engine import Formula, Numeric, Worksheet
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.items import Computed, Definition, Lookup

DEFAULT_QUESTION_COUNT = 6


def needs_calculation(item: Definition) -> bool:
    """Return whether there is anything to work out or look up. A copied or constant value needs nothing."""
    if isinstance(item, Formula):
        return bool(item.expression.children and item.expression.references())
    return isinstance(item, Numeric | Lookup)


# The cache is bounded because every course can customise its own worksheets.
@lru_cache(maxsize=256)
def askable_keys(worksheet: Worksheet) -> tuple[str, ...]:
    return tuple(
        key for key, variants in worksheet.definitions.items() if any(map(needs_calculation, variants))
    )


@lru_cache(maxsize=256)
def default_questions(worksheet: Worksheet) -> tuple[str, ...]:
    asked = set(worksheet.asked or _most_instructive(worksheet))
    return tuple(key for key in askable_keys(worksheet) if key in asked)


def _most_instructive(worksheet: Worksheet) -> list[str]:
    """Pick the results that the checks judge, or that lead directly to those, spread over the steps and variants."""
    checks = [check for variants in worksheet.checks.values() for check in variants if not check.minor]
    judged = {key for check in checks for key in check.references()}
    leading = {read for key in judged for item in worksheet.definitions[key] for read in item.references()}
    left = [
        item
        for item in (worksheet.definitions[key][-1] for key in askable_keys(worksheet))
        if isinstance(item, Computed) and not item.minor
    ]
    taken: Counter[object] = Counter()
    blank = Evaluation(worksheet, {})
    usual = {item.key for item in left if (result := blank.result(item.key)) and result.settled}

    def merit(item: Computed) -> tuple[int, int]:
        weight = 3 if item.key in judged else 2 if item.key in leading else 0
        # A result of one variant is no use to the students who choose another.
        narrowness = 0 if item.applies is None or item.key in usual else 2 + taken[item.applies]
        crowding = taken[worksheet.section_of[item.key]] + taken[item.symbol.partition("_")[0]]
        return weight - narrowness - crowding, len(item.references())

    picked: list[str] = []
    while left and len(picked) < DEFAULT_QUESTION_COUNT:
        best = max(left, key=merit)
        left.remove(best)
        picked.append(best.key)
        taken.update([worksheet.section_of[best.key], best.symbol.partition("_")[0], best.applies])
    return picked
