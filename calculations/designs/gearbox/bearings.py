"""The two identical bearings of a shaft. Each locates it in one direction, against a cover."""

from collections.abc import Iterator
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.bearings import BORE, LOAD_CENTRE, OUTER_DIAMETER, SHOULDER
from calculations.engine import (
    ANY_SIGN,
    Catalogue,
    Formula,
    Numeric,
    Row,
    Select,
    Sheet,
    Text,
    among,
    changed,
    look_up,
)
from calculations.engine.composing import passed_on
from calculations.engine.functions import maximum
from calculations.engine.units import N, hour, mm, rpm
from calculations.formulas import bearings
from calculations.formulas.bearings import ANGULAR_CONTACT, DEEP_GROOVE, TAPERED, BearingType
from calculations.literature import design_practice

from .layout import millimetres

_KINDS = {"deep_groove": DEEP_GROOVE, "angular_contact": ANGULAR_CONTACT, "tapered": TAPERED}
_MINOR = ("relative_axial_load", "axial_to_radial_ratio", "required_dynamic_load_rating")
# Each pair is a height of the shoulder and the fillet that it allows, for ball bearings and for tapered ones.
_CORNERS = {
    False: ((0, 0.3), (1.5, 0.6), (2.2, 1), (4, 1.5), (5.5, 2)),
    True: ((0, 0.6), (3, 1), (3.5, 1.5), (5, 2)),
}
_TYPES = Catalogue.of_options(
    deep_groove=_("deep-groove ball"), angular_contact=_("angular-contact ball"), tapered=_("tapered roller")
)


def part(shaft: Sheet, group: Text, number: int) -> Sheet:
    overrides = {f"{side}_{key}": changed(minor=True) for side in "ab" for key in _MINOR}
    overrides["outer_diameter"] = changed(symbol=f"{OUTER_DIAMETER.symbol}_{number}")
    overrides["bore"] = changed(symbol=f"{BORE.symbol}_{number}")
    return shaft.part("bearings.", group, overrides)


def _each_kind(pair: Sheet) -> Iterator[BearingType]:
    for name, kind in _KINDS.items():
        with pair.when(pair.bearing_type.is_(name)):
            yield kind


def bearing_type(pair: Sheet) -> None:
    """Ask for the type of bearing. It comes one step before the bearing itself, because it decides that table."""
    pair.bearing_type = Select(
        _("Type of the bearings"),
        _TYPES,
        candidates=among("deep_groove", "tapered"),
        note=_(
            "Deep-groove bearings are the cheapest, and suit light loads with little thrust. If none with the "
            "journal's bore lasts long enough, take tapered ones, which carry far more at the same size."
        ),
    )


def choice(s: Sheet, shaft: Sheet, pair: Sheet) -> None:
    pair.step(
        "choice",
        _("Bearings"),
        _(
            "Their width sets the span, so bearings are chosen now and checked once the reactions are known. "
            "Try deep-groove ones first. The other types are set face to face, which shortens the span."
        ),
    )
    for kind in _each_kind(pair):
        fitting = bearings.with_bore(kind, shaft.journal_diameter)
        pair.bearing = Select(
            _("Bearing"),
            kind.catalogue,
            candidates=fitting,
            fitting=fitting,
            grounds=[
                shaft.journal_diameter,
                pair.a_required_dynamic_load_rating,
                pair.b_required_dynamic_load_rating,
            ],
            note=_(
                "Start with the lightest that fits the journal. The rating C that it needs depends on the span, "
                "and appears here once the shaft's reactions are known."
            ),
        )
    bearings.figures(pair)
    pair.shoulder_diameter = look_up(pair.bearing, SHOULDER)
    with pair.when(pair.bearing_type.is_("deep_groove")):
        pair.load_centre = Formula(
            LOAD_CENTRE.symbol, LOAD_CENTRE.label, mm, pair.width / 2, source=design_practice()
        )
    pair.load_centre = look_up(pair.bearing, LOAD_CENTRE)
    with pair.folded():
        _abutment(pair)
        _fit(s, shaft, pair)


def corner_radius(bore: float, shoulder: float, kind: Row) -> float:
    """Return the largest fillet under the inner ring. The catalogue's shoulder rises with the ring's corner."""
    height = round((shoulder - bore) / 2, 6)
    return max(radius for least, radius in _CORNERS[kind.name == "tapered"] if max(height, 0) >= least)


def _abutment(pair: Sheet) -> None:
    pair.corner_radius = Numeric(
        "r_a",
        _("Greatest radius of the fillet under the bearing"),
        mm,
        _("by the height of the bearing's shoulder"),
        corner_radius,
        [pair.bore, pair.shoulder_diameter, pair.bearing_type],
        listed=[pair.bore, pair.shoulder_diameter],
        source=design_practice(),
        replaceable=True,
    )
    greatest = partial(
        Formula,
        "d_amax",
        _("Greatest diameter of the shaft's shoulder"),
        mm,
        source=design_practice(),
        replaceable=True,
    )
    # A tapered bearing's cage stands out as far as the inner ring's face.
    with pair.when(pair.bearing_type.is_("tapered")):
        pair.greatest_shoulder_diameter = greatest((pair.bore + pair.outer_diameter) / 2)
    pair.greatest_shoulder_diameter = greatest(0.4 * pair.bore + 0.6 * pair.outer_diameter)


def _fit(s: Sheet, shaft: Sheet, pair: Sheet) -> None:
    pair.check(
        "bore",
        _("The bore fits the journal"),
        pair.bore.equals(shaft.journal_diameter),
        remedy=_("Take a bearing whose bore is the journal's diameter."),
        change=[pair.bearing, shaft.journal_diameter],
    )
    pair.check(
        "shoulder",
        _("The bearing has a shoulder"),
        pair.shoulder_diameter <= shaft.collar_diameter,
        remedy=_("Make the collars thicker."),
        change=[shaft.collar_diameter],
    )
    pair.check(
        "outer_ring",
        _("The collars and the sleeve touch only the inner ring"),
        shaft.collar_diameter <= pair.greatest_shoulder_diameter,
        remedy=_(
            "They would rub on the cage, the outer ring or the housing's bore. Make the collars thinner, or "
            "take a larger bearing."
        ),
        change=[shaft.collar_diameter, pair.bearing, shaft.journal_diameter],
    )
    pair.check(
        "boss",
        _("The boss holds the bearing and its cover"),
        s.bearing_recess + pair.width + millimetres(4) <= s.boss_length,
        remedy=_("Lengthen the bosses, or take a narrower bearing."),
        change=[s.boss_length, pair.bearing],
    )


def life(s: Sheet, shaft: Sheet, pair: Sheet) -> None:
    pair.step(
        "life",
        _("Life of the bearings"),
        _(
            "The bearings feel the machine's shocks, so the reactions are raised by K_A. Of two deep-groove "
            "bearings the one that the thrust points at takes it all. In the other types a radial load "
            "itself makes thrust, which the opposite bearing must hold."
        ),
    )
    pair.speed = passed_on("n", _("Rotational speed"), rpm, shaft.speed)
    pair.required_life = passed_on("L_hmin", _("Required life"), hour, s.service_life)
    a, b = pair.member("a_", "A", _("support A")), pair.member("b_", "B", _("support B"))
    for each, reaction in ((a, shaft.reaction_a), (b, shaft.reaction_b)):
        each.radial_load = Formula(
            "F_r",
            _("Radial load on the bearing"),
            N,
            s.application_factor * reaction,
            source=design_practice(),
        )
    pair.axial_force = Formula(
        "F_w",
        _("Thrust towards support A"),
        N,
        -(s.application_factor * shaft.axial_load),
        limits=ANY_SIGN,
        source=design_practice(),
    )
    for kind in _each_kind(pair):
        with pair.folded():
            bearings.load_factors(pair, kind)
            bearings.life_factors(pair, kind)
    for kind in (ANGULAR_CONTACT, TAPERED):
        with pair.when(pair.bearing_type.is_("tapered" if kind is TAPERED else "angular_contact")):
            bearings.pair_axial_loads(pair, kind, a, b, pair.axial_force)
    for each, thrust in ((a, pair.axial_force), (b, -pair.axial_force)):
        each.axial_load = Formula(
            "F_a", _("Axial load on the bearing"), N, maximum(thrust, 0), source=design_practice()
        )
    with pair.folded():
        bearings.required_load_ratio(pair)
    for each in (a, b):
        for kind in _each_kind(pair):
            bearings.equivalent_load(each, kind, pair)
        bearings.life(each, pair)
        bearings.life_check(each, pair)
        bearings.static_load(each, pair)
        bearings.static_check(each, pair)
