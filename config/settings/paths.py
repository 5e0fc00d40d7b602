"""Where Pitchline's own files and its data are, in a checkout and when installed."""

import os
from pathlib import Path

from platformdirs import user_data_path

_PACKAGE = Path(__file__).resolve().parent.parent

# The wheel carries templates/, static/, fixtures/ and locale/ in config/assets/.
INSTALLED = (_PACKAGE / "assets").is_dir()
ASSETS_DIR = _PACKAGE / "assets" if INSTALLED else _PACKAGE.parent


def data_dir() -> Path:
    if chosen := os.environ.get("PITCHLINE_DATA_DIR"):
        return Path(chosen).expanduser().resolve()
    return user_data_path("pitchline") if INSTALLED else ASSETS_DIR / ".data"


def create_data_dir() -> Path:
    directory = data_dir()
    directory.mkdir(mode=0o700, parents=True, exist_ok=True)
    return directory
