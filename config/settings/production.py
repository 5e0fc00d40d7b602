"""Production: behind a proxy that ends HTTPS, configured by the environment."""

from django.core.exceptions import ImproperlyConfigured

from config.settings.base import *  # noqa: F403
from config.settings.base import env

# env.str would take a key that begins with "$" for the name of another variable.
SECRET_KEY = env.ENVIRON.get("SECRET_KEY", "").strip()
ALLOWED_HOSTS = [host.strip() for host in env.list("ALLOWED_HOSTS", default=[]) if host.strip()]

_required = {"SECRET_KEY": SECRET_KEY, "ALLOWED_HOSTS": ALLOWED_HOSTS}
if _missing := [name for name, value in _required.items() if not value]:
    raise ImproperlyConfigured(
        f"Pitchline will not start in production without {' and '.join(_missing)} in the environment. "
        "See docs/administrators.md. To try it on this computer, run ./run or pitchline with neither set."
    )

DEBUG = False

if env.bool("HTTPS", default=True):
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = True
    SECURE_HSTS_SECONDS = env.int("HSTS_SECONDS", default=365 * 24 * 60 * 60)
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
