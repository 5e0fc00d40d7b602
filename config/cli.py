"""The entry point of `./run`, `manage.py` and `pitchline`. It sets up what a command needs, then calls Django."""

import os
import sys
from importlib import import_module

import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line

from config.settings import paths
from operations import system_packages
from operations.database import migrate_if_needed

WITHOUT_DATA = {"calc", "translations", "help", "version", "-h", "--help", "--version"}
# These commands read the database as it is, or migrate it themselves.
WITHOUT_MIGRATING = {
    "backup",
    "restore",
    "check",
    "makemigrations",
    "migrate",
    "serve",
    "showmigrations",
    "sqlmigrate",
}


def main() -> None:
    arguments = sys.argv[1:] or ["serve"]
    command = arguments[0]
    uses_data = command not in WITHOUT_DATA and not (
        command in ("import_roster", "import_tasks") and "--preview" in arguments
    )

    # One of the two is enough, so that a half-configured server is refused and not opened to demo users.
    production = uses_data and ("SECRET_KEY" in os.environ or "ALLOWED_HOSTS" in os.environ)
    module = "config.settings.production" if production else "config.settings.local"
    os.environ["DJANGO_SETTINGS_MODULE"] = module
    try:
        import_module(module)
    except ImproperlyConfigured as error:
        sys.exit(str(error))

    if not paths.INSTALLED:
        # A wheel has its translations compiled, and has no `scripts`.
        from scripts.translations.compiler import compile_if_stale

        compile_if_stale(paths.ASSETS_DIR)
    if uses_data or any(argument.startswith("--pdf") for argument in arguments):
        system_packages.require(system_packages.FOR_PDF)
    if uses_data and "sqlite" in settings.DATABASES["default"]["ENGINE"]:
        paths.create_data_dir()
    if uses_data and not production and command not in WITHOUT_MIGRATING:
        django.setup()
        migrate_if_needed()

    execute_from_command_line([sys.argv[0], *arguments])
