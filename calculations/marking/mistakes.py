"""The slips that any formula allows, and how each is put into words. No message may give a number away."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from calculations.engine import Mistake, Text, Worksheet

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
WRONG_EXPONENT = Mistake("wrong_exponent", _("A power or a root has the wrong exponent."))
ROOT = Mistake("dropped_root", _("The root was not taken."))
ROOT_OF_SQUARES = Mistake(
    "sum_for_root_of_squares",
    _("Quantities were added, where the root of the sum of their squares is needed."),
)
FACTOR = Mistake(
    "dropped_factor", _("A factor or a divisor was left out. Go through the formula sign by sign.")
)
EXTRA_FACTOR = Mistake("extra_factor", _("A factor was used twice, or does not belong in the formula."))
OPERATION = Mistake("multiplied_for_divided", _("Multiplying and dividing were mixed up."))
INVERTED = Mistake("inverted_ratio", _("A ratio is upside down."))
SWAPPED = Mistake("swapped_values", _("Two values have changed places."))
BRACKETS = Mistake("lost_brackets", _("Brackets are missing or in the wrong place."))
TERM = Mistake("dropped_term", _("A term of a sum or a difference was left out."))
FUNCTION = Mistake("wrong_function", _("The wrong function was used."))
SIXTY = Mistake(
    "stray_60", _("Minutes were mixed up with seconds or hours. Check the unit of speed or time.")
)
TWO_PI = Mistake("stray_two_pi", _("Revolutions were mixed up with radians: one revolution is 2π radians."))
NEIGHBOUR = Mistake(
    "neighbouring_value", _("The row of the table is right, but a value was read from the wrong column.")
)
ROW = Mistake("neighbouring_row", _("A value was read from a neighbouring row of the table."))
LIKE_QUANTITY = Mistake("like_quantity", _("Another quantity of the same kind was put in."))
DIGITS = Mistake("transposed_digits", _("Two digits of the result have changed places."))
SIGN = Mistake(
    "wrong_sign", _("The size is right, but not the sign. Check which direction counts as positive.")
)
TERM_SIGN = Mistake("wrong_sign_of_term", _("A term has the wrong sign."))

GENERAL = tuple(each for each in list(globals().values()) if isinstance(each, Mistake))

# Attempts store these keys, so never remove one. The numbered fields take the symbols concerned.
WORDINGS: dict[str, tuple[Mistake, Text]] = {
    "no_factor": (FACTOR, _("The factor {0} is missing.")),
    "no_divisor": (FACTOR, _("{0} is missing from the divisor.")),
    "twice": (EXTRA_FACTOR, _("{0} was counted twice.")),
    "stray": (EXTRA_FACTOR, _("There is a factor {0} that does not belong in the formula.")),
    "multiplied": (OPERATION, _("You multiplied by {0} where the formula divides by it.")),
    "divided": (OPERATION, _("You divided by {0} where the formula multiplies by it.")),
    "inverted": (INVERTED, _("The ratio {0} is upside down.")),
    "swapped": (SWAPPED, _("{0} and {1} have changed places.")),
    "divisor_brackets": (BRACKETS, _("The divisor {0} needs brackets: only a part of it was divided by.")),
    "brackets": (BRACKETS, _("The brackets around {0} were lost.")),
    "power_of_all": (BRACKETS, _("All of {0} was raised to the power, but only {1} should be.")),
    "power_of_terms": (BRACKETS, _("Raise each term of {0} to its power first, and only then combine them.")),
    "power_of_parts": (BRACKETS, _("The power applies to all of {0}, not to its parts.")),
    "short_root": (BRACKETS, _("The root must cover all of {0}.")),
    "no_power": (EXPONENT, _("{0} was not raised to its power.")),
    "exponent": (WRONG_EXPONENT, _("{0} has the wrong exponent.")),
    "square_root": (WRONG_EXPONENT, _("The square root was taken in place of the cube root.")),
    "cube_root": (WRONG_EXPONENT, _("The cube root was taken in place of the square root.")),
    "not_squares": (FUNCTION, _("{0} and {1} act along one line, so they add up without squares.")),
    "sign_in": (TERM_SIGN, _("Check the sign in {0}.")),
    "rpm": (TWO_PI, _("Revolutions per minute were mixed up with radians per second: ω = 2π·n/60.")),
    "stray_divisor": (EXTRA_FACTOR, _("{0} does not belong in the divisor.")),
    "no_root": (ROOT, _("The root of {0} was not taken.")),
    "added": (ROOT_OF_SQUARES, _("{0} and {1} were added. They combine as the root of a sum of squares.")),
    "no_term": (TERM, _("The term {0} is missing.")),
    "term_sign": (TERM_SIGN, _("{0} was taken with the wrong sign.")),
    "function": (FUNCTION, _("{0} was used in place of {1}.")),
    "radius": (RADIUS, _("A radius was put in for the diameter {0}.")),
    "half_angle": (LIKE_QUANTITY, _("The angle {0} was mixed up with its half or its double.")),
    "other_angle": (LIKE_QUANTITY, _("The angle {0} was measured on the wrong side.")),
    "unit": (POWER_OF_TEN, _("{0} was put in with the wrong unit.")),
    "column": (NEIGHBOUR, _("{0} was read from the table in place of {1}.")),
    "row": (ROW, _("{0} was read from a neighbouring row of the table.")),
    "like": (LIKE_QUANTITY, _("{0} was put in for {1}.")),
    "elsewhere": (LIKE_QUANTITY, _("The value of {0} was taken from another step: {1}.")),
    "other_result": (LIKE_QUANTITY, _("This is the value of {0}, not of {1}.")),
    "digits": (DIGITS, _("Two digits of {0} have changed places.")),
}
_EARLIER = _("The slip is in working out {symbol}. {cause}")
_EITHER = _("Either of two slips gives this number. {first} Or: {second}")
_POLISH_NOTATION = {"tan": "tg", ".": ","}


class Cause(NamedTuple):
    wording: str
    """A key of `WORDINGS`, or the name of a `Mistake` whose own message says enough."""
    symbols: Sequence[str] = ()
    within: str = ""
    """The symbol of an earlier result, if the slip is in that result's formula."""

    @property
    def name(self) -> str:
        return WORDINGS[self.wording][0].name if self.wording in WORDINGS else self.wording


def cause(wording: str | Mistake, *symbols: str) -> Cause:
    return Cause(wording.name if isinstance(wording, Mistake) else wording, symbols)


def mistake_named(worksheet: Worksheet, name: str, key: str) -> Mistake | None:
    """Return the mistake with this name.

    Where a worksheet words it for several results, prefer the wording for `key`.
    """
    own = [slip.mistake for slip in sorted(worksheet.slips, key=lambda slip: slip.key != key)]
    return next((each for each in (*own, *GENERAL) if each.name == name), None)


def explanation(worksheet: Worksheet, key: str, causes: Iterable[Cause]) -> str:
    """Put the likeliest cause into words, or the two that cannot be told apart."""
    messages = list(filter(None, (_message(worksheet, key, each) for each in causes)))
    return _EITHER.format(first=messages[0], second=messages[1]) if messages[1:] else "".join(messages)


def _message(worksheet: Worksheet, key: str, found: Cause) -> str:
    if found.wording == "elsewhere":
        symbol, other = found.symbols
        place = worksheet.section_of[other].full_heading if other in worksheet.section_of else other
        message = str(WORDINGS["elsewhere"][1]).format(symbol, place)
    elif found.wording in WORDINGS:
        message = str(WORDINGS[found.wording][1]).format(*map(_localised, found.symbols))
    else:
        mistake = mistake_named(worksheet, found.wording, key)
        message = str(mistake.message) if mistake else ""
    return _EARLIER.format(symbol=found.within, cause=message) if found.within else message


def _localised(symbols: str) -> str:
    for english, polish in _POLISH_NOTATION.items() if get_language() == "pl" else ():
        symbols = symbols.replace(english, polish)
    return symbols
