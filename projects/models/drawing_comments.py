"""Comments that are pinned to a drawing.

Such a comment is a field of the `Review` like any other, whose key says where the pin is. It therefore saves,
conflicts, is fixed by a decision and is released just as a comment on a step.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple, Self

from .review import COMMENT
from .submission import Submission

_KEY = re.compile(
    r"pin:([1-9]\d{0,3}):([1-9]\d{0,17}):([1-9]\d{0,2})" + r":(0|[1-9]\d{0,2}|1000)" * 2, re.ASCII
)


class Pin(NamedTuple):
    serial: int
    """Pins are numbered in this order. Those that were removed leave gaps in it."""
    attachment_id: int
    page: int
    x: int
    """In thousandths of the page's width, from its left edge."""
    y: int
    """In thousandths of the page's height, from its top."""

    @classmethod
    def from_key(cls, key: str) -> Self | None:
        match = _KEY.fullmatch(key)
        return cls(*map(int, match.groups())) if match else None

    @property
    def key(self) -> str:
        return ":".join(["pin", *map(str, self)])

    @property
    def left(self) -> str:
        return f"{self.x / 10}%"

    @property
    def top(self) -> str:
        return f"{self.y / 10}%"


def pins_in(keys: Iterable[str]) -> list[Pin]:
    """Return the pins among the keys of some comments, in the order of their numbers."""
    return sorted(filter(None, map(Pin.from_key, keys)))


def is_pin_field(submission: Submission, name: str) -> bool:
    """Return whether this is the name of a comment on a page that one of the submission's drawings shows."""
    pin = Pin.from_key(name.removeprefix(COMMENT)) if name.startswith(COMMENT) else None
    if pin is None:
        return False
    drawing = submission.attachments.filter(pk=pin.attachment_id).first()
    return drawing is not None and pin.page <= len(drawing.pages)
