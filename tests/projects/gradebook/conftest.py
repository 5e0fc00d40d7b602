import pytest

from tests.coursework import client_of


@pytest.fixture
def teacher(instructor):
    return client_of(instructor)


@pytest.fixture
def column(course):
    return course.grade_columns.create(title="Kolokwium")
