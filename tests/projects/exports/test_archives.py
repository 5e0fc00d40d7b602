from io import BytesIO
from zipfile import ZipFile

import pytest
from django.urls import reverse
from django_tasks import TaskResultStatus
from django_tasks_db.models import DBTaskResult

from accounts.models import User
from projects.assignments.handout import start_project
from projects.documents import pdfs as documents
from projects.exports import archives
from projects.models import Archive, Document, DocumentState
from tests.coursework import GIVENS, assess, client_of, hand_in, run_tasks, words, work


@pytest.fixture
def rendered(monkeypatch):
    """Numbered stand-ins for the PDFs, which tests/projects/documents/test_pdfs.py makes for real."""
    made = []

    def render(*_source):
        made.append(b"PDF %d " % len(made) * 50)
        return made[-1]

    monkeypatch.setattr(documents, "render_pdf", render)
    monkeypatch.setattr(documents, "submitted_pdf", render)
    monkeypatch.setattr(archives, "PIECE_SIZE", 256)
    return made


@pytest.fixture
def graded(assignment, instructor, student, classmate, rendered):
    User.objects.filter(pk__in=[student.pk, classmate.pk]).update(
        first_name="../Żan", last_name="C:\\Kos", student_number=""
    )
    submissions = [hand_in(start_project(assignment, [user], GIVENS)) for user in (student, classmate)]
    for submission in submissions:
        assess(submission, instructor, "4,0")
    DBTaskResult.objects.all().delete()
    return submissions


def download(instructor):
    response = client_of(instructor).get(reverse("archive_file", args=[Archive.objects.get().pk]))
    content = b"".join(response.streaming_content)
    assert len(content) == int(response["Content-Length"])
    bundle = ZipFile(BytesIO(content))
    return {name: bundle.read(name) for name in bundle.namelist()}


def test_namesakes_get_safe_names_and_a_stored_pdf_is_reused(graded, assignment, instructor, rendered):
    documents.request_submitted(graded[1], "en")
    work()
    client_of(instructor).post(reverse("archive", args=[assignment.pk]))
    work()
    first, second = (f"ckos-żan_{submission.project_id}.pdf" for submission in graded)
    assert download(instructor) == {first: rendered[1], second: rendered[0]}
    assert len(rendered) == 2
    assert Archive.objects.get().pieces.count() > 2


def test_a_task_makes_one_pdf_and_a_draft_goes_first(graded, assignment, instructor, rendered):
    archives.request_archive(assignment, "en")
    run_tasks()
    assert len(rendered) == 1
    assert "PDFs made: 1 of 2" in words(client_of(instructor).get(reverse("exports", args=[assignment.pk])))
    documents.request_draft(graded[0].project, "en")
    assert DBTaskResult.objects.ready().first().task_path.endswith("make_document")


def test_any_task_can_be_run_again_after_a_killed_worker(graded, assignment, instructor, rendered):
    archives.request_archive(assignment, "en")
    archive = Archive.objects.get()
    for done in (0, 0, 1, 0, 2):
        archives.advance_archive.call(archive.pk, done)
    whole = download(instructor)
    archive.pieces.filter(number__gte=2).delete()
    Archive.objects.update(state=DocumentState.WAITING)
    work()
    assert download(instructor) == whole
    assert len(rendered) == 2


def test_a_failed_pdf_is_named_and_can_be_tried_again(graded, assignment, instructor, monkeypatch):
    archives.request_archive(assignment, "en")
    with monkeypatch.context() as broken:
        broken.setattr(documents, "submitted_pdf", lambda *_: 1 / 0)
        run_tasks(TaskResultStatus.FAILED)
    assert "stopped at ckos-żan" in words(client_of(instructor).get(reverse("exports", args=[assignment.pk])))
    archives.request_archive(assignment, "en")
    work()
    assert len(download(instructor)) == Document.objects.count() == 2


def test_an_archive_with_an_outdated_grade_is_not_given_out(graded, assignment, instructor, rendered):
    archives.request_archive(assignment, "en")
    work()
    assess(graded[0], instructor, "5,0")
    assert (
        client_of(instructor).get(reverse("archive_file", args=[Archive.objects.get().pk])).status_code == 302
    )
    archives.request_archive(assignment, "en")
    work()
    assert list(download(instructor).values()) == [rendered[2], rendered[1]]
