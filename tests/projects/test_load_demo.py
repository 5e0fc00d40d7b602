from datetime import timedelta
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command
from django.urls import reverse
from django.utils import timezone

from accounts.models import User
from calculations.presentation.summary import Summary
from courses.models import Course
from operations.backups.restore import restore
from projects.consultations.status import stage_statuses
from projects.grades import grades_of
from projects.models import Decision, Project
from projects.models.consultations import Question
from projects.models.drawing_comments import pins_in
from tests.coursework import client_of, fill, stored, words
from tests.releases import sample_site

pytestmark = pytest.mark.django_db


@pytest.mark.once
def test_loading_twice_gives_one_demo_course_and_keeps_what_was_typed():
    call_command("load_demo")
    first = fill(Project.objects.filter(authors__username="student1").earliest("pk"), {"thread": "M16"})
    call_command("load_demo")

    for worksheet, third in (("tensioner", "submitted"), ("screw_jack", "submitted"), ("gearbox", "draft")):
        projects = Project.objects.filter(
            assignment__worksheet_name=worksheet, assignment__by_hand=False, authors__is_placeholder=False
        ).order_by("authors__username")
        assert [project.state for project in projects] == ["draft", "draft", third, "graded"]
        assert Summary.of(projects[3].evaluate()).is_sound
    by_hand = Project.objects.get(assignment__by_hand=True, authors__username="student2")
    assert [by_hand.attempts[key][0]["verdict"] for key in ("axial_stress", "equivalent_stress")] == [
        "wrong",
        "carried",
    ]
    assert (Course.objects.count(), User.objects.count()) == (1, 17)
    assert stored(first) == {"thread": "M16"}
    assert User.objects.exclude(demo_role="").count() == 5
    assert_a_semester_is_in_progress(Course.objects.get())
    assert "Graded" in words(client_of(User.objects.get(username="student4")).get(reverse("home")))


def assert_a_semester_is_in_progress(course):
    tensioner, jack = (
        course.assignments.filter(worksheet_name=name)[0] for name in ("tensioner", "screw_jack")
    )
    classmates = User.objects.filter(memberships__course=course, is_placeholder=True)
    assert [each.projects.filter(assignment__retake_of=None).count() for each in classmates] == [4] * 12
    stages = [each for row in stage_statuses(jack, jack.projects.all()).values() for each in row]
    assert sum(each.is_changed for each in stages) == 1
    assert not any(each.sign_off and not (each.is_ready or each.is_changed) for each in stages)
    assert any(each.is_late for each in stages)
    assert Question.objects.unanswered().count() == 1
    failed = [each for each in grades_of(tensioner, released_only=True) if each.grade == "2,0"]
    assert sorted(bool(each.submission) for each in failed) == [False, True]
    assert {each.member for each in failed} == set(tensioner.retake.students)
    assert any(pins_in(each.comments) for each in Decision.objects.all())
    assert course.grade_columns.get().grade_entries.exclude(released_at=None).count() == 16


@pytest.mark.once
def test_the_semester_is_added_to_the_first_releases_demo_and_harms_nothing(transactional_db):
    restore(Path(sample_site.__file__).with_name("0.1.0.zip"), replace=True)
    course = Course.objects.earliest("pk")
    begun = fill(
        Project.objects.get(authors__username="student2", assignment__worksheet_name="screw_jack"),
        {"thread": "Tr28x5"},
    )
    deadline = timezone.now() - timedelta(days=1)
    course.assignments.filter(worksheet_name="gearbox").update(deadline=deadline)
    old = Project.objects.filter(pk__in=[each.pk for each in Project.objects.all()]).order_by("pk")
    before = list(old.values("fields", "givens", "state", "submissions__decisions__grade"))

    call_command("load_demo")
    assert list(old.values("fields", "givens", "state", "submissions__decisions__grade")) == before
    assert course.assignments.get(worksheet_name="gearbox").deadline == deadline
    assert not begun.consultations.exists()
    assert_a_semester_is_in_progress(course)


def test_a_real_account_with_a_demo_name_is_left_alone():
    User.objects.create_user("instructor")
    call_command("load_demo")
    assert not Course.objects.exists()


def test_there_is_no_demo_outside_local_mode(settings):
    settings.LOCAL_MODE = False
    with pytest.raises(CommandError, match="local mode"):
        call_command("load_demo")
