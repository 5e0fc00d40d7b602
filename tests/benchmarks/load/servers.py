"""Real servers, on a database that this process can fill and read too."""

import os
import subprocess
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

import environ
from django.conf import settings
from django.db import ConnectionHandler, connections  # type: ignore[attr-defined]

from tests.servers.compose import ROOT
from tests.servers.deployment import PROXY_HEADERS, Deployment, deployed
from tests.servers.postgres import throwaway_postgres


class Address(NamedTuple):
    port: int
    headers: Mapping[str, str]


@contextmanager
def production() -> Iterator[Deployment]:
    """A migrated PostgreSQL that waits for the disk, with nothing else running yet. The ORM here uses it."""
    with throwaway_postgres(durable=True) as postgres:
        url = postgres.create_database("site")
        with deployed(url, SECRET_KEY=settings.SECRET_KEY) as site:
            usual = connections["default"]
            connections["default"] = ConnectionHandler({"default": environ.Env.db_url_config(url)})["default"]
            try:
                yield site
            finally:
                connections["default"].close()
                connections["default"] = usual


def behind_proxy(port: int) -> Address:
    return Address(port, PROXY_HEADERS)


@contextmanager
def local_mode() -> Iterator[Address]:
    """What `./run` starts, on this process's SQLite database."""
    environment = {
        key: text for key, text in os.environ.items() if key not in ("SECRET_KEY", "ALLOWED_HOSTS")
    }
    command = [sys.executable, "manage.py", "serve", "--port=0"]
    with subprocess.Popen(command, cwd=ROOT, env=environment, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            url = urlsplit(server.stdout.readline().rpartition(" ")[2])
            assert url.port, "The server did not start."
            yield Address(url.port, {"Origin": f"http://{url.netloc}"})
        finally:
            server.terminate()


def children_of(process_id: int) -> list[int]:
    """Linux only."""
    return list(map(int, Path(f"/proc/{process_id}/task/{process_id}/children").read_text().split()))
