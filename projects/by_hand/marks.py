"""The marks stored with a submission, and a class's most common slips. Only instructors may see these."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple, NotRequired, TypedDict

from django.db.models import QuerySet
from django.utils.safestring import SafeString
from django.utils.translation import pgettext

from calculations.engine import Worksheet
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.items import Lookup
from calculations.engine.typesetting import prose
from calculations.marking.attempts import AnswerState, Attempt, stored_causes
from calculations.marking.levels import HelpTaken, Level, LevelledEvaluation, Rung, Teaching
from calculations.marking.mistakes import Cause
from projects.models import Project, Submission
from projects.records.renditions import TrueValues, cause_id, cause_of

MOST_SLIPS_SHOWN = 5


class FrozenMark(TypedDict):
    step: str
    state: str
    answer: str
    attempts: list[Attempt]
    # Work that was submitted before there were levels has neither.
    level: NotRequired[str]
    help: NotRequired[HelpTaken]
    is_lookup: NotRequired[bool]


class ShownMark(NamedTuple):
    label: str
    answer: str
    truth: str
    state: AnswerState
    attempts: list[tuple[str, AnswerState, str]]
    """Each attempt's text, verdict and cause."""
    rungs: list[str]
    picks: list[tuple[SafeString, AnswerState]]


class CommonSlip(NamedTuple):
    message: str
    projects: int
    labels: list[str]
    """The labels of the results in which the slip is made most often."""


def frozen_marks(work: Evaluation) -> list[tuple[str, FrozenMark]]:
    """Return the marks for a submission. They are a list because PostgreSQL does not keep an object's order."""
    if not isinstance(work, LevelledEvaluation):
        return []
    histories = ((key, work.history(key)) for key in work.asked)
    return [
        (
            key,
            FrozenMark(
                step=work.worksheet.section_of[key].key,
                state=history.state.value,
                answer=history.current["text"] if history.current else "",
                attempts=list(history.attempts),
                level=work.teaching.level.value,
                help=work.taken(key),
                is_lookup=isinstance(work.truth.item(key), Lookup),
            ),
        )
        for key, history in histories
    ]


def marks_of(submission: Submission) -> dict[str, FrozenMark]:
    return dict(submission.marks)


def attempts_of(submission: Submission) -> dict[str, list[Attempt]]:
    return {key: mark["attempts"] for key, mark in marks_of(submission).items()}


def help_in(mark: FrozenMark) -> HelpTaken:
    return mark.get("help") or HelpTaken(rungs=[], picks=[])


def rung_labels(mark: FrozenMark) -> list[str]:
    """Nothing is put into a table, so its last rung has another name."""
    cell = {Rung.NUMBERS.value: pgettext("help", "the row and the column")} if mark.get("is_lookup") else {}
    return [cell.get(rung) or str(Rung(rung).label) for rung in help_in(mark)["rungs"]]


def level_of(submission: Submission) -> Level | None:
    return next((Level(mark["level"]) for mark in marks_of(submission).values() if "level" in mark), None)


def teaching_of(submission: Submission) -> Teaching:
    taken = {key: help_in(mark) for key, mark in marks_of(submission).items()}
    return Teaching(level_of(submission) or Level.SHOWN, taken, submission.project_id)


def marks_by_step(submission: Submission, true_values: TrueValues) -> dict[str, list[ShownMark]]:
    def cause(key: str, attempt: Attempt) -> SafeString:
        if key in true_values.get("causes", ()):
            return SafeString(true_values["causes"][key][cause_id(attempt)])
        return cause_of(submission.project.worksheet, stored_causes(attempt), key)

    found: dict[str, list[ShownMark]] = {}
    for key, mark in marks_of(submission).items():
        found.setdefault(mark["step"], []).append(
            ShownMark(
                SafeString(true_values["labels"].get(key, key)),
                mark["answer"],
                SafeString(true_values["truths"].get(key, "")),
                AnswerState(mark["state"]),
                [(each["text"], AnswerState(each["verdict"]), cause(key, each)) for each in mark["attempts"]],
                rung_labels(mark),
                [
                    (prose(pick["formula"]), AnswerState.WRONG if pick["causes"] else AnswerState.CORRECT)
                    for pick in help_in(mark)["picks"]
                ],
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
        if worst and (message := cause_of(worksheet, [Cause(name)], worst[0])):
            yield CommonSlip(message, count, [prose(worksheet.definitions[key][0].label) for key in worst])
