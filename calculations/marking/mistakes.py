"""The slips that any formula allows. No message may give a number away."""

from django.utils.translation import gettext_lazy as _

from calculations.engine import Mistake, Worksheet

POWER_OF_TEN = Mistake(
    "power_of_ten",
    _(
        "The digits are right, but a power of ten has crept in. Check the unit of each value and of the field."
    ),
)
RADIAN_MODE = Mistake(
    "degrees_for_radians", _("An angle in degrees was taken as radians. Check your calculator's angle mode.")
)
DEGREE_MODE = Mistake(
    "radians_for_degrees", _("An angle in radians was taken as degrees. Check your calculator's angle mode.")
)
RADIUS = Mistake("radius_for_diameter", _("A radius stands where the formula has a diameter."))
EXPONENT = Mistake("dropped_exponent", _("A power was left out. Look at the formula's exponents again."))
ROOT = Mistake("dropped_root", _("The root was not taken."))
FACTOR = Mistake(
    "dropped_factor", _("A factor or a divisor was left out. Go through the formula sign by sign.")
)
TERM = Mistake("dropped_term", _("A term of a sum or a difference was left out."))
SIXTY = Mistake(
    "stray_60", _("Minutes were mixed up with seconds or hours. Check the unit of speed or time.")
)
TWO_PI = Mistake("stray_two_pi", _("Revolutions were mixed up with radians: one revolution is 2π radians."))
NEIGHBOUR = Mistake(
    "neighbouring_value", _("The row of the table is right, but a value was read from the wrong column.")
)
SIGN = Mistake(
    "wrong_sign", _("The size is right, but not the sign. Check which direction counts as positive.")
)

GENERAL = (
    POWER_OF_TEN,
    RADIAN_MODE,
    DEGREE_MODE,
    RADIUS,
    EXPONENT,
    ROOT,
    FACTOR,
    TERM,
    SIXTY,
    TWO_PI,
    NEIGHBOUR,
    SIGN,
)


def mistake_named(worksheet: Worksheet, name: str, key: str) -> Mistake | None:
    """Return the mistake with this name.

    Where a worksheet words it for several results, prefer the wording for `key`.
    """
    own = [slip.mistake for slip in sorted(worksheet.slips, key=lambda slip: slip.key != key)]
    return next((each for each in (*own, *GENERAL) if each.name == name), None)
