"""Mail a person their unread news, gathered into one message that names no grade and quotes no comment."""

import logging
from datetime import timedelta
from smtplib import SMTPDataError, SMTPRecipientsRefused

from django.conf import settings
from django.core.mail import EmailMessage
from django.db import transaction
from django.db.models import Max
from django.template.loader import render_to_string
from django.utils import timezone, translation
from django.utils.translation import gettext as _
from django_tasks import task

from accounts.models import User
from accounts.password_reset import configured_site
from operations.worker.tasks import on_failure
from projects.models.news import NewsItem

from .reading import current_news, without_repeats

# A consultation's comments and its sign-off come within a minute, and should make one message.
GATHERING = timedelta(minutes=1)
BETWEEN_MAILS = timedelta(hours=1)
GIVE_UP_AFTER = timedelta(days=1)
# A slow mail server must not hold up the PDFs, or take a task past the worker's time limit.
PEOPLE_IN_A_TASK = 25

logger = logging.getLogger(__name__)


def queue_mail(user_ids: list[int], delay: timedelta = GATHERING) -> None:
    mail_news.using(run_after=timezone.now() + delay).enqueue(user_ids)


@task(priority=-10)
def mail_news(user_ids: list[int]) -> None:
    now, later = user_ids[:PEOPLE_IN_A_TASK], user_ids[PEOPLE_IN_A_TASK:]
    try:
        for user in User.objects.filter(pk__in=now):
            _mail(user)
    except OSError:
        logger.exception("News could not be mailed")
        waiting = NewsItem.objects.filter(user__in=user_ids, awaits_mail=True)
        waiting.filter(created_at__lt=timezone.now() - GIVE_UP_AFTER).update(awaits_mail=False)
        if waiting.exists():
            queue_mail(user_ids, BETWEEN_MAILS)
    else:
        if later:
            mail_news.enqueue(later)


@on_failure(mail_news)
def _give_up(user_ids: list[int]) -> None:
    NewsItem.objects.filter(user__in=user_ids).update(awaits_mail=False)


def _mail(user: User) -> None:
    items = _claim_news(user)
    if not items:
        return
    claimed = NewsItem.objects.filter(pk__in=[item.pk for item in items])
    try:
        with translation.override(user.language or settings.LANGUAGE_CODE):
            _message(user, without_repeats(items)).send()
    except (SMTPRecipientsRefused, SMTPDataError, ValueError):
        # The fault is in this address or message, so trying again would not help.
        logger.warning("News could not be mailed to user %s", user.pk)
        claimed.update(mailed_at=None)
    except OSError:
        claimed.update(awaits_mail=True, mailed_at=None)
        raise


@transaction.atomic
def _claim_news(user: User) -> list[NewsItem]:
    """Return what to mail now. It is marked before it is sent, so that a task that runs twice mails it once."""
    waiting = user.news.filter(awaits_mail=True)
    ids = list(waiting.select_for_update().values_list("pk", flat=True))
    is_wanted = settings.SENDS_MAIL and user.wants_mail and user.can_get_mail
    items = list(current_news(user).filter(pk__in=ids, is_read=False)) if is_wanted else []
    last_mail = user.news.aggregate(last=Max("mailed_at"))["last"]
    if items and last_mail and (wait := last_mail + BETWEEN_MAILS - timezone.now()) > timedelta():
        queue_mail([user.pk], wait)
        return []
    waiting.filter(pk__in=ids).update(awaits_mail=False)
    user.news.filter(pk__in=[item.pk for item in items]).update(mailed_at=timezone.now())
    return items


def _message(user: User, items: list[NewsItem]) -> EmailMessage:
    subject = str(items[0]) if len(items) == 1 else _("News about your work")
    return EmailMessage(
        " ".join(f"Pitchline: {subject}".split()),
        render_to_string("projects/news/mail.txt", {"items": items, "site": configured_site()}),
        to=[user.email],
        headers={"Auto-Submitted": "auto-generated"},
    )
