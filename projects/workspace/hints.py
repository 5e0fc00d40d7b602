"""Hints: the smallest value of a size with which the design can still pass."""

from typing import NamedTuple

from django.db import transaction
from django.utils.translation import gettext as _

from accounts.models import User
from calculations.engine.evaluation import Evaluation
from calculations.engine.search import is_size, smallest_passing
from calculations.marking.by_hand import ByHandEvaluation
from calculations.presentation.lines import shown_value
from courses.errors import NotAllowed
from projects.access.objects import lock_own_project
from projects.by_hand.answers import hint_reveals_answer
from projects.models import Project

from .completion import refuse_to_solve_a_task


class Hint(NamedTuple):
    key: str
    value: str
    """The size as HTML, or empty if nothing passes."""
    obstacle: str


def offers_hint(project: Project, key: str) -> bool:
    sized = any(map(is_size, project.worksheet.definitions.get(key, ())))
    return sized and project.effective_assignment.allows_hints and project.is_open and not project.fixes(key)


def hint_for(user: User, project: Project, key: str) -> Hint | None:
    """Return the hint. One that an author takes in assigned work is noted for the review."""
    if not offers_hint(project, key):
        return None
    seen = project.evaluate()
    if isinstance(seen, ByHandEvaluation) and hint_reveals_answer(seen, key):
        return Hint(key, "", _("First choose a size, and get the results that decide it right."))
    completion = smallest_passing(project.true_evaluation(), key, project.given_entries())
    design = Evaluation(project.worksheet, completion.entries)
    result = design.result(key)
    if not completion.found:
        advice = _("A hint keeps your earlier choices, so one of them may have to change.")
        return Hint(key, "", f"{completion.message} {advice}")
    try:
        if project.is_private:
            refuse_to_solve_a_task(user, project, completion.entries)
        elif key not in project.hints and project.authors.contains(user):
            _note_hint(user, project, key)
    except NotAllowed as refusal:
        return Hint(key, "", refusal.message)
    return Hint(key, shown_value(result, design.language) if result else "", completion.message)


@transaction.atomic
def _note_hint(user: User, project: Project, key: str) -> None:
    locked = lock_own_project(user, project.pk)
    locked.hints.setdefault(key, project.texts("").get(key, ""))
    locked.save(update_fields=["hints"])
