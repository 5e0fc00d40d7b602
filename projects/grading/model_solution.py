"""The model solution that a submission is compared with."""

from calculations.engine import Worksheet
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.customisation import customise
from calculations.engine.reading import Entry
from calculations.engine.search import model_solution
from projects.models import Review, Submission


def submitted_design(submission: Submission) -> Evaluation:
    entries = {key: Entry(**entry) for key, entry in submission.record["entries"].items()}
    return Evaluation(_worksheet_as_submitted(submission), entries)


def _worksheet_as_submitted(submission: Submission) -> Worksheet:
    return customise(
        submission.project.effective_assignment.plain_worksheet, **submission.record["tailoring"]
    )


def model_for(submission: Submission) -> Evaluation | str:
    """Return the model solution, or a message on why there is none. Once found, it is stored with the review."""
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
