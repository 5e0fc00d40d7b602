"""Fixtures for a course, its people and their work. tests/conftest.py makes them available everywhere."""

import pytest

from courses.models import Course, Role
from projects.assignments.handout import start_project
from tests.coursework import GIVENS, SOUND_DESIGN, fill, hand_in, person


@pytest.fixture
def course(db):
    return Course.objects.create(
        name="Podstawy Konstrukcji Maszyn",
        university="Politechnika Próbna",
        faculty="Wydział Mechaniczny",
        academic_year="2026/2027",
        semester="4",
    )


@pytest.fixture
def assignment(course):
    return course.assignments.create(worksheet_name="tensioner")


@pytest.fixture
def instructor(course):
    return person("Irena Nowak", course, Role.INSTRUCTOR)


@pytest.fixture
def second_instructor(course):
    return person("Jerzy Lis", course, Role.INSTRUCTOR)


@pytest.fixture
def student(course):
    return person("Anna Żółkiewska", course, student_number="123456")


@pytest.fixture
def teammate(course, project):
    user = person("Tomasz Wrona", course)
    project.authors.add(user)
    return user


@pytest.fixture
def classmate(course):
    return person("Celina Kos", course)


@pytest.fixture
def outsider(db):
    """Teaches another course."""
    return person("Olaf Obcy", Course.objects.create(name="Mechanika"), Role.INSTRUCTOR)


@pytest.fixture
def project(assignment, student):
    return start_project(assignment, [student], GIVENS)


@pytest.fixture
def finished_project(project):
    return fill(project, SOUND_DESIGN)


@pytest.fixture
def submission(finished_project):
    return hand_in(finished_project)
