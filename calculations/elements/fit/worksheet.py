"""A hole and a shaft: their limits of size, and the clearance or interference between them."""

from django.utils.translation import gettext_lazy as _

from calculations.engine import ANY_SIGN, Catalogue, Example, Formula, Given, Match, Row, Sheet, Topic
from calculations.engine.units import mm, um
from calculations.literature import own_data, rutkowski

from .designation import fits
from .deviations import deviations, in_order, nominal_diameter
from .sketches import ZONES

# Coarse grades first: they are the cheapest to make.
_USUAL = fits(
    "H11/h11 H11/d11 H11/c11 H9/h9 H9/e9 H9/d9 H8/h8 H8/f8 H8/e8 H8/d8 H8/h7 H8/f7 H8/k7 H8/n7 H8/s7 H8/u8 "
    "H7/h6 H7/g6 H7/f7 H7/e8 H7/js6 H7/k6 H7/m6 H7/n6 H7/p6 H7/r6 H7/s6 H7/t6 H7/u6 "
    "H6/h5 H6/g5 H6/f6 H6/js5 H6/k5 H6/m5 H6/n5 H6/p5 F8/h6 G7/h6 K7/h6 N7/h6 P7/h6 S7/h6"
)
_KINDS = Catalogue.of_options(
    clearance=_("Clearance fit"), transition=_("Transition fit"), interference=_("Interference fit")
)
_REMINDER = ZONES._replace(in_report=False)


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "No part is made exactly to size, so a drawing allows each a zone. How the hole's zone lies "
            "against the shaft's decides whether any two of them will run, locate or grip."
        ),
        _REMINDER,
    )
    nominal_diameter(s, "D")
    for key, symbol, label in (
        ("required_min_clearance", "S_dmin", _("Least clearance allowed")),
        ("required_max_clearance", "S_dmax", _("Greatest clearance allowed")),
    ):
        note = _("An interference is a negative clearance.")
        s[key] = Given(symbol, label, um, limits=ANY_SIGN, usual=(-1000, 2000), optional=True, note=note)


def zones(s: Sheet) -> None:
    s.step(
        "deviations",
        _("Limit deviations"),
        _(
            "The letter places a zone and the number sets its width. Keep the hole at H and vary the shaft "
            "where you can: every other hole needs its own reamer and gauge."
        ),
        ZONES,
    )
    grounds = [s.required_min_clearance, s.required_max_clearance, s.min_clearance, s.max_clearance]
    deviations(s, _USUAL, grounds)


def limits(s: Sheet) -> None:
    s.step(
        "limits",
        _("Tolerances and limits of size"),
        _("Deviations have signs and count from the nominal size. A tolerance is the width between them."),
        _REMINDER,
    )
    parts = (("hole", "o", _("hole")), ("shaft", "w", _("shaft")))
    for (name, index, qualifier), ordered in zip(parts, in_order(s), strict=True):
        part = s.member(f"{name}_", index, qualifier)
        upper, lower = part.upper_deviation, part.lower_deviation
        part.tolerance = Formula(
            "T", _("Tolerance"), um, upper - lower, source=rutkowski("(1.13)"), holds=[ordered], exact=True
        )
        for key, symbol, label, deviation in (
            ("max_diameter", "B", _("Upper limit of size"), upper),
            ("min_diameter", "A", _("Lower limit of size"), lower),
        ):
            part[key] = Formula(
                symbol, label, mm, s.nominal_diameter + deviation, source=rutkowski("(1.14)"), exact=True
            )


def _kind(catalogue: Catalogue, least: float, greatest: float) -> Row:
    if round(least, 9) >= 0:
        return catalogue.find("clearance")
    return catalogue.find("interference" if round(greatest, 9) <= 0 else "transition")


def clearances(s: Sheet) -> None:
    s.step(
        "clearances",
        _("Limit clearances"),
        _(
            "The loosest pair is the largest hole on the smallest shaft, and the tightest the reverse. "
            "If the two clearances differ in sign, some pairs will slide and others must be pressed."
        ),
        _REMINDER,
    )
    for key, symbol, label, difference in (
        ("max_clearance", "S_max", _("Greatest clearance"), s.hole_upper_deviation - s.shaft_lower_deviation),
        ("min_clearance", "S_min", _("Least clearance"), s.hole_lower_deviation - s.shaft_upper_deviation),
    ):
        s[key] = Formula(
            symbol, label, um, difference, source=rutkowski("(1.15)"), holds=in_order(s), exact=True
        )
    s.fit_type = Match(_("Kind of fit"), _KINDS, _kind, [s.min_clearance, s.max_clearance])
    source = rutkowski("(1.16)")
    with s.when(~s.fit_type.is_("clearance")):
        s.max_interference = Formula("N_max", _("Greatest interference"), um, -s.min_clearance, source=source)
    with s.when(s.fit_type.is_("interference")):
        s.min_interference = Formula("N_min", _("Least interference"), um, -s.max_clearance, source=source)
    s.fit_tolerance = Formula(
        "T_p", _("Tolerance of the fit"), um, s.hole_tolerance + s.shaft_tolerance, source=rutkowski("(1.17)")
    )
    with s.when(s.required_min_clearance.is_entered()):
        s.check(
            "min_clearance",
            _("The tightest pair"),
            s.min_clearance >= s.required_min_clearance,
            remedy=_("Take a letter nearer the start of the alphabet."),
            change=[s.fit],
        )
    with s.when(s.required_max_clearance.is_entered()):
        s.check(
            "max_clearance",
            _("The loosest pair"),
            s.max_clearance <= s.required_max_clearance,
            remedy=_("Take a later letter or finer grades."),
            change=[s.fit],
        )


EXAMPLE = Example(
    own_data("1.8"),
    {
        "nominal_diameter": 40,
        "required_min_clearance": 20,
        "required_max_clearance": 80,
        "fit": "H7/f7",
    },
    problem=_(
        "A 40 mm journal has to turn in its bush with a clearance of 20 to 80 µm. Choose a fit, and "
        "find the limits of the hole and the shaft."
    ),
)

WORKSHEET = Sheet.write(
    "fit",
    _("Limits and fits"),
    [task, zones, limits, clearances],
    version=1,
    asked=(
        "hole_upper_deviation",
        "hole_lower_deviation",
        "shaft_upper_deviation",
        "shaft_lower_deviation",
        "hole_max_diameter",
        "shaft_min_diameter",
        "max_clearance",
        "min_clearance",
        "fit_tolerance",
    ),
    usual_task={
        "nominal_diameter": (20, 120),
        "required_min_clearance": (5, 30),
        "required_max_clearance": (110, 200),
    },
    topic=Topic.BASICS,
    keywords=_("tolerance, deviation, clearance, ISO 286"),
    example=EXAMPLE,
)
