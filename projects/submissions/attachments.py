"""Attach drawings to a project, and take them off."""

import hashlib
import re
from collections.abc import Callable
from pathlib import PurePosixPath
from typing import NamedTuple

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from accounts.models import User
from courses.errors import NotAllowed
from projects.access.objects import lock_own_project
from projects.models import AttachedFile, Attachment, Project

from .damage import jpeg_damage, pdf_damage, png_damage

MOST_MEGABYTES = 20
MOST_DRAWINGS = 10


class FileFormat(NamedTuple):
    signature: bytes
    media_type: str
    suffixes: tuple[str, ...]
    damage: Callable[[bytes], str]
    """Returns what is wrong with a file, or ""."""


FORMATS = (
    FileFormat(b"%PDF-", "application/pdf", (".pdf",), pdf_damage),
    FileFormat(b"\x89PNG\r\n\x1a\n", "image/png", (".png",), png_damage),
    FileFormat(b"\xff\xd8\xff", "image/jpeg", (".jpg", ".jpeg"), jpeg_damage),
)


def attach(user: User, project_id: int, upload: UploadedFile) -> Attachment:
    """Attach a drawing. Attaching the same file again changes nothing."""
    if (upload.size or 0) > MOST_MEGABYTES * 2**20:
        raise NotAllowed(_("The file is larger than {limit} MB.").format(limit=MOST_MEGABYTES))
    content = upload.read()
    found = next((each for each in FORMATS if content.startswith(each.signature)), None)
    if found is None:
        raise NotAllowed(_("The file is not a PDF, PNG or JPEG. Export the drawing in one of these formats."))
    if damage := found.damage(content):
        raise NotAllowed(damage)
    return _store(user, project_id, _file_name(upload.name or "", found), found.media_type, content)


@transaction.atomic
def _store(user: User, project_id: int, name: str, media_type: str, content: bytes) -> Attachment:
    digest = hashlib.sha256(content).hexdigest()
    project = _lock_for_change(user, project_id)
    attached = Attachment.objects.current().filter(project=project)
    if same := attached.filter(digest=digest).first():
        return same
    if attached.count() >= MOST_DRAWINGS:
        raise NotAllowed(
            _("A project can have at most {limit} drawings. Remove one first.").format(limit=MOST_DRAWINGS)
        )
    attachment = project.attachments.create(
        name=name, media_type=media_type, size=len(content), digest=digest
    )
    AttachedFile.objects.create(attachment=attachment, content=content)
    return attachment


@transaction.atomic
def detach(user: User, attachment_id: int) -> None:
    attachment = get_object_or_404(Attachment.objects.visible_to(user), pk=attachment_id)
    _lock_for_change(user, attachment.project_id)
    row = Attachment.objects.filter(pk=attachment.pk)
    if attachment.submissions.exists():
        row.update(is_removed=True)
    else:
        row.delete()


def _lock_for_change(user: User, project_id: int) -> Project:
    project = lock_own_project(user, project_id)
    if not project.is_open:
        raise NotAllowed(_("The project has been submitted and can no longer be changed."))
    # A new revision stops a teammate from submitting from a page that listed other drawings.
    project.revision += 1
    project.save(update_fields=["revision"])
    return project


def _file_name(given: str, found: FileFormat) -> str:
    """Return a safe file name whose suffix matches the content, so that a download never opens as another type."""
    path = PurePosixPath(re.sub(r"[^\w .,()+-]", "_", given))
    suffix = path.suffix.lower()
    stem, suffix = (path.stem, suffix) if suffix in found.suffixes else (path.name, found.suffixes[0])
    return (stem[:100].strip(" .") or "_") + suffix
