"""Queue again the tasks of dead workers, which would otherwise stay "running" for ever."""

import logging
import socket

from django.db import transaction
from django.db.models.functions import Now
from django_tasks import TaskResultStatus
from django_tasks.signals import task_finished
from django_tasks_db.backend import DatabaseBackend
from django_tasks_db.models import DBTaskResult

from operations.models import Heartbeat

from .tasks import follow_rename

logger = logging.getLogger(__name__)

# A task that itself kills the worker, by running out of memory say, must not do so for ever.
MAX_ATTEMPTS = 3


def send_heartbeat(worker_id: str) -> None:
    Heartbeat.objects.update_or_create(
        worker_id=worker_id, defaults={"host": socket.gethostname(), "seen_at": Now()}
    )


def recover_tasks(*, idle_worker: str = "") -> None:
    """Queue again the running tasks of workers with no heartbeat, and those of `idle_worker`."""
    running = DBTaskResult.objects.running()
    # Tasks are read before heartbeats, so that a worker that has just started is not taken for dead.
    claims = list(running.values_list("pk", "worker_ids"))
    alive = set(Heartbeat.objects.alive().values_list("pk", flat=True)) - {idle_worker}
    for task_id, worker_ids in claims:
        if worker_ids[-1] not in alive:
            with transaction.atomic():
                task = running.select_for_update().filter(pk=task_id).first()
                if task and task.worker_ids == worker_ids:
                    follow_rename(task)
                    _retry(task)


def forget_dead_workers() -> None:
    Heartbeat.objects.exclude(pk__in=Heartbeat.objects.alive()).delete()


@transaction.atomic
def give_up(task: "DBTaskResult[..., object]", error: BaseException) -> None:
    """Mark the task as failed, and send the signal that runs its `on_failure` handlers."""
    task.set_failed(error)
    try:
        result = task.task_result
    except ImportError:
        logger.exception("This release has no task %s.", task.task_path)
    else:
        task_finished.send(DatabaseBackend, task_result=result)


def _retry(task: "DBTaskResult[..., object]") -> None:
    if len(task.worker_ids) >= MAX_ATTEMPTS:
        logger.error("Task %s (%s) was interrupted %d times.", task.pk, task.task_path, MAX_ATTEMPTS)
        give_up(task, RuntimeError(f"Each of {MAX_ATTEMPTS} attempts was interrupted."))
    else:
        logger.warning("Task %s (%s) was interrupted and is queued again.", task.pk, task.task_path)
        task.status = TaskResultStatus.READY
        task.save(update_fields=["status"])
