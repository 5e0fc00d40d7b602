"""Save a student's entries and answers."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import User
from calculations.engine.evaluation import Evaluation
from calculations.engine.reading import LONGEST_ENTRY, Entry
from calculations.marking.questions import needs_calculation
from projects.access.objects import lock_own_project
from projects.access.prepared import update_columns
from projects.autosave.edits import LONGEST_REMARK, Edit, Receipt, length_error, merge
from projects.autosave.moves import TYPING, Action, record_moves
from projects.by_hand.answers import ATTEMPT_FIELDS, check_answers
from projects.by_hand.help import take_help
from projects.by_hand.own_slips import count_slips, slips_in
from projects.models import Project
from projects.models.project import ANSWER, PROGRESS_FIELDS, QUESTION, REASON, REMARK
from projects.progress import refresh

from .navigation import SUMMARY


class Saved(NamedTuple):
    project: Project
    evaluation: Evaluation | None
    """Submitted work is never evaluated again."""
    receipt: Receipt


@transaction.atomic
def save_entries(
    user: User,
    project_id: int,
    edits: Iterable[Edit],
    language: str,
    checks: Mapping[str, str | None] | None = None,
    *,
    help_wanted: Sequence[tuple[str, str]] = (),
    action: Action = TYPING,
) -> Saved:
    """Save the edits and evaluate the project. An unreadable entry is stored too, so that no typing is lost.

    `checks` are the answers to check, as `read_checks` returns them, and `help_wanted` comes from `read_help`.
    `action` is what the history will say.
    """
    project = lock_own_project(user, project_id)
    if project.is_outdated:
        refresh(project)
    receipt = merge(project, edits, language, partial(_validate, project))
    if not project.is_open:
        return Saved(project, None, receipt)
    if checks or help_wanted:
        answers = _answers_to_check(project, checks or {}, language, receipt)
        receipt.changed |= _tutor(user, project, answers, help_wanted)
    before = {name: getattr(project, name) for name in PROGRESS_FIELDS}
    with project.evaluating() as evaluation:
        project.update_progress(evaluation)
    if receipt.changed:
        project.saved_at = timezone.now()
        record_moves(user, project, receipt.changes, action)
        # Most entries leave every step as it was.
        moved = [name for name in PROGRESS_FIELDS if getattr(project, name) != before[name]]
        update_columns(project, {"fields", "revision", "saved_at", "snapshot", *moved})
    return Saved(project, evaluation, receipt)


def _tutor(
    user: User, project: Project, answers: Mapping[str, Entry], help_wanted: Sequence[tuple[str, str]]
) -> bool:
    """Check the answers and give the help. Return whether anything changed."""
    earlier_slips = slips_in(project)
    if not check_answers(project, answers) | take_help(project, help_wanted):
        return False
    project.revision += 1
    project.save(update_fields=ATTEMPT_FIELDS)
    count_slips(user, project, slips_in(project) - earlier_slips)
    return True


def _answers_to_check(
    project: Project, checks: Mapping[str, str | None], language: str, receipt: Receipt
) -> dict[str, Entry]:
    typed, turned_away = project.answers(), {each.edit.name for each in receipt.rejections}
    return {
        key: typed.get(key, Entry("")) if text is None else Entry(text, language)
        for key, text in checks.items()
        if ANSWER + key not in turned_away
    }


def _validate(project: Project, edit: Edit) -> str:
    if not project.is_open:
        return _("The project has been submitted and can no longer be changed.")
    if edit.name.startswith(REMARK) and project.worksheet.step(edit.name.removeprefix(REMARK)):
        return length_error(edit, LONGEST_REMARK)
    if edit.name.startswith(QUESTION) and (
        (key := edit.name.removeprefix(QUESTION)) == SUMMARY or project.worksheet.step(key)
    ):
        return length_error(edit, LONGEST_REMARK)
    if edit.name.startswith(REASON) and project.worksheet.takes_entry(edit.name.removeprefix(REASON)):
        return length_error(edit, LONGEST_REMARK)
    if asked := project.asked_keys:
        if edit.name.startswith(ANSWER) and edit.name.removeprefix(ANSWER) in asked:
            return length_error(edit, LONGEST_ENTRY)
        if edit.name in asked and _is_asked_now(project, edit.name):
            return _("This result is yours to work out, so it cannot be replaced.")
    if not project.worksheet.takes_entry(edit.name):
        return _("This page has no such field.")
    if project.fixes(edit.name):
        return _("The task fixes this value.")
    return length_error(edit, LONGEST_ENTRY)


def _is_asked_now(project: Project, key: str) -> bool:
    """Return whether the student must work this key out now. In another variant of the design it may be a choice."""
    work = project.evaluate()
    result = work.result(key)
    return bool(result and work.asks_for(result) and needs_calculation(result.item))
