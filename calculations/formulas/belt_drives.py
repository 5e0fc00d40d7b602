"""The parts of a worksheet that flat belts and V-belts share. A chain shares the check of its wrap."""

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.preferred_numbers import nearest_r40
from calculations.engine import Candidates, Choice, Constant, Expression, Formula, Limits, Sheet, Sketch
from calculations.engine.functions import sin
from calculations.engine.units import ONE, N, deg, mm, per_second
from calculations.literature import design_practice, rutkowski
from calculations.sketches.open_drive import belt

from . import belts, drives

BELT_DRIVE = Sketch(belt, _("The open belt drive"))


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
        "D_2", _("Diameter of the driven pulley"), mm, candidates=nearest_r40(s.suggested_driven_diameter)
    )
    s.belt_speed = drives.rim_speed(s, _("Speed of the belt"), s.driver_diameter, rutkowski("(13.4)"))


def wrap(s: Sheet, driver: Expression, driven: Expression, least_degrees: float) -> None:
    s.wrap_angle = belts.wrap_angle(driver, driven, s.centre_distance)
    s.check(
        "wrap_angle",
        _("Wrap of the smaller wheel"),
        s.wrap_angle >= Constant(least_degrees, deg),
        remedy=_("Move the wheels further apart."),
        change=[s.centre_distance],
    )


def bending_frequency(s: Sheet, length: Expression) -> None:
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
        change=[s.centre_distance, s.driver_diameter],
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
