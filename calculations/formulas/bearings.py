"""Loads and life of rolling bearings. These functions write into the open step.

`common` holds what the bearings of one shaft share: `bearing` (the row), `speed`, `required_life`, and what
`figures`, `life_factors` and `required_load_ratio` define. `s` is one bearing, with its `radial_load` and
`axial_load`. For a single bearing both are the same sheet. A pair, with `axial_force` positive towards A:

    a, b = s.member("a_", "A", "A"), s.member("b_", "B", "B")    # give each a radial_load
    s.bearing = Select(label, kind.catalogue, candidates=with_bore(kind, s.journal_diameter))
    figures(s); load_factors(s, kind); life_factors(s, kind); required_load_ratio(s)
    pair_axial_loads(s, kind, a, b, s.axial_force)               # deep-groove: give axial_load yourself
    for each in (a, b):
        equivalent_load(each, kind, s); life(each, s); life_check(each, s)
        static_load(each, s); static_check(each, s)

With `axial=False`, `equivalent_load` and `static_load` read no axial load and need no `load_factors`.
To offer several kinds, call the functions that take one under `s.when(...)` for each.
"""

from contextlib import nullcontext
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculations.catalogues import bearings as table
from calculations.engine import (
    FRACTION,
    NOT_NEGATIVE,
    Candidates,
    Choice,
    Column,
    Constant,
    Expression,
    Factor,
    Formula,
    Numeric,
    Rule,
    Select,
    Sheet,
    look_up,
)
from calculations.engine.functions import maximum
from calculations.engine.model.citations import Work
from calculations.engine.model.conditions import Condition
from calculations.engine.units import ONE, N, hour, kN, minutes_per_hour
from calculations.formulas import slips
from calculations.literature import rutkowski, skf_catalogue

_pair_table = Work(
    _("SKF, Rolling bearings"), _("SKF, Rolling bearings: axial loading of two single-row bearings, p. 401.")
)
_lyc = Work("LYC", _("LYC Bearing, Equivalent dynamic load: tapered roller bearings."))
_MILLION = Constant(10) ** 6
_SIXTY = Constant(60, minutes_per_hour)


class BearingType(NamedTuple):
    catalogue: table.Bearings
    radial_factor: float
    static_radial_factor: float
    static_axial_factor: float | None
    """It is None for a type in which each bearing has its own factor."""


DEEP_GROOVE = BearingType(table.DEEP_GROOVE, 0.56, 0.6, 0.5)
ANGULAR_CONTACT = BearingType(table.ANGULAR_CONTACT, 0.35, 0.5, 0.26)
TAPERED = BearingType(table.TAPERED, 0.4, 0.5, None)


def with_bore(kind: BearingType, bore: Expression) -> Candidates:
    rows = kind.catalogue.rows
    return Candidates(lambda size: (row.name for row in rows if row[table.BORE] == round(size, 9)), bore)


def figures(common: Sheet) -> None:
    common.bore = look_up(common.bearing, table.BORE)
    common.outer_diameter = look_up(common.bearing, table.OUTER_DIAMETER)
    common.width = look_up(common.bearing, table.WIDTH)
    common.dynamic_load_rating = look_up(common.bearing, table.DYNAMIC_RATING)
    common.static_load_rating = look_up(common.bearing, table.STATIC_RATING)


def load_factors(common: Sheet, kind: BearingType) -> None:
    if kind is DEEP_GROOVE:
        common.geometry_factor = look_up(common.bearing, table.GEOMETRY_FACTOR)
    else:
        common.axial_ratio_limit = look_up(common.bearing, table.RATIO_LIMIT)
        common.axial_factor = look_up(common.bearing, table.AXIAL_FACTOR)
    factor = partial(Factor, source=skf_catalogue(), limits=NOT_NEGATIVE)
    common.radial_factor = factor("X", _("Radial load factor"), ONE, kind.radial_factor)
    common.static_radial_factor = factor(
        "X_0", _("Static radial load factor"), ONE, kind.static_radial_factor
    )
    common.static_axial_factor = (
        look_up(common.bearing, table.STATIC_AXIAL_FACTOR)
        if kind.static_axial_factor is None
        else factor("Y_0", table.STATIC_AXIAL_FACTOR.label, ONE, kind.static_axial_factor)
    )


def pair_axial_loads(common: Sheet, kind: BearingType, a: Sheet, b: Sheet, towards_a: Expression) -> None:
    """Define the axial loads of two like bearings set against each other without play or preload.

    `towards_a` may be negative.
    """
    factor = partial(Factor, "R", _("Factor of the induced axial force"), ONE)
    if kind is TAPERED:
        common.induced_force_factor = factor(0.5, source=_lyc())
    else:
        common.induced_force_factor = factor(0.88, source=_pair_table())
    for each in (a, b):
        induced = common.induced_force_factor * each.radial_load
        each.induced_axial_force = Formula(
            "S",
            _("Induced axial force"),
            N,
            induced / common.axial_factor if kind is TAPERED else induced,
            source=_lyc() if kind is TAPERED else _pair_table(),
        )
    for each, pushed in ((a, b.induced_axial_force + towards_a), (b, a.induced_axial_force - towards_a)):
        each.axial_load = Formula(
            "F_a",
            _("Axial load on the bearing"),
            N,
            maximum(each.induced_axial_force, pushed),
            source=_pair_table(),
        )


def _interpolated_factors(s: Sheet, common: Sheet) -> None:
    s.relative_axial_load = Formula(
        "q",
        _("Relative axial load"),
        ONE,
        common.geometry_factor * s.axial_load / common.static_load_rating,
        source=skf_catalogue(),
    )
    in_table = Rule(
        s.relative_axial_load <= table.GREATEST_RELATIVE_LOAD,
        _("The axial load is too great for this deep-groove bearing. Take a larger one or another type."),
    )

    def interpolated(column: Column) -> Numeric:
        return Numeric(
            column.symbol,
            column.label,
            ONE,
            _("interpolated in the table at q"),
            partial(table.deep_groove_factor, column),
            [s.relative_axial_load],
            source=skf_catalogue(),
            holds=[in_table],
            table=table.DEEP_GROOVE_FACTORS,
            replaceable=True,
        )

    s.axial_ratio_limit = interpolated(table.RATIO_LIMIT)
    s.axial_factor = replace(interpolated(table.AXIAL_FACTOR), limits=NOT_NEGATIVE)


def equivalent_load(s: Sheet, kind: BearingType, common: Sheet, *, axial: bool = True) -> None:
    load = partial(Formula, "F", _("Equivalent dynamic load"), N, source=rutkowski("(10.11)"))
    if axial:
        factors = s if kind is DEEP_GROOVE else common
        if kind is DEEP_GROOVE:
            with s.when(s.axial_load > 0):
                _interpolated_factors(s, common)
        with s.when((s.axial_load > 0) | s.axial_load.is_entered()), s.when(s.radial_load > 0):
            s.axial_to_radial_ratio = Formula(
                "κ",
                _("Ratio of axial to radial load"),
                ONE,
                s.axial_load / s.radial_load,
                source=rutkowski("10.3"),
                note=_("While it does not exceed e, the axial load is left out, unless you enter X or Y."),
            )
        # A double-row bearing has factors below e too. With those of a single row, the radial load is the greater.
        typed = common.radial_factor.is_entered() | factors.axial_factor.is_entered()
        beyond_limit = s.axial_load > factors.axial_ratio_limit * s.radial_load
        with s.when(s.axial_load > 0), s.when(typed | beyond_limit):
            combined = common.radial_factor * s.radial_load + factors.axial_factor * s.axial_load
            s.equivalent_load = load(maximum(combined, s.radial_load))
    s.equivalent_load = load(s.radial_load)


def life_factors(common: Sheet, kind: BearingType, static_rating_known: Condition | None = None) -> None:
    common.life_exponent = Formula(
        "p",
        _("Life exponent"),
        ONE,
        Constant(10) / 3 if kind is TAPERED else Constant(3),
        source=rutkowski("(10.9)"),
    )
    common.reliability = Select(_("Reliability"), table.RELIABILITIES, default="90", minor=True)
    common.reliability_factor = look_up(common.reliability, table.RELIABILITY_FACTOR)
    common.temperature_factor = Choice(
        "f_t",
        _("Temperature factor"),
        ONE,
        limits=FRACTION,
        default=1,
        minor=True,
        note=_("1 up to 150 °C, 0.9 at 200 °C, 0.75 at 250 °C and 0.6 at 300 °C."),
    )
    common.effective_load_rating = Formula(
        "C_e",
        _("Load rating at the working temperature"),
        kN,
        common.dynamic_load_rating * common.temperature_factor,
        source=rutkowski("(10.12)"),
    )
    with common.when(static_rating_known) if static_rating_known is not None else nullcontext():
        common.required_static_safety = Choice(
            "s_0", _("Required static safety factor"), ONE, usual=(0.5, 4), default=1, minor=True
        )


def required_load_ratio(common: Sheet) -> None:
    revolutions = _SIXTY * common.speed * common.required_life
    common.required_load_ratio = Formula(
        "c_min",
        _("Required ratio of rating to load"),
        ONE,
        (revolutions / (_MILLION * common.reliability_factor)) ** (1 / common.life_exponent),
        source=rutkowski("(10.10)"),
    )


def life(s: Sheet, common: Sheet) -> None:
    s.load_ratio = Formula(
        "c",
        _("Ratio of rating to load"),
        ONE,
        common.effective_load_rating / s.equivalent_load,
        source=rutkowski("(10.9)"),
        holds=[Rule(s.equivalent_load > 0, _("A bearing without load has no fatigue life to work out."))],
    )
    s.life_million_revolutions = Formula(
        "L",
        _("Life in millions of revolutions"),
        ONE,
        common.reliability_factor * s.load_ratio**common.life_exponent,
        source=rutkowski("(10.9)"),
    )
    s.known_slip(
        slips.NOT_CUBED, s.life_million_revolutions, instead=common.reliability_factor * s.load_ratio
    )
    s.life_hours = Formula(
        "L_h",
        _("Life in hours"),
        hour,
        _MILLION * s.life_million_revolutions / (_SIXTY * common.speed),
        source=rutkowski("(10.10)"),
    )


def life_check(s: Sheet, common: Sheet) -> None:
    s.required_dynamic_load_rating = Formula(
        "C_min",
        _("Required dynamic load rating"),
        kN,
        common.required_load_ratio * s.equivalent_load / common.temperature_factor,
        source=rutkowski("(10.10)"),
    )
    s.check(
        "life",
        _("Life of the bearing"),
        s.life_hours >= common.required_life,
        remedy=_("Take a heavier series, a larger bore or a roller bearing."),
        change=[common.bearing],
    )


def static_load(s: Sheet, common: Sheet, *, axial: bool = True) -> None:
    load = partial(Formula, "F_0", _("Equivalent static load"), N, source=rutkowski("(10.13)"))
    if axial:
        with s.when(s.axial_load > 0):
            combined = common.static_radial_factor * s.radial_load + common.static_axial_factor * s.axial_load
            s.static_equivalent_load = load(maximum(combined, s.radial_load))
    s.static_equivalent_load = load(s.radial_load)


def static_check(s: Sheet, common: Sheet) -> None:
    s.check(
        "static_load",
        _("Static load of the bearing"),
        common.required_static_safety * s.static_equivalent_load <= common.static_load_rating,
        remedy=_("Take a heavier series, a larger bore or a roller bearing."),
        change=[common.bearing],
    )
