"""The parts on a shaft, for the sketches and the sheets alike. A point is z along the shaft, then a radius.

What the calculation leaves open (hubs, webs, rims, covers) has the usual proportions.
"""

from typing import NamedTuple

from calculations.drawing import Point, mirrored

from .sizes import Gearbox, Seat, Shaft, Stage

# A web shorter than this is not worth turning, so the wheel is a plain disc.
SHORTEST_WEB = 12


class Wheel(NamedTuple):
    """A wheel's radii and the thickness of its web. A plain disc's rim starts at its hub."""

    stage: Stage
    bore: float
    hub: float
    rim: float
    web: float

    @classmethod
    def of(cls, shaft: Shaft, stage: Stage) -> "Wheel":
        bore = shaft.seats["wheel_seat"].radius
        hub = min(round(1.6 * bore), stage.wheel_root)
        rim = round(stage.wheel_root - 3 * stage.module - 4)
        if rim - hub < SHORTEST_WEB:
            return cls(stage, bore, hub, hub, stage.face_width)
        return cls(stage, bore, hub, rim, min(max(8, round(0.3 * stage.face_width)), stage.face_width))

    def contour(self, bore: float | None = None) -> list[Point]:
        """Return the wheel's section up to the roots of the teeth, from the bore or from the bottom of a groove
        in it.
        """
        stage = self.stage
        hub, web, face = stage.hub_length / 2, self.web / 2, stage.face_width / 2
        side = [(hub, bore or self.bore), (hub, self.hub), (web, self.hub)]
        if self.rim > self.hub:
            side += [(web, self.rim), (face, self.rim)]
        side.append((face, stage.wheel_root))
        return [(stage.position + z, radius) for z, radius in (*side, *mirrored(side, left_right=True))]


def sleeve(box: Gearbox, shaft: Shaft, stage: Stage) -> Seat:
    """Return the sleeve between the wheel's hub and the bearing."""
    radius, half = shaft.seats["wheel_seat"].radius + 3, stage.hub_length / 2
    if shaft.plan.seats[1] == "wheel_seat":
        return Seat(-box.recess, stage.position - half, radius)
    return Seat(stage.position + half, box.width + box.recess, radius)


class Cover(NamedTuple):
    pieces: list[list[Point]]
    """The cover's section: one piece, or two with the shaft between them."""
    seal: Seat | None


def cover_radius(box: Gearbox, shaft: Shaft) -> float:
    """Return a cover's radius, with room for its screws as far as the next cover allows."""
    gap = min(
        abs(other.x - shaft.x) - other.bearing_radius - shaft.bearing_radius
        for other in box.shafts
        if other is not shaft
    )
    return shaft.bearing_radius + max(1, min(2.2 * box.wall.mm, gap / 2 - 1))


def covers(box: Gearbox, shaft: Shaft) -> list[Cover]:
    """Return the covers on sides A and B. Each touches only its bearing's outer ring."""
    outer, flange = shaft.bearing_radius, cover_radius(box, shaft)
    spigot = outer - 0.28 * (outer - shaft.seats["journal_a"].radius)
    found = []
    for wall, outward, last in ((0, -1, shaft.plan.seats[0]), (box.width, 1, shaft.plan.seats[-1])):
        ring, face = wall + outward * (box.recess + shaft.bearing_width), wall + outward * box.boss.mm
        back = face + outward * box.cover
        half = [(face, spigot), (ring, spigot), (ring, outer), (face, outer), (face, flange), (back, flange)]
        if last != "end":
            found.append(Cover([[*half, *mirrored(half)]], None))
            continue
        seat = shaft.seats["seal"].radius
        seal = Seat(face, face + outward * 0.7 * box.cover, min(1.2 * seat + 5, spigot))
        half += [(back, seat + 1), (seal.end, seat + 1), (seal.end, seal.radius), (face, seal.radius)]
        found.append(Cover([half, mirrored(half)], seal))
    return found


class Joint:
    """A seat's keys or splines."""

    def __init__(self, box: Gearbox, shaft: Shaft, seat: str) -> None:
        place = shaft.plan.prefix + seat.removesuffix("_seat")
        self.box, self.name, self.seat = box, seat, shaft.seats[seat]
        self.is_spline = box.values.get(f"{place}_joint") == "spline"
        self.prefix = f"{place}_spline." if self.is_spline else f"{place}_key."

    @classmethod
    def all_on(cls, box: Gearbox, shaft: Shaft) -> list["Joint"]:
        return [cls(box, shaft, seat) for seat in shaft.seats if seat in ("end", "wheel_seat")]

    def size(self, key: str, stand_in: float, most: float) -> float:
        return min(self.box.length(self.prefix + key, stand_in), most)

    @property
    def width(self) -> float:
        radius = self.seat.radius
        return self.size("spline_width" if self.is_spline else "key_width", 0.5 * radius, radius)

    @property
    def core(self) -> float:
        """The radius at the bottom of the shaft's grooves."""
        radius = self.seat.radius
        if self.is_spline:
            return self.size("minor_diameter", 1.76 * radius, 2 * radius) / 2
        return radius - self.size("shaft_groove_depth", 0.25 * radius, 0.6 * radius)

    @property
    def span(self) -> tuple[float, float]:
        """Return where the joint starts and ends. A key lies in the middle of its seat."""
        start, end, _radius = self.seat
        half = self.size("key_length", 0.8 * abs(end - start), abs(end - start)) / 2
        return (start + end) / 2 - half, (start + end) / 2 + half
