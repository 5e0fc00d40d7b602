"""The backup's format: a ZIP of `manifest.json` and a file for each table, with a line of JSON for each row.

Tables are described by the migrations that made them, not by today's models, so no model can be forgotten
and an old backup is loaded into the schema that it came from.
"""

import json
from base64 import b64decode, b64encode
from collections.abc import Iterable, Iterator
from typing import Any, TypedDict

from django.db import connection, models
from django.db.migrations.loader import MigrationLoader

FORMAT = 1
MANIFEST = "manifest.json"

ModelClass = type[models.Model]


class TableEntry(TypedDict):
    columns: list[str]
    rows: int
    last_id: int | None
    """The highest id ever given out. An id is never used twice, since links and queued tasks may hold it."""


class Manifest(TypedDict):
    format: int
    made_at: str
    migrations: list[tuple[str, str]]
    tables: dict[str, TableEntry]


def member_name(table: str) -> str:
    return f"tables/{table}.jsonl"


def tables_after(migrations: list[tuple[str, str]]) -> dict[str, ModelClass]:
    apps = MigrationLoader(None, replace_migrations=False).project_state(migrations).apps
    return {model._meta.db_table: model for model in apps.get_models(include_auto_created=True)}


def fields_of(table: ModelClass) -> dict[str, "models.Field[Any, Any]"]:
    return {str(field.column): field for field in table._meta.local_concrete_fields}


def read_rows(table: ModelClass) -> Iterator[bytes]:
    fields = fields_of(table).values()
    has_files = any(isinstance(field, models.BinaryField) for field in fields)
    rows = table._base_manager.order_by("pk").values_list(*(field.attname for field in fields))
    for row in rows.iterator(chunk_size=1 if has_files else 20):
        yield json.dumps(row, default=_as_text).encode() + b"\n"


def _as_text(value: object) -> str:
    return b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


def write_rows(table: ModelClass, columns: list[str], lines: Iterable[bytes]) -> None:
    """Insert rows with plain SQL, because saving a model would renew its `auto_now` dates."""
    quote, fields = connection.ops.quote_name, fields_of(table)
    names, slots = ", ".join(map(quote, columns)), ", ".join(["%s"] * len(columns))
    statement = f"INSERT INTO {quote(table._meta.db_table)} ({names}) VALUES ({slots})"
    with connection.cursor() as cursor:
        for line in lines:
            cells = zip(columns, json.loads(line), strict=True)
            cursor.execute(statement, [_for_database(fields[column], cell) for column, cell in cells])


def _for_database(field: "models.Field[Any, Any]", cell: Any) -> Any:
    if cell is None and field.null:
        return None
    value = b64decode(cell) if isinstance(field, models.BinaryField) else field.to_python(cell)
    return field.get_db_prep_value(value, connection)


def last_id(table: ModelClass) -> int | None:
    meta = table._meta
    if meta.auto_field is None:
        return None
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("SELECT max(seq) FROM sqlite_sequence WHERE name = %s", [meta.db_table])
        else:
            query = "SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s))"
            cursor.execute(query, [meta.db_table, meta.auto_field.column])
        last: int | None = cursor.fetchone()[0]
    return last


def continue_ids(table: ModelClass, after: int) -> None:
    meta = table._meta
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [meta.db_table])
            cursor.execute("INSERT INTO sqlite_sequence VALUES (%s, %s)", [meta.db_table, after])
        else:
            query = "SELECT setval(pg_get_serial_sequence(%s, %s), %s)"
            cursor.execute(query, [meta.db_table, meta.pk.column, after])
