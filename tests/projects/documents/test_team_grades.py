from django.urls import reverse

from tests.coursework import assess, client_of, download_pdf, skip_layout
from tests.projects.gradebook.actions import type_grades


def test_the_graded_pdf_follows_a_team_members_own_grade(
    assignment, teammate, submission, instructor, monkeypatch
):
    skip_layout(monkeypatch)
    url, own = (
        reverse("submission_pdf", args=[submission.pk]),
        '<th>Grade: Tomasz Wrona</th><td class="grade">3.0<',
    )
    assess(submission, instructor, "4,5")
    assert "Grade: Tomasz" not in download_pdf(client_of(teammate), url).decode()
    type_grades(client_of(instructor), assignment, {teammate: "3"})
    pages = download_pdf(client_of(teammate), url).decode()
    assert own in pages
    assert '<th>Grade</th><td class="grade">4.5<' in pages
