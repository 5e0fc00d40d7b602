"""Start, rename and delete a private calculation."""

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from accounts.models import User
from calculations.engine import Worksheet
from calculations.marking.questions import default_questions
from courses.errors import NotAllowed
from projects.autosave.edits import Edit, merge
from projects.models import Project
from projects.progress import refresh_project

MOST_CALCULATIONS = 200


@transaction.atomic
def start_calculation(
    user: User, worksheet: Worksheet, language: str, *, example: bool = False, by_hand: bool = False
) -> Project:
    """Start a private calculation. An identical, untouched one is reused, so that browsing leaves no copies."""
    title = _("{title}: worked example").format(title=worksheet.title) if example else str(worksheet.title)
    kept = Project.objects.private_to(user)
    details = {
        "private_worksheet": worksheet.name,
        "private_title": title,
        "private_by_hand": by_hand,
        "from_example": example,
        "worksheet_version": worksheet.version,
    }
    if untouched := kept.filter(saved_at=None, **details).first():
        return untouched
    if kept.count() >= MOST_CALCULATIONS:
        message = _("You can keep at most {limit} calculations. Delete one first.")
        raise NotAllowed(message.format(limit=MOST_CALCULATIONS))
    project = Project(**details, private_asked=list(default_questions(worksheet)) if by_hand else [])
    if example and worksheet.example:
        edits = [Edit(key, entry.text) for key, entry in worksheet.example.entries(language).items()]
        merge(project, edits, language, validate=lambda edit: "")
    project.update_progress(project.evaluate())
    project.save()
    project.authors.add(user)
    return project


@transaction.atomic
def change_calculation(user: User, project_id: int, title: str, *, by_hand: bool) -> None:
    project = get_object_or_404(Project.objects.private_to(user), pk=project_id)
    project.private_title, project.private_by_hand = title, by_hand
    if by_hand and not project.private_asked:
        project.private_asked = list(default_questions(project.worksheet))
    project.save(update_fields=["private_title", "private_by_hand", "private_asked"])
    refresh_project(project_id)


@transaction.atomic
def delete_calculation(user: User, project_id: int) -> None:
    get_object_or_404(Project.objects.private_to(user), pk=project_id).delete()
