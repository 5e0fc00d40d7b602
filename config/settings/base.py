"""Settings shared by every mode. docs/administrators.md lists the environment variables."""

from typing import Any

import environ
from csp.constants import NONE, SELF
from django.core.exceptions import ImproperlyConfigured

from config.settings import paths

env = environ.Env()

ASSETS_DIR = paths.ASSETS_DIR
DATA_DIR = paths.data_dir()

DEBUG = env.bool("PITCHLINE_DEBUG", default=False)
LOCAL_MODE = False
# The serve command sets this for its worker, whose mail links to the site.
LOCAL_PORT = env.int("PITCHLINE_LOCAL_PORT", default=8000)

INSTALLED_APPS = [
    # This app has no models, but released backups name its migrations.
    "config",
    "operations",
    "calculations",
    "accounts",
    "courses",
    "projects",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django_htmx",
    "django_tasks",
    "django_tasks_db",
]

MIDDLEWARE = [
    "operations.health.health_middleware",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "accounts.middleware.SharedComputerMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "accounts.middleware.LimitsMiddleware",
    "projects.access.middleware.ClosedPracticeMiddleware",
]

ROOT_URLCONF = "config.urls"

# With no `loaders` option Django wraps its loaders in the cached one.
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.i18n",
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    },
]


def sqlite(path: object) -> dict[str, Any]:
    return {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": str(path),
        "OPTIONS": {
            # A transaction waits for the write lock when it begins. A deferred one would fail half-way instead.
            "transaction_mode": "IMMEDIATE",
            "timeout": 30,
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=NORMAL",
        },
    }


_database = env.db() if env.str("DATABASE_URL", default="") else sqlite(DATA_DIR / "pitchline.sqlite3")
if "postgresql" in _database["ENGINE"]:
    # A database host that has vanished gives an error within seconds, not a request that hangs.
    _timeouts = {
        "connect_timeout": 5,
        "keepalives_idle": 10,
        "keepalives_interval": 5,
        "tcp_user_timeout": 20_000,
    }
    _database["OPTIONS"] = _timeouts | _database.get("OPTIONS", {})
DATABASES = {"default": {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True, **_database}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

TASKS = {"default": {"BACKEND": "django_tasks_db.DatabaseBackend"}}
# A queued task is stored with its function's dotted path, so a function that moves needs a line here.
RENAMED_TASKS = {
    "accounts.resetting.mail_reset_link": "accounts.password_reset.mail_reset_link",
    "courses.inviting.mail_invitations": "courses.invitations.mail_invitations",
    "projects.assigning.handing_out.catch_up": "projects.assignments.handout.hand_out_to_latecomers",
    "projects.assigning.proving.prove": "projects.assignments.feasibility.run_feasibility_check",
    "projects.by_hand.settings.refresh_progress": "projects.progress.refresh_progress",
    "projects.documents.make_document": "projects.documents.pdfs.make_document",
}
WORKER_TIMEOUT = env.float("WORKER_TIMEOUT", default=30)
WORKER_MEMORY_MB = env.int("WORKER_MEMORY_MB", default=300)
TASK_TIMEOUT = env.float("TASK_TIMEOUT", default=600)

SENDS_MAIL = bool(env.str("EMAIL_URL", default=""))
if SENDS_MAIL:
    vars().update(env.email())
    EMAIL_TIMEOUT = 20
    DEFAULT_FROM_EMAIL = env.str("EMAIL_FROM", default="")
    if not DEFAULT_FROM_EMAIL:
        raise ImproperlyConfigured("EMAIL_URL needs a sender in EMAIL_FROM. See docs/administrators.md.")

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["accounts.backends.EmailOrUsernameBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.UserAttributeSimilarityValidator"},
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
]
LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "home"
LOGOUT_REDIRECT_URL = "login"

# On a shared computer, closing the browser is how many people sign out.
SESSION_EXPIRE_AT_BROWSER_CLOSE = True
PROXY_COUNT = env.int("PROXY_COUNT", default=0)
if PROXY_COUNT < 0:
    raise ImproperlyConfigured("PROXY_COUNT cannot be negative. See docs/administrators.md.")
# This allows ten drawings of 20 MB and their form.
LARGEST_REQUEST = 201 * 2**20

CSRF_FAILURE_VIEW = "projects.autosave.views.csrf_failure"
# A form of grades has a few fields for each student of a large course.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
        "object-src": [NONE],
    },
}

LANGUAGE_CODE = "pl"
LANGUAGES = [("pl", "Polski"), ("en", "English")]
FORMAT_MODULE_PATH = "config.formats"
LANGUAGE_COOKIE_AGE = 365 * 24 * 60 * 60
LANGUAGE_COOKIE_SAMESITE = "Lax"
LOCALE_PATHS = [ASSETS_DIR / "locale"]
TIME_ZONE = env.str("TIME_ZONE", default="Europe/Warsaw")

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS_DIR / "static"]
# Files are served from where they lie, so there is no collectstatic step to forget.
WHITENOISE_USE_FINDERS = True

FIXTURE_DIRS = [ASSETS_DIR / "fixtures"]

# Django's default prints nothing once DEBUG is off, not even the traceback of a 500.
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain", "level": "WARNING"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {"django": {"handlers": [], "level": "WARNING"}},
}
