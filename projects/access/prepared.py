"""The two queries that every keystroke of every student makes.

Django takes longer to write their SQL than the database takes to answer it. `PreparedQuery` leans on how
`ModelIterable` uses its compiler, so check it when Django is upgraded.
"""

from collections.abc import Container
from copy import copy
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.db.models import Model, QuerySet
from django.db.models.query import ModelIterable

Row = TypeVar("Row", bound=Model)


class PreparedQuery(Generic[Row]):
    """A query whose SQL is written once."""

    def __init__(self, queryset: QuerySet[Row], *id_fields: str) -> None:
        # Each field is compared with its own position, which `first` then finds among the parameters.
        self._queryset = queryset.filter(**{name: index for index, name in enumerate(id_fields)}).order_by()
        self._by_vendor: dict[str, tuple[Any, str, tuple[Any, ...]]] = {}

    def _compile(self) -> tuple[Any, str, tuple[Any, ...]]:
        compiler = self._queryset.query.chain().get_compiler(connection.alias)
        sql, positions = compiler.as_sql()
        converters = compiler.get_converters([column for column, *_rest in compiler.select])
        compiler.get_converters = lambda expressions: converters
        return compiler, sql, tuple(positions)

    def first(self, *ids: int) -> Row | None:
        """Return the row that has these ids, in the order of `id_fields`."""
        database = connections[DEFAULT_DB_ALIAS]
        # The benchmarks use both databases in one process.
        if database.vendor not in self._by_vendor:
            self._by_vendor[database.vendor] = self._compile()
        prepared, sql, positions = self._by_vendor[database.vendor]
        compiler, queryset = copy(prepared), self._queryset.all()
        compiler.connection = database
        compiler.as_sql = lambda: (sql, [ids[position] for position in positions])
        queryset.query.get_compiler = lambda using: compiler  # type: ignore[method-assign,assignment,misc]
        return next(iter(ModelIterable(queryset)), None)


def update_columns(row: Model, names: Container[str]) -> None:
    """Store these fields of a saved row, as `QuerySet.update` would."""
    # Each use of the `connection` proxy looks the thread's connection up again.
    database = connections[DEFAULT_DB_ALIAS]
    quoted = database.ops.quote_name
    fields = [field for field in row._meta.fields if field.name in names]
    columns = ", ".join(f"{quoted(field.attname)} = %s" for field in fields)
    values = [field.get_db_prep_save(getattr(row, field.attname), database) for field in fields]
    with database.cursor() as cursor:
        cursor.execute(f"UPDATE {quoted(row._meta.db_table)} SET {columns} WHERE id = %s", [*values, row.pk])
