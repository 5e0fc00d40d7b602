"""Start a course, and take people out of it."""

from django.db import transaction
from django.utils.translation import gettext as _

from accounts.models import User
from calculations.engine.errors import UserError

from .enrolling import places_changed
from .models import Course, Invitation, Membership, Role


class CannotChange(UserError):
    """The course's people cannot be changed in this way."""


def lock(course: Course) -> None:
    """Changes to one course's people take turns. Rows that merely point at the course need not wait."""
    Course.objects.select_for_update(no_key=True).get(pk=course.pk)


@transaction.atomic
def open_course(course: Course, instructor: User) -> Course:
    course.save()
    course.memberships.create(user=instructor, role=Role.INSTRUCTOR)
    return course


@transaction.atomic
def remove(member: Membership) -> None:
    """A student keeps a membership in another role, so that their work can be brought back with them."""
    lock(member.course)
    Invitation.objects.filter(place=member).delete()
    if member.role != Role.INSTRUCTOR:
        Membership.objects.filter(pk=member.pk).update(role=Role.REMOVED)
        return
    colleagues = member.course.memberships.filter(role=Role.INSTRUCTOR, user__is_stand_in=False)
    if not colleagues.exclude(pk=member.pk).exists():
        raise CannotChange(_("The last instructor cannot leave. Invite another one first."))
    member.delete()
    User.objects.filter(pk=member.user_id, is_stand_in=True).delete()


@transaction.atomic
def restore(member: Membership) -> None:
    if member.role == Role.REMOVED:
        member.role = Role.STUDENT
        member.save(update_fields=["role"])
        places_changed.send(Membership, course_id=member.course_id)
