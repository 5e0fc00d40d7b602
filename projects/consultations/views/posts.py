"""Read the posts of the consultation and question pages."""

import re
from collections.abc import Iterable

from django.http import HttpRequest

from projects.autosave.edits import read_edits

_ID = re.compile(r"[0-9]{1,18}")


def ids_in(texts: Iterable[str]) -> list[int]:
    return sorted({int(text) for text in texts if _ID.fullmatch(text)})


def typed_texts(request: HttpRequest) -> dict[str, str]:
    """The fields are named as self-saving ones are, so that their text outlives an expired sign-in."""
    return {edit.name: edit.text for edit in read_edits(request.POST) if edit.text.strip()}
