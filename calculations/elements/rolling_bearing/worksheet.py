"""One rolling bearing, from the catalogue or with the designer's own figures.

To compose bearings into a design, singly or as a pair, use `calculations.formulas.bearings`: it has all the
formulas, for one kind of bearing at a time and with the row chosen elsewhere.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.catalogues import bearings as table
from calculations.engine import (
    NOT_NEGATIVE,
    Catalogue,
    Choice,
    Column,
    Example,
    Formula,
    Given,
    Revision,
    Select,
    Sheet,
    Sketch,
    Topic,
    among,
)
from calculations.engine.model.conditions import Condition
from calculations.engine.units import ONE, hour, kN, mm, rpm
from calculations.formulas import bearings
from calculations.formulas.bearings import ANGULAR_CONTACT, DEEP_GROOVE, TAPERED, BearingType
from calculations.literature import rutkowski, textbook_example

from . import limits, sketches


def _each_kind(s: Sheet) -> Iterator[BearingType]:
    """Run the loop's body once for each type of bearing, under the condition that this type is chosen."""
    for kind, condition in (
        (DEEP_GROOVE, s.ball_bearing_type.is_("deep_groove")),
        (ANGULAR_CONTACT, s.ball_bearing_type.is_("angular_contact")),
        (TAPERED, s.rolling_element.is_("roller")),
    ):
        with s.when(condition):
            yield kind


def _is_own(s: Sheet) -> Condition:
    return s.dynamic_load_rating.is_entered() & ~s.bearing.is_entered()


def _has_static_rating(s: Sheet) -> Condition:
    return ~_is_own(s) | s.static_load_rating.is_entered()


def _own(column: Column, *, default: float | None = None, optional: bool = False) -> Choice:
    return Choice(column.symbol, column.label, column.unit, default=default, optional=optional)


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A rolling bearing is not designed but chosen. Its raceways tire a little with every "
            "revolution, so the choice depends on how long it must run as well as on its load."
        ),
        Sketch(sketches.section, _("The bearing and its loads"), in_report=False),
    )
    s.radial_load = Given("F_r", _("Radial load on the bearing"), kN, limits=NOT_NEGATIVE, usual=(1, 15))
    s.axial_load = Given(
        "F_a", _("Axial load on the bearing"), kN, limits=NOT_NEGATIVE, usual=(0, 6), default=0
    )
    s.speed = Given("n", _("Rotational speed"), rpm, usual=(10, 3000))
    s.required_life = Given(
        "L_hmin",
        _("Required life"),
        hour,
        usual=(4000, 50_000),
        optional=True,
        note=_("12 500 to 20 000 h for gear drives that run one shift, 50 000 h for continuous work."),
    )
    s.shaft_diameter = Given("d_w", _("Diameter of the journal"), mm, usual=(10, 100), optional=True)


def bearing(s: Sheet) -> None:
    s.step(
        "bearing_type",
        _("Type of bearing"),
        _(
            "Try a deep-groove bearing first: it is the cheapest and takes some axial load either way. "
            "Angular-contact and tapered bearings take more, but one way only."
        ),
    )
    # A bearing's number says its type, where no type is entered.
    element = partial(
        Select, _("Rolling elements"), Catalogue.of_options(ball=_("Balls"), roller=_("Rollers"))
    )
    with s.when(~s.bearing.is_entered(table.TAPERED.lists) | s.ball_bearing_type.is_entered()):
        s.rolling_element = element(default="ball")
    s.rolling_element = element(default="roller")
    with s.when(s.rolling_element.is_("ball")):
        ball_type = partial(
            Select,
            _("Type of ball bearing"),
            Catalogue.of_options(deep_groove=_("Deep-groove"), angular_contact=_("Angular-contact, 40°")),
        )
        with s.when(~s.bearing.is_entered(table.ANGULAR_CONTACT.lists)):
            s.ball_bearing_type = ball_type(default="deep_groove")
        s.ball_bearing_type = ball_type(default="angular_contact")
    # This is a step of its own, since the page does not replace a table while it is shown.
    s.step(
        "bearing",
        _("The bearing"),
        _("For a bearing that is not in the table, choose none and enter its rating C."),
        Sketch(sketches.section, _("The bearing and its loads")),
    )
    grounds = [s.required_dynamic_load_rating, s.required_load_ratio, s.radial_load, s.shaft_diameter]
    for kind in _each_kind(s):
        select = partial(Select, _("Bearing"), kind.catalogue, grounds=grounds)
        with s.when(s.dynamic_load_rating.is_entered()):
            s.bearing = select(optional=True)
        with s.when(s.shaft_diameter.is_entered()):
            fitting = bearings.with_bore(kind, s.shaft_diameter)
            s.bearing = select(candidates=fitting, fitting=fitting)
        smallest_first = sorted(kind.catalogue.rows, key=lambda row: row[table.OUTER_DIAMETER])
        s.bearing = select(candidates=among(*(row.name for row in smallest_first)))
    with s.when(~_is_own(s)):
        bearings.figures(s)
    with s.when(s.shaft_diameter.is_entered()):
        s.bore = _own(table.BORE, optional=True)
        with s.when(~_is_own(s) | s.bore.is_entered()):
            s.check(
                "bore",
                _("The bore fits the journal"),
                s.bore.equals(s.shaft_diameter),
                remedy=_("Take a bearing whose bore is the journal's diameter."),
                change=[s.bearing, s.bore],
            )
        s.advise(
            s.shaft_diameter,
            unless=~_is_own(s) | s.bore.is_entered(),
            message=_("Enter your bearing's bore, or its fit on the journal is not checked."),
        )
    s.dynamic_load_rating = _own(table.DYNAMIC_RATING)
    with s.when(s.axial_load > 0):
        s.static_load_rating = _own(table.STATIC_RATING)
    s.static_load_rating = _own(table.STATIC_RATING, optional=True)
    s.advise(
        s.dynamic_load_rating,
        unless=_has_static_rating(s),
        message=_("Enter the static rating C_0 too, or the static load is not checked."),
    )
    for kind in _each_kind(s):
        limits.speed(s, kind, _is_own(s))


def equivalent_load(s: Sheet) -> None:
    s.step(
        "equivalent_load",
        _("Equivalent dynamic load"),
        _(
            "Ratings are for a purely radial load, so both loads are replaced by the radial one that would "
            "tire the bearing as fast. A small axial load only spreads the load over more rolling elements; "
            "it counts once its ratio to the radial load exceeds e."
        ),
    )
    for kind in _each_kind(s):
        with s.when(s.axial_load > 0):
            with s.when(_is_own(s)):
                _own_factors(s, kind)
            bearings.load_factors(s, kind)
        with s.when((s.axial_load > 0) | (s.axial_load.is_entered() & _has_static_rating(s))):
            s.axial_to_static_ratio = Formula(
                "κ_0",
                _("Ratio of axial load to static rating"),
                ONE,
                s.axial_load / s.static_load_rating,
                source=rutkowski("10.3"),
                minor=True,
            )
        bearings.equivalent_load(s, kind, s)
        limits.axial_load(s, kind, _is_own(s))


def _own_factors(s: Sheet, kind: BearingType) -> None:
    if kind is DEEP_GROOVE:
        # The middle of the catalogue's values.
        s.geometry_factor = _own(table.GEOMETRY_FACTOR, default=14)
        return
    # All bearings with a contact angle of 40° share their factors.
    alike = kind.catalogue.rows[0].cells if kind is ANGULAR_CONTACT else {}
    s.axial_ratio_limit = _own(table.RATIO_LIMIT, default=alike.get(table.RATIO_LIMIT))
    # Catalogues give Y = 0 up to e, and Y₀ = 0 for cylindrical rollers.
    s.axial_factor = replace(
        _own(table.AXIAL_FACTOR, default=alike.get(table.AXIAL_FACTOR)), limits=NOT_NEGATIVE
    )
    if kind is TAPERED:
        s.static_axial_factor = replace(_own(table.STATIC_AXIAL_FACTOR), limits=NOT_NEGATIVE)


def life(s: Sheet) -> None:
    s.step(
        "life",
        _("Life of the bearing"),
        _(
            "Under the load C nine bearings in ten last a million revolutions. Life falls steeply with "
            "load: twice the load leaves a ball bearing an eighth of it."
        ),
    )
    for kind in _each_kind(s):
        bearings.life_factors(s, kind, _has_static_rating(s))
        limits.load_range(s, kind)
    bearings.life(s, s)
    with s.when(s.required_life.is_entered()):
        bearings.required_load_ratio(s)
        bearings.life_check(s, s)


def static_load(s: Sheet) -> None:
    s.step(
        "static_load",
        _("Static load of the bearing"),
        _(
            "A load above the static rating dents the raceways for good, even at rest. "
            "Below about 10 rpm this check, and not the life, decides."
        ),
    )
    bearings.static_load(s, s)
    with s.when(_has_static_rating(s)):
        bearings.static_check(s, s)


EXAMPLE = Example(
    textbook_example("10.2"),
    {
        "radial_load": 11,
        "speed": 1250,
        "required_life": 10000,
        "shaft_diameter": 70,
        "bearing": "6314",
    },
    note=_("The load rating is that of our table, which is higher than the book's."),
    problem=_(
        "A journal of 70 mm carries a radial load of 11 kN at 1250 rpm. Choose a deep groove ball bearing that "
        "lasts 10 000 h."
    ),
)

WORKSHEET = Sheet.write(
    "rolling_bearing",
    _("Rolling bearing"),
    [task, bearing, equivalent_load, life, static_load],
    version=1,
    usual_task={"radial_load": (2, 8), "speed": (300, 1500), "required_life": (8000, 20_000)},
    by_hand_task={"radial_load": (2, 4), "axial_load": (1.5, 2.5)},
    asked=(
        "relative_axial_load",
        "axial_ratio_limit",
        "axial_factor",
        "equivalent_load",
        "reliability_factor",
        "life_million_revolutions",
        "life_hours",
        "required_dynamic_load_rating",
    ),
    topic=Topic.SHAFTS,
    keywords=_("ball, roller, life, load rating"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "Factors X and Y that you enter now count below e too, as a double-row bearing needs. The "
                "bearing's speed and the axial load of a deep-groove bearing are checked."
            ),
            changed=["equivalent_load", "life_hours", "required_dynamic_load_rating"],
        )
    ],
)
