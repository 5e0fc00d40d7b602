"""A drawing: views of lines, regions and annotations, with nothing of any file format in it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum, StrEnum, auto
from math import pi
from typing import NamedTuple

from .annotations import Annotation
from .geometry import Boundary, Placement, Point, Shape, line


class Stroke(StrEnum):
    """The kinds of line in ISO 128, in the order in which they are painted."""

    CENTRE = auto()
    HIDDEN = auto()
    THIN = auto()
    OUTLINE = auto()
    EMPHASIS = auto()  # the curve that a chart is about


class Tone(StrEnum):
    """Flat fills, in the order in which they are painted, all beneath the lines."""

    PART = auto()
    HIGHLIGHT = auto()
    WELD = auto()


class Hatch(NamedTuple):
    angle: float
    spacing: float = 6.5  # paper units


RISING = Hatch(pi / 4)
FALLING = Hatch(-pi / 4)


class Region(NamedTuple):
    """An area to fill. A boundary inside another makes a hole."""

    boundaries: Sequence[Boundary]
    paint: Hatch | Tone


@dataclass(slots=True)
class View:
    """One projection, with an origin of its own. `zoom` enlarges it against the other views.

    Nothing hides anything else: draw only what can be seen, as CAD will need it that way.
    """

    caption: str = ""
    zoom: float = 1
    lines: list[tuple[Stroke, Shape]] = field(default_factory=list)
    regions: list[Region] = field(default_factory=list)
    annotations: list[Annotation] = field(default_factory=list)
    fixed_scale: float | None = None
    """On a drawing sheet, the scale of a detail that keeps it whatever the sheet's scale is."""

    def outline(self, *shapes: Shape) -> None:
        self.lines += [(Stroke.OUTLINE, shape) for shape in shapes]

    def thin(self, *shapes: Shape) -> None:
        self.lines += [(Stroke.THIN, shape) for shape in shapes]

    def hidden(self, *shapes: Shape) -> None:
        self.lines += [(Stroke.HIDDEN, shape) for shape in shapes]

    def axis(self, start: Point, end: Point) -> None:
        self.lines.append((Stroke.CENTRE, line(start, end)))

    def centre_cross(self, centre: Point, radius: float) -> None:
        """The centre lines of a circle, running a little past it."""
        (x, y), reach = centre, 1.15 * radius
        self.axis((x - reach, y), (x + reach, y))
        self.axis((x, y - reach), (x, y + reach))

    def fill(self, paint: Hatch | Tone, *boundaries: Boundary) -> None:
        """Hatch or tint without an outline. Regions of one tone must not overlap."""
        self.regions.append(Region(boundaries, paint))

    def solid(self, paint: Hatch | Tone, *boundaries: Boundary) -> None:
        """Hatch or tint, and outline."""
        self.fill(paint, *boundaries)
        self.outline(*boundaries)

    def add(self, *annotations: Annotation) -> None:
        self.annotations += annotations

    def place(self, part: "View", placement: Placement) -> None:
        """Copy in the geometry of a part drawn about its own origin. Its hatching turns too."""
        self.lines += [(stroke, shape.placed(placement)) for stroke, shape in part.lines]
        for boundaries, paint in part.regions:
            if isinstance(paint, Hatch):
                paint = Hatch(paint.angle + placement.angle, paint.spacing)
            self.fill(paint, *(boundary.placed(placement) for boundary in boundaries))


class Paper(Enum):
    """The width, and the least and the greatest height, in paper units."""

    NORMAL = (360, 200, 420)
    LOW = (360, 200, 320)  # for a simple, upright part that would loom on the normal paper
    WIDE = (720, 200, 440)


class Drawing:
    """Views at one scale, side by side with their origins level, or `stacked` one above another."""

    __slots__ = ("paper", "stacked", "views")

    def __init__(self, *views: View, stacked: bool = False, paper: Paper = Paper.NORMAL) -> None:
        self.views = views
        self.stacked = stacked
        self.paper = paper
