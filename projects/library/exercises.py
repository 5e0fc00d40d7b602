"""Draw new numbers for practice, with a design that passes every check."""

import time
from collections.abc import Callable, Iterator, Mapping
from itertools import chain, islice
from random import Random

from django.utils.translation import gettext as _

from calculations.engine import Worksheet
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.dependencies import choosing_order, offers_candidates
from calculations.engine.model.items import Input, is_given
from calculations.engine.reading import Entry
from calculations.engine.search import complete
from calculations.engine.units.formatting import rounded
from calculations.marking.questions import default_questions
from calculations.presentation.progress import is_sound
from courses.errors import NotAllowed
from projects.assignments.inputs import usual_terms
from projects.assignments.round_values import canonical, combinations

Entries = dict[str, Entry]
_SEARCH_SECONDS = 2.0
_SECONDS_FOR_ONE = 0.8
_MOST_DRAWS, _MOST_NUDGES = 12, 40
_FRESH_ENOUGH = 0.5
"""The share of the questions that should have new answers. Some, such as a material's strength, seldom do."""
_VARIETY = 200
"""The ranges are divided as finely as for so many tasks."""


def draw_exercise(
    worksheet: Worksheet,
    random: Random,
    *,
    unlike: Mapping[str, Entry],
    vet: Callable[[Entries], None] = lambda _design: None,
) -> Entries:
    """Return the entries of a sound design whose results differ from the example's and from those of `unlike`.

    `vet` may refuse a design that was searched for, by raising `NotAllowed`. The example's own parts are no secret.
    """
    example = worksheet.example.entries("en") if worksheet.example else {}
    seen = [_results(Evaluation(worksheet, each)) for each in (example, unlike)]
    refusals = [NotAllowed(_("No new numbers that can be solved were found in time. Try again."))]

    def passes(design: Entries) -> bool:
        try:
            vet(design)
        except NotAllowed as refusal:
            refusals.append(refusal)
            return False
        return True

    searched = filter(passes, _searched(worksheet, example, random))
    best, best_share = None, 0.0
    for entries in chain(searched, _nudged(worksheet, example, random)):
        results = _results(Evaluation(worksheet, entries))
        share = min(len(results.items() - earlier.items()) for earlier in seen) / max(len(seen[0]), 1)
        if share > best_share:
            best, best_share = entries, share
        if share >= _FRESH_ENOUGH:
            break
    if best is None:
        raise refusals[-1]
    return best


def _searched(worksheet: Worksheet, example: Entries, random: Random) -> Iterator[Entries]:
    deadline = time.thread_time() + _SEARCH_SECONDS
    for task in _tasks(worksheet, example, random):
        if (left := deadline - time.thread_time()) <= 0:
            return
        if (found := complete(worksheet, task, seconds=min(left, _SECONDS_FOR_ONE))).found:
            yield found.entries


def _nudged(worksheet: Worksheet, example: Entries, random: Random) -> Iterator[Entries]:
    """Yield the example's design with other data, where it still passes."""
    deadline = time.thread_time() + _SECONDS_FOR_ONE
    for _nudge in range(_MOST_NUDGES):
        if time.thread_time() > deadline:
            return
        if is_sound(Evaluation(worksheet, entries := _varied(worksheet, example, random, share=0.4))):
            yield entries


def _results(evaluation: Evaluation) -> dict[str, float]:
    known = ((key, evaluation.known[key]) for key in default_questions(evaluation.worksheet))
    return {key: rounded(value, 4) for key, value in known if isinstance(value, float)}


def _tasks(worksheet: Worksheet, example: Entries, random: Random) -> Iterator[Entries]:
    """Yield tasks from the ranges of a new assignment and, for want of any that will do, some like the example's."""
    terms = usual_terms(worksheet, by_hand=True)
    for data in islice(combinations(worksheet, terms, _VARIETY, random), _MOST_DRAWS):
        yield {key: Entry(text) for key, text in (terms.fixed | data).items()}
    plain = Evaluation(worksheet, example)
    searched = {key for key in choosing_order(worksheet) if offers_candidates(plain.item(key))}
    for _draw in range(_MOST_NUDGES):
        varied = _varied(worksheet, example, random, share=0.8)
        yield {key: entry for key, entry in varied.items() if key not in searched}


def _varied(worksheet: Worksheet, example: Entries, random: Random, share: float) -> Entries:
    """Scale about this share of the example's kinds of data.

    All data of a kind are scaled alike, so that powers still balance and lengths keep their order.
    """
    evaluation, varied = Evaluation(worksheet, example), dict(example)
    scales: dict[object, float] = {}
    for key in example:
        item, value = evaluation.item(key), evaluation.known[key]
        if isinstance(item, Input) and is_given(item) and isinstance(value, float) and not item.series:
            drawn = random.choice((0.6, 0.7, 0.8, 0.9, 1.1, 1.2, 1.4)) if random.random() < share else 1
            number = value / item.unit.factor * scales.setdefault(item.unit.kind, drawn)
            varied[key] = Entry(canonical(round(number) if item.whole else rounded(number, 4)))
    return varied
