"""The steps of a shaft: first their diameters, then, once the bearings are known, their lengths."""

from collections.abc import Iterable
from functools import partial, reduce
from operator import add

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.steels import STEELS
from calculations.engine import (
    Candidates,
    Choice,
    Expression,
    Formula,
    Match,
    Reference,
    Row,
    Rule,
    Select,
    Sheet,
    Text,
    among,
    round_sizes,
)
from calculations.engine.composing import passed_on
from calculations.engine.functions import greatest, maximum
from calculations.engine.model.expressions import Comparison
from calculations.engine.units import mm
from calculations.literature import design_practice

from .arrangement import FANNED, SEAT_RELIEF, SEAT_SYMBOLS, STEEL_OF_GEAR, ShaftPlan, cooled_by
from .layout import millimetres, rounded_up
from .sketches import shaft_outline

_END_DIAMETERS = among(
    16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 110
)  # fmt: skip
_SEAT_RELIEF = millimetres(SEAT_RELIEF)
_LENGTHS = {
    "journal_a": _("Length of journal A"),
    "journal_b": _("Length of journal B"),
    "collar_a": _("Length of the collar on side A"),
    "collar_b": _("Length of the collar on side B"),
    "wheel_seat": _("Length of the wheel's seat"),
    "seal": _("Length of the seal's seat"),
    "pinion": _("Width of the pinion"),
}
_line = partial(Formula, source=design_practice())


def _nearest_ends(least: float) -> Iterable[float]:
    return [size for size in _END_DIAMETERS.function() if size >= least][:2]


def _steel(s: Sheet, shaft: Sheet, plan: ShaftPlan) -> None:
    label = _("Steel of the shaft")
    if not plan.pinion_stage:
        shaft.material = Select(
            label, STEELS, candidates=among("C45+QT", "42CrMo4"), note=_("C45+QT is usual.")
        )
        return
    pinion_material = s[f"stage_{plan.pinion_stage}.pinion_material"]

    def same_steel(_steels: object, material: Row) -> Row:
        return STEELS.find(STEEL_OF_GEAR[material.name])

    # Release 0.1.0 asked for the shaft's steel with these two, and what was entered then still counts.
    is_named = pinion_material.is_("C20", "34CrNiMo6") & shaft.material.is_entered()
    follows_pinion = pinion_material.is_(*STEEL_OF_GEAR) & ~is_named
    with s.when(follows_pinion):
        shaft.material = Match(label, STEELS, same_steel, [pinion_material])
    shaft.material = Select(
        label,
        STEELS,
        candidates=among("42CrMo4", "C45+QT", "E295"),
        note=_("The pinion is cut on the shaft. Take the steel nearest to its material."),
    )
    with s.when(~follows_pinion), s.folded():
        # The steels that are in both tables have a Z_go of up to 1.65 times their σ_Flim.
        shaft.check(
            "pinion_steel",
            _("The shaft's steel is no stronger than the pinion's"),
            shaft.bending_fatigue_limit <= 1.7 * s[f"stage_{plan.pinion_stage}.pinion_bending_limit"],
            remedy=_("They are one piece. Take the same steel for both; cast iron will not do for a shaft."),
            change=[shaft.material, pinion_material],
        )


def diameters(s: Sheet, shaft: Sheet, plan: ShaftPlan) -> None:
    shaft.step(
        "steps",
        _("Diameters of the steps"),
        _(
            "The shaft grows towards its middle, so that each part slides freely to its seat and stops at "
            "a shoulder. Start from the preliminary diameter; the steps that follow check the result."
        ),
        shaft_outline(plan.number)._replace(in_report=False),
    )
    _steel(s, shaft, plan)
    least_journal: Expression = shaft.preliminary_diameter
    if plan.has_end:
        least_end: Expression = shaft.preliminary_diameter
        if plan.number == 1:
            label = _("Least diameter of the end, for the torque and for the motor's shaft")
            shaft.least_end_diameter = _line(
                "d_cmin", label, mm, greatest([least_end, 0.5 * s.motor_shaft_diameter])
            )
            least_end = shaft.least_end_diameter
        end = ("d_c", _("Diameter of the shaft's end"), mm)
        with s.when(shaft.end_joint.is_("spline")):
            shaft.end_diameter = _line(*end, shaft["end_spline.major_diameter"])
        shaft.end_diameter = Choice(
            *end, candidates=Candidates(_nearest_ends, least_end), chosen_after=[s.immersion, s.cooling]
        )
        least_journal = shaft.end_diameter + millimetres(2)
    shaft.journal_diameter = Choice(
        "d_ł",
        _("Diameter of the journals"),
        mm,
        candidates=round_sizes(maximum(least_journal, millimetres(20)), step=5, count=4),
        chosen_after=[shaft.wheel_joint] if plan.wheel_stage else [],
        note=_("A bearing's bore: a multiple of 5 mm."),
    )
    if plan.has_end:
        shaft.seal_diameter = Choice(
            "d_u", _("Diameter of the seal's seat"), mm, default=shaft.journal_diameter
        )
        _passes_over(
            shaft, "end_shoulder", _("The coupling has a shoulder"), shaft.end_diameter < shaft.seal_diameter
        )
        shaft.advise(
            shaft.end_diameter,
            unless=(shaft.end_diameter + millimetres(2) <= shaft.seal_diameter)
            | (shaft.end_diameter >= shaft.seal_diameter),
            message=_("A shoulder under 1 mm high will not stop the coupling, which then needs a set screw."),
        )
        fits = shaft.seal_diameter <= shaft.journal_diameter
        _passes_over(shaft, "seal_seat", _("The bearing passes over the seal's seat"), fits)
    collar = shaft["bearings.shoulder_diameter"]
    if plan.wheel_stage:
        seat = ("d_k", _("Diameter of the wheel's seat"), mm)
        with s.when(shaft.wheel_joint.is_("spline")):
            shaft.wheel_seat_diameter = _line(*seat, shaft["wheel_spline.major_diameter"])
        shaft.wheel_seat_diameter = Choice(*seat, default=shaft.journal_diameter + millimetres(5))
        fits = shaft.journal_diameter < shaft.wheel_seat_diameter
        _passes_over(shaft, "wheel_seat", _("The wheel passes over the journal"), fits)
        with s.when(shaft.wheel_joint.is_("spline")):
            fits = shaft.journal_diameter <= shaft["wheel_spline.minor_diameter"]
            _passes_over(shaft, "spline_bore", _("The hub's splines pass over the journal"), fits)
    shoulders = maximum(collar, shaft.wheel_seat_diameter + millimetres(6)) if plan.wheel_stage else collar
    shaft.collar_diameter = Choice(
        "d_o",
        _("Diameter of the collars"),
        mm,
        default=rounded_up(shoulders),
        note=_("Follows from the bearing, which the next step chooses, and from the wheel's seat."),
    )
    if plan.wheel_stage:
        stops = shaft.wheel_seat_diameter < shaft.collar_diameter
        _passes_over(shaft, "wheel_shoulder", _("The wheel has a shoulder"), stops)
    if plan.pinion_stage:
        stage = s.member(f"stage_{plan.pinion_stage}.")
        shaft.pinion_diameter = passed_on(
            "d_f1", _("Root diameter of the pinion"), mm, stage.pinion_root_diameter
        )
        shaft.check(
            "pinion_root",
            _("The teeth stand clear of the shaft"),
            shaft.collar_diameter <= shaft.pinion_diameter,
            remedy=_("The cutter would run into the collars. Enlarge the pinion, or make the shaft thinner."),
            change=[stage.pinion_teeth, stage.normal_module, shaft.journal_diameter],
        )


def _passes_over(shaft: Sheet, key: str, label: Text, comparison: Comparison) -> None:
    with shaft.folded():
        shaft.check(
            key,
            label,
            comparison,
            remedy=_("Make the diameters grow from the shaft's end towards its middle."),
            change=[Reference(each) for each in comparison.references()],
        )


def _lengths(s: Sheet, shaft: Sheet, plan: ShaftPlan) -> dict[str, Expression]:
    width, recess = shaft["bearings.width"], s.bearing_recess
    lengths: dict[str, Expression] = {"journal_a": width, "journal_b": width}
    # The faces that the collars reach to, measured from wall A.
    starts: dict[str, Expression] = {}
    ends: dict[str, Expression] = {}
    if plan.has_end:
        lengths["seal"] = s.boss_length + s.cover_thickness + s.coupling_gap - recess - width
    if plan.pinion_stage:
        stage = s.member(f"stage_{plan.pinion_stage}.")
        lengths["pinion"] = stage.pinion_width
        starts["pinion"], ends["pinion"] = (
            stage.position - stage.pinion_width / 2,
            stage.position + stage.pinion_width / 2,
        )
    if plan.wheel_stage:
        stage = s.member(f"stage_{plan.wheel_stage}.")
        lengths["wheel_seat"] = stage.hub_length - _SEAT_RELIEF
        starts["wheel_seat"] = stage.position - stage.hub_length / 2
        ends["wheel_seat"] = stage.position + stage.hub_length / 2
        on_side_a = plan.seats[1] == "wheel_seat"
        sleeve = starts["wheel_seat"] + recess if on_side_a else s.inner_width + recess - ends["wheel_seat"]
        shaft.sleeve_length = _line("l_t", _("Length of the spacer sleeve"), mm, sleeve)
        lengths["journal_a" if on_side_a else "journal_b"] = width + shaft.sleeve_length + _SEAT_RELIEF
    starts["journal_b"] = s.inner_width + recess
    for before, name, after in zip(plan.seats, plan.seats[1:], plan.seats[2:], strict=False):
        if name.startswith("collar"):
            lengths[name] = starts[after] + recess if before == "journal_a" else starts[after] - ends[before]
    return lengths


def lengths(s: Sheet, shaft: Sheet, plan: ShaftPlan) -> None:
    shaft.step(
        "lengths",
        _("Lengths of the steps"),
        _(
            "The lengths follow from the layout and the bearings. From here on z is measured from the "
            "shaft's own end on side A."
        ),
        shaft_outline(plan.number),
    )
    found = _lengths(s, shaft, plan)
    for name in plan.seats:
        if name == "end":
            shaft.end_length = Choice(
                "l_c", _("Length of the shaft's end"), mm, default=rounded_up(1.8 * shaft.end_diameter, 5)
            )
            shaft.advise(
                shaft.end_length,
                unless=shaft.end_length <= 3.5 * shaft.end_diameter,
                message=_("No coupling has so long a hub. About two diameters is usual."),
            )
            continue
        length = SEAT_SYMBOLS[name][1], _LENGTHS[name]
        has_room = Rule(
            found[name] > 0, _("There is no room for this step. Enlarge the clearances or the bosses.")
        )
        if name == "seal" and plan.number == 1:
            with s.when(cooled_by(s, FANNED)):
                shaft.seal_length = _line(*length, mm, found[name] + s.fan_room, holds=[has_room])
        shaft[f"{name}_length"] = _line(*length, mm, found[name], holds=[has_room])
    shaft.length = _line("l", _("Length of the shaft"), mm, reach(shaft, plan.seats))


def reach(shaft: Sheet, seats: Iterable[str], *more: Expression) -> Expression:
    """Return the total length of these seats."""
    return reduce(add, [*(shaft[f"{name}_length"] for name in seats), *more])
