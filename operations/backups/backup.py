import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from zipfile import ZipFile

from django.core.management.base import CommandError
from django.db import connection, transaction
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone

from operations.private_files import private_zip

from .file_format import (
    FORMAT,
    MANIFEST,
    Manifest,
    ModelClass,
    TableEntry,
    fields_of,
    last_id,
    member_name,
    read_rows,
    tables_after,
)


def back_up(path: Path) -> Manifest:
    with private_zip(path) as bundle, _snapshot():
        loader = MigrationLoader(connection, replace_migrations=False)
        migrations = sorted(loader.applied_migrations)
        if not migrations:
            raise CommandError("The database is empty. Check DATABASE_URL and PITCHLINE_DATA_DIR.")
        if set(migrations) - loader.graph.nodes.keys():
            raise CommandError("The database belongs to a newer release. Back it up with that release.")
        manifest = Manifest(
            format=FORMAT,
            made_at=timezone.now().isoformat(timespec="seconds"),
            migrations=migrations,
            tables={name: _save(bundle, table) for name, table in sorted(tables_after(migrations).items())},
        )
        bundle.writestr(MANIFEST, json.dumps(manifest, indent=1))
    return manifest


def _save(bundle: ZipFile, table: ModelClass) -> TableEntry:
    rows = 0
    with bundle.open(member_name(table._meta.db_table), "w", force_zip64=True) as member:
        for line in read_rows(table):
            member.write(line)
            rows += 1
    return TableEntry(columns=list(fields_of(table)), rows=rows, last_id=last_id(table) or None)


@contextmanager
def _snapshot() -> Iterator[None]:
    """Open a read-only transaction in which every query sees the same moment and no writer has to wait."""
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            with transaction.atomic():
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
                yield
        else:
            # transaction.atomic would take SQLite's only write lock.
            cursor.execute("BEGIN DEFERRED")
            try:
                yield
            finally:
                connection.rollback()
