"""The deformation of a stepped shaft under its real loads."""

from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculations.elements.shaft.loads import BENDING, TORSION, Load, beam_of
from calculations.elements.shaft.statics import check_balance, supports_apart
from calculations.engine import Choice, Formula, NoValue, Numeric, Reference, Sheet, Text
from calculations.engine.functions import absolute, maximum
from calculations.engine.units import Unit, deg, mm, rad
from calculations.formulas.beams import Beam, Steps, elastic_line
from calculations.literature import rutkowski

from . import limits

LENGTH, DIAMETER = _("Length of the step"), _("Diameter of the step")
_SOURCE = rutkowski("9.5")


class Segment(NamedTuple):
    length: Reference
    diameter: Reference


def plain_segments(s: Sheet, count: int) -> list[Segment]:
    members = [s.member(f"segment_{number}_", str(number)) for number in range(1, count + 1)]
    for segment in members:
        segment.length = Choice("l", LENGTH, mm)
        segment.diameter = Choice("d", DIAMETER, mm)
    return [Segment(segment.length, segment.diameter) for segment in members]


def _steps(sizes: Sequence[float | None], beam: Beam) -> Steps:
    present = [size for size in sizes if size is not None]
    lengths, diameters = present[::2], present[1::2]
    if min(lengths) < 0:
        raise NoValue(_("A step of the shaft cannot have a negative length."))
    *shoulders, end = accumulate(lengths)
    if beam.stations[0] < 0 or beam.stations[-1] > end * (1 + 1e-9):
        raise NoValue(_("A load or a support lies off the shaft, whose steps follow one another from z = 0."))
    return Steps(tuple(shoulders), tuple(diameters))


class SteppedShaft(NamedTuple):
    """Defines numeric results that depend on the named `figures` of the loads and on the shaft's steps."""

    s: Sheet
    loads: Sequence[Load]
    figures: Sequence[str]
    segments: Sequence[Segment]

    def value(
        self,
        symbol: str,
        label: Text,
        unit: Unit,
        equation: Text,
        function: Callable[..., float],
        *more: Reference,
    ) -> Numeric:
        """`function` takes the beam, its steps and the values of `more`."""
        arguments, build = beam_of(self.s, self.loads, self.figures)
        sizes = [reference for segment in self.segments for reference in segment]
        first, second = len(arguments), len(arguments) + len(sizes)

        def compute(*values: float | None) -> float:
            beam = build(values[:first])
            return function(beam, _steps(values[first:second], beam), *values[second:])

        references = [*arguments, *sizes, *more]
        return Numeric(
            symbol,
            label,
            unit,
            equation,
            compute,
            references,
            listed=more or arguments[:2],
            source=_SOURCE,
            holds=[supports_apart(self.s)],
        )


def _greatest_deflection(beam: Beam, steps: Steps, modulus: float) -> float:
    line = elastic_line(beam, steps, modulus)
    return abs(line.at(line.peak())[0])


def _slope_at(beam: Beam, steps: Steps, modulus: float, position: float) -> float:
    return abs(elastic_line(beam, steps, modulus).at(position)[1])


def integrated_bending(s: Sheet, loads: Sequence[Load], segments: Sequence[Segment]) -> None:
    shaft = SteppedShaft(s, loads, BENDING, segments)
    equation = _("max |w|, where E·J(z)·w″ = M_g(z) in each plane and w = 0 at the supports")
    s.deflection = shaft.value("f", limits.DEFLECTION, mm, equation, _greatest_deflection, s.elastic_modulus)
    for key, symbol, label, position in (
        ("slope_a", "β_A", _("Slope at support A"), s.support_a_position),
        ("slope_b", "β_B", _("Slope at support B"), s.support_b_position),
    ):
        s[key] = shaft.value(
            symbol, label, rad, _("|w′| at the support"), _slope_at, s.elastic_modulus, position
        )
    s.slope = Formula("β", limits.SLOPE, rad, maximum(s.slope_a, s.slope_b), source=_SOURCE)


def _twist(beam: Beam, steps: Steps, modulus: float) -> float:
    check_balance(beam)
    return beam.twist(steps, modulus)


def integrated_twist(s: Sheet, loads: Sequence[Load], segments: Sequence[Segment]) -> None:
    shaft = SteppedShaft(s, loads, TORSION, segments)
    equation = _("Σ M_s·l/(G·J_o) over the steps")
    s.twist_angle = shaft.value("φ", limits.TWIST, deg, equation, _twist, s.shear_modulus)
    s.twisted_length = shaft.value(
        "l_s", limits.TWISTED_LENGTH, mm, _("Σ l where M_s ≠ 0"), lambda beam, _steps: beam.twisted_length()
    )


def stepped_bending(s: Sheet, loads: Sequence[Load], segments: Sequence[Segment]) -> None:
    limits.open_bending(s)
    integrated_bending(s, loads, segments)
    span = absolute(s.support_b_position - s.support_a_position)
    limits.check_bending(s, span, [segment.diameter for segment in segments])


def stepped_twist(s: Sheet, loads: Sequence[Load], segments: Sequence[Segment]) -> None:
    limits.open_twist(s)
    integrated_twist(s, loads, segments)
    limits.check_twist(s, [segment.diameter for segment in segments])
