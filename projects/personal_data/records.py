"""Find a person's records by following relations, so that a model added later is found too."""

from collections.abc import Iterator
from typing import Any

from django.core.management.base import CommandError
from django.db import models
from django.db.models import Q, QuerySet

from accounts.models import User
from accounts.names import find_account
from projects.models import Project

Rows = QuerySet[Any]


def find_person(name: str) -> User:
    """Find a person by sign-in name, or else by the address or album number on a class list."""
    listed = Q(memberships__email__iexact=name) | Q(memberships__student_number=name) | Q(student_number=name)
    if account := find_account(name):
        return account
    found = list(User.objects.filter(listed).distinct()) if name else []
    if not found:
        raise CommandError(f"Nobody has the e-mail address, username or student number {name}.")
    if len(found) > 1:
        choices = ", ".join(f"{user.username} ({user})" for user in found)
        raise CommandError(f"{name} fits several accounts. Give one of these usernames: {choices}.")
    return found[0]


def projects_of(user: User) -> QuerySet[Project]:
    """Return the projects that the person is an author of, or was until they were removed from the course."""
    return Project.objects.filter(Q(pk__in=user.projects.all()) | Q(pk__in=user.former_projects.all()))


def pointing_at(rows: Rows) -> Iterator[tuple[Rows, Any]]:
    """Yield the rows that point at these rows, with each relation's `on_delete`. Many-to-many rows are included."""
    for relation in rows.model._meta.get_fields(include_hidden=True):
        if isinstance(relation, models.ManyToOneRel):
            field = relation.field
            yield field.model._base_manager.filter(**{f"{field.name}__in": rows}), relation.on_delete


def with_dependents(rows: Rows) -> Iterator[Rows]:
    """Yield the rows and all that cannot exist without them, in an order in which they can be deleted."""
    if rows.exists():
        for dependents, on_delete in pointing_at(rows):
            if on_delete in (models.CASCADE, models.PROTECT, models.RESTRICT):
                yield from with_dependents(dependents)
        yield rows


def belonging_to(user: User) -> Iterator[Rows]:
    """Yield the rows that would be deleted with the account.

    Submissions and decisions belong to their project instead.
    """
    for rows, on_delete in pointing_at(User.objects.filter(pk=user.pk)):
        if on_delete is models.CASCADE:
            yield from with_dependents(rows)


def text_fields(model: type[models.Model]) -> list[str]:
    kinds = (models.CharField, models.TextField, models.JSONField)
    return [field.name for field in model._meta.concrete_fields if isinstance(field, kinds)]
