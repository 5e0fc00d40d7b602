"""A PostgreSQL cluster in a temporary folder."""

import os
import pwd
import secrets
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import psycopg
from psycopg import sql

from operations.system_packages import find_postgres

from .network import LOOPBACK, free_port

USER = "pitchline"
LOCALE = "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8"
# This shell cleans up when its input ends, which happens however this process dies, even by SIGKILL.
JANITOR = 'read -r _; "$0" stop --pgdata "$1/data" --mode immediate; rm -rf "$1"'


class Postgres:
    def __init__(self, folder: Path, *, durable: bool) -> None:
        if not (initdb := find_postgres()):
            raise RuntimeError("PostgreSQL is not installed. ./test installs it, or says how to.")
        self.programs = Path(initdb).resolve().parent
        self.folder = folder
        self.durable = durable
        self.port = free_port()
        self.password = secrets.token_hex(16)

    def url(self, database: str = "postgres") -> str:
        return f"postgres://{USER}:{self.password}@{LOOPBACK}:{self.port}/{database}"

    def create_database(self, name: str) -> str:
        """Makes an empty database and gives its URL."""
        with psycopg.connect(self.url(), autocommit=True) as connection:
            connection.execute(sql.SQL("CREATE DATABASE {}").format(sql.Identifier(name)))
        return self.url(name)

    def initialise(self) -> None:
        (self.folder / "password").write_text(self.password)
        (self.folder / "password").chmod(0o644)
        access = [f"--username={USER}", "--pwfile=password", "--auth=scram-sha-256"]
        self._run("initdb", *access, "--encoding=UTF8", f"--locale={LOCALE}", "--no-sync")
        with (self.folder / "data/postgresql.conf").open("a") as configuration:
            configuration.write(
                f"listen_addresses = '{LOOPBACK}'\nport = {self.port}\nunix_socket_directories = ''\n"
                f"max_connections = 200\nfsync = {self.durable}\n"
                # Tests roll back, so autovacuum would find the tables empty and mislead the planner in a large test.
                f"autovacuum = {self.durable}\n"
            )

    def start(self) -> None:
        self._run("pg_ctl", "start", "--wait", "--log=log")

    def crash(self) -> None:
        """Stops with no checkpoint and no goodbye, so the next start recovers from the write-ahead log."""
        self._run("pg_ctl", "stop", "--wait", "--mode=immediate")

    def _run(self, program: str, *arguments: str) -> None:
        done = subprocess.run(
            [self.programs / program, *arguments, f"--pgdata={self.folder / 'data'}"],
            cwd=self.folder,
            env={"PATH": os.defpath, "LC_ALL": LOCALE},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            **_owner(),
        )
        if done.returncode:
            log = self.folder / "log"
            raise RuntimeError(f"{program} failed: {done.stderr}{log.read_text() if log.exists() else ''}")


@contextmanager
def throwaway_postgres(*, durable: bool = False) -> Iterator[Postgres]:
    """A running server on a free loopback port. `durable` waits for the disk and vacuums, as production does."""
    owner = _owner()
    # Root's own temporary folder may be closed to the server's user.
    folder = Path(tempfile.mkdtemp(prefix="pitchline-postgres-", dir="/tmp" if owner else None))
    try:
        if owner:
            os.chown(folder, owner["user"], owner["group"])
        server = Postgres(folder, durable=durable)
        with subprocess.Popen(
            ["/bin/sh", "-c", JANITOR, server.programs / "pg_ctl", folder],
            cwd="/",
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
            **owner,
        ):
            server.initialise()
            server.start()
            yield server
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _owner() -> dict[str, Any]:
    """Who runs the server, as `subprocess` options: PostgreSQL refuses to be root."""
    if os.geteuid() != 0:
        return {}
    nobody = pwd.getpwnam("nobody")
    return {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
