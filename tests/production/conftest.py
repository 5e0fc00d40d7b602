"""The compose file's services as real processes, on the database that the test itself uses."""

import pytest
from django.db import connection

from tests.servers.deployment import deployed

SECRET_KEY = "the tests and the servers must sign sessions with the same key"


@pytest.fixture(scope="session")
def deployment(postgres, django_db_setup):
    url = postgres.url(connection.settings_dict["NAME"])
    with deployed(url, migrate=False, SECRET_KEY=SECRET_KEY, WEB_CONCURRENCY="1", WORKER_TIMEOUT="3") as site:
        yield site


@pytest.fixture(scope="session")
def webs(deployment):
    """Start two web servers, as on two hosts."""
    return deployment.start_web(), deployment.start_web()


@pytest.fixture
def site(deployment, webs, transactional_db, settings):
    """Yield the deployment, and afterwards stop the processes that the test started."""
    settings.SECRET_KEY, settings.WORKER_TIMEOUT = SECRET_KEY, 3
    yield deployment
    for container in deployment.containers:
        if container not in webs:
            container.kill()
