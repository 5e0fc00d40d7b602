"""Count how often something is done, in the database, so that a limit holds across hosts.

django-axes counts only sign-ins. This one counter also serves links, course codes and slow work.
"""

import math
from collections.abc import Callable
from datetime import timedelta
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from django.db.models import F, QuerySet
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from .models import RateCounter

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

T = TypeVar("T")


class RateLimitExceeded(Exception):
    def __init__(self, reason: "StrOrPromise", seconds: int) -> None:
        self.seconds = seconds
        wait = _("Try again in {minutes} min.").format(minutes=math.ceil(seconds / 60))
        self.message = f"{reason} {wait}"
        super().__init__(self.message)


class RateLimit(NamedTuple):
    name: str
    most: int
    minutes: int
    """The window starts at the first use. Refused attempts do not prolong it."""
    reason: "StrOrPromise"

    def of(self, *subject: object) -> "Allowance":
        return Allowance(self, salted_hmac(self.name, ascii(subject), algorithm="sha256").hexdigest())


class Allowance(NamedTuple):
    limit: RateLimit
    key: str

    @property
    def _counter(self) -> QuerySet[RateCounter]:
        return RateCounter.objects.filter(key=self.key)

    def spend(self) -> int:
        """Count one use and return how many are left.

        One SQL statement tests and counts, so parallel requests are safe.
        """
        now = timezone.now()
        fresh = RateCounter(self.key, ends_at=now + timedelta(minutes=self.limit.minutes))
        self._counter.filter(ends_at__lte=now).update(spent=0, ends_at=fresh.ends_at)
        RateCounter.objects.bulk_create([fresh], ignore_conflicts=True)
        granted = self._counter.filter(spent__lt=self.limit.most).update(spent=F("spent") + 1)
        counter = self._counter.get()
        if not granted:
            raise RateLimitExceeded(self.limit.reason, math.ceil((counter.ends_at - now).total_seconds()))
        return max(self.limit.most - counter.spent, 0)

    def charge(self, amount: int) -> None:
        self._counter.update(spent=F("spent") + amount)

    def refund(self) -> None:
        self._counter.filter(spent__gt=0).update(spent=F("spent") - 1)


def spend_all(allowances: list[Allowance]) -> None:
    """Count one use of each allowance, or of none if one refuses, so that a refused request uses up no shared
    limit.
    """
    RateCounter.objects.filter(ends_at__lt=timezone.now() - timedelta(hours=1)).delete()
    for position, allowance in enumerate(allowances):
        try:
            allowance.spend()
        except RateLimitExceeded:
            refund_all(allowances[:position])
            raise


def refund_all(allowances: list[Allowance]) -> None:
    for allowance in allowances:
        allowance.refund()


def limited_lookup(allowances: list[Allowance], look_up: Callable[[], T]) -> T:
    """Run a look-up and count it only if it finds nothing.

    Once the limit is reached, a right guess is refused too.
    """
    spend_all(allowances)
    if found := look_up():
        refund_all(allowances)
    return found
