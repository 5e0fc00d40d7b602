import pytest
from django.urls import reverse

from calculations.engine.evaluation import Evaluation
from calculations.engine.model.customisation import customise
from calculations.engine.reading import Entry
from calculations.engine.search import complete
from calculations.registry import get_worksheet
from projects.documents.pdfs import report_of
from projects.grading.model_solution import submitted_design
from projects.models import Project
from tests.coursework import GIVENS, client_of, step_url, words
from tests.projects.assignments.actions import work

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


def correct(client, course, table, row, **cells):
    url = reverse("corrections", args=[course.pk], query={"table": table, "row": row})
    response = client.post(url, cells)
    work()
    return words(client.get(response.url) if response.status_code == 302 else response)


def test_a_corrected_cell_is_used_and_marked_but_not_in_what_was_submitted(
    submission, course, student, instructor_client
):
    correct(instructor_client, course, "metric_coarse", "M24", core_diameter_d3_mm="2 cm")
    project = Project.objects.get()
    # 4 · 20 000 N / (π · 20² mm²), and with the table's 20.319 mm.
    assert project.evaluate().result("axial_stress").value == pytest.approx(63.662 * stress_unit(), rel=1e-4)
    submitted = submitted_design(project.submissions.get())
    assert submitted.result("axial_stress").value == pytest.approx(61.679 * stress_unit(), rel=1e-4)
    step = project.worksheet.step_of["core_diameter"].key
    assert "Corrected for this course" in words(client_of(student).get(step_url(project, step)))
    assert "Corrected for this course" in str(report_of(project, "en"))

    correct(instructor_client, course, "metric_coarse", "M24", core_diameter_d3_mm="")
    assert Project.objects.get().worksheet is TENSIONER


def stress_unit():
    return TENSIONER.definitions["axial_stress"][0].unit.factor


@pytest.mark.parametrize(("typed", "cause"), [("5", "could no longer be solved"), ("0", "above zero")])
def test_a_correction_that_breaks_a_task_is_not_made(project, course, instructor_client, typed, cause):
    Project.objects.update(givens=GIVENS | {"thread": "M24"})
    assert cause in correct(instructor_client, course, "metric_coarse", "M24", core_diameter_d3_mm=typed)
    course.refresh_from_db()
    assert course.corrections == {}
