import re

import pytest

from calculations.engine.evaluation import Evaluation
from calculations.engine.model.customisation import customise
from calculations.engine.reading import Entry
from calculations.engine.search import complete
from calculations.registry import get_worksheet
from projects.assignments.handout import start_project
from projects.documents.pdfs import report_of
from projects.models import Project
from tests.coursework import GIVENS, client_of, fill, step_url, words
from tests.projects.assignments.actions import correct

TENSIONER = get_worksheet("tensioner")
TASK = {key: Entry(text) for key, text in GIVENS.items()}


def test_limits_bind_both_the_student_and_the_search():
    terms = ({}, {"fork_width": [22, None]}, {"thread": ["M30", "M36"]})
    worksheet = customise(TENSIONER, *terms)
    assert worksheet is customise(TENSIONER, *terms)
    typed = Evaluation(worksheet, TASK | {"fork_width": Entry("21"), "thread": Entry("M24")})
    assert "at least 22" in typed.result("fork_width").message
    assert "allows only: M30, M36" in typed.result("thread").message
    design = complete(worksheet, TASK)
    assert design.found
    assert design.entries["thread"].text == "M30"
    assert float(design.entries["fork_width"].text) >= 22


def test_a_correction_shows_whom_it_affects_and_then_is_used_and_marked(
    finished_project, assignment, classmate, course, student, instructor_client
):
    fill(start_project(assignment, [classmate], GIVENS), {"thread": "M30"})
    preview = correct(instructor_client, course, "metric_coarse", "M24", core_diameter_d3_mm="17")
    assert "M24, Core diameter: 20.319 mm → 17 mm" in preview
    # 1.13 · √(20 000 / (0.75 · 107.1)) = 17.8 mm are needed.
    assert re.search(
        r"Anna Żółkiewska \(Screw tensioner\): Values that change: \d+\. Would fail: Core diam", preview
    )
    assert "Celina" not in preview
    assert Project.objects.get(pk=finished_project.pk).worksheet is TENSIONER

    correct(instructor_client, course, "metric_coarse", "M24", apply=True, core_diameter_d3_mm="2 cm")
    project = Project.objects.get(pk=finished_project.pk)
    # 4 · 20 000 N / (π · 20² mm²), and with the table's 20.319 mm.
    assert project.evaluate().result("axial_stress").value == pytest.approx(63.662 * stress_unit(), rel=1e-4)
    shown = words(client_of(student).get(step_url(project, project.worksheet.step_of["core_diameter"].key)))
    assert "Corrected for this course" in shown
    assert "61.68 MPa → 63.66 MPa" in shown
    assert "Corrected for this course" in str(report_of(project, "en"))

    correct(instructor_client, course, "metric_coarse", "M24", apply=True, core_diameter_d3_mm="")
    assert Project.objects.get(pk=project.pk).worksheet is TENSIONER


def test_a_task_set_by_ratio_leaves_the_teeth_to_the_student_and_one_set_by_teeth_does_not(course, student):
    assignment = course.assignments.create(worksheet_name="gear_geometry")
    by_ratio = start_project(
        assignment, [student], {"required_ratio": "3", "required_centre_distance": "120"}
    )
    by_module = start_project(assignment, [student], {"module": "3"})
    assert (by_ratio.fixes("pinion_teeth"), by_module.fixes("pinion_teeth")) == (False, True)


def stress_unit():
    return TENSIONER.definitions["axial_stress"][0].unit.factor


@pytest.mark.parametrize(("typed", "cause"), [("5", "could no longer be solved"), ("0", "above zero")])
def test_a_correction_that_breaks_a_task_is_not_made(project, course, instructor_client, typed, cause):
    Project.objects.update(givens=GIVENS | {"thread": "M24"})
    assert cause in correct(instructor_client, course, "metric_coarse", "M24", core_diameter_d3_mm=typed)
    course.refresh_from_db()
    assert course.corrections == {}
