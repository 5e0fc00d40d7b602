"""A gunicorn worker that leaves a new connection to a process that has nothing to do."""

import time
from threading import Event
from typing import Any

from gunicorn.workers.gthread import ThreadWorker

PATIENCE_SECONDS = 0.05
"""A busy process leaves a connection to the others for this long at most, since its request may only be waiting."""


class BalancingWorker(ThreadWorker):  # type: ignore[misc]
    """Only one thread of a process computes at a time, yet gunicorn's own worker accepts whatever comes.

    Rechecks then queue behind a submission in one process while another stands idle.
    """

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self._answered = Event()
        self._busy_until = 0.0

    def accept(self, *arguments: Any) -> None:
        self._answered.wait(self._busy_until - time.monotonic())
        super().accept(*arguments)

    def enqueue_req(self, connection: Any) -> None:
        self._answered.clear()
        self._busy_until = time.monotonic() + PATIENCE_SECONDS
        super().enqueue_req(connection)

    def handle(self, connection: Any) -> Any:
        try:
            return super().handle(connection)
        finally:
            self._answered.set()
