"""Record what a save has changed in a project, with one statement and no reading.

Each stored field carries the number of the move that wrote it last. That gives the next number, and tells whether
a keystroke goes on with an entry.
"""

from collections.abc import Mapping
from functools import cache
from json import dumps
from typing import NamedTuple

from django.db import connection

from accounts.models import User
from projects.models import Project
from projects.models.history import MOST_MOVES, Content, Contents, Move, MoveKind
from projects.models.project import REASON, REMARK

from .edits import Change, StoredField

_COLUMNS = (
    *("project_id", "slot", "number", "author_id", "made_at"),
    *("kind", "origin", "variant_name", "is_spent", "before", "after"),
)


class Action(NamedTuple):
    """What the person did, in the terms of `Move`."""

    kind: str
    origin: str = ""
    variant_name: str = ""


TYPING = Action(MoveKind.ENTRY.value)


def has_history(name: str) -> bool:
    """Answers and questions have none, since an attempt that was made or a question that was sent must stay so."""
    return ":" not in name or name.startswith((REMARK, REASON))


def content_of(field: StoredField | None) -> Content | None:
    if not (field and field["text"].strip()):
        return None
    content = Content(text=field["text"], language=field["language"])
    if field.get("completed"):
        content["completed"] = True
    return content


def last_number(project: Project) -> int:
    return max((field.get("move", 0) for field in project.fields.values()), default=0)


def record_moves(user: User, project: Project, changes: Mapping[str, Change], action: Action) -> None:
    """Record merged changes. The project's fields must be stored afterwards, in the same transaction.

    Each entry that a page's script sends is a move of its own. All other changes of one save are a single move.
    """
    moves: dict[int, tuple[int, Contents, Contents]] = {}
    last, shared = last_number(project), 0
    for name, change in changes.items():
        if not has_history(name):
            continue
        if _goes_on(project, change, last):
            number = change.before["move"]
        elif change.edit.writer:
            number = last = last + 1
        else:
            number = shared = shared or last + 1
            last = max(last, number)
        project.fields[name]["move"] = number
        if moves.get(number % MOST_MOVES, (0,))[0] != number:
            moves[number % MOST_MOVES] = number, {}, {}
        _number, before, after = moves[number % MOST_MOVES]
        before[name], after[name] = content_of(change.before), content_of(project.fields[name])
    if not moves:
        return
    made_at = connection.ops.adapt_datetimefield_value(project.saved_at)
    common = [user.pk, made_at, action.kind, action.origin or action.kind, action.variant_name, False]
    values = []
    for slot, (number, before, after) in moves.items():
        values += [project.pk, slot, number, *common, dumps(before), dumps(after)]
    with connection.cursor() as cursor:
        cursor.execute(_upsert(len(moves)), values)


def _goes_on(project: Project, change: Change, last: int) -> bool:
    """Return whether the edit is a further keystroke of the entry that its tab wrote last."""
    edit, number = change.edit, change.before.get("move", 0)
    if edit.begins or not (number and edit.writer) or change.before["writer"] != edit.writer:
        return False
    later = (field for field in project.fields.values() if field.get("move", 0) > number)
    return number == last or (
        number > last - MOST_MOVES and all(field["writer"] != edit.writer for field in later)
    )


@cache
def _upsert(rows: int) -> str:
    """A move that goes on keeps its `before`. One that takes an old move's slot replaces everything."""
    table = Move._meta.db_table
    row = f"({', '.join(['%s'] * len(_COLUMNS))})"
    names = ", ".join(f'"{name}"' for name in _COLUMNS)
    replaced = ", ".join(f'"{name}" = excluded."{name}"' for name in _COLUMNS[2:] if name != "before")
    return (
        f"INSERT INTO {table} ({names}) VALUES {', '.join([row] * rows)} "
        f"ON CONFLICT (project_id, slot) DO UPDATE SET {replaced}, "
        f'"before" = CASE WHEN {table}.number = excluded.number THEN {table}."before" ELSE excluded."before" END'
    )
