"""The tensioner's sizes as drawn. Stand-ins have about the proportions of an M24 design.

Each is read on first use, so that a sketch depends only on the keys that shape it. The limits
keep one feature inside another whatever is typed.
"""

from functools import cached_property
from math import degrees, pi

from calculations.drawing import Label, Size, Values, read_number, read_size


class Sizes:
    def __init__(self, values: Values) -> None:
        self.values = values

    @cached_property
    def nominal_diameter(self) -> Size:
        return read_size(self.values, "nominal_diameter", "d", 24)

    @cached_property
    def core_diameter(self) -> Size:
        d = self.nominal_diameter.mm
        return read_size(self.values, "core_diameter", "d_3", 0.84 * d, least=0.6 * d, most=0.95 * d)

    @cached_property
    def hole_diameter(self) -> Size:
        return read_size(self.values, "eye_hole_diameter", "d_0", self.nominal_diameter.mm / 1.2)

    @cached_property
    def eye_width(self) -> Size:
        d = self.nominal_diameter.mm
        return read_size(self.values, "eye_width", "S", 1.25 * d, least=d)

    @cached_property
    def eye_diameter(self) -> Size:
        d = self.nominal_diameter.mm
        least = 1.15 * max(d, self.hole_diameter.mm)
        return read_size(self.values, "eye_diameter", "D_1", 1.75 * d, least=least)

    @cached_property
    def bolt_length(self) -> Size:
        d = self.nominal_diameter.mm
        return read_size(self.values, "bolt_length", "l", 6 * d, least=self.eye_diameter.mm / 2 + d)

    @cached_property
    def bolt_thread_length(self) -> Size:
        shank = self.bolt_length.mm - self.eye_diameter.mm / 2
        return read_size(self.values, "bolt_thread_length", "b", 2.5 * self.nominal_diameter.mm, most=shank)

    @cached_property
    def nut_length(self) -> Size:
        d = self.nominal_diameter.mm
        return read_size(self.values, "nut_length", "L", 10 * d, least=5 * d)

    @cached_property
    def nut_thread_length(self) -> Size:
        d, most = self.nominal_diameter.mm, self.nut_length.mm / 3
        return read_size(self.values, "nut_thread_length", "m", 2.2 * d, most=most)

    @cached_property
    def nut_boss_diameter(self) -> Size:
        d = self.nominal_diameter.mm
        return read_size(self.values, "nut_boss_diameter", "D_n", 1.85 * d, least=1.2 * d)

    @cached_property
    def nut_window_width(self) -> Size:
        d = self.nominal_diameter.mm
        return read_size(self.values, "nut_window_width", "e", 1.4 * d, least=1.05 * d)

    @cached_property
    def nut_width(self) -> Size:
        least = max(self.nut_boss_diameter.mm, 1.2 * self.nut_window_width.mm)
        return read_size(self.values, "nut_width", "f", 2.9 * self.nominal_diameter.mm, least=least)

    @cached_property
    def engaged_length(self) -> Size:
        d, most = self.nominal_diameter.mm, self.nut_length.mm / 2
        return read_size(self.values, "engaged_length", "l_w", 1.5 * d, most=most)

    @cached_property
    def fork_width(self) -> Size:
        return read_size(self.values, "fork_width", "w", self.eye_width.mm / 2)

    @cached_property
    def fork_height(self) -> Size:
        hole = self.hole_diameter.mm
        return read_size(self.values, "fork_height", "h", 3 * hole, least=1.1 * hole)

    @cached_property
    def weld_arm(self) -> Size:
        hole = self.hole_diameter.mm
        return read_size(self.values, "weld_arm", "c", 2.7 * hole, least=0.7 * hole)

    @cached_property
    def washer_diameter(self) -> Size:
        hole = self.hole_diameter.mm
        return read_size(self.values, "washer_outer_diameter", "D_p", 1.6 * hole, least=1.1 * hole)

    @cached_property
    def washer_thickness(self) -> Size:
        return read_size(self.values, "washer_thickness", "g", self.hole_diameter.mm / 5)

    @cached_property
    def pin_head_diameter(self) -> Size:
        hole = self.hole_diameter.mm
        return read_size(self.values, "pin_head_diameter", "D", 1.5 * hole, least=1.1 * hole)

    @cached_property
    def pin_head_height(self) -> Size:
        return read_size(self.values, "pin_head_height", "k", self.hole_diameter.mm / 4)

    @cached_property
    def pin_hole_diameter(self) -> Size:
        pin = self.hole_diameter.mm
        return read_size(self.values, "pin_hole_diameter", "d_1", pin / 4, most=pin / 2)

    @cached_property
    def pin_hole_distance(self) -> Size:
        least = self.pin_hole_diameter.mm
        return read_size(self.values, "pin_hole_distance", "l_2", 1.6 * least, least=least)

    @cached_property
    def pin_length(self) -> Size:
        end = self.pin_hole_diameter.mm + self.pin_hole_distance.mm
        clamped = 2 * self.fork_width.mm + self.eye_width.mm + self.washer_thickness.mm
        return read_size(self.values, "pin_length", "l", clamped + end, least=end)

    @property
    def plate_thickness(self) -> float:
        """The plate is not a part of the design, so it is drawn only in proportion."""
        return 0.6 * self.hole_diameter.mm

    def rope_angle(self) -> tuple[float, Label]:
        angle = read_number(self.values, "rope_angle")
        if angle is None:
            return pi / 6, Label("β")
        return max(0, min(pi / 2, angle)), Label("β", degrees(angle), "°")

    def rope_tension(self) -> Label:
        tension = read_number(self.values, "rope_tension")
        return Label("Q", None if tension is None else tension / 1000, "kN")

    def thread_name(self) -> str:
        name = self.values.get("thread")
        return name if isinstance(name, str) else ""
