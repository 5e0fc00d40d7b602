import pytest

from tests.coursework import client_of


@pytest.fixture
def lecturer(instructor):
    return client_of(instructor)
