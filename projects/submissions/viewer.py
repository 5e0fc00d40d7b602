"""The viewer of drawings on a page, and pinning comments in it, with JavaScript and without."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.utils.translation import gettext_lazy as _

from projects.autosave.edits import Edit, read_edits
from projects.autosave.fields import Field, Fields
from projects.documents.drawings import PinnedComment, ShownDrawing, shown_drawings
from projects.documents.previews import request_preview
from projects.models import Attachment, Decision
from projects.models.drawing_comments import Pin, pins_in
from projects.models.review import COMMENT

PLACES = {
    "500:500": _("in the middle"),
    "170:170": _("top left"),
    "500:170": _("top"),
    "830:170": _("top right"),
    "170:500": _("left"),
    "830:500": _("right"),
    "170:830": _("bottom left"),
    "500:830": _("bottom"),
    "830:830": _("bottom right"),
}
"""Where a pin can be put without JavaScript."""


def read_review_edits(posted: Mapping[str, Any]) -> list[Edit]:
    """Return a post's edits. Without JavaScript, a new pin's page and place are chosen in lists beside its text."""

    def placed(edit: Edit) -> Edit:
        pin = Pin.from_key(edit.name.removeprefix(COMMENT))
        page, place = (posted.get(f"{kind}:{edit.name}") for kind in ("page", "place"))
        moved = pin and Pin.from_key(f"pin:{pin.serial}:{pin.attachment_id}:{page}:{place}")
        return edit._replace(name=COMMENT + moved.key) if moved else edit

    return list(map(placed, read_edits(posted)))


@dataclass
class Pinning:
    """The pinned comments of a review that is open for editing."""

    fields: Fields

    places = PLACES
    blank = PinnedComment(0, Pin(0, 0, 0, 0, 0), "")
    """The pattern from which the page's script makes a new comment."""

    @cached_property
    def comments(self) -> dict[str, str]:
        """The stored comments, and those of this post that were turned away, so that their text stays on the page."""
        rejected = (each.edit for each in self.fields.receipt.rejections)
        return self.fields.target.texts(COMMENT) | {
            edit.name.removeprefix(COMMENT): edit.text for edit in rejected
        }

    @cached_property
    def next_serial(self) -> int:
        names = [*self.fields.target.fields, *self.comments]
        return (
            max((pin.serial for pin in pins_in(name.removeprefix(COMMENT) for name in names)), default=0) + 1
        )

    def field_of(self, pin: Pin) -> Field:
        return self.fields.field(COMMENT + pin.key)

    def blank_field(self) -> Field:
        return self.field_of(self.blank.pin)

    def new_field(self, drawing: Attachment) -> Field:
        return self.field_of(Pin(self.next_serial, drawing.pk, 1, 500, 500))


@dataclass
class DrawingViewer:
    """One drawing on a page. Without `pinning`, its comments can only be read."""

    drawing: ShownDrawing
    pinning: Pinning | None

    def comments(self) -> list[tuple[PinnedComment, Field | None]]:
        pinning = self.pinning
        return [(each, pinning.field_of(each.pin) if pinning else None) for each in self.drawing.comments]

    def new_field(self) -> Field | None:
        return self.pinning.new_field(self.drawing.file) if self.pinning else None


def drawing_viewers(
    drawings: list[Attachment], decision: Decision | None = None, pinning: Pinning | None = None
) -> list[DrawingViewer]:
    """Return the drawings with the comments that are being written or else with those of the decision."""
    for drawing in drawings:
        request_preview(drawing)
    comments = pinning.comments if pinning else decision.comments if decision else {}
    return [DrawingViewer(drawing, pinning) for drawing in shown_drawings(drawings, comments)]
