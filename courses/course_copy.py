"""Copy a course to another year.

A related model is copied only if it sets `copied_with_course`, to True or to a property that decides for each row.
Student data is therefore never copied by oversight, while a new field of a copied model needs no code here.
"""

import re
from typing import Any, TypeVar

from django.db import models, transaction

from .models import Course, Role

Row = TypeVar("Row", bound=models.Model)


def next_year(academic_year: str) -> str:
    """Return the next academic year: 2027/2028 for 2026/2027, and 2027/28 for 2026/27."""
    return re.sub(r"[0-9]{2,4}", lambda year: str(int(year[0]) + 1).zfill(len(year[0])), academic_year)


@transaction.atomic
def copy_course(course: Course, **changes: Any) -> Course:
    copy = copy_row(course, changes)
    for member in course.memberships.filter(role=Role.INSTRUCTOR, user__is_placeholder=False):
        copy.memberships.create(user_id=member.user_id, role=member.role, email=member.email)
    return copy


def copy_row(row: Row, changes: dict[str, Any]) -> Row:
    """Copy a row, with the related rows that are copied with a course."""
    # Dates are not copied, because they belong to the old year, and neither are unique values such as the code.
    values = {
        field.attname: getattr(row, field.attname)
        for field in row._meta.concrete_fields
        if not (field.unique or isinstance(field, models.DateField))
    }
    copy = type(row)._base_manager.create(**values | changes)
    for relation in row._meta.get_fields(include_hidden=True):
        if isinstance(relation, models.ManyToOneRel):
            link = relation.field
            if getattr(link.model, "copied_with_course", False):
                for child in link.model._base_manager.filter(**{link.name: row}).order_by("pk"):
                    if getattr(child, "copied_with_course", False):
                        copy_row(child, {link.attname: copy.pk})
    return copy
