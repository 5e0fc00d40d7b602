from functools import partial
from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.core.exceptions import ValidationError
from django.http import HttpRequest

from accounts.models import User
from accounts.names import find_account

from .guessing_limits import password_allowances
from .rate_limits import RateLimitExceeded, limited_lookup


class EmailOrUsernameBackend(ModelBackend):
    def authenticate(
        self,
        request: HttpRequest | None,
        username: str | None = None,
        password: str | None = None,
        **kwargs: Any,
    ) -> User | None:
        """Check a password under the rate limits.

        Every sign-in form uses this, and shows a refusal as its own error.
        """
        name = username or ""
        owner = find_account(name)
        check = partial(super().authenticate, request, owner.username if owner else name, password, **kwargs)
        try:
            return limited_lookup(password_allowances(request, name, owner), check) if request else check()
        except RateLimitExceeded as refusal:
            raise ValidationError(refusal.message, code="too_often") from refusal

    def user_can_authenticate(self, user: object) -> bool:
        """Django asks this at sign-in and again at each request, so it ends existing sessions too."""
        return isinstance(user, User) and user.may_sign_in
