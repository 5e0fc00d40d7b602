import json
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from django.apps import apps
from django.contrib.contenttypes.models import ContentType
from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.core.management.base import CommandError
from django.db import DatabaseError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django_tasks import TaskResultStatus
from django_tasks_db.models import DBTaskResult

from .file_format import (
    FORMAT,
    MANIFEST,
    Manifest,
    ModelClass,
    continue_ids,
    fields_of,
    member_name,
    tables_after,
    write_rows,
)

# A database holds data if one of these tables has rows. Even a new site has rows in other tables.
_ROOTS = ("accounts_user", "courses_course")
_UNREADABLE = (
    BadZipFile,
    zlib.error,
    EOFError,
    KeyError,
    TypeError,
    ValueError,
    RuntimeError,
    ValidationError,
)


def restore(path: Path, *, replace: bool = False) -> Manifest:
    """Restore a backup in one transaction, so that any failure leaves the database as it was."""
    with _explained(path), ZipFile(path) as bundle:
        manifest = _manifest_of(bundle)
        tables = _tables_of(manifest)
        # SQLite can change a schema only with foreign keys off, and that cannot be done in a transaction.
        with connection.constraint_checks_disabled(), transaction.atomic():
            if not replace and _holds_data():
                raise CommandError(
                    "The database is not empty. Back it up, then add --replace to discard all that it holds."
                )
            _drop_tables()
            _create_tables(manifest)
            for table in tables.values():
                _load(bundle, manifest, table)
            connection.check_constraints()
            _migrate_to_this_release()
            # Running tasks are queued again, because their workers are not part of the backup.
            DBTaskResult.objects.running().update(status=TaskResultStatus.READY)
    return manifest


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise CommandError(f"{path} could not be read: {error.strerror}. Nothing was changed.") from error
    except _UNREADABLE as error:
        message = f"{path} is damaged or is not a Pitchline backup ({error}). Nothing was changed."
        raise CommandError(message) from error
    except DatabaseError as error:
        raise CommandError(f"The database refused the backup ({error}). Nothing was changed.") from error


def _manifest_of(bundle: ZipFile) -> Manifest:
    if damaged := bundle.testzip():
        raise BadZipFile(f"{damaged} fails its checksum")
    manifest: Manifest = json.loads(bundle.read(MANIFEST))
    manifest["migrations"] = [(app, name) for app, name in manifest["migrations"]]
    known = MigrationLoader(None, replace_migrations=False).graph.nodes
    if manifest["format"] > FORMAT or set(manifest["migrations"]) - known.keys():
        raise CommandError(
            "The backup is from a newer release. Upgrade Pitchline first. Nothing was changed."
        )
    return manifest


def _tables_of(manifest: Manifest) -> dict[str, ModelClass]:
    tables = tables_after(manifest["migrations"])
    expected = {(name, column) for name, table in tables.items() for column in fields_of(table)}
    listed = {(name, column) for name, each in manifest["tables"].items() for column in each["columns"]}
    if odd := expected ^ listed:
        raise ValueError(f"it and its migrations differ in {'.'.join(min(odd))}")
    return tables


def _holds_data() -> bool:
    with connection.cursor() as cursor:
        for table in set(_ROOTS) & set(connection.introspection.table_names()):
            cursor.execute(f"SELECT 1 FROM {table} LIMIT 1")
            if cursor.fetchone():
                return True
    return False


def _drop_tables() -> None:
    """Drop all tables of our apps by prefix, so that those added by a newer release go too."""
    ours = ("django_", *(f"{app.label}_" for app in apps.get_app_configs()))
    cascade = " CASCADE" if connection.vendor == "postgresql" else ""
    with connection.cursor() as cursor:
        for table in connection.introspection.table_names():
            if table.startswith(ours):
                cursor.execute(f"DROP TABLE {connection.ops.quote_name(table)}{cascade}")


def _create_tables(manifest: Manifest) -> None:
    executor = MigrationExecutor(connection)
    executor.loader = MigrationLoader(connection, replace_migrations=False)
    graph = executor.loader.graph
    order = dict.fromkeys(step for target in manifest["migrations"] for step in graph.forwards_plan(target))
    executor.migrate(manifest["migrations"], [(graph.nodes[step], False) for step in order])
    # This also defers the foreign keys that a migration made immediate, so tables may load in any order.
    connection.check_constraints()


def _migrate_to_this_release() -> None:
    ContentType.objects.clear_cache()
    # PostgreSQL will not alter a table while checks of the last migration's rows are pending.
    executor = MigrationExecutor(connection, lambda *_progress: connection.check_constraints())
    executor.migrate(executor.loader.graph.leaf_nodes())
    # The command adds the content types and permissions of new models.
    call_command("migrate", interactive=False, verbosity=0)


def _load(bundle: ZipFile, manifest: Manifest, table: ModelClass) -> None:
    name = table._meta.db_table
    entry = manifest["tables"][name]
    with connection.cursor() as cursor:
        # A migration may have added rows, which the backup has too.
        cursor.execute(f"DELETE FROM {connection.ops.quote_name(name)}")
    with bundle.open(member_name(name)) as lines:
        write_rows(table, entry["columns"], lines)
    if table._base_manager.count() != entry["rows"]:
        raise ValueError(f"{name} should have {entry['rows']} rows")
    if entry["last_id"]:
        continue_ids(table, entry["last_id"])
