import re

import pytest
from django.urls import reverse

from courses.claims import assign_membership
from projects.gradebook.pasting import read_pasted
from projects.gradebook.retakes import admit_to_retake
from projects.grades import individual_grades
from projects.models import Document
from tests.coursework import (
    PASSWORD,
    assess,
    client_of,
    download_pdf,
    hand_in,
    person,
    skip_layout,
    step_url,
    words,
)
from tests.projects.exports.test_grades import enrol

from .actions import fields_of, grade_of, list_url, log_of, place, release, type_grades


def own_page(user, course):
    return words(client_of(user).get(reverse("my_grades", args=[course.pk])))


def test_a_grade_for_no_work_is_logged_and_shows_once_released(teacher, course, assignment, student):
    type_grades(teacher, assignment, {student: " 2 "}, reason="Nothing <b>came")
    assert grade_of(assignment, student) == ("2,0", "")
    assert "no grades in this course yet" in own_page(student, course)
    assert not student.news.exists()
    release(teacher, assignment)
    type_grades(teacher, assignment, {student: "3.5"})
    assert "1 3.5 Final grade —" in own_page(student, course)
    assert student.news.count() == 2
    assert log_of(course) == [("grade", "", "2,0"), ("release", "", "2,0"), ("grade", "2,0", "3,5")]
    log = words(teacher.get(reverse("grade_log", args=[course.pk]), {"q": "zolk"}))
    assert "Irena Nowak Anna Żółkiewska" in log
    assert "grade — 2.0 Nothing <b>came" in log


def test_all_who_submitted_nothing_are_graded_at_once(teacher, course, assignment, submission, classmate):
    group = course.groups.create(name="A")
    absent, on_paper = enrol(course, "Jan Kot", group=group), enrol(course, "Ewa Lis", group=group)
    url = f"{list_url(assignment)}&group={group.pk}"
    preview = teacher.post(url, {"fill": "2,0", f"grade-{on_paper.pk}": "4"})
    assert not course.grade_changes.exists()
    for _press in range(2):
        teacher.post(url, fields_of(preview))
    assert [grade_of(assignment, each)[0] for each in (absent, on_paper, classmate)] == ["2,0", "4,0", ""]
    assert course.grade_changes.count() == 2
    teacher.post(list_url(assignment), fields_of(teacher.post(list_url(assignment), {"fill": "2,0"})))
    graded = [grade_of(assignment, each)[0] for each in (classmate, on_paper, submission.submitted_by)]
    assert graded == ["2,0", "4,0", ""]


def test_a_grade_for_no_work_stands_until_later_work_is_graded(
    teacher, assignment, finished_project, student, instructor
):
    type_grades(teacher, assignment, {student: "2"})
    release(teacher, assignment)
    submission = hand_in(finished_project)
    assert "The grade that you give here replaces it" in words(teacher.get(submission.get_absolute_url()))
    assert "Grade it in the review" in words(type_grades(teacher, assignment, {student: "5"}))
    assert grade_of(assignment, student) == ("2,0", "2,0")
    assess(submission, instructor, "3,5", release=False)
    assert grade_of(assignment, student) == ("3,5", "2,0")
    release(teacher, assignment)
    assert grade_of(assignment, student) == ("3,5", "3,5")


def test_a_released_grade_stands_when_the_work_is_returned(
    teacher, assignment, submission, student, instructor
):
    assess(submission, instructor, "2,0")
    assess(submission, instructor)
    assert (
        "Żółkiewska,Anna,123456,,,2.0,yes" in teacher.get(reverse("gradebook_csv", args=[assignment.pk])).text
    )
    second = hand_in(submission.project)
    assess(second, instructor, "4,0", release=False)
    assert grade_of(assignment, student) == ("4,0", "2,0")
    assess(second, instructor, release=False)
    assert grade_of(assignment, student) == ("2,0", "2,0")


def test_a_team_member_keeps_their_own_grade(
    teacher, assignment, teammate, submission, student, instructor, monkeypatch
):
    assert "Give a team member another grade" in words(teacher.get(submission.get_absolute_url()))
    type_grades(teacher, assignment, {teammate: "3"})
    assess(submission, instructor, "4,0", release=False)
    assert grade_of(assignment, teammate) == ("3,0", "")
    decision = assess(submission, instructor, "4,5")
    assert [(each.member.user, each.grade) for each in individual_grades(decision)] == [(teammate, "3,0")]
    for user, shown in ((teammate, "Grade: 3.0 The team's grade: 4.5"), (student, "Grade: 4.5")):
        assert shown in words(client_of(user).get(step_url(submission.project, "summary")))
    skip_layout(monkeypatch)
    pdf = download_pdf(teacher, reverse("submission_pdf", args=[submission.pk])).decode()
    assert re.search(r"Individual grade \(Tomasz Wrona\)(<[^>]*>|\s)*3\.0", pdf)
    type_grades(teacher, assignment, {teammate: ""})
    assert grade_of(assignment, teammate) == ("4,5", "4,5")
    assert not Document.objects.exists()


@pytest.mark.parametrize("typed", ["4,2", "6", "\0", "9" * 5000, "=1+1"])
def test_one_bad_grade_saves_nothing_and_loses_nothing(teacher, course, column, student, classmate, typed):
    response = type_grades(teacher, column, {student: "4,5", classmate: typed})
    assert "is not in the scale: 2.0; 3.0" in words(response)
    assert fields_of(response)[f"grade-{place(student).pk}"] == "4,5"
    assert log_of(course) == []


def test_a_stale_page_neither_overwrites_nor_reverts_a_colleague(
    teacher, course, column, student, classmate, second_instructor
):
    stale = teacher.get(list_url(column))
    type_grades(client_of(second_instructor), column, {student: "3", classmate: "3"})
    refused = type_grades(teacher, column, {student: "5"}, page=stale)
    assert "Somebody has just changed this to 3.0" in words(refused)
    type_grades(teacher, column, {}, page=refused)
    assert log_of(course)[2:] == [("grade", "3,0", "5,0")]


def test_releasing_does_not_throw_typed_grades_away(teacher, column, student):
    response = type_grades(teacher, column, {student: "4"}, release="")
    assert "Save the grades that you have typed" in words(response)
    assert fields_of(response)[f"grade-{place(student).pk}"] == "4"


def test_grades_typed_after_the_sign_in_expired_are_saved_on_signing_in(
    client, course, column, student, instructor
):
    page = client.post(list_url(column), {f"grade-{place(student).pk}": "4"})
    assert (page.status_code, log_of(course)) == (401, [])
    client.post(list_url(column), fields_of(page) | {"username": "irena", "password": PASSWORD})
    assert log_of(course) == [("grade", "", "4,0")]


def test_grades_follow_a_student_who_claims_their_place(teacher, course, assignment, column):
    listed, user = enrol(course, "Jan Kot"), person("Janek Kot")
    type_grades(teacher, assignment, {listed: "4"})
    release(teacher, assignment)
    assign_membership(listed, user)
    assert "1 4.0 Kolokwium" in own_page(user, course)


def test_an_assignment_with_grades_is_not_deleted(teacher, assignment, student):
    type_grades(teacher, assignment, {student: "4"})
    response = teacher.post(reverse("delete_assignment", args=[assignment.pk]), follow=True)
    assert "Students have grades for this assignment" in words(response)


def test_pasted_grades_are_shown_first_with_the_lines_that_gave_none(teacher, course, column, student):
    preview = teacher.post(list_url(column), {"pasted": "Nr albumu\tOcena\r\ns123456\t4,5\r\n999999\t3"})
    assert "Lines that gave no grade (2)" in words(preview)
    assert log_of(course) == []
    type_grades(teacher, column, {}, page=preview)
    assert log_of(course) == [("grade", "", "4,5")]


def test_a_pasted_line_reaches_only_the_student_whom_it_means(course):
    members = [
        enrol(course, "Anna Kos", student_number="041003", email="kos@example.edu"),
        enrol(course, "Anna Kos-Nowak", student_number="320006"),
        enrol(course, "Jan Lis", student_number="320007"),
        enrol(course, "Jan Lis", student_number="320008"),
        enrol(course, "Łucja Żak"),
    ]
    expected = {
        "1\tKos\tAnna\t41003\t17,5\t4,0": {0: "4,0"},
        "KOS@example.edu;3.5": {0: "3,5"},
        "Kos-Nowak Anna 5": {1: "5,0"},
        "Anna Kos 5": {0: "5,0"},
        "s320006,4,5": {1: "4,5"},
        '320007,Lis,Jan,"3,5"': {2: "3,5"},
        "320009 zak lucja bardzo dobry": {4: "bardzo dobry"},
        "Jan Lis\t4": {},
        "320007\tAnna Kos\t4": {},
        "999999\tAnna Kos\t4": {},
        "320007\t3\t": {},
        "320007\t3\n320007\t4\n320007\t3": {},
        "4,5": {},
        ",": {},
    }
    for text, grades in expected.items():
        pasted = read_pasted(text, members, [*course.grade_labels, "bardzo dobry"])
        assert pasted.grades == {members[index].pk: grade for index, grade in grades.items()}, text
        assert bool(pasted.skipped) != bool(grades), text


def test_returned_work_that_never_comes_back_is_counted_and_graded(
    teacher, course, assignment, submission, student, instructor
):
    assess(submission, instructor)
    overview = reverse("course", args=[course.pk])
    assert "Returned 1 Anna Żółkiewska" in words(teacher.get(overview))
    type_grades(teacher, assignment, {}, page=teacher.post(list_url(assignment), {"fill": "2,0"}))
    assert grade_of(assignment, student) == ("2,0", "")
    assert "Graded: 1 of 1" in (page := words(teacher.get(overview)))
    assert "Returned 1" not in page
    release(teacher, assignment)
    assert '"badge returned">current grade: <b>2.0' in client_of(student).get(reverse("home")).text
    assess(submission, instructor, "3,0")
    assert grade_of(assignment, student) == ("3,0", "3,0")


def test_the_review_warns_before_it_replaces_a_members_own_grade(
    teacher, assignment, teammate, submission, instructor
):
    type_grades(teacher, assignment, {teammate: "3"})
    assert "has an individual grade" not in words(teacher.get(submission.get_absolute_url()))
    assess(submission, instructor)
    page = words(teacher.get(hand_in(submission.project).get_absolute_url()))
    assert "Tomasz Wrona has an individual grade, 3.0. The grade that you give here replaces it." in page


def test_a_release_counts_and_names_its_students(teacher, assignment, teammate, submission, instructor):
    assess(submission, instructor, "4,0", release=False)
    for route in ("assignment_grades", "assignment"):
        page = words(teacher.get(reverse(route, args=[assignment.pk]), {"q": "123456"}))
        assert "Release the grades (2)" in page
        assert "whatever the search or the group Tomasz Wrona; Anna Żółkiewska" in page
    assert "Grades released: 2." in words(release(teacher, assignment))


def test_stored_points_do_not_wait_for_the_worker(submission, instructor):
    assert submission.record_for().model_solution is None
    decision = assess(submission, instructor, "5,0")
    assert (decision.points, decision.out_of) == (85, 85)


def test_a_retake_shows_in_the_gradebook_and_on_the_start_page(
    teacher, course, assignment, submission, student, instructor
):
    assignment.deadline = submission.submitted_at.replace(year=2020)
    assignment.save()
    assess(submission, instructor, "2,0")
    retake = admit_to_retake(assignment, [place(student)], instructor, same_work=True)
    home = words(client_of(student).get(reverse("home")))
    assert "Admitted to the retake: Screw tensioner" in home
    assert "not started" not in home
    assess(hand_in(retake.projects.get()), instructor, "4,0")
    book = words(teacher.get(reverse("gradebook", args=[course.pk])))
    assert "2.0 75/85 late → retake term: 4.0 85/85" in book


def test_every_submission_of_graded_work_keeps_its_late_mark(teacher, assignment, submission, instructor):
    assess(submission, instructor)
    assess(hand_in(submission.project), instructor, "4,0")
    assignment.deadline = submission.submitted_at.replace(year=2020)
    assignment.save()
    assert ">late<" not in teacher.get(submission.get_absolute_url()).text


def test_returned_work_shows_its_released_grade(teacher, assignment, submission, student, instructor):
    assess(submission, instructor, "5,0")
    assess(submission, instructor)
    type_grades(teacher, assignment, {student: "3"})
    release(teacher, assignment)
    for url in (reverse("home"), step_url(submission.project, "summary"), submission.get_absolute_url()):
        assert "current grade: 3.0" in words(client_of(student).get(url))
