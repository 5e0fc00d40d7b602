"""The marks stored with a submission, and a class's most common slips. Only instructors may see these."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple, TypedDict

from django.conf import settings
from django.db.models import QuerySet
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.safestring import SafeString

from calculations.engine import Worksheet
from calculations.engine.evaluation import Evaluation
from calculations.engine.typesetting import prose
from calculations.marking.attempts import AnswerState, Attempt
from calculations.marking.by_hand import ByHandEvaluation
from calculations.marking.mistakes import mistake_named
from calculations.presentation.calc_output import calc_output
from calculations.presentation.lines import links_to, shown_value
from calculations.presentation.summary import Summary
from projects.models import Project, Submission

MOST_SLIPS_SHOWN = 5


class FrozenMark(TypedDict):
    step: str
    state: str
    answer: str
    attempts: list[Attempt]


class TrueValues(TypedDict):
    """The findings, labels and true values as HTML, in one language."""

    findings: str
    labels: dict[str, str]
    truths: dict[str, str]


class ShownMark(NamedTuple):
    label: str
    answer: str
    truth: str
    state: AnswerState
    attempts: list[tuple[str, AnswerState, str]]
    """Each attempt's text, verdict and cause."""


class CommonSlip(NamedTuple):
    message: str
    projects: int
    labels: list[str]
    """The labels of the results in which the slip is made most often."""


def freeze(work: ByHandEvaluation) -> dict[str, object]:
    """Return the marks, true values and true verdicts for a submission's record."""
    marks = {}
    for key in work.asked:
        history = work.history(key)
        marks[key] = FrozenMark(
            step=work.worksheet.step_of[key].key,
            state=history.state.value,
            answer=history.current["text"] if history.current else "",
            attempts=list(history.attempts),
        )
    return {
        **calc_output(work.truth),
        # PostgreSQL does not keep the order of a JSON object.
        "marks": list(marks.items()),
        "true_wording": {language: _true_values(work, language) for language, _name in settings.LANGUAGES},
    }


def _true_values(work: ByHandEvaluation, language: str) -> TrueValues:
    with translation.override(language):
        truth = Evaluation(work.worksheet, work.truth.entries)
        return TrueValues(
            findings=render_to_string("calculations/report/attention.html", {"summary": Summary.of(truth)}),
            labels={each.key: each.label for each in links_to(truth, work.asked)},
            truths={
                each.item.key: shown_value(each, language) for each in map(truth.result, work.asked) if each
            },
        )


def marks_of(submission: Submission) -> dict[str, FrozenMark]:
    return dict(submission.record.get("marks", ()))


def true_values_of(submission: Submission) -> TrueValues | None:
    true_values: TrueValues | None = submission.record.get("true_wording", {}).get(translation.get_language())
    return true_values


def marks_by_step(submission: Submission) -> dict[str, list[ShownMark]]:
    found: dict[str, list[ShownMark]] = {}
    worksheet = submission.project.worksheet
    if true_values := true_values_of(submission):
        for key, mark in marks_of(submission).items():
            attempts = [
                (each["text"], AnswerState(each["verdict"]), _message(worksheet, each["mistake"], key))
                for each in mark["attempts"]
            ]
            found.setdefault(mark["step"], []).append(
                ShownMark(
                    SafeString(true_values["labels"][key]),
                    mark["answer"],
                    SafeString(true_values["truths"][key]),
                    AnswerState(mark["state"]),
                    attempts,
                )
            )
    return found


def commonest_slips(worksheet: Worksheet, projects: QuerySet[Project]) -> Iterator[CommonSlip]:
    """Yield a class's most common slips.

    A project counts once for each, even if the slip was repeated or corrected.
    """
    made: list[list[list[str]]] = list(projects.values_list("mistakes", flat=True))
    counts = Counter(name for pairs in made for name in dict.fromkeys(name for name, _key in pairs))
    for name, count in counts.most_common(MOST_SLIPS_SHOWN):
        keys = Counter(key for each, key in chain(*made) if each == name and key in worksheet.definitions)
        worst = [key for key, _count in keys.most_common(3)]
        if worst and (message := _message(worksheet, name, worst[0])):
            yield CommonSlip(message, count, [prose(worksheet.definitions[key][0].label) for key in worst])


def _message(worksheet: Worksheet, name: str, key: str) -> str:
    mistake = mistake_named(worksheet, name, key) if name else None
    return prose(mistake.message) if mistake else ""
