from datetime import timedelta
from typing import Self

from django.conf import settings
from django.db import models
from django.db.models.functions import Now


class HeartbeatQuerySet(models.QuerySet["Heartbeat"]):
    def alive(self) -> Self:
        """Return the workers with a recent heartbeat.

        It uses the database's clock, so hosts need not agree on the time.
        """
        return self.filter(seen_at__gt=Now() - timedelta(seconds=settings.WORKER_TIMEOUT))


class Heartbeat(models.Model):
    """A worker's last sign of life."""

    worker_id = models.CharField(max_length=64, primary_key=True)
    host = models.CharField(max_length=255)
    seen_at = models.DateTimeField()

    objects = HeartbeatQuerySet.as_manager()

    class Meta:
        # Going back to release 0.1.0 drops only the tables of the apps that it knows.
        db_table = "config_heartbeat"

    def __str__(self) -> str:
        return f"{self.worker_id} on {self.host}"
