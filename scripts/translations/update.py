"""Update the catalogues from the source."""

from itertools import chain
from pathlib import Path

from babel.messages import Message

from .catalogues import by_key, is_translated, read_catalogues, write_catalogue
from .compiler import compile_if_stale
from .extraction import extract_messages, sources_by_area


def update_areas(root: Path, names: list[str]) -> dict[str, int]:
    """Update the named areas and those inside them, or all. Return each one's count of untranslated messages."""
    known = sorted({*sources_by_area(root), *read_catalogues(root)})
    inside = {name: [area for area in known if f"{area}/".startswith(f"{name}/")] for name in names}
    if unknown := [name for name in names if not inside[name]]:
        raise LookupError(f"No such area: {', '.join(unknown)}. The areas are {', '.join(known)}.")
    areas = chain.from_iterable(inside.values()) if names else known
    counts = {area: sum(not is_translated(each) for each in update_area(root, area)) for area in areas}
    compile_if_stale(root)
    return {area: count for area, count in counts.items() if count}


def update_area(root: Path, area: str) -> list[Message]:
    """Rewrite this area's file, and no other, and return the messages that it now holds."""
    sources = sources_by_area(root)
    catalogues = read_catalogues(root)
    old = catalogues.pop(area, {})
    elsewhere = set(chain.from_iterable(catalogues.values()))
    used = by_key(extract_messages(sources.pop(area, [])))

    messages = []
    for key, message in used.items():
        if key in old and old[key].pluralizable == message.pluralizable:
            message.string = old[key].string
            message.flags |= old[key].flags & {"fuzzy"}
            message.user_comments = old[key].user_comments
        if key in old or key not in elsewhere:
            messages.append(message)

    # Another area may rely on a translation that only this file holds.
    if unused := [key for key in old if key not in used and key not in elsewhere]:
        used_by_others = by_key(extract_messages(chain.from_iterable(sources.values())))
        messages += [old[key] for key in unused if key in used_by_others]

    write_catalogue(root, area, messages)
    return messages
