import pytest
from django.urls import reverse

from projects.documents.pdfs import request_submitted
from tests.coursework import assess, autosave, client_of, download_pdf, pdf_text, step_url, words


def seen_by(student, submission):
    project, client = submission.project, client_of(student)
    pages = ["/", submission.get_absolute_url(), step_url(project, "weld"), step_url(project, "summary")]
    return " ".join(client.get(page).text for page in pages)


def release(instructor, assignment, wish):
    client_of(instructor).post(reverse("release_grades", args=[assignment.pk]), {"release": wish})


def test_a_grade_and_its_comments_show_only_once_released(assignment, submission, student, instructor):
    assess(submission, instructor, "3,5", release=False, overall="Sloppy", weld="Wobbly")
    secrets = ["<b>3.5</b>", "Grade: 3.5", "graded: 3.5", "Sloppy", "Wobbly"]
    hidden = seen_by(student, submission)
    assert [secret for secret in secrets if secret in hidden] == []
    assert "once it is released" in hidden
    release(instructor, assignment, "now")
    shown = seen_by(student, submission)
    assert [secret for secret in secrets if secret in shown] == secrets


@pytest.mark.once
def test_no_pdf_of_a_student_has_an_unreleased_grade(submission, student, instructor):
    assess(submission, instructor, "3,5", release=False, overall="Sloppy")
    client = client_of(student)
    text = pdf_text(download_pdf(client, reverse("submission_pdf", args=[submission.pk])))
    assert "Submitted on" in text
    assert "Sloppy" not in text
    assert "Reviewed by" not in text
    graded = request_submitted(submission, "en").get_absolute_url()
    assert [client.get(url).status_code for url in (graded, f"{graded}file/")] == [404, 404]
    assert client_of(instructor).get(graded).status_code == 200


def test_a_grade_replaced_before_its_release_stays_in_the_instructors_log_only(
    submission, student, instructor
):
    assess(submission, instructor, "2,0", release=False)
    assess(submission, instructor, "4,0")
    assert "graded: 2.0" not in seen_by(student, submission)
    log = words(client_of(instructor).get(submission.get_absolute_url()))
    assert log.index("graded: 2.0, Irena Nowak") < log.index("graded: 4.0, Irena Nowak")


def test_a_correction_of_a_released_grade_shows_at_once(submission, instructor):
    assess(submission, instructor, "3,0")
    assert assess(submission, instructor, "4,0", release=False).released_at


def test_grades_can_be_released_as_given_and_held_again(assignment, submission, instructor):
    release(instructor, assignment, "as_given")
    assert assess(submission, instructor, "3,0", release=False).released_at
    release(instructor, assignment, "hold")
    assert assess(submission, instructor, release=False).released_at
    assert not assess(submission, instructor, "4,0", release=False).released_at


def test_a_private_note_is_published_with_nothing(submission, student, instructor, second_instructor):
    url = submission.get_absolute_url()
    autosave(client_of(instructor), url, "note", "Copied from Celina?")
    assert assess(submission, instructor, "4,0", overall="Good").comments == {"overall": "Good"}
    assert "Copied" not in seen_by(student, submission)
    assert "Copied from Celina?" in client_of(second_instructor).get(url).text
