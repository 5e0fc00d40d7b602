"""The search for a whole design, from a bare task of the usual range."""

import random
from statistics import median

from calculations.engine.reading import Entry
from calculations.engine.search import complete
from calculations.registry import get_worksheet

from .demo import RANGES, drawn_task
from .timing import Figures, brief, timed

TASKS = 200


def run() -> Figures:
    figures: Figures = {}
    for name in RANGES:
        chance = random.Random(name)
        # The first search also compiles the formulas, which a process does once.
        _first, *times = (_search_time(name, chance) for _task in range(TASKS + 1))
        figures[f"{name}_completion_ms"] = brief(median(times))
        figures[f"{name}_completion_worst_ms"] = brief(max(times))
    return figures


def _search_time(name: str, chance: random.Random) -> float:
    worksheet = get_worksheet(name)
    task = {key: Entry(text) for key, text in drawn_task(name, chance).items()}
    milliseconds, completion = timed(lambda: complete(worksheet, task))
    assert completion.found, completion.message
    return milliseconds
