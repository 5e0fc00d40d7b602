import pytest

from projects.consultations.stages import add_default_stages
from tests.coursework import client_of


@pytest.fixture
def stages(assignment):
    """The tensioner's: the eye bolt, the fork and pin, the weld, and the drawings."""
    add_default_stages(assignment)
    return list(assignment.stages.all())


@pytest.fixture
def teacher(instructor):
    return client_of(instructor)


@pytest.fixture
def learner(student):
    return client_of(student)
