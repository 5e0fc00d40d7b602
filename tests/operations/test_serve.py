import os
import signal
import socket
import sys
import time

import pytest
from django.core.management import CommandError, call_command

from config.settings.paths import ASSETS_DIR
from tests.processes import environment, fetch, run, serving

pytestmark = pytest.mark.peer


def worker_of(server):
    """The worker's process id, if one is running."""
    rows = run("ps", "-A", "-ww", "-o", "pid=,ppid=,args=", env=environment()).stdout.splitlines()
    workers = (row.split() for row in rows if row.endswith("django worker"))
    return next((int(pid) for pid, parent, *_ in workers if int(parent) == server.pid), None)


def test_a_dead_worker_is_replaced_and_sigterm_ends_everything(tmp_path):
    env = environment(PITCHLINE_DATA_DIR=tmp_path)
    with serving(sys.executable, ASSETS_DIR / "manage.py", env=env) as (server, address):
        assert b"csrfmiddlewaretoken" in fetch(f"{address}/accounts/login/")

        first = worker_of(server)
        os.kill(first, signal.SIGKILL)
        deadline = time.monotonic() + 30
        while worker_of(server) in (first, None):
            assert time.monotonic() < deadline, "No new worker started."
            time.sleep(0.1)

        server.terminate()
        assert server.wait(timeout=30) == 0
        with pytest.raises(ProcessLookupError):
            os.killpg(server.pid, 0)


def test_a_taken_port_is_explained():
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(CommandError, match="already in use"):
        call_command("serve", port=taken.getsockname()[1])
