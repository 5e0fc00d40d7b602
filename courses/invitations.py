"""Create invitation links for members who have no account yet, and mail them."""

import logging
import secrets
from collections.abc import Iterable
from datetime import timedelta
from smtplib import SMTPRecipientsRefused

from django.conf import settings
from django.core.mail import send_mail
from django.db import transaction
from django.db.models import Q, QuerySet
from django.template.loader import render_to_string
from django.utils import timezone, translation
from django.utils.translation import gettext as _
from django_tasks import task

from operations.worker.tasks import on_failure

from .locks import lock_course
from .models import Course, Invitation, MailState, Membership

LIFETIME = timedelta(days=30)

logger = logging.getLogger(__name__)


def uninvited(course: Course) -> QuerySet[Membership]:
    """Return the unclaimed memberships that have no valid link, or whose mail failed or was never queued."""
    due = Q(invitation=None) | Q(invitation__expires_at__lte=timezone.now())
    if settings.SENDS_MAIL:
        due |= Q(invitation__mail_state__in=["", MailState.FAILED]) & ~Q(email="")
    return course.memberships.waiting().filter(due)


@transaction.atomic
def invite(course: Course, memberships: Iterable[Membership], site: str) -> int:
    """Give each membership a new link, which replaces its old one. Return the number of links."""
    lock_course(course.pk)
    invitations = [
        Invitation(
            membership=membership,
            token=secrets.token_urlsafe(24),
            expires_at=timezone.now() + LIFETIME,
            mail_state=MailState.QUEUED if settings.SENDS_MAIL and membership.email else "",
        )
        for membership in memberships
    ]
    Invitation.objects.bulk_create(
        invitations,
        update_conflicts=True,
        unique_fields=["membership"],
        update_fields=["token", "expires_at", "mail_state"],
    )
    if any(invitation.mail_state for invitation in invitations):
        mail_invitations.enqueue(course.pk, site, translation.get_language())
    return len(invitations)


@task()
def mail_invitations(course_id: int, site: str, language: str) -> None:
    queued = Invitation.objects.filter(membership__course=course_id, mail_state=MailState.QUEUED)
    for invitation in queued.select_related("membership__course", "membership__user"):
        this = queued.filter(token=invitation.token)
        if not this.exists():
            continue
        try:
            with translation.override(language):
                _mail(invitation, site)
        except (SMTPRecipientsRefused, ValueError):
            this.update(mail_state=MailState.FAILED)
        except OSError:
            # The server is at fault, and waiting for it once for each student would hold up the PDFs.
            logger.exception("Invitations could not be mailed")
            queued.update(mail_state=MailState.FAILED)
            return
        else:
            this.update(mail_state=MailState.SENT)


@on_failure(mail_invitations)
def _report_unsent(course_id: int, *_arguments: str) -> None:
    queued = Invitation.objects.filter(membership__course=course_id, mail_state=MailState.QUEUED)
    queued.update(mail_state=MailState.FAILED)


def _mail(invitation: Invitation, site: str) -> None:
    membership = invitation.membership
    subject = _("Invitation to %(course)s") % {"course": membership.course}
    link = site.rstrip("/") + invitation.get_absolute_url()
    with timezone.override(membership.course.zone):
        text = render_to_string("courses/invitation_mail.txt", {"invitation": invitation, "link": link})
    send_mail(" ".join(subject.split()), text, None, [membership.email])
