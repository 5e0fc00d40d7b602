"""“Complete it for me”: fill in the open choices of a private calculation."""

import math
from collections.abc import Mapping

from django.utils.translation import gettext as _

from accounts.models import User
from calculations.engine import Worksheet
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.dependencies import choosing_order
from calculations.engine.model.items import Quantity
from calculations.engine.reading import Entry
from calculations.engine.search import complete
from calculations.engine.units.formatting import decimal_sign
from courses.errors import NotAllowed
from projects.autosave.edits import Edit
from projects.models import Project
from projects.models.project import OPEN_STATES

from .entries import save_entries

# A design is as good as a task's solution if nine checks in ten pass, or fail by a quarter at most.
_NEARLY_ALL = 0.9
_NEARLY_PASSES = 1.25


def refuse_to_solve_a_task(user: User, calculation: Project, found: Mapping[str, Entry]) -> None:
    """Raise `NotAllowed` if the design found for a private calculation could be copied into the user's open task."""
    tasks = Project.objects.authored_by(user).filter(assignment__worksheet_name=calculation.private_worksheet)
    for task in tasks.filter(state__in=OPEN_STATES).exclude(givens={}):
        copied = {key: entry for key, entry in found.items() if not task.fixes(key)}
        # Half the load with twice the safety gives the same parts, so they are tried alone too.
        parts = {key: copied[key] for key in copied.keys() & choosing_order(calculation.worksheet)}
        if any(
            _nearly_passes(calculation.worksheet, each | task.given_entries()) for each in (copied, parts)
        ):
            message = _(
                "This would solve your own task in “{assignment}”. Try lighter loads, or come back once you have "
                "submitted it."
            )
            raise NotAllowed(message.format(assignment=task.assignment))


def _nearly_passes(worksheet: Worksheet, entries: Mapping[str, Entry]) -> bool:
    verdicts = list(Evaluation(worksheet, entries).verdicts())
    near = sum(each.passed or (each.utilisation or math.inf) <= _NEARLY_PASSES for each in verdicts)
    return bool(verdicts) and near >= _NEARLY_ALL * len(verdicts)


def complete_calculation(user: User, project: Project, language: str) -> None:
    """Fill in the open choices. The search holds no lock, and what was typed meanwhile stays."""
    entries = project.true_evaluation().entries
    completion = complete(project.worksheet, entries)
    if not completion.found:
        raise NotAllowed(completion.message)
    refuse_to_solve_a_task(user, project, completion.entries)
    edits = []
    for key, entry in completion.entries.items():
        if key not in entries:
            is_number = isinstance(project.worksheet.definitions[key][0], Quantity)
            text = entry.text.replace(".", decimal_sign(language)) if is_number else entry.text
            edits.append(Edit(key, text, base=project.revision))
    save_entries(user, project.pk, edits, language)
