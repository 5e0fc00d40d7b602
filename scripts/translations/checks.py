"""Find missing, inconsistent and broken translations."""

import re
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Message

from .catalogues import MessageKey, by_key, forms, is_translated, read_catalogues
from .extraction import extract_messages, sources_by_area

PLACEHOLDER = re.compile(r"%%|%\(\w+\)[-+#0-9.]*[a-zA-Z]|%[sd]|\{[^{}]*\}")


def problems(root: Path) -> Iterator[str]:
    seen: dict[MessageKey, tuple[str, Message]] = {}
    for area, catalogue in read_catalogues(root).items():
        for key, message in catalogue.items():
            first_area, first = seen.setdefault(key, (area, message))
            if not is_translated(message):
                yield f"{area}: {key[1]!r} is not translated"
            elif not _keeps_placeholders(message):
                yield f"{area}: {key[1]!r} has other placeholders in Polish"
            elif is_translated(first) and forms(first.string) != forms(message.string):
                yield f"{area}: {key[1]!r} is translated differently in {first_area}"

    for area, paths in sources_by_area(root).items():
        for key, message in by_key(extract_messages(paths)).items():
            if key not in seen or (message.pluralizable and not seen[key][1].pluralizable):
                yield f"{area}: {key[1]!r} is missing; run ./run translations {area}"


def _keeps_placeholders(message: Message) -> bool:
    originals = [set(PLACEHOLDER.findall(form)) for form in forms(message.id)]
    singular, *plurals = (set(PLACEHOLDER.findall(form)) for form in forms(message.string))
    return singular in originals and all(plural == originals[-1] for plural in plurals)
