"""Join a course by its code. Only an instructor can match a person who joins this way to the class list."""

import re
import secrets
from collections import Counter
from typing import NamedTuple

from django.db import transaction
from django.utils.translation import gettext as _

from accounts.models import User
from accounts.names import album_key, folded_name

from .claims import assign_membership
from .errors import NotAllowed
from .locks import lock_course
from .models import Course, JoinRequest, Membership, Role

# The code is read off a slide, so it has no 0, O, 1, I or L.
ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"


def renew_code(course: Course) -> None:
    course.code = "-".join("".join(secrets.choice(ALPHABET) for _letter in range(5)) for _half in range(2))
    course.save(update_fields=["code"])


def revoke_code(course: Course) -> None:
    course.code = None
    course.save(update_fields=["code"])


def course_with_code(typed: str) -> Course | None:
    letters = re.sub("[^0-9A-Z]", "", typed.upper())
    return Course.objects.filter(code=f"{letters[:5]}-{letters[5:]}").first()


def _marks(user: User, email: str, student_number: str) -> set[tuple[str, str]]:
    marks = {
        "name": folded_name(user.last_name),
        "email": email.lower(),
        "number": album_key(student_number),
    }
    return {(kind, mark) for kind, mark in marks.items() if mark}


class WaitingList:
    def __init__(self, course: Course) -> None:
        self.memberships = list(course.memberships.waiting().filter(role=Role.STUDENT).select_related("user"))
        self._marks = [
            _marks(membership.user, membership.email, membership.student_number)
            for membership in self.memberships
        ]

    def resembling(self, user: User, student_number: str) -> list[Membership]:
        """Return the unclaimed memberships with the same surname, address or album number, the most alike first."""
        own = _marks(user, user.email, student_number)
        shared = {
            membership: len(own & marks)
            for membership, marks in zip(self.memberships, self._marks, strict=True)
        }
        return sorted(filter(shared.get, shared), key=lambda membership: -shared[membership])


@transaction.atomic
def join(course: Course, user: User, student_number: str) -> bool:
    """Add the user to the course.

    Return False if they may be on the class list, and so must wait for an instructor.
    """
    lock_course(course.pk)
    if held := course.memberships.filter(user=user).first():
        if held.role == Role.REMOVED:
            raise NotAllowed(_("You were removed from this course. Only its instructor can bring you back."))
        return True
    request, created = course.join_requests.update_or_create(
        user=user, defaults={"student_number": student_number}
    )
    if not created or WaitingList(course).resembling(user, student_number):
        return False
    admit(request, None)
    return True


@transaction.atomic
def admit(request: JoinRequest, membership: Membership | None) -> None:
    """Admit the applicant to a membership from the class list, or to a new one."""
    if membership:
        assign_membership(membership, request.user)
        return
    details = {"email": request.user.email, "student_number": request.student_number, "came_by_code": True}
    request.course.memberships.get_or_create(user=request.user, defaults=details)
    request.delete()


class Applicant(NamedTuple):
    request: JoinRequest
    memberships: list[Membership]
    suggested: Membership | None


def applicants(course: Course) -> list[Applicant]:
    """List the pending requests.

    A match is suggested only if the whole name agrees and no other applicant fits it best.
    """
    waiting = WaitingList(course)
    requests = course.join_requests.select_related("user")
    alike = {request: waiting.resembling(request.user, request.student_number) for request in requests}
    claims = Counter(memberships[0] for memberships in alike.values() if memberships)

    def suggestion(user: User, memberships: list[Membership]) -> Membership | None:
        namesakes = [
            membership
            for membership in memberships
            if folded_name(str(membership.user)) == folded_name(str(user))
        ]
        return (
            memberships[0]
            if memberships and namesakes == memberships[:1] and claims[memberships[0]] == 1
            else None
        )

    return [
        Applicant(request, memberships, suggestion(request.user, memberships))
        for request, memberships in alike.items()
    ]
