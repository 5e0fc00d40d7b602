"""Start, change, complete and delete a private calculation."""

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from accounts.models import User
from calculations.engine import Worksheet
from calculations.engine.model.items import Quantity
from calculations.engine.search import complete
from calculations.engine.units.formatting import decimal_sign
from projects.drafting import restate_task, save_entries
from projects.editing import Edit, merge
from projects.models import Project
from projects.submitting import NotAllowed

MOST_CALCULATIONS = 200


@transaction.atomic
def start_calculation(
    user: User, worksheet: Worksheet, language: str, *, example: bool = False, by_hand: bool = False
) -> Project:
    """One that is still as it was started is used again, so that looking around leaves no pile of copies."""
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
    project = Project(**details)
    if example and worksheet.example:
        edits = [Edit(key, entry.text) for key, entry in worksheet.example.entries(language).items()]
        merge(project, edits, language, objection=lambda edit: "")
    project.note_progress(project.evaluate())
    project.save()
    project.authors.add(user)
    return project


@transaction.atomic
def change_calculation(user: User, project_id: int, title: str, *, by_hand: bool) -> None:
    project = get_object_or_404(Project.objects.private_to(user), pk=project_id)
    project.private_title, project.private_by_hand = title, by_hand
    project.save(update_fields=["private_title", "private_by_hand"])
    restate_task(project_id)


@transaction.atomic
def delete_calculation(user: User, project_id: int) -> None:
    get_object_or_404(Project.objects.private_to(user), pk=project_id).delete()


def complete_calculation(user: User, project: Project, language: str) -> None:
    """Fills in the open choices. The search holds no lock, and what was typed meanwhile stays."""
    entries = project.evaluate_truly().entries
    completion = complete(project.worksheet, entries)
    if not completion.found:
        raise NotAllowed(completion.message)
    edits = []
    for key, entry in completion.entries.items():
        if key not in entries:
            is_number = isinstance(project.worksheet.definitions[key][0], Quantity)
            text = entry.text.replace(".", decimal_sign(language)) if is_number else entry.text
            edits.append(Edit(key, text, base=project.revision))
    save_entries(user, project.pk, edits, language)
