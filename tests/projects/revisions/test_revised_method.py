"""What students and instructors are told after an upgrade, and what they can do about it."""

import pytest
from django.urls import reverse

from projects.assignments.handout import start_project
from projects.models import Project, Record
from tests.coursework import (
    GIVENS,
    SOUND_DESIGN,
    assess,
    autosave,
    client_of,
    fill,
    hand_in,
    points,
    report_of_submission,
    step_url,
    words,
    work,
)

# 61.68 MPa in the core, and half as much again.
STRESSES = "61.68 MPa → 92.52 MPa"


@pytest.fixture
def method(assignment, instructor):
    def open_page(**posted):
        client, url = client_of(instructor), reverse("method", args=[assignment.pk])
        reply = client.post(url, posted, follow=True) if posted else client.get(url)
        work()
        return words(reply) + words(client.get(url))

    return open_page


def summary(project):
    return words(client_of(project.authors.first()).get(step_url(project, "summary")))


@pytest.mark.parametrize("types_first", [False, True])
def test_a_draft_is_told_what_changed_until_its_author_has_seen_it(
    finished_project, student, upgrade, types_first
):
    upgrade()
    client = client_of(student)
    if types_first:
        autosave(client, step_url(finished_project, "weld"), "weld_arm", "45", finished_project.revision)
    shown = summary(finished_project)
    assert all(
        text in shown for text in ("The core carries more.", STRESSES, "Arms stiff enough : — → check fails")
    )
    assert "Bending" not in shown.partition("I have seen this")[0].partition("Values that changed")[2]
    client.post(step_url(finished_project, "summary"), {"seen_changes": ""})
    assert "have changed" not in summary(finished_project)


def test_a_draft_from_the_first_release_is_told_too(finished_project, upgrade):
    Project.objects.update(snapshot=b"")
    upgrade()
    shown = summary(finished_project)
    assert "Tensile stress in the core σ r : — → 92.52 MPa" in shown
    assert "Arms stiff enough : — → check fails" in shown


def test_the_notice_gives_away_nothing_that_is_asked_by_hand(assignment, student, upgrade):
    assignment.by_hand, assignment.asked = True, ["axial_stress"]
    assignment.save()
    project = fill(start_project(assignment, [student], GIVENS), SOUND_DESIGN)
    upgrade()
    shown = summary(project)
    assert "Tensile stress in the core σ r : ? → ?" in shown
    assert not any(number in shown for number in ("61.6", "92.5"))


def test_a_page_from_before_the_upgrade_cannot_submit(finished_project, student, upgrade):
    upgrade()
    posted = {"revision": finished_project.revision, "despite_faults": "on"}
    reply = client_of(student).post(reverse("submit", args=[finished_project.pk]), posted, follow=True)
    assert "has changed since this page was shown" in words(reply)


def test_the_instructor_learns_of_unsolvable_tasks_and_a_waiver_mends_them(
    finished_project, instructor, upgrade, method
):
    upgrade(widest=17)
    home = client_of(instructor)
    home.get(reverse("home"))
    work()
    assert "Tasks that can no longer be solved: 1" in words(home.get(reverse("home")))
    assert "Anna Żółkiewska : No design of the usual parts" in method()
    assert "no design meets this task" in summary(finished_project)

    method(waive="", waived=["arm_stiffness"])
    assert "can no longer be solved" not in method()
    assert "every check that was not waived passes" in summary(finished_project)
    submission = hand_in(finished_project)
    assert points(submission)["checks"] == 40
    assert "waived by the instructor" in report_of_submission(submission)["back"]


def test_a_recheck_is_previewed_then_stands_beside_the_old_record_and_changes_no_grade(
    submission, assignment, classmate, student, instructor, upgrade, method
):
    assess(submission, instructor, "5,0")
    waiting = hand_in(fill(start_project(assignment, [classmate], GIVENS), SOUND_DESIGN))
    work()
    assert "would differ: 0 of 2" in method(preview="")
    upgrade()

    preview = method(preview="")
    assert "Anna Żółkiewska Arms stiff enough: — → check fails" in preview
    assert "5.0 → 4.0" in preview
    assert (points(waiting)["checks"], Record.objects.adopted().count()) == (40, 2)

    chosen = Record.objects.exclude(reevaluation=None).values_list("pk", flat=True)
    assert "Graded before their recheck: Anna Żółkiewska" in method(adopt="", records=list(chosen))
    assert points(waiting)["checks"] < 20
    assert "Failed checks" in summary(waiting.project)
    assert Project.objects.get(pk=waiting.project_id).failed_checks == ["arm_stiffness"]
    # The graded student still sees what was graded.
    assert "Grade: 5.0" in summary(submission.project)
    assert "Failed checks" not in summary(submission.project)
    old, new = submission.records.all()
    client = client_of(instructor)
    assert "92.52" in client.get(submission.get_absolute_url()).text
    assert "92.52" not in client.get(submission.get_absolute_url(), {"record": old.pk}).text

    regrade = {"outcome": "graded", "grade": "4,0", "replaces": submission.decisions.get().pk}
    stale = client.post(submission.get_absolute_url(), regrade | {"shown_record": old.pk}, follow=True)
    assert "has been rechecked in the meantime" in words(stale)
    client.post(submission.get_absolute_url(), regrade | {"shown_record": new.pk})
    assert all(text in summary(submission.project) for text in ("Grade: 4.0", "Failed checks"))


def test_a_preview_is_not_adopted_once_the_waivers_have_changed(submission, upgrade, method):
    upgrade()
    method(preview="")
    method(waive="", waived=["arm_stiffness"])
    assert "have changed since this preview" in method(adopt="", records=[Record.objects.last().pk])
    assert Record.objects.adopted().count() == 1
