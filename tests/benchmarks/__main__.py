"""Run the named benchmarks, or the usual ones, and print their figures as one line of JSON."""

import argparse
import json
import os
import tempfile
from importlib import import_module

import django

from config.settings.secret_key import stored_secret_key

from .timing import Figures, say

# Each is a module of this package with `run() -> Figures`.
USUAL = (
    "formulas",
    "recheck",
    "tables",
    "marking",
    "submitting",
    "pdf",
    "graded_pdf",
    "completion",
    "deadline",
    "laptop",
    "growth",
)
BENCHMARKS = (*USUAL, "whole_export")


def main() -> None:
    parser = argparse.ArgumentParser(prog="./test benchmark", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(BENCHMARKS))
    names = parser.parse_args().names or USUAL
    if unknown := [name for name in names if name not in BENCHMARKS]:
        parser.error(f"no benchmark is called {', '.join(unknown)}; choose from {', '.join(BENCHMARKS)}")

    figures: Figures = {}
    with tempfile.TemporaryDirectory(prefix="pitchline-benchmark-") as data_dir:
        set_up(data_dir)
        for name in names:
            say(f"{name}:")
            measured = import_module(f"{__package__}.{name}").run()
            for key, value in measured.items():
                say(f"  {key} = {value}")
            figures |= measured
    print(json.dumps(figures))


def set_up(data_dir: str) -> None:
    # Through the environment, so that a benchmark's child processes get the same database.
    os.environ.update(
        DJANGO_SETTINGS_MODULE="tests.benchmarks.settings",
        PITCHLINE_DATA_DIR=data_dir,
        PITCHLINE_DEBUG="false",
        DATABASE_URL="",
        ALLOWED_HOSTS="testserver",
    )
    # The key that `./run` would use, so that a session made here is good there too.
    os.environ["SECRET_KEY"] = stored_secret_key()
    django.setup()
    from operations.database import migrate_if_needed

    migrate_if_needed()


if __name__ == "__main__":
    main()
