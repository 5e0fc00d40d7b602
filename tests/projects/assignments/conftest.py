import pytest

from tests.coursework import client_of


@pytest.fixture
def instructor_client(instructor):
    return client_of(instructor)
