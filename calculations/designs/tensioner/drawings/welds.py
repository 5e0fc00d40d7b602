"""The fork welded to its plate, as both sheets show it."""

from math import sqrt

from calculations.drawing import (
    Tone,
    View,
    Weld,
    line,
    polygon,
    read_size,
)

from ..sketches import parts, whole
from ..sketches.sizes import Sizes


class Welds:
    """The welds as drawn. Until their kind is chosen there are none."""

    def __init__(self, sizes: Sizes) -> None:
        self.sizes, self.kind = sizes, sizes.values.get("weld_type")
        self.is_fillet = self.kind in ("fillet_2", "fillet_4")
        width = sizes.fork_width.mm
        # This differs from the method's own proportion, or a student could measure a hidden throat in the DXF.
        self.throat = read_size(sizes.values, "weld_throat", "a", width / 3, most=width)
        rise = self.throat.mm * sqrt(2) if self.is_fillet else width / 2 if self.kind == "butt" else 0
        self.rise = min(rise, 0.9 * (sizes.weld_arm.mm - sizes.hole_diameter.mm / 2))
        self.foot = -sizes.weld_arm.mm
        self.underside = self.foot - sizes.plate_thickness
        self.plate_edge = parts.arm_spans(sizes)[1][1] + self.rise + width / 2

    def cut(self, view: View) -> None:
        """Draw both arms and the plate, cut through the holes."""
        sizes, foot, rise = self.sizes, self.foot, self.rise
        bore, top = sizes.hole_diameter.mm / 2, sizes.fork_height.mm / 2
        inner, outer = parts.arm_spans(sizes)[1]
        for side in (-1, 1):
            near, far = side * inner, side * outer
            root = [(near, foot), (far, foot)]
            if self.kind == "butt":
                root = [(near, foot + rise), ((near + far) / 2, foot), (far, foot + rise)]
                view.solid(Tone.WELD, *(polygon((x, foot), (x, foot + rise), root[1]) for x in (near, far)))
            elif self.is_fillet:
                view.solid(Tone.WELD, polygon((far, foot), (far, foot + rise), (far + side * rise, foot)))
            if self.kind == "fillet_4":
                leg = min(rise, inner)  # Wide fillets would meet between the arms.
                view.solid(Tone.WELD, polygon((near, foot), (near, foot + leg), (near - side * leg, foot)))
            above = polygon((near, bore), (far, bore), (far, top), (near, top))
            view.solid(parts.FORK_HATCH, above, polygon((near, -bore), *root, (far, -bore)))
        parts.plate(view, parts.PLATE_HATCH, self.plate_edge, foot, sizes.plate_thickness)

    def face(self, view: View) -> None:
        """Draw the nearer arm on its plate."""
        sizes, half = self.sizes, self.sizes.fork_height.mm / 2
        parts.arm_face(view, sizes)
        parts.plate(view, Tone.PART, whole.plate_edge(sizes), self.foot, sizes.plate_thickness)
        if self.rise:
            view.outline(line((-half, self.foot + self.rise), (half, self.foot + self.rise)))
        view.axis((-1.1 * half, 0), (1.1 * half, 0))
        view.axis((0, self.underside), (0, 1.1 * half))

    def symbols(self, reach: tuple[float, float]) -> list[Weld]:
        """Return a weld symbol for each arm, pointing at its outer side in the section, from `reach` past the
        plate.
        """
        if not self.rise:
            return []
        outer, bulge = parts.arm_spans(self.sizes)[1][1], self.rise / 2 if self.is_fillet else 0
        height = self.foot + self.rise / 2
        return [
            Weld(
                (side * (outer + bulge), height),
                (side * distance, 0),
                "fillet" if self.is_fillet else "bevel",
                size=self.throat.label._replace(prefix="a") if self.is_fillet else None,
                both_sides=self.kind != "fillet_2",
                base=(side * self.plate_edge, self.foot + self.rise),
            )
            for side, distance in zip((-1, 1), reach, strict=True)
        ]
