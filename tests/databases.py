"""Hooks and fixtures for running tests on PostgreSQL too: `./test postgres`."""

import pytest
from django.db import connection

from tests.servers.network import LOOPBACK
from tests.servers.postgres import USER, throwaway_postgres


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.get_closest_marker("django_db") or {"db", "transactional_db"} & set(item.fixturenames):
            item.add_marker("database")
        if item.path.parent.name == "browser":
            item.add_marker("once")
        if item.path.parent.name == "peers":
            item.add_marker("peer")
        if item.get_closest_marker("postgres") and connection.vendor != "postgresql":
            item.add_marker(pytest.mark.skip(reason="Run it with ./test postgres"))


@pytest.fixture(scope="session")
def postgres():
    """Each pytest process has a server of its own, so a test may crash it."""
    with throwaway_postgres() as server:
        yield server


@pytest.fixture(scope="session")
def django_db_modify_db_settings(request):
    if connection.vendor == "postgresql":
        server = request.getfixturevalue("postgres")
        connection.settings_dict.update(HOST=LOOPBACK, PORT=server.port, USER=USER, PASSWORD=server.password)
