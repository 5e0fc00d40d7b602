"""Production settings. Local mode looks for static files at every request, which would pad the floor."""

from config.settings.base import ASSETS_DIR
from config.settings.production import *  # noqa: F403
from scripts.translations.compiler import compile_if_stale

compile_if_stale(ASSETS_DIR)

ROOT_URLCONF = "tests.benchmarks.urls"
