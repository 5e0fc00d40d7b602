import re
from datetime import date, timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from courses.members import remove_member
from projects.assignments.deadlines import extend
from projects.assignments.handout import start_project
from projects.consultations.stages import add_default_stages
from projects.models import Project
from tests.coursework import GIVENS, assess, client_of, fill, hand_in, words
from tests.projects.consultations.actions import consult, send
from tests.projects.overview.classes import enrol_class, set_to_work


@pytest.fixture
def teacher(instructor):
    return client_of(instructor)


@pytest.fixture
def needs(course, teacher):
    """Follows each link of the course page, and gives the names on the board that it opens."""

    def follow():
        page, found = teacher.get(reverse("course", args=[course.pk])).text, {}
        for url, name, count in re.findall(r'<dt><a [^>]*href="([^"]*=(\w+))">[^<]*<b>(\d+)</b>', page):
            found[name] = [str(row.standing) for row in teacher.get(url).context["rows"]]
            assert len(found[name]) == int(count)
        return found

    return follow


@pytest.fixture
def stages(assignment):
    add_default_stages(assignment)
    return list(assignment.stages.all())


def set_due(stage, day):
    stage.due = day
    stage.save()


def test_each_count_opens_just_those_people(course, assignment, instructor, needs):
    set_to_work(assignment, members := enrol_class(course, range(5)), instructor)
    idle, stuck, asking, submitted, _graded = map(str, members)
    assert needs() == {
        "submitted": [submitted],
        "asking": [asking],
        "late": [idle, stuck, asking],
        "stalled": [stuck],
        "not_started": [idle],
    }


def test_the_start_page_counts_as_the_course_page_does(course, assignment, instructor, teacher):
    set_to_work(assignment, members := enrol_class(course, range(10)), instructor)
    remove_member(members[2])
    assert "Graded: 2 of 9" in words(teacher.get(reverse("course", args=[course.pk])))
    assert "Graded: 2 of 9 to review: 2 questions to answer: 1" in words(teacher.get(reverse("home")))


def test_a_student_is_late_from_their_own_deadline_until_they_are_graded(
    assignment, finished_project, student, instructor, needs
):
    assignment.deadline = timezone.now() - timedelta(days=1)
    assignment.save()
    assert needs() == {"late": ["Anna Żółkiewska"]}
    extend(assignment, student.memberships.all(), timezone.now() + timedelta(days=1))
    assert needs() == {}
    assignment.extensions.all().delete()
    submission = hand_in(finished_project)
    assert needs().keys() == {"submitted", "late"}
    assess(submission, instructor, "3.0")
    assert needs() == {}


def test_a_change_after_a_sign_off_is_flagged(assignment, finished_project, stages, teacher, needs):
    consult(teacher, finished_project, stages[0])
    assert needs() == {}
    fill(finished_project, {"thread": "M27"})
    assert needs() == {"changed": ["Anna Żółkiewska"]}
    board = teacher.get(reverse("assignment", args=[assignment.pk])).text
    assert f'aria-label="{stages[0]}: changed since the sign-off"' in board


def test_the_next_date_is_a_groups_own(course, project, stages, student, classmate, teacher):
    for stage, day in zip(stages, [date(2001, 3, 1), date(2091, 5, 20), date(2091, 6, 1)], strict=False):
        set_due(stage, day)
    group = course.groups.create(name="L2")
    stages[1].group_dates.create(group=group, due=date(2091, 5, 7))
    classmate.memberships.update(group=group)
    start_project(project.assignment, [classmate], GIVENS)
    shown = words(teacher.get(reverse("course", args=[course.pk])))
    assert f"Next date: May 7, 2091, 11:59 p.m. {stages[1]} · L2" in shown
    for user, day in ((student, "May 20"), (classmate, "May 7")):
        shown = words(client_of(user).get(reverse("home")))
        assert f"stage overdue March 1, 2001 · {stages[0]} Next date: {day}, 2091 · {stages[1]}" in shown
        assert "June 1" not in shown


def test_a_persons_page_shows_their_semester(course, finished_project, stages, student, instructor, teacher):
    member = student.memberships.get()
    missed = course.assignments.create(worksheet_name="screw_jack", title="Jack")
    missed.grade_entries.create(membership=member, grade="2,0", entered_by=instructor)
    course.assignments.create(worksheet_name="screw_jack", title="For others", retake_of=missed)
    consult(teacher, finished_project, stages[0])
    send(client_of(student), finished_project, "materials", "Which <steel>?")
    assess(hand_in(finished_project), instructor, "4.5")
    shown = words(teacher.get(reverse("person", args=[member.pk])))
    assert "graded Grade: 4.5" in shown
    assert f"{stages[0]} signed off" in shown
    assert re.search(r"Which <steel>\? \S+ unanswered", shown)
    assert "Jack no task Grade: 2.0 (not released)" in shown
    assert re.search(r"Final grade \D*2\.0", shown)
    assert "For others" not in shown


@pytest.mark.once
def test_a_thousand_students_take_as_many_queries_as_ten(course, assignment, instructor, teacher):
    def queries_after_adding(numbers):
        set_to_work(assignment, members := enrol_class(course, numbers), instructor)
        counts = []
        for url in (
            reverse("home"),
            reverse("course", args=[course.pk]),
            reverse("assignment", args=[assignment.pk], query={"q": "a", "state": "late"}),
            reverse("person", args=[members[2].pk]),
        ):
            with CaptureQueriesContext(connection) as captured:
                assert teacher.get(url).status_code == 200
            counts.append(len(captured))
        return counts

    assert queries_after_adding(range(10)) == queries_after_adding(range(10, 1000))
    assert Project.objects.count() == 1000
