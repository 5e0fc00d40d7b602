"""Links that set a password. Only the account's mailbox and the administrator ever get one."""

from django.conf import settings
from django.contrib.auth.tokens import default_token_generator
from django.core.mail import send_mail
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import translation
from django.utils.http import urlsafe_base64_encode
from django.utils.translation import gettext as _
from django_tasks import task

from .models import User


def reset_link(user: User, site: str) -> str:
    arguments = [urlsafe_base64_encode(str(user.pk).encode()), default_token_generator.make_token(user)]
    return site.rstrip("/") + reverse("password_reset_confirm", args=arguments)


def configured_site() -> str:
    """Return the site's address from the settings, for commands, which have no request to take it from."""
    if settings.LOCAL_MODE:
        return f"http://127.0.0.1:{settings.LOCAL_PORT}"
    return f"{'https' if settings.SECURE_SSL_REDIRECT else 'http'}://{settings.ALLOWED_HOSTS[0].lstrip('.')}"


# The mail goes ahead of every PDF, because it takes a moment and someone is locked out until it comes.
@task(priority=50)
def mail_reset_link(email: str, site: str, language: str) -> None:
    """The account is looked up here, so that the page's reply tells nothing about who has one."""
    user = User.objects.filter(email__iexact=email).first()
    if user and user.may_sign_in and not user.is_demo:
        with translation.override(language):
            text = render_to_string("accounts/reset_mail.txt", {"link": reset_link(user, site)})
            send_mail(_("A new password for Pitchline"), text, None, [user.email])
