"""Make the ZIP of graded PDFs and their drawings in the worker.

Each task makes one PDF and queues the next task, and the last one packs them. Any task can be run again.
"""

from collections import defaultdict
from collections.abc import Iterator
from io import BufferedWriter, RawIOBase
from pathlib import PurePosixPath
from typing import Any
from zipfile import ZipFile, ZipInfo

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django_tasks import task

from accounts.names import polish_order
from courses.models import Membership
from operations.worker.tasks import on_failure
from projects.documents.pdfs import lock_documents, make_document
from projects.grades import individual_grades
from projects.models import (
    Archive,
    ArchivePiece,
    Assignment,
    AttachedFile,
    Attachment,
    Decision,
    Document,
    DocumentState,
    Project,
)

from .grades import file_stem, grades_by_project

PIECE_SIZE = 2**20
# An archive has a lower priority than any PDF that somebody is waiting for.
_PRIORITY = -50


def files_of(assignment: Assignment) -> list[list[Any]]:
    """Return the file names and decisions that an archive made now would hold, in the form of `Archive.files`."""
    members = Membership.objects.filter(course=assignment.course_id)
    listed = {member.user_id: member for member in members.select_related("user")}
    authors = defaultdict(list)
    for link in Project.authors.through.objects.filter(project__assignment=assignment).select_related("user"):
        member = listed.get(link.user_id) or Membership(user=link.user)
        number = member.student_number or link.user.student_number
        authors[link.project_id].append(f"{member.name.last_name} {member.name.first_name} {number}")
    drawings = defaultdict(list)
    attached = Attachment.objects.filter(project__assignment=assignment)
    for submission_id, attachment_id in attached.values_list("submissions", "pk"):
        drawings[submission_id].append(attachment_id)
    files = []
    for project_id, decision in grades_by_project(assignment).items():
        names = " ".join(sorted(authors[project_id], key=polish_order))
        # The project's number keeps namesakes apart, and is in the gradebook too.
        files.append([f"{file_stem(names)}_{project_id}.pdf", decision.pk, *drawings[decision.submission_id]])
    return sorted(files, key=lambda file: polish_order(file[0]))


@transaction.atomic
def request_archive(assignment: Assignment, language: str) -> None:
    """Start an archive, or resume the one that has the same grades."""
    Assignment.objects.select_for_update(no_key=True).get(pk=assignment.pk)
    files = files_of(assignment)
    # The row is locked, so that the worker adds no piece to an archive that is being deleted.
    archive = assignment.archives.select_for_update().filter(language=language).first()
    if archive and archive.files != files:
        archive.delete()
        archive = None
    if not files or (archive and archive.state == DocumentState.READY):
        return
    archive = archive or assignment.archives.create(language=language, files=files)
    Archive.objects.filter(pk=archive.pk, state=DocumentState.FAILED).update(state=DocumentState.WAITING)
    advance_archive.enqueue(archive.pk, archive.done)


@task(priority=_PRIORITY)
def advance_archive(archive_id: int, done: int) -> None:
    waiting = Archive.objects.filter(pk=archive_id, done=done, state=DocumentState.WAITING)
    archive = waiting.first()
    if archive is None:
        return
    if done == len(archive.files):
        waiting.update(size=_pack(archive), state=DocumentState.READY)
        return
    _make_pdf(archive.files[done][1], archive.language)
    with transaction.atomic():
        if waiting.update(done=done + 1):
            advance_archive.enqueue(archive_id, done + 1)


@on_failure(advance_archive)
def _report_failure(archive_id: int, done: int) -> None:
    stopped = Archive.objects.filter(pk=archive_id, done=done, state=DocumentState.WAITING)
    for archive in stopped:
        # The PDF at which the archive stopped has no task of its own, and its author may be waiting for it.
        if archive.next_file:
            documents = _documents(archive.files[done][1], archive.language)
            documents.filter(state=DocumentState.WAITING).update(state=DocumentState.FAILED)
    stopped.update(state=DocumentState.FAILED)


def pieces_of(archive: Archive) -> Iterator[bytes]:
    """Yield the archive's bytes with one query for each piece, so that a slow download holds no cursor open."""
    for piece_id in list(archive.pieces.values_list("pk", flat=True)):
        yield bytes(ArchivePiece.objects.get(pk=piece_id).content)


def _documents(decision_id: int, language: str) -> QuerySet[Document]:
    """Return the decision's PDFs that are no one author's own, the one with every grade first."""
    documents = Document.objects.filter(decision=decision_id, language=language, reader=None)
    return documents.order_by("-has_all_grades", "pk")


def _make_pdf(decision_id: int, language: str) -> None:
    decision = Decision.objects.get(pk=decision_id)
    has_all_grades = bool(individual_grades(decision))
    documents = _documents(decision_id, language).filter(has_all_grades=has_all_grades)
    if documents.filter(state=DocumentState.READY).exists():
        return
    project = decision.submission.project_id
    with transaction.atomic():
        lock_documents(project)
        documents.filter(state=DocumentState.FAILED).update(state=DocumentState.WAITING)
        document = documents.defer("content").first()
        if document is None:
            document = Document.objects.create(
                project_id=project,
                submission_id=decision.submission_id,
                record_id=decision.record_id,
                decision_id=decision_id,
                language=language,
                has_all_grades=has_all_grades,
            )
    make_document.call(document.pk)


def _pack(archive: Archive) -> int:
    """Write the ZIP and return its size. A second attempt writes the same bytes, so pieces of the first may stay."""
    pieces, made_at = _Pieces(archive), timezone.localtime(archive.requested_at).timetuple()[:6]
    with BufferedWriter(pieces, PIECE_SIZE) as buffer, ZipFile(buffer, "w") as bundle:
        for name, content in _members(archive):
            entry = ZipInfo(name, made_at)
            entry.external_attr = 0o644 << 16
            bundle.writestr(entry, content)
    return pieces.size


def _members(archive: Archive) -> Iterator[tuple[str, bytes]]:
    """Yield each graded PDF, followed by the drawings as they were uploaded, under names that begin like its own."""
    for name, decision_id, *attachment_ids in archive.files:
        document = _documents(decision_id, archive.language).filter(state=DocumentState.READY)[0]
        yield name, bytes(document.content)
        for number, attachment_id in enumerate(attachment_ids, 1):
            file = AttachedFile.objects.select_related("attachment").get(pk=attachment_id)
            given = PurePosixPath(file.attachment.name)
            # File systems take names of 255 bytes, of which the authors may have used 150.
            stem = given.stem.encode()[:70].decode(errors="ignore")
            yield f"{name.removesuffix('.pdf')}_{number}_{stem}{given.suffix}", bytes(file.content)


class _Pieces(RawIOBase):
    def __init__(self, archive: Archive) -> None:
        self.archive, self.count, self.size = archive, 0, 0

    def writable(self) -> bool:
        return True

    def write(self, content: Any) -> int:
        piece = ArchivePiece(archive=self.archive, number=self.count, content=bytes(content[:PIECE_SIZE]))
        ArchivePiece.objects.bulk_create([piece], ignore_conflicts=True)
        self.count += 1
        self.size += len(piece.content)
        return len(piece.content)
