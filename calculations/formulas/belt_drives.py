"""The parts of a worksheet that flat belts and V-belts share. A chain shares the checks of its layout."""

from collections.abc import Iterator
from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.preferred_numbers import nearest_r40
from calculations.engine import (
    Candidates,
    Choice,
    Constant,
    Expression,
    Formula,
    Limits,
    Reference,
    Sheet,
    Sketch,
    Text,
)
from calculations.engine.functions import sin
from calculations.engine.units import ONE, N, deg, mm, per_second
from calculations.literature import design_practice, rutkowski
from calculations.sketches.open_drive import belt

from . import belts, drives

BELT_DRIVE = Sketch(belt, _("The open belt drive"))
MOVE_APART = _("Move the wheels further apart.")


def pulleys(s: Sheet, driver_sizes: Candidates) -> None:
    s.driver_diameter = Choice("D_1", _("Diameter of the driving pulley"), mm, candidates=driver_sizes)
    drives.elastic_slip(s, (0.01, 0.02))
    with s.when(s.required_ratio.is_entered()):
        s.suggested_driven_diameter = Formula(
            "D_2s",
            _("Suggested diameter of the driven pulley"),
            mm,
            s.driver_diameter * s.required_ratio * (1 - s.slip),
            source=rutkowski("(13.2)"),
        )
    s.driven_diameter = Choice(
        "D_2",
        _("Diameter of the driven pulley"),
        mm,
        candidates=nearest_r40(s.suggested_driven_diameter),
        grounds=[s.suggested_driven_diameter, s.required_ratio, s.ratio],
    )
    s.belt_speed = drives.rim_speed(s, _("Speed of the belt"), s.driver_diameter, rutkowski("(13.4)"))


def check_speed(s: Sheet, belt: Reference) -> None:
    s.check(
        "belt_speed",
        _("Speed of the belt"),
        s.belt_speed <= s.allowable_belt_speed,
        remedy=_("Take smaller pulleys, or a belt that may run faster."),
        change=[s.driver_diameter, belt],
    )


def wrap(s: Sheet, driver: Expression, driven: Expression) -> None:
    with s.folded():
        s.check(
            "clearance",
            _("The wheels clear each other"),
            s.centre_distance > (driver + driven) / 2,
            remedy=MOVE_APART,
            change=[s.centre_distance],
        )
    s.wrap_angle = belts.wrap_angle(driver, driven, s.centre_distance)


def adjusted_wrap(s: Sheet, driver: Expression, driven: Expression, symbol: str) -> None:
    s.adjusted_wrap_angle = replace(
        belts.wrap_angle(driver, driven, s.adjusted_centre_distance),
        symbol=symbol,
        label=_("Angle of wrap as built"),
    )


def as_built(s: Sheet, length: Reference) -> Iterator[tuple[Reference, Reference, Text, list[Reference]]]:
    """Run the loop's body for the layout that the adopted length gives, and for the assumed one until then.

    Yield the centre distance, the wrap, the remedy for too short a drive, and the entries that mend it.
    """
    with s.when(length.is_entered()):
        longer = _("Move the wheels further apart, and take the longer belt or chain that this needs.")
        yield s.adjusted_centre_distance, s.adjusted_wrap_angle, longer, [length, s.centre_distance]
    yield s.centre_distance, s.wrap_angle, MOVE_APART, [s.centre_distance]


def check_wrap(
    s: Sheet, angle: Reference, least_degrees: float, remedy: Text, change: list[Reference]
) -> None:
    label = _("Wrap of the smaller wheel")
    s.check("wrap_angle", label, angle >= Constant(least_degrees, deg), remedy=remedy, change=change)


def bending_frequency(s: Sheet, length: Expression, *lengthening: Reference) -> None:
    with s.folded():
        s.pulley_count = Choice(
            "z_k", _("Pulleys and idlers that bend the belt"), ONE, limits=Limits(2), whole=True, default=2
        )
    s.bending_frequency = Formula(
        "G",
        _("Bending frequency"),
        per_second,
        s.pulley_count * s.belt_speed / length,
        source=rutkowski("(13.23)"),
    )
    s.check(
        "bending_frequency",
        _("Fatigue of the belt"),
        s.bending_frequency <= s.allowable_bending_frequency,
        remedy=_("Move the pulleys apart and take a longer belt, or slow it with smaller pulleys."),
        change=[*lengthening, s.centre_distance, s.driver_diameter],
    )


def tensions(s: Sheet, friction: Expression) -> None:
    s.tangential_force = drives.rim_force(s, s.belt_speed, rutkowski("(13.11)"))
    belts.euler_tensions(s, friction, rutkowski("(13.13)–(13.15)"))
    tight, slack = s.tight_side_tension, s.slack_side_tension
    s.initial_tension = Formula(
        "F_o", _("Initial tension of the belt"), N, (tight + slack) / 2, source=rutkowski("(13.16)")
    )
    s.shaft_load = Formula(
        "Q",
        _("Pull of the belt on each shaft"),
        N,
        2 * s.initial_tension * sin(s.wrap_angle / 2),
        source=design_practice(),
    )
    s.traction_coefficient = Formula(
        "φ", _("Traction coefficient"), ONE, s.tangential_force / (tight + slack), source=rutkowski("(13.22)")
    )
