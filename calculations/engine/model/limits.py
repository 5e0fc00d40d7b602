"""The limits of an entry, in the unit shown beside its field."""

import math
from dataclasses import dataclass

from django.utils.translation import gettext as _

from calculations.engine.units import Unit
from calculations.engine.units.formatting import ALL_DIGITS, format_number, rounded, with_unit


@dataclass(frozen=True)
class Limits:
    low: float = -math.inf
    high: float = math.inf
    low_excluded: bool = False

    def __contains__(self, magnitude: float) -> bool:
        magnitude = rounded(magnitude, ALL_DIGITS)
        return self.low <= magnitude <= self.high and not (self.low_excluded and magnitude == self.low)

    def demand(self, unit: Unit, language: str) -> str:
        if self.high == math.inf:
            text = (
                _("It must be greater than {low}.") if self.low_excluded else _("It must be at least {low}.")
            )
        elif self.low_excluded:
            text = _("It must be greater than {low} and at most {high}.")
        else:
            text = _("It must lie between {low} and {high}.")
        bounds = {"low": self.low, "high": self.high}
        return text.format_map(
            {
                name: with_unit(format_number(bound, language), unit, language)
                for name, bound in bounds.items()
                if math.isfinite(bound)
            }
        )


ANY_SIGN = Limits()
POSITIVE = Limits(0, low_excluded=True)
NOT_NEGATIVE = Limits(0)
FRACTION = Limits(0, 1, low_excluded=True)
