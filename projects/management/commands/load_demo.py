"""Create the demo course from its fixtures, by the same rules as real work."""

from dataclasses import asdict
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError
from django.db import transaction
from django.utils import timezone

from accounts.models import DemoRole, User
from calculations.registry import get_worksheet
from courses.errors import NotAllowed
from courses.models import Course, Role
from projects.assignments.inputs import usual_terms
from projects.gradebook.entering import GradesRefused
from projects.grading.release import release_grades
from projects.management.demo.semester import add_semester
from projects.management.demo.work import play, read_fixture
from projects.models import Assignment, Terms

DEMO_PASSWORD = "demo"


class Command(BaseCommand):
    help = "Create the demo course, or whatever part of it is missing. Local mode only."

    @transaction.atomic
    def handle(self, *args: str, **options: Any) -> None:
        if not settings.LOCAL_MODE:
            raise CommandError("The demo course exists only in local mode.")
        demo = read_fixture("demo.json")
        if User.objects.filter(username__in=demo["users"], demo_role="").exists():
            self.stderr.write("A real account has a demo user's name, so the demo course is not loaded.")
            return
        users = {username: _user(username, details) for username, details in demo["users"].items()}
        instructor = next(user for user in users.values() if user.demo_role == DemoRole.INSTRUCTOR)
        course = Course.objects.taught_by(instructor).order_by("pk").first() or _course(demo["course"], users)
        for worksheet, projects in demo["assignments"].items():
            if not course.assignments.filter(worksheet_name=worksheet, by_hand=False).exists():
                assignment = _assignment(course, worksheet, demo["ranges"].get(worksheet))
                for username, work in projects.items():
                    play(assignment, users[username], instructor, work)
                release_grades(assignment, by=instructor)
        by_hand = demo["by_hand"]
        if not course.assignments.filter(by_hand=True).exists():
            name = by_hand["worksheet"]
            assignment = _assignment(course, name, demo["ranges"][name], by_hand=True, **by_hand["settings"])
            for username, work in by_hand["projects"].items():
                play(assignment, users[username], instructor, work)
        try:
            add_semester(course, instructor, demo)
        except (NotAllowed, GradesRefused):
            self.stderr.write("The demo course's rules have been changed, so its semester is not added.")


def _user(username: str, details: dict[str, str]) -> User:
    existing = User.objects.filter(username=username).first()
    return existing or User.objects.create_user(username, password=DEMO_PASSWORD, **details)


def _course(details: dict[str, str], users: dict[str, User]) -> Course:
    course = Course.objects.create(**details)
    for user in users.values():
        role = Role.INSTRUCTOR if user.demo_role == DemoRole.INSTRUCTOR else Role.STUDENT
        course.memberships.create(user=user, role=role)
    return course


def _assignment(
    course: Course, worksheet: str, ranges: dict[str, list[float]] | None, **options: Any
) -> Assignment:
    terms = Terms(ranges=ranges) if ranges else usual_terms(get_worksheet(worksheet))
    return course.assignments.create(
        worksheet_name=worksheet,
        allows_hints=True,
        stored_terms=asdict(terms),
        handed_out_at=timezone.now(),
        **options,
    )
