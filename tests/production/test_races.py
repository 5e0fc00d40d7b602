"""Two requests at the same moment, each on a host of its own."""

import pytest
from django.urls import reverse

from projects.models import Decision, Document, ProjectState
from tests.coursework import step_url, stored
from tests.production.visiting import Visitor, at_once

pytestmark = [pytest.mark.postgres, pytest.mark.usefixtures("site")]


def submitting(visitor, project):
    form = {"revision": project.revision}
    return lambda: visitor.post(reverse("submit", args=[project.pk]), form)


def test_submitting_twice_at_once_makes_one_whole_submission(webs, finished_project, student):
    project, (first, second) = finished_project, (Visitor(web, student) for web in webs)

    replies = at_once(project, submitting(first, project), submitting(second, project))

    submission = project.submissions.get()
    assert (set(submission.reports), submission.review.revision) == ({"pl", "en"}, 0)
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
        assert project.submissions.get().record["remarks"] == {}


def test_of_two_grades_at_once_one_stands_and_the_other_grader_is_told(
    webs, submission, instructor, second_instructor
):
    irena, jerzy = Visitor(webs[0], instructor), Visitor(webs[1], second_instructor)
    url = submission.get_absolute_url()

    _, late = at_once(
        submission.project,
        lambda: irena.post(url, {"outcome": "graded", "grade": "5,0"}),
        lambda: jerzy.post(url, {"outcome": "graded", "grade": "3,0"}),
    )

    assert list(Decision.objects.values_list("grader_name", "grade")) == [("Irena Nowak", "5,0")]
    assert "Irena Nowak has decided on this submission" in jerzy.get(late.headers["Location"]).text


def test_asking_twice_at_once_makes_one_pdf(webs, submission, student):
    first, second = (Visitor(web, student) for web in webs)
    url = reverse("submission_pdf", args=[submission.pk])

    replies = at_once(submission.project, lambda: first.post(url), lambda: second.post(url))

    assert {reply.headers["Location"] for reply in replies} == {Document.objects.get().get_absolute_url()}
