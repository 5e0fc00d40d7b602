"""A submission's drawings with the comments that are pinned to them, for its page and its PDF."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from django.urls import reverse
from django.utils.translation import gettext as _

from projects.models import Attachment
from projects.models.attachment import PreviewState
from projects.models.drawing_comments import Pin, pins_in


class PinnedComment(NamedTuple):
    number: int
    pin: Pin
    text: str


class ShownPage(NamedTuple):
    number: int
    width: float
    height: float
    """Both are in millimetres."""
    url: str
    comments: list[PinnedComment]


class ShownDrawing(NamedTuple):
    file: Attachment
    comments: list[PinnedComment]

    @property
    def pages(self) -> list[ShownPage]:
        return [
            ShownPage(
                number,
                width,
                height,
                reverse("drawing_page", args=[self.file.pk, number]),
                [each for each in self.comments if each.pin.page == number],
            )
            for number, (width, height) in enumerate(self.file.pages, 1)
        ]

    @property
    def limitation(self) -> str:
        """Says why the drawing is not shown, or not all of it."""
        file = self.file
        if not file.is_previewed:
            return _("This is a CAD file. Download it to open it.")
        if file.preview_state == PreviewState.FAILED:
            return _("This file is too large or too complex to show, or is damaged. Download it to open it.")
        if len(file.pages) < file.page_count:
            message = _("Pages shown: {shown} of {count}. Download the file to see the rest.")
            return message.format(shown=len(file.pages), count=file.page_count)
        return ""


def shown_drawings(drawings: Iterable[Attachment], comments: Mapping[str, str]) -> list[ShownDrawing]:
    """Return the drawings with their share of a review's or a decision's comments, numbered throughout."""
    pinned = [
        PinnedComment(number, pin, comments[pin.key]) for number, pin in enumerate(pins_in(comments), 1)
    ]
    return [
        ShownDrawing(drawing, [each for each in pinned if each.pin.attachment_id == drawing.pk])
        for drawing in drawings
    ]
