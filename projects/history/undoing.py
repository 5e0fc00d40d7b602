"""Undo, redo and restore. Each is a new move, saved like typing, so that a stale tab meets it as a conflict."""

from typing import NamedTuple

from django.db import transaction
from django.utils.translation import gettext as _

from accounts.models import User
from courses.errors import NotAllowed
from projects.access.objects import lock_own_project
from projects.autosave.edits import Edit
from projects.autosave.moves import Action, content_of, last_number
from projects.models import Project
from projects.models.history import MOST_MOVES, Content, Contents, Move, MoveKind
from projects.workspace.entries import save_entries


class Rewrite(NamedTuple):
    """What an undo, a redo, a restoration or an adoption did."""

    project: Project
    action: Action
    before: Contents
    after: Contents
    refused: dict[str, str]
    """The reason for each field that can no longer be changed, as when the task has come to fix it."""
    kept: dict[str, int | None]
    """The fields that were left because they have been changed since, each with the id of who did that."""


def lock_open_project(user: User, project_id: int) -> Project:
    project = lock_own_project(user, project_id)
    if not project.is_open:
        raise NotAllowed(_("The project has been submitted and can no longer be changed."))
    return project


def next_moves(user: User, project: Project) -> dict[str, Move]:
    """Return the person's own moves that an undo and a redo would take back, under those two kinds."""
    if not last_number(project):
        return {}
    own, is_overtaken = project.moves.filter(author=user), False
    found: dict[str, int] = {}
    for number, kind, is_spent in own.effective().values_list("number", "kind", "is_spent"):
        if kind != MoveKind.UNDO and not is_spent:
            found.setdefault(MoveKind.UNDO.value, number)
        if kind == MoveKind.UNDO and not (is_spent or is_overtaken):
            found.setdefault(MoveKind.REDO.value, number)
        # A fresh change ends the chance to redo what was undone before it.
        is_overtaken |= kind not in (MoveKind.UNDO, MoveKind.REDO)
    moves = {move.number: move for move in own.filter(number__in=found.values())}
    return {kind: moves[number] for kind, number in found.items() if number in moves}


@transaction.atomic
def take_back(user: User, project_id: int, kind: str, language: str) -> Rewrite | None:
    """Undo or redo, as `kind` says. Return None if there is nothing to do.

    A field that somebody else has changed since stays as it is, and the next undo goes on to the move before.
    """
    project = lock_open_project(user, project_id)
    move = next_moves(user, project).get(kind)
    if move is None:
        return None
    Move.objects.filter(pk=move.pk).update(is_spent=True)
    kept = _changed_since(project, move)
    contents = {name: content for name, content in move.before.items() if name not in kept}
    action = Action(kind, move.origin, move.variant_name)
    return rewrite(user, project, contents, project.revision, action, language)._replace(kept=kept)


def _changed_since(project: Project, move: Move) -> dict[str, int | None]:
    authors: dict[str, int | None] = {}
    standing = set()
    later = project.moves.effective().filter(number__gt=move.number).exclude(author=move.author_id)
    for other in later.reverse():
        authors |= dict.fromkeys(other.after, other.author_id)
        # A teammate who typed another value and then this one again has still made a change of their own.
        if other.kind != MoveKind.UNDO and not other.is_spent:
            standing.update(other.after)
    return {
        name: authors.get(name, move.author_id)
        for name, content in move.after.items()
        if name in standing or _text(content_of(project.fields.get(name))) != _text(content)
    }


def first_point(project: Project) -> int:
    """Return the earliest point that can be restored. Point `n` is the state just after move `n`."""
    return max(last_number(project) - MOST_MOVES, 0)


@transaction.atomic
def restore(user: User, project_id: int, point: int, revision: int, language: str) -> Rewrite:
    """Take back everybody's moves after a point. `revision` is the one that the history's page showed."""
    project = lock_open_project(user, project_id)
    if not first_point(project) <= point <= last_number(project):
        raise NotAllowed(_("This point is no longer in the history."))
    contents: Contents = {}
    for before in project.moves.filter(number__gt=point).values_list("before", flat=True):
        contents |= before
    return rewrite(user, project, contents, revision, Action(MoveKind.RESTORATION.value), language)


def rewrite(
    user: User, project: Project, contents: Contents, revision: int, action: Action, language: str
) -> Rewrite:
    """Give the fields of a locked project these contents, in one move. Refuse if one has changed since `revision`."""
    edits = [
        Edit(name, content["text"], revision, language=content["language"], completed="completed" in content)
        if content
        else Edit(name, "", revision)
        for name, content in contents.items()
        if content != content_of(project.fields.get(name))
    ]
    project, _evaluation, receipt = save_entries(user, project.pk, edits, language, action=action)
    if any(each.theirs for each in receipt.rejections):
        raise NotAllowed(
            _(
                "The entries have changed since this page was shown, so nothing was done. Look again and repeat it."
            )
        )
    return Rewrite(
        project,
        action,
        before={name: content_of(change.before) for name, change in receipt.changes.items()},
        after={name: contents[name] for name in receipt.changes},
        refused={each.edit.name: each.reason for each in receipt.rejections},
        kept={},
    )


def _text(content: Content | None) -> str:
    return content["text"] if content else ""
