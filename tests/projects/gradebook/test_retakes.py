from datetime import UTC, datetime

from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from courses.course_copy import copy_course
from projects.assignments.deadlines import deadline_of
from projects.assignments.feasibility import propose_terms
from projects.assignments.handout import delete_assignment, hand_out, queue_missing_tasks
from projects.gradebook.retakes import admit_to_retake
from projects.models import FeasibilityCheck, Terms
from projects.models.closed_practice import closing_assignments
from projects.submissions.attachments import attach
from tests.coursework import assess, client_of, fill, hand_in, person, picture, stored, words, work

from .actions import grade_of, place, row_of, type_grades


def admit(client, assignment, users, kind="same", **more):
    data = {"students": [place(user).pk for user in users], "work": kind} | more
    return client.post(reverse("retake", args=[assignment.pk]), data, follow=True)


def confirm(assignment):
    work()
    assert hand_out(assignment, FeasibilityCheck.objects.get(assignment=assignment).pk)


def test_a_retake_goes_on_with_a_copy_and_keeps_the_first_term(
    teacher, course, assignment, finished_project, student, classmate, instructor
):
    attach(student, finished_project.pk, SimpleUploadedFile("a.png", picture()))
    assess(hand_in(finished_project), instructor, "2,0")
    page = teacher.get(reverse("retake", args=[assignment.pk])).text
    assert [
        f'value="{place(user).pk}" checked> {user.last_name}' in page for user in (student, classmate)
    ] == [True, False]
    for _press in range(2):
        admit(teacher, assignment, [student], deadline="2099-02-20T12:00")
    copy = assignment.retake.projects.get()
    assert (stored(copy), copy.givens) == (stored(finished_project), finished_project.givens)
    assert client_of(student).get(copy.attachments.get().get_absolute_url()).status_code == 200
    assert deadline_of(copy) == datetime(2099, 2, 20, 12, tzinfo=course.zone).astimezone(UTC)
    assert [final.grade for final in row_of(course, student).finals] == ["2,0", ""]
    assess(hand_in(fill(copy, {"fork_width": "16"})), instructor, "3,5")
    assert [final.grade for final in row_of(course, student).finals] == ["2,0", "3,5"]
    assert (grade_of(assignment, student), stored(finished_project)["fork_width"]) == (("2,0", "2,0"), "15")
    assert row_of(course, classmate).cells[0].retake is None
    assert "1 2.0 3.5 Final grade" in words(client_of(student).get(reverse("my_grades", args=[course.pk])))


def test_a_retake_with_new_data_reaches_only_its_students(teacher, course, assignment, student, classmate):
    tensions = Terms(ranges={"rope_tension": [10, 13, 1]}, fixed={"rope_angle": "30"})
    propose_terms(assignment, tensions)
    confirm(assignment)
    assert "hand them out" in words(admit(teacher, assignment, [student, classmate], "new"))
    retake = assignment.retake
    confirm(retake)
    data = [
        project.givens["rope_tension"] for each in (assignment, retake) for project in each.projects.all()
    ]
    assert sorted(data) == ["10", "11", "12", "13"]
    assert str(retake) == "Screw tensioner (retake)"
    latecomer = person("Leon Późny", course)
    course.assignments.filter(pk=retake.pk).update(by_hand=True)
    assert (queue_missing_tasks(latecomer), closing_assignments(latecomer)) == ([assignment], [])
    work()
    assert [project.assignment for project in latecomer.projects.all()] == [assignment]


def test_a_retake_repeats_no_data_of_the_first_term(teacher, assignment, student):
    propose_terms(assignment, Terms(table=[{"rope_tension": "10", "rope_angle": "30"}]))
    confirm(assignment)
    admit(teacher, assignment, [student], "new")
    work()
    assert "too few unused rows" in FeasibilityCheck.objects.get().problem


def test_teammates_share_a_copy_and_can_be_taken_off_until_they_begin(
    teacher, assignment, finished_project, student, teammate
):
    admit(teacher, assignment, [student, teammate])
    url, copy = reverse("retake", args=[assignment.pk]), assignment.retake.projects.get()
    teacher.post(url, {"remove": place(teammate).pk})
    assert (list(copy.authors.all()), list(assignment.retake.students)) == ([student], [place(student)])
    fill(copy, {"fork_width": "16"})
    assert "has begun the retake" in words(teacher.post(url, {"remove": place(student).pk}))


def test_an_untouched_retake_can_be_deleted(course, assignment, finished_project, student, instructor):
    delete_assignment(admit_to_retake(assignment, [place(student)], instructor, same_work=True))
    assert list(course.assignments.all()) == [assignment]


def test_a_retake_needs_students_and_a_deadline_to_come(teacher, course, assignment, project, student):
    assert "Tick at least one student" in words(admit(teacher, assignment, []))
    assert "already passed" in words(admit(teacher, assignment, [student], deadline="2020-01-01T12:00"))
    assert course.assignments.count() == 1


def test_a_copy_of_the_course_has_its_weights_and_no_retakes_or_grades(
    teacher, course, assignment, column, project, student
):
    course.assignments.update(weight=3)
    type_grades(teacher, column, {student: "4"})
    admit(teacher, assignment, [student])
    copy = copy_course(course)
    assert [each.weight for each in copy.assignments.all()] == [3]
    assert not copy.grade_columns.get(title="Kolokwium").grade_entries.exists()
    assert not copy.grade_changes.exists()
