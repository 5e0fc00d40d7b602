"""The compose file's services as real processes on this computer.

with throwaway_postgres() as postgres, deployed(postgres.create_database("site")) as site:
    web = site.start_web()
    site.start_worker()
    ...  # HTTP to web.port, with PROXY_HEADERS
"""

import os
import secrets
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path

from .compose import ROOT, read_service
from .network import LOOPBACK, free_port, wait_for

HOST = "pitchline.test"
# What a proxy that ends HTTPS passes on with a browser's request.
PROXY_HEADERS = {"Host": HOST, "X-Forwarded-Proto": "https", "Origin": f"https://{HOST}"}
INHERITED = ("HOME", "LD_LIBRARY_PATH", "DYLD_FALLBACK_LIBRARY_PATH")


@dataclass(frozen=True)
class Container:
    """One service's processes, in a group of their own. Only a web service listens on its port."""

    process: subprocess.Popen[bytes]
    environment: dict[str, str]
    health_check: list[str]
    port: int

    def is_healthy(self) -> bool:
        return subprocess.run(self.health_check, cwd=ROOT, env=self.environment).returncode == 0

    def kill(self) -> None:
        if self.process.returncode is None:
            with suppress(ProcessLookupError):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()


class Deployment:
    def __init__(self, folder: Path, env_file: dict[str, str]) -> None:
        self.folder = folder
        self.env_file = env_file
        self.containers: list[Container] = []

    def environment(self, service: str = "web", **settings: str) -> dict[str, str]:
        """As in a container, which shares no folder with any other."""
        own_folder = tempfile.mkdtemp(dir=self.folder)
        return {
            **{name: os.environ[name] for name in INHERITED if name in os.environ},
            "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
            **read_service(service, self.env_file | settings).environment,
            "TMPDIR": own_folder,
            "PITCHLINE_DATA_DIR": own_folder,
        }

    def manage(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        """Runs a `pitchline` command in production."""
        command = [sys.executable, "manage.py", *arguments]
        return subprocess.run(command, cwd=ROOT, env=self.environment(), capture_output=True, text=True)

    def start(self, name: str, **settings: str) -> Container:
        service, port = read_service(name, self.env_file | settings), free_port()
        environment = self.environment(name, **settings) | {"WEB_BIND": f"{LOOPBACK}:{port}"}
        process = subprocess.Popen(
            service.command,
            cwd=ROOT,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            # Not a session of its own, which Linux would give an equal share of the CPU however nice it is.
            process_group=0,
        )
        self.containers.append(Container(process, environment, service.health_check, port))
        return self.containers[-1]

    def migrate(self) -> None:
        if self.start("migrate").process.wait():
            raise RuntimeError("The migrations failed.")

    def start_web(self, **settings: str) -> Container:
        """Returns once it answers."""
        web = self.start("web", **settings)
        wait_for(lambda: _answers(web), "the web server")
        return web

    def start_worker(self, **settings: str) -> Container:
        return self.start("worker", **settings)


@contextmanager
def deployed(database_url: str, *, migrate: bool = True, **settings: str) -> Iterator[Deployment]:
    """A site with nothing running yet. `settings` are further lines of its `.env`."""
    env_file = {
        "SECRET_KEY": secrets.token_urlsafe(50),
        "ALLOWED_HOSTS": HOST,
        "POSTGRES_PASSWORD": "the-url-has-it",
        "DATABASE_URL": database_url,
    }
    with tempfile.TemporaryDirectory(prefix="pitchline-site-") as folder:
        site = Deployment(Path(folder), env_file | settings)
        try:
            if migrate:
                site.migrate()
            yield site
        finally:
            for container in site.containers:
                container.kill()


def _answers(web: Container) -> bool:
    if web.process.poll() is not None:
        raise RuntimeError("The web server ended as it started.")
    with suppress(OSError), closing(HTTPConnection(LOOPBACK, web.port, timeout=60)) as connection:
        connection.request("GET", "/accounts/login/", headers=PROXY_HEADERS)
        return connection.getresponse().status == 200
    return False
