"""The housing: its joint face from above, and the whole reducer from the output's side."""

from itertools import pairwise
from math import pi, sqrt

from calculations.drawing import (
    Arc,
    Circle,
    Leader,
    Point,
    Stroke,
    View,
    horizontal,
    line,
    polar,
    rectangle,
    vertical,
)
from calculations.drawing.sheets import ROW

from ..sketches.contours import cover_radius, sleeve
from ..sketches.sizes import Gearbox, Shaft
from .sizing import suggested, total

WALLS = ("wall_thickness", "wall_thickness")
HOLE_CLEARANCE = 2


class Housing:
    """The base has the outline of the joint's flange, with a foundation bolt in each corner."""

    def __init__(self, box: Gearbox) -> None:
        self.box, wall = box, box.wall.mm
        self.flange = box.length("flange_width", max(box.boss.mm - wall, 20))
        self.rim = wall + self.flange
        self.left, self.right = box.left - self.rim, box.right + self.rim
        self.hole = box.length("foundation_bolt_diameter", 16) + HOLE_CLEARANCE
        self.bolt_line = wall + self.flange / 2
        self.hole_xs = box.left - self.bolt_line, box.right + self.bolt_line
        self.hole_ys = -box.width - self.bolt_line, self.bolt_line

    def draw_joint_face(self, view: View) -> None:
        """The cutting plane runs between the halves, so it cuts neither and nothing is hatched."""
        box = self.box
        edge = [(self.left, self.rim)]
        for shaft in box.shafts:
            low, high = (shaft.x + side * cover_radius(box, shaft) for side in (-1, 1))
            edge += [(low, self.rim), (low, box.boss.mm), (high, box.boss.mm), (high, self.rim)]
        edge.append((self.right, self.rim))
        view.outline(line(*edge[-1:], (self.right, -box.width - self.rim)))
        view.outline(line(edge[0], (self.left, -box.width - self.rim)))
        view.outline(*(line((x, 0), (x, -box.width)) for x in (box.left, box.right)))
        for wall, outward in ((0, 1), (-box.width, -1)):
            # The covers close the gaps, and the shafts pass through them.
            for piece in (edge[max(0, first - 2) : first + 2] for first in range(1, len(edge) + 1, 4)):
                view.outline(line(*((x, wall + outward * y) for x, y in piece)))
            stops = [box.left]
            for shaft in box.shafts:
                radius = self._radius_at_wall(shaft, -wall)
                stops += [shaft.x - radius, shaft.x + radius]
                for x in (shaft.x - shaft.bearing_radius, shaft.x + shaft.bearing_radius):
                    view.outline(line((x, wall), (x, wall + outward * box.boss.mm)))
            for start, end in zip(stops[::2], [*stops[1::2], box.right], strict=True):
                view.outline(line((start, wall), (end, wall)))
        for centre in self._joint_bolts():
            view.outline(Circle(centre, 0.33 * self.hole))
            view.centre_cross(centre, 0.45 * self.hole)
        for centre in ((x, y) for x in self.hole_xs for y in self.hole_ys):
            view.hidden(Circle(centre, self.hole / 2))
            view.centre_cross(centre, 0.6 * self.hole)

    def _radius_at_wall(self, shaft: Shaft, z: float) -> float:
        parts = list(shaft.seats.values())
        if shaft.plan.wheel_stage:
            parts.append(sleeve(self.box, shaft, self.box.stages[shaft.plan.wheel_stage]))
        return max((part.radius for part in parts if part.start <= z <= part.end), default=0)

    def _joint_bolts(self) -> list[Point]:
        """Place the bolts of the housing's joint as near the bearings as they can stand, and at both ends."""
        box, xs = self.box, []
        for before, after in pairwise(box.shafts):
            low, high = before.x + before.bearing_radius, after.x - after.bearing_radius
            if high - low > 5 * self.hole:
                xs += [low + self.hole, high - self.hole]
            elif high - low > self.hole:
                xs.append((low + high) / 2)
        xs.append(box.shafts[-1].x + box.shafts[-1].bearing_radius + self.hole)
        at_ends = [(x, -share * box.width) for x in self.hole_xs for share in (0.15, 0.85)]
        return [*((x, y) for x in xs for y in self.hole_ys), *at_ends]

    def side_view(self) -> View:
        box, view, values = self.box, View(), self.box.values
        wall, (top, floor, oil) = box.wall.mm, (height.mm for height in box.heights())
        left, right, lid, base = box.left - wall, box.right + wall, top + wall, -floor - wall
        flange = box.length("flange_thickness", 1.5 * wall)
        foot = base + box.length("foot_thickness", 2.35 * wall)
        # Each corner of the lid is rounded as far as the wheel beneath it allows.
        near, far = min(lid - flange, box.shafts[1].x - left), min(lid - flange, right - box.shafts[-1].x)
        view.outline(
            Arc((left + near, lid - near), near, pi / 2, pi),
            Arc((right - far, lid - far), far, 0, pi / 2),
            line((left + near, lid), (right - far, lid)),
            rectangle(self.left, base, self.right, foot),
            *(line((x, -flange), (x, flange)) for x in (self.left, self.right)),
        )
        for x, corner in ((left, near), (right, far)):
            view.outline(line((x, flange), (x, lid - corner)), line((x, -flange), (x, foot)))
        for y in (-flange, 0, flange):
            self._draw_behind_covers(view, y)
        view.hidden(line((box.left, -oil), (box.right, -oil)))
        for shaft in box.shafts:
            self._draw_shaft_end(view, shaft)
        for x in self.hole_xs:
            view.hidden(
                *(line((x + side, base), (x + side, foot)) for side in (-self.hole / 2, self.hole / 2))
            )
            view.axis((x, base - 4), (x, foot + 4))
        first, last = ((x, base) for x in self.hole_xs)
        holes = suggested(self.hole, values, "foundation_bolt_diameter")._replace(prefix="4×⌀")
        height = total(values, "top_height", "floor_depth", *WALLS)
        length = total(values, "inner_length", "flange_width", "flange_width", *WALLS)
        view.add(
            horizontal(length, (self.left, base), (self.right, base), -2 * ROW),
            horizontal(total(values, "inner_length", "flange_width", *WALLS), first, last, -ROW),
            vertical(
                total(values, "floor_depth", "wall_thickness"), (self.left, base), (self.left, 0), -ROW / 2
            ),
            vertical(height, (self.left, base), (left + near, lid), -1.5 * ROW),
            Leader((last[0], foot), holes, (8, 16), (self.right, foot)),
        )
        return view

    def _draw_behind_covers(self, view: View, y: float) -> None:
        stops = [self.left]
        for shaft in self.box.shafts:
            half_chord = sqrt(max(0, cover_radius(self.box, shaft) ** 2 - y**2))
            stops += [shaft.x - half_chord, shaft.x + half_chord]
        for start, end in zip(stops[::2], [*stops[1::2], self.right], strict=True):
            view.outline(line((start, y), (end, y)))

    def _draw_shaft_end(self, view: View, shaft: Shaft) -> None:
        box, centre, plan = self.box, (shaft.x, 0), shaft.plan
        radius = cover_radius(box, shaft)
        view.outline(Circle(centre, radius))
        view.centre_cross(centre, radius)
        ledge = radius - shaft.bearing_radius
        for quarter in range(4):
            view.outline(Circle(polar(radius - ledge / 2, pi / 4 + quarter * pi / 2, centre), ledge / 4))
        pitches = [box.stages[plan.pinion_stage].pinion_radius] if plan.pinion_stage else []
        pitches += [box.stages[plan.wheel_stage].wheel_radius] if plan.wheel_stage else []
        view.lines += [(Stroke.CENTRE, Circle(centre, pitch)) for pitch in pitches]
        if plan.seats[-1] == "end":
            view.outline(*(Circle(centre, shaft.seats[seat].radius) for seat in ("end", "seal")))
