"""Marking one wrong answer, which tries every slip, for each result that a worksheet asks for by default."""

from collections.abc import Iterator
from functools import partial
from statistics import median

from calculations.engine import Worksheet
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.items import Quantity
from calculations.engine.reading import Entry
from calculations.marking.marks import Marker
from calculations.marking.questions import default_questions
from calculations.registry import get_worksheet, worksheet_names

from .timing import Figures, brief, timed

REPEATS = 3


def run() -> Figures:
    times = [each for name in worksheet_names() for each in _times(get_worksheet(name))]
    return {"marking_ms": brief(median(times)), "slowest_marking_ms": brief(max(times))}


def _times(worksheet: Worksheet) -> Iterator[float]:
    """The earlier answers are right to three digits, so that there are several sets of values to start from."""
    assert worksheet.example
    truth, earlier = Evaluation(worksheet, worksheet.example.entries("en")), dict[str, Entry]()
    for result in filter(None, map(truth.result, default_questions(worksheet))):
        if isinstance(result.item, Quantity) and isinstance(result.value, float):
            key, number = result.item.key, result.value / result.item.unit.factor
            answers = earlier | {key: Entry(f"{1.37 * number:.3g}")}
            yield median(timed(partial(Marker(truth, answers).mark, key))[0] for _ in range(REPEATS))
            earlier[key] = Entry(f"{number:.3g}")
