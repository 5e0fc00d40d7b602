"""Fixtures for a course, its people and their work. tests/conftest.py makes them available everywhere."""

from dataclasses import replace
from functools import partial

import pytest

from calculations.designs.tensioner import worksheet as tensioner
from calculations.engine import Constant, Formula, Revision, Sheet
from calculations.engine.units import mm
from calculations.registry import get_worksheet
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


@pytest.fixture
def upgrade(monkeypatch):
    """Gives a function that installs a new release, in which the tensioner's method differs.

    The tensile stress in the core is half as large again, and a new step checks that the arms are 18 mm wide.
    With `widest`, a second new check limits their width from above.
    """

    def new_step(s, widest):
        s.step("stiffness", "Stiffness of the arms", "A new step.")
        s.check(
            "arm_stiffness",
            "Arms stiff enough",
            s.fork_width >= Constant(18, mm),
            remedy="",
            change=[s.fork_width],
        )
        if widest:
            s.check(
                "arm_room", "Room for the arms", s.fork_width <= Constant(widest, mm), remedy="", change=[]
            )

    def revised(item):
        is_stress = item.key == "axial_stress" and isinstance(item, Formula)
        return replace(item, expression=1.5 * item.expression) if is_stress else item

    def install(widest=None):
        written = Sheet.write(
            "tensioner", "", [*tensioner.STEPS, partial(new_step, widest=widest)], version=1
        )
        steps = [replace(step, items=list(map(revised, step.items))) for step in written.steps]
        revisions = [
            *tensioner.WORKSHEET.revisions,
            Revision("The core carries more.", changed=["axial_stress"]),
        ]
        monkeypatch.setattr(
            tensioner, "WORKSHEET", replace(tensioner.WORKSHEET, steps=steps, revisions=revisions)
        )
        get_worksheet.cache_clear()

    yield install
    monkeypatch.undo()
    get_worksheet.cache_clear()
