import pytest
from django.urls import reverse

from projects.models import ProjectState
from tests.coursework import assess, autosave, client_of, fill, hand_in, step_url, stored, words


def press(user, submission, **posted):
    response = client_of(user).post(submission.get_absolute_url(), posted, follow=True)
    submission.project.refresh_from_db()
    return response


def test_failed_checks_and_replaced_values_come_before_the_calculations(finished_project, instructor):
    submission = hand_in(fill(finished_project, {"thread": "M16", "washer_thickness": "2.5"}))
    shown = words(client_of(instructor).get(submission.get_absolute_url()))
    assert shown.index("Failed checks") < shown.index("Own values") < shown.index("Assumptions")


def test_the_student_sees_a_comment_only_once_a_decision_publishes_it(
    project, submission, student, instructor
):
    url = submission.get_absolute_url()
    pages = [url, step_url(project, "weld")]
    autosave(client_of(instructor), url, "comment:weld", "Too long an arm")
    assert not any("Too long an arm" in client_of(student).get(page).text for page in pages)

    press(instructor, submission, outcome="returned")
    autosave(client_of(instructor), url, "comment:weld", "An afterthought", base=1)
    assert submission.project.state == ProjectState.RETURNED
    for page in pages:
        shown = client_of(student).get(page).text
        assert "Too long an arm" in shown
        assert "An afterthought" not in shown


def test_a_new_grade_stands_and_the_old_one_stays_in_the_log(submission, instructor, student):
    first = assess(submission, instructor, "3.5")
    press(instructor, submission, outcome="graded", grade="4,5", replaces=first.pk)
    assert [each.grade for each in submission.decisions.all()] == ["3,5", "4,5"]
    assert "oceniony: 4,5" in words(client_of(student, "pl").get("/"))


def test_a_second_grader_does_not_replace_a_grade_they_have_not_seen(
    submission, instructor, second_instructor
):
    assess(submission, instructor, "5.0")
    response = press(second_instructor, submission, outcome="graded", grade="3,0")
    assert "Irena Nowak has decided" in words(response)
    assert submission.decision.grade == "5,0"


def test_two_graders_comments_merge_by_step_and_conflict_on_the_same_one(
    submission, instructor, second_instructor
):
    press(instructor, submission, **{"field:comment:weld": "First"})
    posted = {"field:comment:weld": "Second", "field:comment:washer": "Thin"}
    response = press(second_instructor, submission, outcome="graded", grade="4,0", **posted)
    assert response.status_code == 409
    assert 'value="4,0" checked' in response.text
    assert stored(submission.review) == {"comment:weld": "First", "comment:washer": "Thin"}
    assert submission.decision is None


@pytest.mark.parametrize("grade", ["", "2.5", "6", "-3", "NaN", "sNaN", "Infinity", "1e999999", "4\x00"])
def test_only_a_grade_of_the_scale_is_given(submission, instructor, grade):
    assert "Choose a grade." in words(press(instructor, submission, outcome="graded", grade=grade))
    assert submission.project.state == ProjectState.SUBMITTED


def test_saving_comments_keeps_a_ticked_grade_without_giving_it(submission, instructor):
    response = press(instructor, submission, grade="4,5", **{"field:comment:overall": "Good"})
    assert 'value="4,5" checked' in response.text
    assert submission.decision is None


def test_returning_gives_no_grade_even_if_one_is_ticked(submission, instructor):
    response = press(instructor, submission, outcome="returned", grade="4,5")
    assert submission.decision.grade == ""
    assert 'value="4,5" checked' not in response.text


def test_a_superseded_submission_can_be_read_but_not_graded(project, submission, instructor):
    returned = assess(submission, instructor)
    assess(hand_in(project), instructor, "4.0")
    shown = words(press(instructor, submission, outcome="graded", grade="5,0", replaces=returned.pk))
    assert "newer version" in shown
    assert "None" not in shown
    assert submission.decision == returned


def test_a_second_submission_shows_what_changed_beside_the_earlier_comments(finished_project, instructor):
    first = hand_in(fill(finished_project, {"thread": "M16"}))
    autosave(client_of(instructor), first.get_absolute_url(), "note", "Ask about the thread")
    assess(first, instructor, overall="Too thin", weld="Show the weld")
    second = hand_in(fill(finished_project, {"thread": "M24", "remark:weld": "<i>See</i> the drawing"}))
    shown = words(client_of(instructor).get(second.get_absolute_url()))
    expected = ["M16 M24", "check fails check passes", "— <i>See</i> the drawing"]
    expected += ["Too thin", "Show the weld", "Ask about the thread"]
    assert [text for text in expected if text not in shown] == []


def test_a_comment_is_kept_once_for_the_course_and_can_be_edited(course, submission, instructor):
    press(instructor, submission, keep="weld", **{"field:comment:weld": "Too long"})
    press(instructor, submission, keep="weld")
    kept = course.reusable_comments.get()
    client, url = client_of(instructor), reverse("reusable_comments", args=[course.pk])
    client.post(url, {"comment": kept.pk, "text": "Too long an arm"})
    assert "data-reuse>Too long an arm<" in client.get(submission.get_absolute_url()).text
    client.post(url, {"comment": kept.pk, "remove": ""})
    assert not course.reusable_comments.exists()
