"""Ask the worker for PDFs, and make them there."""

from django.db import transaction
from django.utils import translation
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django_tasks import task

from accounts.models import User
from calculations.presentation.pages import report_html
from calculations.presentation.pdf import render_pdf, report_style
from calculations.presentation.report import Report, write_report
from calculations.presentation.signing import signed
from operations.worker.tasks import on_failure
from projects.access.throttling import pdf_priority
from projects.grades import StudentGrade, individual_grades
from projects.models import Assignment, Document, DocumentState, Outcome, Project, Record, Submission
from projects.models.project import REASON
from projects.records.comparisons import printed_comparisons

from .drawing_sheets import draft_sheets
from .submitted import submitted_pdf
from .title_page import title_page_of


@transaction.atomic
def request_draft(project: Project, language: str, asker: User | None = None) -> Document:
    lock_documents(project.pk)
    drafts = project.documents.filter(submission=None, language=language).defer("content")
    if pending := drafts.filter(state=DocumentState.WAITING, revision=project.revision).first():
        return pending
    drafts.exclude(revision=project.revision).exclude(state=DocumentState.WAITING).delete()
    if ready := drafts.filter(state=DocumentState.READY).first():
        # The PDF is made again under the same address, since the course's details or tables may have changed.
        return _queued(ready, asker)
    return _queued(Document(project=project, language=language, revision=project.revision), asker)


@transaction.atomic
def request_submitted(
    submission: Submission, language: str, asker: User | None = None, *, for_authors: bool = False
) -> Document:
    """Return a submission's PDF, queueing it if needed. It is made once and kept.

    Everyone gets the same file, unless an author has an individual grade, which is not for teammates to read.
    """
    lock_documents(submission.project_id)
    decision = submission.released_decision if for_authors else submission.decision
    record = submission.record_for(decision)
    differing = {each.member.user_id for each in individual_grades(decision)} if decision else set()
    identity = {
        "submission": submission,
        "record": record,
        "decision": decision,
        "language": language,
        "reader": asker if for_authors and asker and asker.pk in differing else None,
        "has_all_grades": bool(differing) and not for_authors,
    }
    document = Document.objects.filter(**identity).defer("content").first()
    if document and document.state != DocumentState.FAILED:
        return document
    return _queued(document or Document(project=submission.project, **identity), asker)


@transaction.atomic
def delete_documents(assignment: Assignment) -> None:
    """Delete the stored PDFs of an assignment's ungraded work. They are made again when asked for."""
    Document.objects.filter(project__assignment=assignment, submission__review__rules__isnull=True).only(
        "pk"
    ).delete()


def lock_documents(project_id: int) -> None:
    """Lock a project's documents, so that two simultaneous requests do not each create one."""
    Project.objects.select_for_update(no_key=True).only("pk").get(pk=project_id)


def _queued(document: Document, asker: User | None) -> Document:
    priority = pdf_priority(asker) if asker else 0
    document.state = DocumentState.WAITING
    document.save()
    # The queue is a table, so the task commits with the document or not at all.
    make_document.using(priority=priority).enqueue(document.pk)
    return document


@task()
def make_document(document_id: int) -> None:
    waiting = Document.objects.filter(pk=document_id, state=DocumentState.WAITING)
    document = waiting.first()
    if document is None:
        return
    withheld = sorted(document.project.closed_keys)
    if document.record_id:
        record = Record.objects.headers().get(pk=document.record_id)
        content = submitted_pdf(
            record, document.decision, document.language, _printed_grades(document), document.has_all_grades
        )
    else:
        project, language = document.project, document.language
        html = report_html(report_of(project, language), draft_sheets(project, language), draft=True)
        content = render_pdf(html, report_style())
    waiting.update(state=DocumentState.READY, content=content, withheld=withheld)


def _printed_grades(document: Document) -> list[StudentGrade]:
    """Return the individual grades that the document's readers may see."""
    grades = individual_grades(document.decision) if document.decision else []
    return [each for each in grades if document.has_all_grades or each.member.user_id == document.reader_id]


@on_failure(make_document)
def _report_failure(document_id: int) -> None:
    Document.objects.filter(pk=document_id, state=DocumentState.WAITING).update(state=DocumentState.FAILED)


def file_name(document: Document) -> str:
    with translation.override(document.language):
        if document.submission_id is None:
            kind = _("draft")
        elif document.decision and document.decision.outcome == Outcome.GRADED:
            kind = _("graded")
        else:
            kind = _("submitted")
        words = f"{document.project} {document.project.effective_assignment}"
    return f"{slugify(words, allow_unicode=True)[:120]}-{kind}.pdf"


def report_of(project: Project, language: str) -> Report:
    title_page = title_page_of(project)
    with translation.override(language):
        report = write_report(project.evaluate(), title_page)
    return signed(
        report, title_page.authors, project.remarks, project.texts(REASON), printed_comparisons(project)
    )
