"""Rate limits on guessing passwords, codes and links. A whole lab may share one address, so its limit is high."""

from django.conf import settings
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from .clients import client_address, known_browser
from .models import User
from .rate_limits import Allowance, RateLimit

_PASSWORDS = _("Too many wrong passwords have been tried.")
PASSWORDS_FROM_ONE_CLIENT = RateLimit("passwords from one place", 10, 5, _PASSWORDS)
PASSWORDS_OF_ACCOUNT = RateLimit("passwords of an account", 50, 5, _PASSWORDS)
PASSWORDS_OF_ADDRESS = RateLimit("passwords of an address", 500, 5, _PASSWORDS)

_CODES = _("Too many wrong codes or links have been tried.")
CODES_OF_VISITOR = RateLimit("codes of a visitor", 15, 5, _CODES)
CODES_OF_ADDRESS = RateLimit("codes of an address", 500, 5, _CODES)

_RESETS = _("Too many links have been asked for. Those already sent still work.")
RESETS_OF_MAILBOX = RateLimit("resets of a mailbox", 3, 15, _RESETS)
RESETS_OF_ADDRESS = RateLimit("resets of an address", 200, 15, _RESETS)


def password_allowances(request: HttpRequest, name: str, owner: User | None) -> list[Allowance]:
    """Return the limits on a sign-in.

    Unknown names are counted too, so a refusal does not reveal who has an account.
    """
    if owner and (browser := known_browser(request, owner.pk)):
        # A known browser has its own limit, so a stranger cannot lock its user out.
        return [PASSWORDS_FROM_ONE_CLIENT.of(browser)]
    account, address = owner.pk if owner else name.casefold(), client_address(request)
    return [
        PASSWORDS_FROM_ONE_CLIENT.of(account, address),
        PASSWORDS_OF_ACCOUNT.of(account),
        PASSWORDS_OF_ADDRESS.of(address),
    ]


def code_allowances(request: HttpRequest) -> list[Allowance]:
    """Return the limits on course codes and links. A visitor who drops the cookie still meets the address's limit."""
    if request.user.is_authenticated:
        return [CODES_OF_VISITOR.of(request.user.pk)]
    address, browser = client_address(request), request.COOKIES.get(settings.CSRF_COOKIE_NAME)
    return [*([CODES_OF_VISITOR.of(address, browser)] if browser else []), CODES_OF_ADDRESS.of(address)]


def reset_allowances(request: HttpRequest, email: str) -> list[Allowance]:
    return [RESETS_OF_MAILBOX.of(email.casefold()), RESETS_OF_ADDRESS.of(client_address(request))]
