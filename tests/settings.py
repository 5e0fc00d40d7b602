"""Local mode in English, on a database of its own."""

import os
import tempfile
from pathlib import Path

from config.settings.base import ASSETS_DIR, sqlite
from config.settings.local import *  # noqa: F403
from scripts.translations.compiler import compile_if_stale

# Here, because Django may read the translations before any conftest.py runs.
compile_if_stale(ASSETS_DIR)

SECRET_KEY = "only-for-tests"
LANGUAGE_CODE = "en"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]

# A real file, because threads and the live server each need a connection of their own.
_file = Path(tempfile.gettempdir()) / f"pitchline-test-{os.getpid()}.sqlite3"
DATABASES = {"default": {**sqlite(_file), "TEST": {"NAME": str(_file)}}}
