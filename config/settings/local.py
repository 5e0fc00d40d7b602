"""Local mode: one computer, no configuration, demo users."""

from django.utils.functional import lazy

from config.settings.base import *  # noqa: F403
from config.settings.secret_key import stored_secret_key

LOCAL_MODE = True

# The key is lazy, so that a command that signs nothing, such as calc, writes nothing to disk.
SECRET_KEY = lazy(stored_secret_key, str)()

ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]"]

# An edited style sheet or script shows at the next reload.
WHITENOISE_AUTOREFRESH = True
WHITENOISE_MAX_AGE = 0
