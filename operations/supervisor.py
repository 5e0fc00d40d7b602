"""Run the web server and the worker as two child processes that end together."""

import os
import signal
import socket
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

from django.conf import settings
from django.db import connection

POLL_SECONDS = 0.2


class Supervisor:
    def __init__(self, listener: socket.socket) -> None:
        self.listener = listener
        self.stopping = False

    def run(self) -> bool:
        """Serve until told to stop (True) or until the web server gives up (False)."""
        for signal_number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            signal.signal(signal_number, self._stop)
        connection.close()
        worker = self._start_worker()
        web = self._start_web()
        try:
            while not self.stopping and web.poll() is None:
                if worker.poll() is not None:
                    # The pause keeps a worker that cannot start from spinning.
                    time.sleep(1)
                    if not self.stopping:
                        sys.stderr.write("The worker ended; starting it again.\n")
                        worker = self._start_worker()
                time.sleep(POLL_SECONDS)
        finally:
            # The worker is killed without waiting for its task, because the next worker queues it again.
            worker.kill()
            web.terminate()
            worker.wait()
            web.wait()
        return self.stopping

    def _stop(self, *_: object) -> None:
        self.stopping = True

    def _start_web(self) -> subprocess.Popen[bytes]:
        descriptor = self.listener.fileno()
        return _start(
            "gunicorn",
            "django.core.wsgi:get_wsgi_application()",
            f"--bind=fd://{descriptor}",
            "--threads=8",
            "--graceful-timeout=2",
            "--log-level=warning",
            "--no-control-socket",
            pass_fds=[descriptor],
        )

    def _start_worker(self) -> subprocess.Popen[bytes]:
        return _start("django", "worker", env={"PITCHLINE_LOCAL_PORT": str(self.listener.getsockname()[1])})


def _start(
    *module_and_arguments: str, env: dict[str, str] | None = None, **options: Any
) -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        [sys.executable, "-m", *module_and_arguments],
        # In this directory `config` is our package, whatever the user's current directory holds.
        cwd=Path(__file__).resolve().parent.parent,
        env={**os.environ, "PITCHLINE_DATA_DIR": str(settings.DATA_DIR), **(env or {})},
        stdin=subprocess.DEVNULL,
        **options,
    )
