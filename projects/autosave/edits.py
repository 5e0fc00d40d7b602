"""Merge edits into stored text, so that no typing is lost silently.

Edits of different fields merge. An edit names the revision of the field that it was based on, and is rejected
if someone else has changed that field since.
"""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, NotRequired, TypedDict

from calculations.engine.reading import too_long
from projects.models.editable import Editable

LONGEST_REMARK = 10_000
_WRITER = re.compile(r"(\w{1,32})\.(\d{1,16})", re.ASCII)
_REVISION = re.compile(r"\d{1,9}", re.ASCII)
# PostgreSQL cannot store a NUL, and a PDF cannot show the rest.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff]")


class StoredField(TypedDict):
    text: str
    language: str
    revision: int
    writer: str
    """The id of the browser tab that wrote the text. A tab may overwrite its own text, even if the reply was lost."""
    sequence: int
    move: NotRequired[int]
    """The number of the move in the project's history that wrote the text."""
    completed: NotRequired[bool]
    """“Complete it for me” chose the text. The next edit drops this mark."""


EMPTY = StoredField(text="", language="en", revision=0, writer="", sequence=0)


class Edit(NamedTuple):
    name: str
    text: str
    base: int = 0
    writer: str = ""
    sequence: int = 0
    begins: bool = False
    """The edit begins a new entry, though its tab wrote the field last too."""
    language: str = ""
    """Text that is brought back keeps the language in which it was typed."""
    completed: bool = False


class Change(NamedTuple):
    edit: Edit
    before: StoredField


class Rejection(NamedTuple):
    edit: Edit
    reason: str = ""
    theirs: StoredField | None = None
    """The stored field, if the edit conflicts with it."""


@dataclass
class Receipt:
    saved: dict[str, int] = field(default_factory=dict)
    """The revision of each accepted edit, by field name."""
    rejections: list[Rejection] = field(default_factory=list)
    changes: dict[str, Change] = field(default_factory=dict)
    changed: bool = False


def clean(text: str) -> str:
    return _UNPRINTABLE.sub("\ufffd", text.replace("\r\n", "\n"))


def read_edits(posted: Mapping[str, Any]) -> list[Edit]:
    """Return the edits in a post. A post without JavaScript has every field, so unchanged ones are skipped."""
    edits = []
    for parameter, text in posted.items():
        kind, _colon, name = parameter.partition(":")
        shown = posted.get(f"shown:{name}")
        if kind != "field" or (shown is not None and clean(shown) == clean(text)):
            continue
        base = posted.get(f"base:{name}", "")
        writer = _WRITER.fullmatch(posted.get(f"writer:{name}", ""))
        edits.append(
            Edit(
                clean(name),
                clean(text),
                int(base) if _REVISION.fullmatch(base) else 0,
                writer[1] if writer else "",
                int(writer[2]) if writer else 0,
                f"begins:{name}" in posted,
            )
        )
    # A button may empty several fields, each named with the revision that the page showed.
    named = (each.rpartition(":") for each in posted.get("clear", "").split())
    cleared = {clean(name): int(base) for name, _colon, base in named if _REVISION.fullmatch(base)}
    kept = [edit for edit in edits if edit.name not in cleared]
    return kept + [Edit(name, "", base) for name, base in cleared.items()]


def length_error(edit: Edit, limit: int) -> str:
    return too_long(limit) if len(edit.text) > limit else ""


def merge(target: Editable, edits: Iterable[Edit], language: str, validate: Callable[[Edit], str]) -> Receipt:
    """Apply the edits to `target` in memory. `validate` returns the reason to reject an edit, or ""."""
    receipt = Receipt()
    revision = target.revision + 1
    for edit in edits:
        stored: StoredField = target.fields.get(edit.name, EMPTY)
        own = bool(edit.writer) and stored["writer"] == edit.writer
        overtaken = own and edit.sequence <= stored["sequence"]
        foreign_change = stored["revision"] > edit.base and not own
        # An edit that repeats the stored text is accepted, because the reply to its first sending may have been
        # lost.
        if overtaken or (stored["text"] == edit.text and (foreign_change or validate(edit))):
            receipt.saved[edit.name] = stored["revision"]
        elif reason := validate(edit):
            receipt.rejections.append(Rejection(edit, reason))
        elif foreign_change:
            receipt.rejections.append(Rejection(edit, theirs=stored))
        else:
            target.fields[edit.name] = _written(edit, stored, language, revision)
            receipt.changes[edit.name] = Change(edit, stored)
            receipt.saved[edit.name] = target.revision = revision
            receipt.changed = True
    return receipt


def _written(edit: Edit, stored: StoredField, language: str, revision: int) -> StoredField:
    written = StoredField(
        text=edit.text,
        language=edit.language or language,
        revision=revision,
        writer=edit.writer,
        sequence=edit.sequence,
    )
    if "move" in stored:
        written["move"] = stored["move"]
    if edit.completed:
        written["completed"] = True
    return written
