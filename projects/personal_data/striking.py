"""Rewrite stored texts. In each function, `struck` returns a text without the erased person's name."""

from collections.abc import Callable
from typing import Any

from projects.models.editable import Editable

from .records import Rows


def strike_columns(rows: Rows, struck: Callable[[str], str], *columns: str) -> None:
    """Each column holds a text, or a list or dictionary of texts."""
    for key, *old in rows.values_list("pk", *columns):
        if (new := _without_name(old, struck)) != old:
            rows.model._base_manager.filter(pk=key).update(**dict(zip(columns, new, strict=True)))


def _without_name(value: Any, struck: Callable[[str], str]) -> Any:
    if isinstance(value, dict):
        return {key: _without_name(each, struck) for key, each in value.items()}
    if isinstance(value, list):
        return [_without_name(each, struck) for each in value]
    return struck(value)


def strike_fields(target: Editable, struck: Callable[[str], str], *prefixes: str) -> None:
    for name, field in target.fields.items():
        if name.startswith(prefixes):
            field["text"] = struck(field["text"])
    target.save(update_fields=["fields"])
