"""Stiffness on its own: the textbook's plain shaft with a central load, or a stepped one under any loads."""

from collections.abc import Sequence

from django.utils.translation import gettext_lazy as _

from calculations.elements.shaft.diagrams import MOST_SEGMENTS
from calculations.elements.shaft.loads import Load, any_entered, free_loads, supports
from calculations.engine import (
    NOT_NEGATIVE,
    Catalogue,
    Constant,
    Example,
    Factor,
    Formula,
    Given,
    NoValue,
    Revision,
    Select,
    Sheet,
    Topic,
    pi,
)
from calculations.engine.functions import absolute, sqrt, total
from calculations.engine.model.conditions import Condition
from calculations.engine.units import N, Nm, deg, kg, kN, m_per_s2, mm, mm4, percent, rad, rpm
from calculations.formulas.beams import Beam, ElasticLine, PointLoad, Steps
from calculations.literature import own_data, rutkowski

from . import limits, sketches
from .stepped import DIAMETER, LENGTH, Segment, SteppedShaft, integrated_bending, integrated_twist

_LOADINGS = Catalogue.of_options(
    central=_("Plain shaft, one load at mid-span"), general=_("Stepped shaft, any loads in two planes")
)


def _central(s: Sheet) -> Condition:
    return s.loading.is_("central")


def _task(s: Sheet) -> tuple[list[Load], list[Segment]]:
    s.step(
        "task",
        _("The shaft and its loads"),
        _(
            "One load at mid-span has a closed formula, in which the steps count only for twist. Any other "
            "shaft is integrated step by step from its left end, z = 0. Without a torque or a rotor's mass, "
            "twist or resonance is not checked."
        ),
        sketches.DEFLECTED._replace(in_report=False),
    )
    s.loading = Select(_("Scheme of the shaft"), _LOADINGS, default="central", given=True)
    with s.when(_central(s)):
        s.span = Given("l", _("Span between the supports"), mm, usual=(50, 3000))
        s.shaft_diameter = Given("d", _("Diameter of the shaft"), mm, usual=(8, 300))
        s.radial_load = Given("F", _("Load at mid-span"), kN, limits=NOT_NEGATIVE, usual=(0, 200))
        s.torque = Given(
            "M_s", _("Torque in the section"), Nm, limits=NOT_NEGATIVE, usual=(0, 50_000), optional=True
        )
    with s.when(~_central(s)):
        supports(s)
        s.span = Formula(
            "l",
            _("Span between the supports"),
            mm,
            absolute(s.support_b_position - s.support_a_position),
            source=rutkowski("9.5"),
        )
        loads = free_loads(s, with_power=False)
    with s.when(~_central(s) | s.torque.is_entered()):
        members = s.repeat("segment", _("Number of steps"), _("step of the shaft"), up_to=MOST_SEGMENTS)
        with s.when(_central(s) & s.segment_count.equals(1)):
            members[0].length = Given("l", LENGTH, mm, usual=(1, 3000), default=s.span)
            members[0].diameter = Given("d", DIAMETER, mm, usual=(8, 300), default=s.shaft_diameter)
        for segment in members:
            segment.length = Given("l", LENGTH, mm, usual=(1, 3000))
            segment.diameter = Given("d", DIAMETER, mm, usual=(8, 300))
    s.rotor_mass = Given("m", _("Mass of the rotor"), kg, usual=(0.5, 5000), optional=True)
    with s.when(s.rotor_mass.is_entered()):
        with s.when(~_central(s)):
            s.rotor_position = Given(
                "z_m",
                _("Position of the rotor"),
                mm,
                limits=NOT_NEGATIVE,
                usual=(0, 3000),
                default=s.load_1_position,
            )
        s.speed = Given("n", _("Speed of the shaft"), rpm, usual=(10, 30_000))
    return loads, [Segment(segment.length, segment.diameter) for segment in members]


def _bending(s: Sheet, loads: Sequence[Load], segments: Sequence[Segment]) -> None:
    limits.open_bending(s)
    with s.when(_central(s)):
        s.second_moment = Formula(
            "J_x",
            _("Second moment of the section"),
            mm4,
            pi * s.shaft_diameter**4 / 64,
            source=rutkowski("9.5"),
        )
    with s.when(~_central(s)):
        integrated_bending(s, loads, segments)
    with s.when(_central(s)):
        s.deflection = Formula(
            "f",
            limits.DEFLECTION,
            mm,
            s.radial_load * s.span**3 / (48 * s.elastic_modulus * s.second_moment),
            source=rutkowski("(9.20)"),
        )
        s.slope = Formula(
            "β",
            limits.SLOPE,
            rad,
            s.radial_load * s.span**2 / (16 * s.elastic_modulus * s.second_moment),
            source=rutkowski("(9.21)"),
        )
    limits.check_bending(s, s.span, [s.shaft_diameter, *(segment.diameter for segment in segments)])


def _twist(s: Sheet, loads: Sequence[Load], segments: Sequence[Segment]) -> None:
    driven = any_entered([load.sheet for load in loads], "applied_torque")
    with s.when((_central(s) & s.torque.is_entered()) | (~_central(s) & driven)):
        limits.open_twist(s)
        with s.when(_central(s)):
            compliance = total(segment.length / segment.diameter**4 for segment in segments)
            s.twist_angle = Formula(
                "φ",
                limits.TWIST,
                deg,
                32 * s.torque / (pi * s.shear_modulus) * compliance,
                source=rutkowski("(9.22)"),
            )
            s.twisted_length = Formula(
                "l_s",
                limits.TWISTED_LENGTH,
                mm,
                total(each.length for each in segments),
                source=rutkowski("9.5"),
            )
        integrated_twist(s, loads, segments)
        limits.check_twist(s, [segment.diameter for segment in segments])


def _sag(
    beam: Beam, steps: Steps, modulus: float, weight: float, position: float, *lengths: float | None
) -> float:
    if position > sum(filter(None, lengths)) * (1 + 1e-9) or position in beam.supports:
        raise NoValue(_("The rotor must sit on the shaft, and not on a support."))
    weighed = Beam(*beam.supports, [PointLoad(position, weight)])
    return abs(ElasticLine(weighed, steps, modulus).at(position)[0])


def _resonance(s: Sheet, segments: Sequence[Segment]) -> None:
    s.step(
        "resonance",
        _("Critical speed"),
        _(
            "A rotor on a shaft is a mass on a spring, and whirls when it turns at its natural frequency. That "
            "follows from the sag under its own weight, not under the working load. The shaft's mass is left out."
        ),
    )
    source, label = rutkowski("(9.23)"), _("Sag under the rotor's weight")
    with s.when(s.rotor_mass.is_entered()):
        s.gravity = Factor("g", _("Acceleration of gravity"), m_per_s2, 9.80665, source=source, minor=True)
        s.rotor_weight = Formula("F_m", _("Weight of the rotor"), N, s.rotor_mass * s.gravity, source=source)
        with s.when(_central(s)):
            sag = s.rotor_weight * s.span**3 / (48 * s.elastic_modulus * s.second_moment)
            s.static_deflection = Formula("f_st", label, mm, sag, source=rutkowski("(9.20)"))
        more = [s.elastic_modulus, s.rotor_weight, s.rotor_position, *(each.length for each in segments)]
        s.static_deflection = SteppedShaft(s, [], [], segments).value(
            "f_st", label, mm, _("|w| at the rotor under F_m alone"), _sag, *more
        )
        s.critical_speed = Formula(
            "n_kr", _("Critical speed"), rpm, sqrt(s.gravity / s.static_deflection) / (2 * pi), source=source
        )
        s.advise(
            s.critical_speed,
            unless=s.speed <= s.critical_speed,
            message=_(
                "The shaft runs above its critical speed, and passes through resonance at every start."
            ),
        )
        s.speed_margin = Formula(
            "Δ",
            _("Distance from the critical speed"),
            percent,
            absolute(s.speed - s.critical_speed) / s.critical_speed,
            source=rutkowski("9.5"),
        )
        s.check(
            "resonance",
            _("Distance from the critical speed"),
            s.speed_margin >= Constant(20, percent),
            remedy=_("Change the shaft's diameter or span, so that the critical speed moves away."),
            change=[s.shaft_diameter, *(segment.diameter for segment in segments)],
        )


def stiffness(s: Sheet) -> None:
    loads, segments = _task(s)
    _bending(s, loads, segments)
    _twist(s, loads, segments)
    _resonance(s, segments)


EXAMPLE = Example(
    own_data("9.5"),
    {
        "span": 500,
        "shaft_diameter": 50,
        "radial_load": 2.5,
        "torque": 120,
        "segment_1_length": 250,
        "segment_1_diameter": 50,
        "segment_2_length": 100,
        "segment_2_diameter": 42,
        "rotor_mass": 40,
        "speed": 1450,
        "elastic_modulus": 210,
        "allowable_deflection": 0.15,
        "allowable_slope": 0.001,
        "shear_modulus": 81,
        "allowable_twist_per_length": 0.25,
    },
    problem=_(
        "A 50 mm shaft on supports 500 mm apart carries 2.5 kN at midspan, a torque of 120 N·m and a "
        "rotor of 40 kg at 1450 rpm. Check its deflection, twist and critical speed."
    ),
)

WORKSHEET = Sheet.write(
    "shaft_stiffness",
    _("Stiffness of a shaft"),
    [stiffness],
    version=1,
    usual_task={"span": (300, 500), "shaft_diameter": (45, 55), "radial_load": (1, 2), "torque": (60, 130)},
    asked=(
        "second_moment",
        "deflection",
        "slope_a",
        "twist_angle",
        "twist_per_length",
        "static_deflection",
        "critical_speed",
    ),
    topic=Topic.SHAFTS,
    keywords=_("deflection, twist, critical speed"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "Steps that are entered for a plain shaft without a torque are now marked as unused. No result "
                "changes."
            )
        )
    ],
)
