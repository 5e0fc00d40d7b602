"""The gearbox's sizes for drawing: true where they are known and sensible, and typical stand-ins elsewhere."""

from typing import NamedTuple

from calculations.drawing import Size, Values, read_number, read_size
from calculations.drawing.sizes import LARGEST_DISPROPORTION

from ..arrangement import SEAT_RELIEF, SHAFTS, STAGE_NUMERALS, ShaftPlan, diameter_key


class Stage(NamedTuple):
    centre_distance: Size
    pinion_radius: float
    """The radius of the pinion's pitch circle. The wheel's radius is of its pitch circle too."""
    wheel_radius: float
    module: float
    face_width: float
    pinion_width: float
    hub_length: float
    position: float
    pinion_tip: float
    """The tip radius. The next three are radii too."""
    pinion_root: float
    wheel_tip: float
    wheel_root: float


class Seat(NamedTuple):
    start: float
    end: float
    radius: float


class Shaft(NamedTuple):
    plan: ShaftPlan
    x: float
    seats: dict[str, Seat]
    bearing_radius: float
    bearing_width: float
    bearing_type: float | str | None


def stage_count(values: Values) -> int:
    return 1 if read_number(values, "stage_count") == 1 else 2


class Gearbox:
    """Positions are added up from the sizes drawn, so that the parts fit together whatever is entered."""

    def __init__(self, values: Values) -> None:
        self.values = values
        count = stage_count(values)
        self.wall = read_size(values, "wall_thickness", "δ", 8)
        self.side_clearance = read_size(values, "side_clearance", "Δ_1", 10)
        self.radial_clearance = self.length("radial_clearance", 10)
        self.recess = self.length("bearing_recess", 4)
        self.boss = read_size(values, "boss_length", "l_g", 45, least=self.wall.mm + self.recess)
        self.cover = self.length("cover_thickness", 10)

        self.stages: dict[int, Stage] = {}
        reached, gap = self.side_clearance.mm, self.length("stage_gap", 10)
        for number in range(count, 0, -1):
            stage = self.stages[number] = self._stage(number, reached)
            reached = 2 * stage.position - reached + gap
        self.width = reached - gap + self.side_clearance.mm

        self.shafts: list[Shaft] = []
        for plan in SHAFTS[count]:
            x = sum(self.stages[number].centre_distance.mm for number in range(1, plan.number))
            self.shafts.append(self._shaft(plan, x))
        first, last = self.stages[1], self.stages[count]
        self.left = -max(first.pinion_tip, self.shafts[0].bearing_radius) - self.radial_clearance
        reach = self.shafts[-1].x + last.wheel_tip - self.left
        self.right = self.left + max(reach, self.length("inner_length", reach + self.radial_clearance))

    def length(self, key: str, stand_in: float) -> float:
        """Return the length that `read_size` would, without the cost of making a label."""
        value = read_number(self.values, key)
        if value is None:
            return stand_in
        return max(stand_in / LARGEST_DISPROPORTION, min(stand_in * LARGEST_DISPROPORTION, value))

    def heights(self) -> tuple[Size, Size, Size]:
        """Return the distances from the shafts up to the lid, down to the floor and down to the oil."""
        tips = [stage.wheel_tip for stage in self.stages.values()]
        largest = max(tips)
        top = read_size(self.values, "top_height", "H_1", largest + self.radial_clearance, least=largest)
        floor = read_size(self.values, "floor_depth", "H_2", largest + 40, least=largest)
        return top, floor, read_size(self.values, "oil_below_axes", "h_0", 0.85 * min(tips), most=floor.mm)

    def _stage(self, number: int, start: float) -> Stage:
        prefix = f"stage_{number}."
        distance = read_size(
            self.values, prefix + "centre_distance", f"a_w{STAGE_NUMERALS[number]}", 90 + 40 * number
        )
        pinion_radius = distance.mm / (1 + self.length(prefix + "gear_ratio", 3.5))
        face_width = self.length(prefix + "face_width", 1.7 * pinion_radius)
        pinion_width = self.length(prefix + "pinion_width", face_width + 5)
        hub_length = self.length(prefix + "hub_length", face_width)
        module = min(self.length(prefix + "normal_module", pinion_radius / 11), pinion_radius / 3)
        wheel_radius = distance.mm - pinion_radius

        def circle(name: str, pitch: float, modules: float) -> float:
            """Return a tip or root circle. A profile shift moves it, but never across the pitch circle."""
            usual, play = pitch + modules * module, abs(modules) * module
            diameter = read_number(self.values, f"{prefix}{name}_diameter")
            return usual if diameter is None else max(usual - play, min(usual + play, diameter / 2))

        return Stage(
            distance,
            pinion_radius,
            wheel_radius,
            module,
            face_width,
            pinion_width,
            hub_length,
            start + max(face_width, pinion_width, hub_length) / 2,
            circle("pinion_tip", pinion_radius, 1),
            circle("pinion_root", pinion_radius, -1.25),
            circle("wheel_tip", wheel_radius, 1),
            circle("wheel_root", wheel_radius, -1.25),
        )

    def _shaft(self, plan: ShaftPlan, x: float) -> Shaft:
        def size(key: str, stand_in: float) -> float:
            return self.length(plan.prefix + key, stand_in)

        journal = size("journal_diameter", size("preliminary_diameter", 10 + 10 * plan.number) + 7)
        width = min(size("bearings.width", 0.25 * journal + 8), self.boss.mm - self.recess)
        outside = self.boss.mm + self.cover + self.length("coupling_gap", 12)
        end = size("end_length", 1.8 * journal)
        # Collars and the seat of the seal fill the gaps between these.
        spans = {"journal_a": (-self.recess - width, -self.recess)}
        spans["journal_b"] = (self.width + self.recess, self.width + self.recess + width)
        if plan.seats[0] == "end":
            spans["end"] = (-outside - end, -outside)
        else:
            spans["end"] = (self.width + outside, self.width + outside + end)
        diameters = {"end": journal - 5, "seal": journal, "wheel_seat": journal + 5, "pinion": journal}
        if plan.pinion_stage:
            stage = self.stages[plan.pinion_stage]
            spans["pinion"] = (
                stage.position - stage.pinion_width / 2,
                stage.position + stage.pinion_width / 2,
            )
        if plan.wheel_stage:
            stage = self.stages[plan.wheel_stage]
            low, high = stage.position - stage.hub_length / 2, stage.position + stage.hub_length / 2
            relief = min(SEAT_RELIEF, stage.hub_length / 2)
            if plan.seats[1] == "wheel_seat":
                spans["wheel_seat"] = (low + relief, high)
                spans["journal_a"] = (spans["journal_a"][0], low + relief)
            else:
                spans["wheel_seat"] = (low, high - relief)
                spans["journal_b"] = (high - relief, spans["journal_b"][1])
        seats = {}
        for place, name in enumerate(plan.seats):
            start, stop = spans.get(name) or (
                spans[plan.seats[place - 1]][1],
                spans[plan.seats[place + 1]][0],
            )
            stand_in = journal if name.startswith("journal") else diameters.get(name, journal + 10)
            seats[name] = Seat(start, stop, size(diameter_key(name), max(stand_in, journal / 2)) / 2)
        outer = max(size("bearings.outer_diameter", 1.7 * journal + 10), 1.2 * journal)
        bearing_type = self.values.get(plan.prefix + "bearings.bearing_type")
        return Shaft(plan, x, seats, outer / 2, width, bearing_type)
