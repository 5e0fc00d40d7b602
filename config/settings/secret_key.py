"""The secret key of local mode, generated once and kept in the data directory."""

import secrets
import tempfile
from contextlib import suppress
from functools import cache

from config.settings.paths import create_data_dir


@cache
def stored_secret_key() -> str:
    path = create_data_dir() / "secret-key"
    if not path.exists():
        with tempfile.NamedTemporaryFile("w", dir=path.parent) as draft, suppress(FileExistsError):
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            # Creating a hard link is atomic and never overwrites, so processes that start together agree on one key.
            path.hardlink_to(draft.name)
    return path.read_text().strip()
