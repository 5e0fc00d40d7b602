from typing import Any

from django.core.management.commands import migrate
from django.db import connections

# The id of the advisory lock can be any number that nothing else in this database uses.
LOCK = 0x7069_7463_686C


class Command(migrate.Command):
    """Migrate under a lock on PostgreSQL, so that hosts that start together take turns."""

    def handle(self, *args: Any, **options: Any) -> None:
        connection = connections[options["database"]]
        if connection.vendor != "postgresql":
            super().handle(*args, **options)
            return
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_lock(%s)", [LOCK])
            try:
                super().handle(*args, **options)
            finally:
                cursor.execute("SELECT pg_advisory_unlock(%s)", [LOCK])
