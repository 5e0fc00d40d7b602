"""A project and its submissions as one person may see them. Views ask here, and need not know about work by hand.

Fetch the project through a "for this user" query first. That decides whether they see it, and this decides how much.
"""

from dataclasses import dataclass
from functools import cached_property

from accounts.models import User
from calculations.engine.evaluation import Evaluation
from calculations.marking.attempts import AnswerState
from projects.models import Decision, Project, Record, Submission

from .practice import PracticeClosed

_SOLVED = (AnswerState.CORRECT, AnswerState.SHOWN)


@dataclass
class SeenProject:
    user: User
    project: Project

    @cached_property
    def is_author(self) -> bool:
        return self.project.authors.contains(self.user)

    @cached_property
    def is_instructor(self) -> bool:
        return Project.objects.taught_by(self.user).filter(pk=self.project.pk).exists()

    @property
    def is_editable(self) -> bool:
        return self.is_author and self.project.is_open

    def evaluation(self) -> Evaluation:
        """Return all that this person may know of a draft: the true values for its instructor.

        Pages that authors and instructors share show `Project.evaluate()`, which is what the authors see.
        """
        return self.project.true_evaluation() if self.is_instructor else self.project.evaluate()

    def last_decision(self) -> Decision | None:
        decisions = Decision.objects.filter(submission__project=self.project)
        return (decisions.exclude(released_at=None) if self.is_author else decisions).last()

    def decision_on(self, submission: Submission) -> Decision | None:
        """Return the current decision for an instructor, and the last released one for an author."""
        return submission.decision if self.is_instructor else submission.released_decision

    def record_of(self, submission: Submission) -> Record:
        return submission.record_for(self.decision_on(submission))

    def offers_calc_file(self) -> bool:
        """`calc` would print every result, so an author gets the file only when none is withheld."""
        project = self.project
        if not (project.effective_assignment.by_hand or project.closures) or not self.is_author:
            return True
        if project.is_open:
            evaluation = project.evaluate()
            return not (evaluation.hidden or evaluation.withheld)
        marks = project.submissions.values_list("marks", flat=True).last() or ()
        return all(mark["state"] in _SOLVED for _key, mark in marks)

    def require_calc_file(self) -> None:
        if not self.offers_calc_file():
            raise PracticeClosed(self.project)


def seen_by(user: User, project: Project) -> SeenProject:
    return SeenProject(user, project)
