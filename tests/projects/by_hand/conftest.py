import pytest


@pytest.fixture
def assignment(course):
    asked = ["required_core_diameter", "axial_stress", "equivalent_stress"]
    return course.assignments.create(worksheet_name="tensioner", by_hand=True, asked=asked, allows_hints=True)
