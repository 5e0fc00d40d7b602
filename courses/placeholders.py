"""Add people to a course before they have an account."""

import secrets

from accounts.models import User
from accounts.names import account_name

from .models import Course, Membership, Role
from .signals import memberships_changed


def create_membership(course: Course, first_name: str, last_name: str, **details: object) -> Membership:
    """Create a membership with a placeholder account, so that the person can be given a task at once.

    An e-mail address never links it to an existing account. Only the invitation does that.
    """
    membership = Membership(user=User(first_name=first_name, last_name=last_name), **details)
    create_memberships(course, [membership])
    return membership


def create_memberships(course: Course, memberships: list[Membership]) -> None:
    """Create many memberships at once. Each comes with an unsaved user that has only a name."""
    for membership in memberships:
        membership.course = course
        if membership.role != Role.INSTRUCTOR:
            membership.first_name, membership.last_name = account_name(membership.user)
        membership.user.username = f"invited-{secrets.token_hex(8)}"
        membership.user.is_placeholder = True
        membership.user.set_unusable_password()
    User.objects.bulk_create([membership.user for membership in memberships])
    Membership.objects.bulk_create(memberships)
    for course_id in {membership.course_id for membership in memberships}:
        memberships_changed.send(Membership, course_id=course_id)
