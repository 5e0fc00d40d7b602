"""Put the search to work for a course: prove a task, give a hint, make the model solution."""

from collections.abc import Mapping
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.engine import Worksheet
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.customisation import customise
from calculations.engine.reading import Entry
from calculations.engine.search import complete, is_size, model_solution, smallest_passing
from calculations.marking.by_hand import ByHandEvaluation
from calculations.presentation.lines import shown_value

from .by_hand.answering import withholds_hint
from .models import Project, Review, Submission


class Hint(NamedTuple):
    key: str
    value: str
    """Empty if nothing passes."""
    obstacle: str


def obstacle_to(worksheet: Worksheet, givens: Mapping[str, str]) -> str:
    """Why no design meets the task. Empty once one has been found."""
    return complete(worksheet, {key: Entry(text) for key, text in givens.items()}).message


def offers_hint(project: Project, key: str) -> bool:
    sized = any(map(is_size, project.worksheet.definitions.get(key, ())))
    return sized and project.brief.allows_hints and project.is_open and not project.fixes(key)


def hint_for(project: Project, key: str) -> Hint | None:
    if not offers_hint(project, key):
        return None
    seen = project.evaluate()
    if isinstance(seen, ByHandEvaluation) and withholds_hint(seen, key):
        return Hint(key, "", _("First choose a size, and get the results that decide it right."))
    completion = smallest_passing(project.evaluate_truly(), key, project.given_entries())
    design = Evaluation(project.worksheet, completion.entries)
    result = design.result(key)
    if not completion.found:
        advice = _("A hint keeps your earlier choices, so one of them may have to change.")
        return Hint(key, "", f"{completion.message} {advice}")
    return Hint(key, shown_value(result, design.language) if result else "", completion.message)


def submitted_design(submission: Submission) -> Evaluation:
    entries = {key: Entry(**entry) for key, entry in submission.record["entries"].items()}
    return Evaluation(_worksheet_as_submitted(submission), entries)


def _worksheet_as_submitted(submission: Submission) -> Worksheet:
    return customise(submission.project.brief.plain_worksheet, **submission.record["tailoring"])


def model_for(submission: Submission) -> Evaluation | str:
    """The model solution, or why there is none. Once found it is kept, like the rest of the review."""
    review, project = submission.review, submission.project
    if review.model_entries is None:
        completion = model_solution(submitted_design(submission), project.given_entries())
        if not completion.found:
            return completion.message
        review.model_entries = {key: entry._asdict() for key, entry in completion.entries.items()}
        Review.objects.filter(pk=review.pk).update(model_entries=review.model_entries)
    return Evaluation(
        _worksheet_as_submitted(submission),
        {key: Entry(**entry) for key, entry in review.model_entries.items()},
    )
