"""Two requests at the same moment, each on a host of its own."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import transaction
from django.urls import reverse

from courses.locks import lock_course
from projects.models import Assignment, Decision, Document, ProjectState
from tests.coursework import step_url, stored
from tests.production.visiting import Visitor, at_once, wait_until_blocked

pytestmark = [pytest.mark.postgres, pytest.mark.usefixtures("site")]


def submitting(visitor, project):
    form = {"revision": project.revision}
    return lambda: visitor.post(reverse("submit", args=[project.pk]), form)


def test_submitting_twice_at_once_makes_one_whole_submission(webs, finished_project, student):
    project, (first, second) = finished_project, (Visitor(web, student) for web in webs)

    replies = at_once(project, submitting(first, project), submitting(second, project))

    submission = project.submissions.get()
    assert (submission.records.count(), submission.review.revision) == (1, 0)
    assert "Your project has been submitted." in first.get(replies[0].headers["Location"]).text
    assert "has already been submitted" in second.get(replies[1].headers["Location"]).text


@pytest.mark.parametrize("save_is_first", [True, False])
def test_a_save_during_submitting_is_kept_or_refused_aloud(
    webs, finished_project, student, teammate, save_is_first
):
    project, submitter, typist = finished_project, Visitor(webs[0], student), Visitor(webs[1], teammate)

    def save():
        return typist.autosave(step_url(project, "weld"), "remark:weld", "One more thought")

    if save_is_first:
        saved, submitted = at_once(project, save, submitting(submitter, project))
        assert "remark:weld" in saved.receipt["saved"]
        assert stored(project)["remark:weld"] == "One more thought"
        assert (project.state, project.submissions.count()) == (ProjectState.DRAFT, 0)
        assert "has changed since this page was shown" in submitter.get(submitted.headers["Location"]).text
    else:
        submitted, saved = at_once(project, submitting(submitter, project), save)
        assert saved.receipt["saved"] == {}
        assert "has been submitted" in saved.receipt["problems"]["remark:weld"]
        assert "remark:weld" not in stored(project)
        assert project.submissions.get().remarks == {}


def test_of_two_grades_at_once_one_stands_and_the_other_grader_is_told(
    webs, submission, instructor, second_instructor
):
    irena, jerzy = Visitor(webs[0], instructor), Visitor(webs[1], second_instructor)
    url = submission.get_absolute_url()

    to_irena, to_jerzy = at_once(
        submission.project,
        lambda: irena.post(url, {"outcome": "graded", "grade": "5,0"}),
        lambda: jerzy.post(url, {"outcome": "graded", "grade": "3,0"}),
    )

    # Both look for the model solution before they take the lock, so either may come first.
    [(winner, grade)] = Decision.objects.values_list("grader_name", "grade")
    loser, late = {("Irena Nowak", "5,0"): (jerzy, to_jerzy), ("Jerzy Lis", "3,0"): (irena, to_irena)}[
        winner, grade
    ]
    assert f"{winner} has decided on this submission" in loser.get(late.headers["Location"]).text


def test_saving_terms_does_not_deadlock_with_handing_out(webs, assignment, student, instructor):
    form = {"team_size": 1, "rope_tension-low": "10", "rope_angle-low": "30", "title": "Renamed"}
    irena = Visitor(webs[0], instructor)
    with ThreadPoolExecutor(1) as pool, transaction.atomic():
        # Handing out takes these two locks, in this order.
        lock_course(assignment.course_id)
        reply = pool.submit(irena.post, reverse("edit_assignment", args=[assignment.pk]), form)
        wait_until_blocked(1)
        Assignment.objects.select_for_update(nowait=True).get(pk=assignment.pk)
    assert reply.result().headers["Location"] == reverse("tasks", args=[assignment.pk])


def test_asking_twice_at_once_makes_one_pdf(webs, submission, student):
    first, second = (Visitor(web, student) for web in webs)
    url = reverse("submission_pdf", args=[submission.pk])

    replies = at_once(submission.project, lambda: first.post(url), lambda: second.post(url))

    assert {reply.headers["Location"] for reply in replies} == {Document.objects.get().get_absolute_url()}
