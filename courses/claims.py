"""Move a placeholder's membership and work to the real account of that person. No existing password is changed."""

from django.db import IntegrityError, models, transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from accounts.forms import NewAccountForm
from accounts.models import User

from .errors import NotAllowed
from .locks import lock_course
from .models import Invitation, Membership, Role
from .signals import memberships_merged


@transaction.atomic
def accept_as_new(invitation: Invitation, account: NewAccountForm) -> User:
    """Turn the placeholder into a real account. `account` is a valid form with the placeholder as its instance."""
    _use_up(invitation)
    user = account.save()
    _grant(invitation.membership, user)
    return user


@transaction.atomic
def accept_as(invitation: Invitation, user: User) -> None:
    _use_up(invitation)
    assign_membership(invitation.membership, user)


def reason_to_refuse(membership: Membership, user: User) -> str:
    """Return why the user cannot take this membership, or "".

    A person has one membership in a course. Only a student who joined by the code may swap theirs for a listed one.
    """
    held = membership.course.memberships.filter(user=user).first()
    if held and not (held.is_unlisted and membership.role == Role.STUDENT):
        return _("%(name)s already has a place in this course, and cannot take a second.") % {"name": user}
    return ""


@transaction.atomic
def assign_membership(membership: Membership, user: User) -> None:
    course, placeholder = membership.course, membership.user
    lock_course(course.pk)
    if not course.memberships.waiting().filter(pk=membership.pk).exists():
        raise NotAllowed(_("The place of %(name)s has already been taken.") % {"name": placeholder})
    if reason := reason_to_refuse(membership, user):
        raise NotAllowed(reason)
    Invitation.objects.filter(membership=membership).delete()
    course.join_requests.filter(user=user).delete()
    try:
        if held := course.memberships.filter(user=user).first():
            _replace(held, membership)
        _replace(placeholder, user)
    except IntegrityError as error:
        raise NotAllowed(
            _("%(name)s and this place share a task or both have an extension, so they cannot be merged.")
            % {"name": user}
        ) from error
    if held:
        memberships_merged.send(Membership, course=course, user=user)
    _grant(membership, user)


def _use_up(invitation: Invitation) -> None:
    lock_course(invitation.membership.course.pk)
    get_object_or_404(Invitation.objects.valid(), token=invitation.token).delete()


def _grant(membership: Membership, user: User) -> None:
    if membership.role == Role.INSTRUCTOR:
        User.objects.filter(pk=user.pk).update(may_create_courses=True)


def _replace(old: models.Model, new: models.Model) -> None:
    """Repoint every foreign key and many-to-many row from `old` to `new`, in all apps, and delete `old`."""
    for relation in old._meta.get_fields(include_hidden=True):
        if isinstance(relation, models.ManyToOneRel):
            name = relation.field.name
            relation.field.model._base_manager.filter(**{name: old}).update(**{name: new})
    type(old)._base_manager.filter(pk=old.pk).delete()
