"""The nominal diameter and the four limit deviations, from a designation or as entered."""

import math
import operator
from collections.abc import Sequence
from functools import partial, reduce

from django.utils.translation import gettext_lazy as _

from calculations.catalogues import tolerances
from calculations.engine import (
    ANY_SIGN,
    Catalogue,
    Designations,
    Given,
    Match,
    NoValue,
    Numeric,
    Reference,
    Row,
    Rule,
    Select,
    Sheet,
    among,
    look_up,
)
from calculations.engine.units import mm, um

from .designation import SIZE, class_of

_DEVIATIONS = (
    ("hole", "upper", "ES", _("Upper deviation of the hole")),
    ("hole", "lower", "EI", _("Lower deviation of the hole")),
    ("shaft", "upper", "es", _("Upper deviation of the shaft")),
    ("shaft", "lower", "ei", _("Lower deviation of the shaft")),
)


def nominal_diameter(s: Sheet, symbol: str) -> None:
    diameter = partial(Given, symbol, _("Nominal size"), mm, usual=(3, 500))
    with s.when(s.fit.gives(SIZE)):
        s.nominal_diameter = diameter(default=s.designated_diameter)
    s.nominal_diameter = diameter()


def _range(catalogue: Catalogue, size: float, fit: Row) -> Row:
    if not math.isclose(fit.cells.get(SIZE, size), size):
        raise NoValue(_("The size in the designation is not the nominal diameter. Correct one of them."))
    return tolerances.range_of(catalogue, size)


def _deviation(part: str, side: str, fit: Row | None, size: float, size_range: Row | None) -> float:
    if fit is None or size_range is None:
        raise NoValue(_("Name a fit or enter the deviation."))
    found = tolerances.deviations(class_of(fit, part), size, size_range)
    return found.upper if side == "upper" else found.lower


def deviations(s: Sheet, fits: Designations, grounds: Sequence[Reference] = ()) -> None:
    """Define the four limit deviations. The sheet must have `nominal_diameter`."""
    all_entered = reduce(
        operator.and_, (s[f"{part}_{side}_deviation"].is_entered() for part, side, *_rest in _DEVIATIONS)
    )
    fit = partial(
        Select,
        _("Fit"),
        fits,
        grounds=grounds,
        note=_("Such as H7/s6 or 40 H7/s6: the hole in capitals, the shaft in small letters."),
    )
    with s.when(all_entered):
        s.fit = fit(optional=True)
    s.fit = fit(candidates=among(*(row.name for row in fits.rows)))
    with s.when(s.fit.gives(SIZE)), s.folded():
        s.designated_diameter = look_up(s.fit, SIZE)
    with s.when(~all_entered):
        s.size_range = Match(_("Range of sizes"), tolerances.SIZE_RANGES, _range, [s.nominal_diameter, s.fit])
    for part, side, symbol, label in _DEVIATIONS:
        s[f"{part}_{side}_deviation"] = Numeric(
            symbol,
            label,
            um,
            _("From the table:"),
            partial(_deviation, part, side),
            [s.fit, s.nominal_diameter, s.size_range],
            listed=[s.nominal_diameter],
            source=tolerances.iso_286(),
            limits=ANY_SIGN,
            replaceable=True,
            exact=True,
            table=tolerances.SIZE_RANGES,
        )


def in_order(s: Sheet) -> list[Rule]:
    return [
        Rule(s[f"{part}_upper_deviation"] >= s[f"{part}_lower_deviation"], message)
        for part, message in (
            ("hole", _("The hole's upper deviation lies below its lower one.")),
            ("shaft", _("The shaft's upper deviation lies below its lower one.")),
        )
    ]
