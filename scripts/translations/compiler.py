"""Merge all catalogues into the one file that Django reads. The wheel's build uses this without Django."""

import os
from pathlib import Path


def compile_if_stale(root: Path) -> None:
    folder = root / "locale" / "pl"
    target = folder / "LC_MESSAGES" / "django.mo"
    target.parent.mkdir(parents=True, exist_ok=True)
    # A folder's time changes when a catalogue in it is removed.
    watched = [folder, *(path for path in folder.rglob("*") if target.parent not in (path, path.parent))]
    newest = max(path.stat().st_mtime_ns for path in watched)
    if target.exists() and target.stat().st_mtime_ns == newest:
        return

    draft = target.with_suffix(f".{os.getpid()}")
    _compile(root, draft)
    os.utime(draft, ns=(newest, newest))
    draft.replace(target)


def _compile(root: Path, target: Path) -> None:
    # Babel is imported late, because every command checks for staleness and few need to compile.
    from babel.messages import Catalog
    from babel.messages.mofile import write_mo

    from .catalogues import is_translated, read_catalogues

    merged = Catalog(locale="pl", fuzzy=False)
    for catalogue in read_catalogues(root).values():
        for message in filter(is_translated, catalogue.values()):
            merged[message.id] = message
    with target.open("wb") as file:
        write_mo(file, merged)
