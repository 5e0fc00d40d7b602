from dataclasses import replace

import pytest
from django.urls import reverse

from calculations.catalogues import steels
from calculations.designs.tensioner.worksheet import STEPS
from calculations.engine import Sheet
from projects.documents.pdfs import _source_of, request_submitted
from projects.models import ProjectState
from tests.coursework import assess, client_of, fill, hand_in, step_url, words


@pytest.fixture
def press_submit(project, student):
    def press(**posted):
        url = reverse("submit", args=[project.pk])
        return words(client_of(student).post(url, {"revision": project.revision, **posted}, follow=True))

    return press


def test_a_sound_design_is_submitted_with_its_values_and_verdicts(finished_project, press_submit):
    assert "Your project has been submitted." in press_submit()
    submission = finished_project.submissions.get()
    assert float(submission.record["values"]["axial_stress"].split()[0]) == pytest.approx(61.679, rel=1e-4)
    assert submission.record["checks"]["weld_strength"] is True
    assert set(submission.reports) == {"pl", "en"}


@pytest.mark.parametrize("fault", [{"thread": "M16"}, {"weld_arm": ""}, {"weld_arm": "far"}])
def test_a_faulty_design_is_submitted_only_after_a_warning(finished_project, press_submit, fault):
    fill(finished_project, fault)
    assert "Tick the box" in press_submit()
    assert not finished_project.submissions.exists()
    assert "Your project has been submitted." in press_submit(despite_faults="on")


def test_work_that_changed_since_it_was_shown_is_not_submitted(finished_project, press_submit):
    seen = finished_project.revision
    fill(finished_project, {"weld_arm": "55"})
    assert "has changed since" in press_submit(revision=seen)
    assert not finished_project.submissions.exists()


def test_pressing_submit_twice_submits_once(finished_project, press_submit):
    press_submit()
    assert "already been submitted" in press_submit()
    assert finished_project.submissions.count() == 1


def test_work_submitted_again_no_longer_reads_as_returned(project, submission, student, instructor):
    assess(submission, instructor, overall="Shorten the arm.")
    assert hand_in(project).number == 2
    assert project.state == ProjectState.SUBMITTED
    assert "Returned for correction" not in words(client_of(student).get(step_url(project, "summary")))


def test_a_submission_outlasts_changes_of_the_draft_the_course_and_the_tables(
    project, submission, instructor, course, monkeypatch
):
    # The PDF's source stands in for the PDF, which is slow to make.
    assess(submission, instructor)
    client = client_of(instructor)

    def work_shown():
        return words(client.get(submission.get_absolute_url())).partition("Assumptions")[2]

    page, printed = work_shown(), _source_of(request_submitted(submission, "en"))
    assert "107.1 MPa" in page

    fill(project, {"thread": "M30", "remark:weld": "Second thoughts"})
    course.university = "Another university"
    course.save()
    rows = tuple(
        replace(row, cells={**row.cells, steels.YIELD_STRENGTH: row[steels.YIELD_STRENGTH] * 2})
        for row in steels.BOLT_CLASSES.rows
    )
    monkeypatch.setattr(
        "calculations.designs.tensioner.worksheet.BOLT_CLASSES", replace(steels.BOLT_CLASSES, rows=rows)
    )
    revised = Sheet.write("tensioner", "Revised", STEPS, version=1)
    monkeypatch.setattr("projects.models.assignment.get_worksheet", lambda name: revised)

    assert "214.3 MPa" in words(client.get(step_url(project, "preliminary_size")))
    assert work_shown() == page
    assert _source_of(project.documents.get()) == printed
