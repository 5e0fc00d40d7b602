import gc

import hypothesis
import pytest
from django.utils import translation

from tests.coursework_fixtures import *  # noqa: F403
from tests.databases import *  # noqa: F403

# The same examples in every run, so that a failure can be repeated. For a wider search:
# ./test --hypothesis-profile thorough
hypothesis.settings.register_profile(
    "quick",
    max_examples=50,
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[hypothesis.HealthCheck.too_slow],
)
hypothesis.settings.register_profile("thorough", max_examples=2000, derandomize=False, deadline=None)
hypothesis.settings.load_profile("quick")


def pytest_collection_finish():
    """Collecting has loaded every worksheet and test. Spare the garbage collector from walking them again."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(20_000)


@pytest.fixture(autouse=True)
def english():
    """A request leaves its language active, which would leak into the next test."""
    with translation.override("en"):
        yield
