"""What the apps and the worker need to know about a queued task."""

from collections.abc import Callable
from typing import Any, TypeVar

from django.conf import settings
from django_tasks import TaskResult, TaskResultStatus
from django_tasks.base import Task
from django_tasks.signals import task_finished
from django_tasks_db.models import DBTaskResult

Handler = TypeVar("Handler", bound=Callable[..., None])


def on_failure(task: "Task[..., Any]") -> Callable[[Handler], Handler]:
    """Call the decorated function, with the task's arguments, when the worker gives the task up.

    Use it to tell the page that waits for the task, which would otherwise wait for ever.
    """

    def register(handler: Handler) -> Handler:
        def receive(task_result: "TaskResult[Any]", **_details: Any) -> None:
            if task_result.status == TaskResultStatus.FAILED and task_result.task.func is task.func:
                handler(*task_result.args, **task_result.kwargs)

        task_finished.connect(receive, weak=False)
        return handler

    return register


def follow_rename(task: "DBTaskResult[..., object]") -> None:
    """Point a task that an earlier release queued at the present path of its function."""
    task.task_path = settings.RENAMED_TASKS.get(task.task_path, task.task_path)
