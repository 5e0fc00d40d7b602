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
from courses.downloads import safe_file_name
from courses.errors import NotAllowed
from projects.access.objects import lock_own_project
from projects.models import AttachedFile, Attachment, Project

from .damage import dwg_damage, dxf_damage, jpeg_damage, pdf_damage, png_damage, step_damage

MOST_MEGABYTES = 20
MOST_DRAWINGS = 10


class FileFormat(NamedTuple):
    name: str
    signature: bytes
    """A pattern for the beginning of such a file."""
    media_type: str
    suffixes: tuple[str, ...]
    damage: Callable[[bytes], str]
    """Returns what is wrong with a file, or ""."""


_TEXT = rb"(?:\xef\xbb\xbf)?\s*"
# A DXF file is pairs of lines. Comments, whose code is 999, may come before its first section.
_DXF = _TEXT + rb"(?:999[ \t]*\r?\n[^\n]*\n *)*0[ \t]*\r?\n *SECTION\s|AutoCAD Binary DXF\r\n\x1a\0"
_SIGNATURE_BYTES = 2**14

FORMATS = (
    FileFormat("PDF", rb"%PDF-", "application/pdf", (".pdf",), pdf_damage),
    FileFormat("PNG", rb"\x89PNG\r\n\x1a\n", "image/png", (".png",), png_damage),
    FileFormat("JPEG", rb"\xff\xd8\xff", "image/jpeg", (".jpg", ".jpeg"), jpeg_damage),
    FileFormat("DXF", _DXF, "image/vnd.dxf", (".dxf",), dxf_damage),
    FileFormat("DWG", rb"AC10\d\d\0", "image/vnd.dwg", (".dwg",), dwg_damage),
    FileFormat("STEP", _TEXT + rb"ISO-10303-21\s*;", "model/step", (".step", ".stp"), step_damage),
)


def attach(user: User, project_id: int, upload: UploadedFile) -> Attachment:
    """Attach a drawing. Attaching the same file again changes nothing."""
    if (upload.size or 0) > MOST_MEGABYTES * 2**20:
        raise NotAllowed(_("The file is larger than {limit} MB.").format(limit=MOST_MEGABYTES))
    content = upload.read()
    found = next((each for each in FORMATS if re.match(each.signature, content[:_SIGNATURE_BYTES])), None)
    if found is None:
        raise NotAllowed(_why_unknown(upload.name or "") if content else _("The file is empty."))
    if damage := found.damage(content):
        raise NotAllowed(damage)
    return _store(user, project_id, _file_name(upload.name or "", found), found.media_type, content)


def _why_unknown(name: str) -> str:
    if named := next((each for each in FORMATS if name.lower().endswith(each.suffixes)), None):
        message = _(
            "The file is named as a {format} file, but is not one. Export it again instead of renaming it."
        )
        return message.format(format=named.name)
    return _("The file is not a PDF, PNG, JPEG, DXF, DWG or STEP file. Export it in one of these formats.")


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
    path = PurePosixPath(safe_file_name(given))
    suffix = path.suffix.lower()
    stem, suffix = (path.stem, suffix) if suffix in found.suffixes else (path.name, found.suffixes[0])
    return (stem[:100].strip(" .") or "_") + suffix
