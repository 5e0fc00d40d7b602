import pytest

from projects.assignments.handout import start_project
from tests.calculating import case
from tests.coursework import fill


@pytest.fixture
def hinting(assignment):
    assignment.allows_hints = True
    assignment.save()


@pytest.fixture
def gearbox(course, student):
    """The two-stage helical case, in which every check passes."""
    inputs = case("gearbox-two-stage-helical")["inputs"]
    givens = {key: inputs.pop(key) for key in ("output_power", "output_speed", "service_life", "stage_count")}
    return fill(start_project(course.assignments.create(worksheet_name="gearbox"), [student], givens), inputs)
