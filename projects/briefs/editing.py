"""Change an assignment's instructions, assumptions and files."""

from collections.abc import Iterable
from pathlib import PurePosixPath

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.utils.translation import gettext as _

from courses.downloads import safe_file_name
from courses.errors import NotAllowed
from projects.access.objects import lock_course_of
from projects.autosave.edits import LONGEST_REMARK, Edit, Receipt, length_error, merge
from projects.models import Assignment
from projects.models.briefs import ASSUMPTIONS, INSTRUCTIONS, Brief, BriefFile, BriefFileContent
from projects.submissions.attachments import MOST_MEGABYTES

MOST_FILES = 10


@transaction.atomic
def save_brief(assignment: Assignment, edits: Iterable[Edit], language: str) -> tuple[Brief, Receipt]:
    brief = Brief.of(lock_course_of(assignment))

    def validate(edit: Edit) -> str:
        known = edit.name in (INSTRUCTIONS, ASSUMPTIONS)
        return length_error(edit, LONGEST_REMARK) if known else _("This page has no such field.")

    receipt = merge(brief, edits, language, validate)
    if receipt.changed:
        brief.save()
    return brief, receipt


def add_file(assignment: Assignment, upload: UploadedFile) -> BriefFile:
    """Add a file of any type, since it is only ever downloaded. It replaces one of the same name."""
    if (upload.size or 0) > MOST_MEGABYTES * 2**20:
        raise NotAllowed(_("The file is larger than {limit} MB.").format(limit=MOST_MEGABYTES))
    if not upload.size:
        raise NotAllowed(_("The file is empty."))
    path = PurePosixPath(safe_file_name(upload.name or "").strip(" .") or "_")
    return _store(assignment, path.stem[:100] + path.suffix[:20], upload.read())


@transaction.atomic
def _store(assignment: Assignment, name: str, content: bytes) -> BriefFile:
    files = lock_course_of(assignment).brief_files
    if files.exclude(name=name).count() >= MOST_FILES:
        message = _("An assignment can have at most {limit} files. Remove one first.")
        raise NotAllowed(message.format(limit=MOST_FILES))
    file, _created = files.update_or_create(name=name, defaults={"size": len(content)})
    BriefFileContent(file=file, content=content).save()
    return file


@transaction.atomic
def remove_file(assignment: Assignment, file_id: str) -> None:
    for file in lock_course_of(assignment).brief_files.all():
        if str(file.pk) == file_id:
            file.delete()
