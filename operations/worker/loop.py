"""The worker's loop.

It runs one task at a time, while a second thread sends heartbeats and enforces the time limit.
"""

import logging
import os
import resource
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NoReturn
from uuid import uuid4

from django.conf import settings
from django.db import InterfaceError, OperationalError, close_old_connections, connection, transaction
from django_tasks_db.models import DBTaskResult

from operations.models import Heartbeat

from .recovery import forget_dead_workers, give_up, recover_tasks, send_heartbeat
from .tasks import follow_rename

logger = logging.getLogger(__name__)

POLL_SECONDS = 0.2
BEATS_PER_TIMEOUT = 6
# A lost connection or a deadlock is not the task's fault, and is likely to pass.
DATABASE_FAULTS = (OperationalError, InterfaceError)


class Worker:
    def __init__(self) -> None:
        self.id = uuid4().hex
        self.stopping = threading.Event()
        self.busy_since: float | None = None
        self.needs_recovery = True

    def run(self) -> None:
        """Run tasks until told to stop. The task under way is finished first."""
        for signal_number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(signal_number, lambda *_: self.stopping.set())
        finished = threading.Event()
        watch = threading.Thread(target=self._watch, args=[finished], daemon=True)
        watch.start()
        while not self.stopping.is_set():
            if not self.run_next_task():
                time.sleep(POLL_SECONDS)
            elif _megabytes_used() > settings.WORKER_MEMORY_MB and not self.stopping.is_set():
                _restart()
        finished.set()
        watch.join()
        with self._surviving_faults():
            Heartbeat.objects.filter(pk=self.id).delete()

    def run_next_task(self) -> bool:
        """Run the next queued task, and return whether there was one."""
        with self._surviving_faults():
            if self.needs_recovery:
                self.needs_recovery = False
                send_heartbeat(self.id)
                forget_dead_workers()
                recover_tasks(idle_worker=self.id)
            with transaction.atomic():
                task = DBTaskResult.objects.ready().get_locked()
                if task is None:
                    return False
                follow_rename(task)
                task.claim(self.id)
            self._run(task)
            return True
        self.needs_recovery = True
        return False

    def _run(self, task: "DBTaskResult[..., object]") -> None:
        self.busy_since = time.monotonic()
        try:
            task.set_successful(task.task.call(*task.args_kwargs["args"], **task.args_kwargs["kwargs"]))
        except DATABASE_FAULTS:
            raise
        except Exception as error:
            give_up(task, error)
        finally:
            self.busy_since = None

    def _watch(self, finished: threading.Event) -> None:
        while not finished.wait(settings.WORKER_TIMEOUT / BEATS_PER_TIMEOUT):
            since = self.busy_since
            if since is not None and time.monotonic() - since > settings.TASK_TIMEOUT:
                logger.error("A task has run for over %s s. The worker starts afresh.", settings.TASK_TIMEOUT)
                _restart()
            with self._surviving_faults():
                send_heartbeat(self.id)
                recover_tasks()

    @contextmanager
    def _surviving_faults(self) -> Iterator[None]:
        try:
            close_old_connections()
            yield
        except DATABASE_FAULTS as fault:
            logger.warning("The worker waits for the database: %s", str(fault).partition("\n")[0])
            connection.close()
            time.sleep(1)
        except Exception:
            # If one of the two threads dies, the whole worker must exit so that it is restarted.
            logger.exception("The worker cannot go on.")
            os._exit(1)


def _megabytes_used() -> float:
    try:
        # On Linux the peak from getrusage survives an exec, but VmHWM starts again.
        with open("/proc/self/status") as status:  # noqa: PTH123
            return next(int(line.split()[1]) for line in status if line.startswith("VmHWM")) / 2**10
    except FileNotFoundError:
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20


def _restart() -> NoReturn:
    """Replace this process with a new worker, which frees its memory and ends a stuck task. The process id stays."""
    os.execv(sys.executable, [sys.executable, *sys.orig_argv[1:]])
