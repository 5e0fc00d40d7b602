"""The centre distance and the standard belt that fits it."""

from math import asin, pi, sqrt

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.drives import BENDING_FREQUENCY
from calculations.catalogues.preferred_numbers import nearest_r40
from calculations.engine import (
    Choice,
    Constant,
    Formula,
    NoValue,
    Numeric,
    Sheet,
    round_sizes,
)
from calculations.engine.functions import absolute
from calculations.engine.units import mm, per_second
from calculations.formulas import belt_drives, belts
from calculations.literature import rutkowski


def _centre_distance_for(length: float, driver: float, driven: float) -> float:
    """Find the centre distance for a belt's length by bisection, since the length grows with the distance."""
    offset = abs(driven - driver) / 2

    def length_at(distance: float) -> float:
        strands = 2 * sqrt(distance**2 - offset**2)
        return strands + pi * (driver + driven) / 2 + 2 * offset * asin(offset / distance)

    near, far = (driver + driven) / 2, length / 2
    if length <= length_at(near):
        raise NoValue(_("This belt is too short to go round both pulleys."))
    for _halving in range(50):
        middle = (near + far) / 2
        near, far = (middle, far) if length_at(middle) < length else (near, middle)
    return far


def _centre_distance(s: Sheet) -> None:
    both = s.driver_diameter + s.driven_diameter
    s.min_centre_distance = Formula(
        "a_min", _("Least centre distance"), mm, both / 2 + Constant(50, mm), source=rutkowski("13.5")
    )
    s.max_centre_distance = Formula(
        "a_max", _("Greatest centre distance"), mm, 2 * both, source=rutkowski("13.5")
    )
    s.centre_distance = Choice("a", _("Centre distance"), mm, candidates=round_sizes(both, step=10, count=60))
    with s.when(s.centre_distance > s.max_centre_distance):
        s.check(
            "centre_distance",
            _("Centre distance"),
            s.centre_distance <= s.max_centre_distance,
            remedy=_("Bring the pulleys closer, or the long strands will flap."),
            change=[s.centre_distance],
        )
    s.check(
        "centre_distance",
        _("Centre distance"),
        s.centre_distance >= s.min_centre_distance,
        remedy=_("Move the wheels further apart."),
        change=[s.centre_distance],
    )


def layout(s: Sheet) -> None:
    s.step(
        "layout",
        _("Centre distance and belt length"),
        _(
            "V-belts are endless and come in standard lengths. Assume a centre distance, take the belt "
            "nearest to the length that it gives, and then find where that belt puts the shafts."
        ),
        belt_drives.BELT_DRIVE,
    )
    _centre_distance(s)
    belt_drives.wrap(s, s.driver_diameter, s.driven_diameter, least_degrees=70)
    s.belt_length = belts.belt_length(s.driver_diameter, s.driven_diameter, s.centre_distance, s.wrap_angle)
    s.standard_belt_length = Choice(
        "L_p", _("Standard length of the belt"), mm, candidates=nearest_r40(s.belt_length)
    )
    s.advise(
        s.standard_belt_length,
        unless=absolute(s.standard_belt_length / s.belt_length - 1) <= 0.07,
        message=_("This is far from the length found above. Assume a centre distance that suits it."),
    )
    s.adjusted_centre_distance = Numeric(
        "a_p",
        _("Centre distance with the standard belt"),
        mm,
        "L(a_p) = L_p",
        _centre_distance_for,
        [s.standard_belt_length, s.driver_diameter, s.driven_diameter],
        source=rutkowski(_("(13.6), corrected")),
    )
    s.allowable_bending_frequency = Choice(
        "G_max", BENDING_FREQUENCY.label, per_second, usual=(20, 40), default=40
    )
    belt_drives.bending_frequency(s, s.standard_belt_length)
