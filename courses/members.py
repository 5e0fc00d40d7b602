"""Create a course, and remove or restore its members."""

from django.db import transaction
from django.utils.translation import gettext as _

from accounts.models import User

from .errors import NotAllowed
from .locks import lock_course
from .models import Course, Invitation, Membership, Role
from .signals import memberships_changed, student_removed, student_restored


@transaction.atomic
def create_course(course: Course, instructor: User) -> Course:
    course.save()
    course.memberships.create(user=instructor, role=Role.INSTRUCTOR)
    return course


@transaction.atomic
def remove_member(member: Membership) -> None:
    """Remove a member.

    A student's membership is kept with the role REMOVED, so that they can be restored with their work.
    """
    lock_course(member.course.pk)
    Invitation.objects.filter(membership=member).delete()
    if member.role != Role.INSTRUCTOR:
        Membership.objects.filter(pk=member.pk).update(role=Role.REMOVED)
        student_removed.send(Membership, membership=member)
        return
    colleagues = member.course.memberships.filter(role=Role.INSTRUCTOR, user__is_placeholder=False)
    if not colleagues.exclude(pk=member.pk).exists():
        raise NotAllowed(_("The last instructor cannot leave. Invite another one first."))
    member.delete()
    User.objects.filter(pk=member.user_id, is_placeholder=True).delete()


@transaction.atomic
def restore_member(member: Membership) -> None:
    if member.role == Role.REMOVED:
        lock_course(member.course_id)
        member.role = Role.STUDENT
        member.save(update_fields=["role"])
        student_restored.send(Membership, membership=member)
        memberships_changed.send(Membership, course_id=member.course_id)
