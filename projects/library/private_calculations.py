"""Start, rename and delete a private calculation."""

from collections.abc import Mapping
from functools import partial
from random import Random

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from accounts.models import User
from calculations.engine import Worksheet
from calculations.marking.levels import Level
from calculations.marking.questions import default_questions
from calculations.registry import get_worksheet
from courses.errors import NotAllowed
from projects.autosave.edits import Edit, merge
from projects.models import Project
from projects.progress import refresh_project
from projects.workspace.completion import as_typed, refuse_to_solve_a_task

from .exercises import draw_exercise

MOST_CALCULATIONS = 200


@transaction.atomic
def start_calculation(
    user: User,
    worksheet: Worksheet,
    language: str,
    *,
    example: bool = False,
    by_hand: bool = False,
    level: Level | None = None,
) -> Project:
    """Start a private calculation. An identical, untouched one is reused, so that browsing leaves no copies."""
    title = _("{title}: worked example").format(title=worksheet.title) if example else str(worksheet.title)
    kept = Project.objects.private_to(user)
    details = {
        "private_worksheet": worksheet.name,
        "private_title": title,
        "private_by_hand": by_hand,
        "private_level": level if by_hand and level else Level.SHOWN,
        "from_example": example,
        "worksheet_version": worksheet.version,
    }
    if untouched := kept.filter(saved_at=None, **details).first():
        return untouched
    entries = worksheet.example.entries(language) if example and worksheet.example else {}
    return _keep(user, Project(**details), {key: entry.text for key, entry in entries.items()}, language)


def start_exercise(user: User, worksheet: Worksheet, language: str, level: Level | None = None) -> Project:
    """Start practice on new numbers, in place of the user's last exercise on this worksheet.

    Without a `level` it keeps that exercise's. The search holds no lock.
    """
    earlier = Project.objects.private_to(user).filter(is_exercise=True, private_worksheet=worksheet.name)
    last = earlier.last()
    exercise = Project(
        private_worksheet=worksheet.name,
        private_title=_("{title}: exercise").format(title=worksheet.title),
        private_by_hand=True,
        private_level=level or (last.private_level if last else Level.SHOWN),
        is_exercise=True,
        worksheet_version=worksheet.version,
    )

    vet = partial(refuse_to_solve_a_task, user, exercise)
    entries = draw_exercise(worksheet, Random(), unlike=last.entries() if last else {}, vet=vet)
    texts = {key: as_typed(worksheet, key, entry, language) for key, entry in entries.items()}
    with transaction.atomic():
        # Two clicks at once must not leave two exercises.
        User.objects.select_for_update(no_key=True).get(pk=user.pk)
        earlier.delete()
        return _keep(user, exercise, texts, language)


def _keep(user: User, project: Project, texts: Mapping[str, str], language: str) -> Project:
    if Project.objects.private_to(user).count() >= MOST_CALCULATIONS:
        message = _("You can keep at most {limit} calculations. Delete one first.")
        raise NotAllowed(message.format(limit=MOST_CALCULATIONS))
    if project.private_by_hand:
        project.private_asked = list(default_questions(get_worksheet(project.private_worksheet)))
    merge(project, [Edit(key, text) for key, text in texts.items()], language, validate=lambda edit: "")
    project.update_progress(project.evaluate())
    project.save()
    project.authors.add(user)
    if project.private_by_hand:
        _require_a_question(Project.objects.get(pk=project.pk))
    return project


def _require_a_question(project: Project) -> None:
    if project.closures and not project.evaluate().hidden:
        message = _(
            "There is nothing to practise here while you work “{assignment}” by hand: it withholds these results."
        )
        raise NotAllowed(message.format(assignment=project.closures[0].assignment))


@transaction.atomic
def change_calculation(user: User, project_id: int, title: str, *, by_hand: bool, level: str = "") -> None:
    project = get_object_or_404(Project.objects.private_to(user), pk=project_id)
    # A name of its own keeps an exercise from being replaced.
    project.is_exercise &= title == project.private_title
    project.private_title, project.private_by_hand = title, by_hand
    project.private_level = level or project.private_level
    if by_hand and not project.private_asked:
        project.private_asked = list(default_questions(project.worksheet))
    project.save(
        update_fields=["private_title", "private_by_hand", "private_asked", "private_level", "is_exercise"]
    )
    refresh_project(project_id)


@transaction.atomic
def delete_calculation(user: User, project_id: int) -> None:
    get_object_or_404(Project.objects.private_to(user), pk=project_id).delete()
