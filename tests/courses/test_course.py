import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from accounts.models import User
from courses.codes import renew_code
from courses.errors import NotAllowed
from courses.grades import grade_for, polish_scale
from courses.invitations import invite, uninvited
from courses.models import Course, Membership, Role
from courses.placeholders import create_membership
from projects.documents.pdfs import report_of
from projects.grading.rubric import DEFAULT_RUBRIC, rubric_of, set_rubric
from tests.coursework import client_of, hand_in, person

CORRECTIONS = {"bolt_classes": {"5.6": {"yield_strength_mpa": 290}}}


def test_a_new_instructor_is_led_to_making_a_course(db):
    user = person("Nina Nowa", may_create_courses=True)
    client = client_of(user)
    assert client.get(reverse("home")).url == reverse("new_course")
    assert client.post(reverse("new_course"), {"name": "PKM", "time_zone": "Mars"}).status_code == 200
    client.post(reverse("new_course"), {"name": "PKM", "time_zone": "Europe/London"})
    assert Course.objects.taught_by(user).get().zone.key == "Europe/London"


def post_scale(instructor, course, rows):
    data = {"form-TOTAL_FORMS": len(rows), "form-INITIAL_FORMS": 1}
    for index, (label, percent) in enumerate(rows):
        data |= {f"form-{index}-label": label, f"form-{index}-least_percent": percent}
    response = client_of(instructor).post(reverse("grade_scale", args=[course.pk]), data)
    course.refresh_from_db()
    return response


def test_a_scale_is_sorted_and_its_thresholds_are_inclusive(instructor, course):
    post_scale(instructor, course, [("", ""), ("A", "87,5"), ("F", "0"), ("B", "60 %")])
    assert [grade_for(course.grade_scale, points, 8) for points in (4.7, 4.8, 6.9, 7)] == ["F", "B", "B", "A"]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([("F", "0")], "at least two"),
        ([("F", "10"), ("A", "50")], "start from 0"),
        ([("3,0", "0"), ("3.0", "50")], "twice"),
        ([("F", "0"), ("A", "")], "Give both"),
        ([("F", "0"), ("A", "NaN")], "Enter a number"),
    ],
)
def test_a_bad_scale_is_refused_with_its_cause(instructor, course, rows, cause):
    assert cause in post_scale(instructor, course, rows).text
    assert course.grade_scale == polish_scale()


def test_the_last_instructor_cannot_leave(course, instructor, second_instructor):
    create_membership(course, "Jan", "Zaproszony", role=Role.INSTRUCTOR)
    for user in (second_instructor, instructor):
        client_of(user).post(reverse("remove_person", args=[user.memberships.get().pk]))
    assert (instructor.memberships.count(), second_instructor.memberships.count()) == (1, 0)


def test_a_removed_student_keeps_their_work_and_can_be_brought_back(finished_project, student, instructor):
    member, client = student.memberships.get().pk, client_of(instructor)
    client.post(reverse("remove_person", args=[member]))
    with pytest.raises(NotAllowed, match="no longer in this course"):
        hand_in(finished_project)
    client.post(reverse("restore_person", args=[member]))
    assert hand_in(finished_project).number == 1


def test_students_move_between_groups_and_outlive_them(course, instructor, student, classmate):
    client = client_of(instructor)
    client.post(reverse("groups", args=[course.pk]), {"name": "A"})
    assert "already a group" in client.post(reverse("groups", args=[course.pk]), {"name": "A"}).text
    group = course.groups.get()
    ticked = {"group": group.pk, "members": [student.memberships.get().pk, "x"]}
    client.post(reverse("move_to_group", args=[course.pk]), ticked)
    assert group.memberships.get().user == student
    client.post(reverse("group", args=[group.pk]), {"delete": ""})
    assert student.memberships.get().group is None


def test_the_title_page_prefers_the_listed_album_number(project, student):
    student.memberships.update(student_number="000777")
    assert "Anna Żółkiewska (000777)" in str(report_of(project, "en"))


def test_a_copy_has_the_settings_and_none_of_the_students(course, project, instructor):
    User.objects.update(may_create_courses=True)
    renew_code(course)
    Course.objects.update(grade_scale=polish_scale()[:2])
    course.assignments.update(allows_hints=True)
    Course.objects.update(corrections=CORRECTIONS)
    set_rubric(project.assignment, DEFAULT_RUBRIC[:2])
    course.reusable_comments.create(text="Check the weld.")
    client, url = client_of(instructor), reverse("copy_course", args=[course.pk])
    client.post(url, client.get(url).context["form"].initial)
    copy = Course.objects.exclude(pk=course.pk).get()
    assert (copy.academic_year, copy.code, copy.grade_labels) == ("2027/2028", None, ["2,0", "3,0"])
    assert copy.memberships.get().user == instructor
    assert copy.reusable_comments.get().text == "Check the weld."
    assignment = copy.assignments.get()
    assert assignment.allows_hints
    assert (copy.corrections, rubric_of(assignment)) == (CORRECTIONS, list(DEFAULT_RUBRIC[:2]))
    assert not assignment.projects.exists()


def test_the_people_page_takes_the_same_queries_for_10_and_1000(course, instructor):
    client, group, counts = client_of(instructor), course.groups.create(name="A"), []
    for numbers in (range(10), range(10, 1000)):
        users = User.objects.bulk_create(User(username=f"s{n}", is_placeholder=True) for n in numbers)
        Membership.objects.bulk_create(Membership(course=course, user=user, group=group) for user in users)
        invite(course, uninvited(course), "")
        with CaptureQueriesContext(connection) as queries:
            assert client.get(reverse("people", args=[course.pk])).status_code == 200
        counts.append(len(queries))
    assert counts[0] == counts[1]
