"""Check for the system packages that pip cannot install.

As root on Debian or Ubuntu they are installed; elsewhere the command is printed.
"""

import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Sequence
from ctypes.util import find_library
from dataclasses import dataclass
from pathlib import Path

from operations.locks import file_lock

# It opens a page several times faster than the full browser, which builds its windows again for each test.
HEADLESS_SHELL = "chromium-headless-shell"


@dataclass(frozen=True)
class Package:
    find: Callable[[], str | None]
    apt: str
    dnf: str
    brew: str


def find_chromium() -> str | None:
    names = (
        os.environ.get("CHROMIUM", HEADLESS_SHELL),
        "chromium",
        "chromium-browser",
        "google-chrome",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    )
    return next(filter(None, map(shutil.which, names)), None)


def find_postgres() -> str | None:
    """Return the path of the server's `initdb`.

    It may be off PATH, and one with no server beside it is skipped.
    """
    folders = [
        *map(Path, os.get_exec_path()),
        *sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True),
        *sorted(Path("/opt/homebrew/opt").glob("postgresql*/bin"), reverse=True),
        *sorted(Path("/usr/local/opt").glob("postgresql*/bin"), reverse=True),
    ]
    with_server = (folder for folder in folders if shutil.which("postgres", path=folder))
    return next(filter(None, (shutil.which("initdb", path=folder) for folder in with_server)), None)


FOR_PDF = (
    Package(lambda: find_library("pango-1.0"), "libpango-1.0-0", "pango", "pango"),
    Package(lambda: find_library("pangoft2-1.0"), "libpangoft2-1.0-0", "pango", "pango"),
    Package(lambda: find_library("harfbuzz-subset"), "libharfbuzz-subset0", "harfbuzz", "harfbuzz"),
)
FOR_TESTS = (
    *FOR_PDF,
    Package(find_chromium, "chromium", "chromium", "google-chrome"),
    Package(find_postgres, "postgresql", "postgresql-server", "postgresql@17"),
    Package(lambda: shutil.which("pdftotext"), "poppler-utils", "poppler-utils", "poppler"),
    Package(lambda: shutil.which("ps"), "procps", "procps-ng", "procps"),
)


def require(packages: Sequence[Package]) -> None:
    if sys.platform == "darwin":
        # Homebrew's libraries are not on the default search path.
        os.environ.setdefault("DYLD_FALLBACK_LIBRARY_PATH", "/opt/homebrew/lib:/usr/local/lib:/usr/lib")
    if _missing(packages) and os.geteuid() == 0 and shutil.which("apt-get"):
        with file_lock(Path(__file__)):
            if missing := _missing(packages):
                _install([package.apt for package in missing])
    if missing := _missing(packages):
        sys.exit(
            "Some system packages are missing. Install them, then try again:\n"
            f"  Debian, Ubuntu:  sudo apt-get install {' '.join(sorted({p.apt for p in missing}))}\n"
            f"  Fedora:          sudo dnf install {' '.join(sorted({p.dnf for p in missing}))}\n"
            f"  macOS:           brew install {' '.join(sorted({p.brew for p in missing}))}"
        )


def _missing(packages: Sequence[Package]) -> list[Package]:
    return [package for package in packages if not package.find()]


def _install(names: list[str]) -> None:
    sys.stderr.write(f"Installing {', '.join(names)}…\n")
    for arguments in (["update"], ["install", "--yes", "--no-install-recommends", *names]):
        subprocess.run(
            ["apt-get", "-qq", "-o", "DPkg::Lock::Timeout=300", *arguments],
            env={**os.environ, "DEBIAN_FRONTEND": "noninteractive"},
            stdin=subprocess.DEVNULL,
            stdout=sys.stderr,
            check=False,
        )


def _prefer_headless_shell() -> None:
    """Install it where apt has it. The tests also run without it."""
    if shutil.which(HEADLESS_SHELL) or os.geteuid() != 0 or not shutil.which("apt-cache"):
        return
    if subprocess.run(["apt-cache", "show", HEADLESS_SHELL], capture_output=True).returncode == 0:
        _install([HEADLESS_SHELL])


if __name__ == "__main__":
    require(FOR_TESTS)
    _prefer_headless_shell()
