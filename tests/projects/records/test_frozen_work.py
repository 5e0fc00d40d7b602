"""Graded work stays as it was, whatever changes afterwards."""

import re
import shutil
from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from calculations.presentation import pdf
from projects.grading.rubric import Criterion, set_rubric
from projects.models import Document, Rendition
from projects.revisions.waivers import set_waivers
from tests.coursework import (
    assess,
    client_of,
    download_pdf,
    fill,
    hand_in,
    pdf_pages,
    proposal_for,
    skip_layout,
    step_url,
    words,
    work,
)
from tests.projects.assignments.actions import confirm, correct, propose

_VARYING = re.compile(r'name="csrfmiddlewaretoken" value="[^"]*"')


@pytest.fixture
def change_templates(settings, tmp_path, monkeypatch):
    def change():
        reports = shutil.copytree(settings.ASSETS_DIR / "templates/calculations", tmp_path / "calculations")
        for template in reports.rglob("*.html"):
            template.write_text(template.read_text() + "REDESIGNED")
        [engine] = settings.TEMPLATES
        settings.TEMPLATES = [engine | {"DIRS": [tmp_path, *engine["DIRS"]]}]
        monkeypatch.setattr("projects.records.renditions.report_style", lambda: pdf.report_style() + "p {}")

    return change


def everything(submission, student, instructor, steps):
    """Every page and file of the work, for both people and in both languages, and its row on the board."""
    project, seen = submission.project, {}
    addresses = [
        *(step_url(project, step) for step in [*steps, "summary"]),
        submission.get_absolute_url(),
        reverse("submission_sheets", args=[submission.pk]),
        reverse("calc_file", args=[project.pk]),
    ]
    # The files are made afresh, as they would be if nobody had asked for them before.
    Document.objects.all().delete()
    Rendition.objects.update(body_pdf=None, sheets_pdf=None)
    for language in ("pl", "en"):
        for user in (student, instructor):
            client = client_of(user, language)
            seen |= {(language, user, url): _VARYING.sub("", client.get(url).text) for url in addresses}
            seen[language, user, "pdf"] = download_pdf(
                client, reverse("submission_pdf", args=[submission.pk])
            )
        for route, target in (("model_solution", submission), ("gradebook_csv", project.assignment)):
            seen[language, route] = _VARYING.sub("", client.get(reverse(route, args=[target.pk])).text)
        board = client.get(reverse("assignment", args=[project.assignment_id])).text.partition("<tbody>")[2]
        seen[language, "board"] = re.findall(r'class="((?:badge|state) (?!inactive)[^"]*)"', board)
    return seen


@pytest.mark.once
def test_no_page_proposal_or_file_follows_a_new_formula_check_table_terms_or_templates(
    finished_project, course, assignment, student, instructor, upgrade, change_templates, monkeypatch
):
    skip_layout(monkeypatch)
    steps = [step.key for step in finished_project.worksheet.steps]
    submission = hand_in(
        fill(finished_project, {"washer_thickness": "2.5", "remark:weld": "As in the lecture."})
    )
    work()
    assess(submission, instructor, "5,0", weld="Well done.")
    before, proposal = everything(submission, student, instructor, steps), proposal_for(submission)
    assert (proposal.grade, proposal.out_of) == ("5,0", 85)

    upgrade()
    change_templates()
    client = client_of(instructor)
    correct(client, course, "metric_coarse", "M24", apply=True, core_diameter_d3_mm="17")
    deadline = f"{timezone.now() - timedelta(days=9):%Y-%m-%dT%H:%M}"
    propose(client, assignment, fork_width__low="20", deadline=deadline, own_values="forbidden")
    confirm(client, assignment)
    set_waivers(assignment, ["weld_strength"])
    set_rubric(assignment, [Criterion("checks", "checks", 5)])
    course.refresh_from_db()
    course.university, course.time_zone = "Another university", "Asia/Tokyo"
    course.grade_scale[-1]["least_percent"] = 101
    course.save()
    work()
    assignment.refresh_from_db()
    assert (assignment.terms.bounds, assignment.gives_sheets) == ({"fork_width": [20, None]}, False)

    after = everything(submission, student, instructor, steps)
    assert [key for key in before if before[key] != after[key]] == []
    assert proposal_for(submission) == proposal

    # The changes were real: the work meets them all once it is returned.
    assess(submission, instructor)
    shown = words(client_of(student).get(step_url(finished_project, "summary")))
    assert all(text in shown for text in ("REDESIGNED", "Arms stiff enough", "at least 20 mm", "waived"))


def test_a_report_first_written_after_an_upgrade_has_the_numbers_that_were_submitted(
    submission, student, upgrade
):
    upgrade()
    shown = words(client_of(student).get(step_url(submission.project, "core_strength")))
    # 4 · 20 000 / (π · 20.319²), without the new factor of 1.5.
    assert "61.68 MPa" in shown
    assert "Stiffness of the arms" not in shown
    assert client_of(student).get(step_url(submission.project, "stiffness")).url.endswith("/summary/")


@pytest.mark.once
def test_the_pages_of_a_graded_pdf_are_numbered_through(submission, instructor):
    assess(submission, instructor, "4,5", overall="Sound.")
    pages = pdf_pages(download_pdf(client_of(instructor), reverse("submission_pdf", args=[submission.pk])))
    last = next(number for number, page in enumerate(pages) if page.startswith("Assessment"))
    assert all(page.endswith(f" {number}") for number, page in enumerate(pages[1 : last + 1], 2))
    assert all(text in pages[0] for text in ("Anna Żółkiewska (123456)", "Grade 4.5", "Politechnika Próbna"))
    assert "Anna Żółkiewska (123456)" in pages[last + 1]
