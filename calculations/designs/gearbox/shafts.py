"""A shaft of the gearbox, from its steps to its bearings' life, composed of the shaft's three worksheets."""

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from calculations.elements.shaft import statics, strength
from calculations.elements.shaft.loads import Load, plain_load, supports
from calculations.elements.shaft.sketches import OUTLINE
from calculations.elements.shaft_fatigue import safety
from calculations.elements.shaft_stiffness import stepped
from calculations.engine import Expression, Formula, Sheet, changed, fed, omitted
from calculations.engine.model.sheet import Override
from calculations.engine.units import mm
from calculations.literature import design_practice

from . import bearings, joints, overload, seats
from .arrangement import (
    INPUT,
    INTERMEDIATE,
    ONE_STAGE_OUTPUT,
    TWO_STAGE_OUTPUT,
    ShaftPlan,
    diameter_key,
    two_stages,
)
from .fatigue import NAMES, fatigue

_SECTION_VALUES = (
    "bending_moment",
    "section_torque",
    "equivalent_moment",
    "min_diameter",
    "equivalent_stress",
)
_MINOR = changed(minor=True)
_RULE = design_practice()


def shafts(s: Sheet) -> None:
    _shaft(s, INPUT)
    with s.when(~two_stages(s)):
        _shaft(s, ONE_STAGE_OUTPUT)
    with s.when(two_stages(s)):
        _shaft(s, INTERMEDIATE)


def third_shaft(s: Sheet) -> None:
    with s.when(two_stages(s)):
        _shaft(s, TWO_STAGE_OUTPUT)


def _shaft(s: Sheet, plan: ShaftPlan) -> None:
    group = format_lazy(_("Shaft {}"), plan.number)
    own = s.part(plan.prefix, group)
    shaft = s.part(plan.prefix, group, _feeds(s, own, plan))
    pair = bearings.part(own, group, plan.number)
    seats.diameters(s, own, plan)
    bearings.bearing_type(pair)
    with s.one_step(_("Bearings and lengths")):
        bearings.choice(s, own, pair)
        seats.lengths(s, own, plan)
    with s.one_step(_("Joints with the hubs")):
        if plan.wheel_stage:
            joints.joint(s, own, group, plan, "wheel_seat", NAMES["wheel_seat"])
        if plan.has_end:
            joints.joint(s, own, group, plan, "end", NAMES["end"])
    with s.one_step(_("Loads and static strength")):
        loads = _loads(s, shaft, plan)
        statics.reactions(shaft, loads)
        statics.moments(shaft, loads, by_plane=False)
        strength.least_diameters(shaft, loads)
        safety.fatigue_limits(shaft)
        _strength(shaft, loads)
        overload.shaft_torsion(s, own, plan)
        segments = stepped.plain_segments(shaft, len(plan.seats))
    with s.one_step(_("Fillets and fatigue strength")):
        fatigue(s, own, group, plan, loads)
    with s.one_step(_("Stiffness and bearing life")):
        stepped.stepped_bending(shaft, loads, segments)
        stepped.stepped_twist(shaft, loads, segments)
        bearings.life(s, own, pair)


def _strength(shaft: Sheet, loads: list[Load]) -> None:
    shaft.step(
        "diameters",
        _("Strength of the steps"),
        _(
            "The steps must stay outside the outline of equal strength. A pinion counts with its root diameter."
        ),
        OUTLINE,
    )
    with shaft.in_open_step():
        strength.adopted_diameters(shaft, loads)


def _feeds(s: Sheet, shaft: Sheet, plan: ShaftPlan) -> dict[str, Override]:
    pair, outside = shaft.member("bearings."), plan.seats[: plan.seats.index("journal_a")]
    feeds: dict[str, Override] = {
        "material": omitted,
        "support_a_position": fed(seats.reach(shaft, outside, pair.load_centre), _RULE),
        "support_b_position": fed(
            shaft.wall_position + s.inner_width + s.bearing_recess + pair.width - pair.load_centre, _RULE
        ),
        "support_a_shaft_diameter": fed(shaft.journal_diameter),
        "support_b_shaft_diameter": fed(shaft.journal_diameter),
        # The textbook's 0.25°/m is for long line shafts.
        "allowable_twist_per_length": changed(default=1),
    }
    # No support is bent, so its section has little to show.
    feeds |= {f"support_{side}_{key}": _MINOR for side in "ab" for key in _SECTION_VALUES}
    feeds |= dict.fromkeys(
        ("max_bending_moment", "max_torque", "min_diameter", "min_diameter_torsion"), _MINOR
    )
    for number, seat in enumerate(plan.seats, 1):
        feeds[f"segment_{number}_length"] = fed(shaft[f"{seat}_length"])
        feeds[f"segment_{number}_diameter"] = fed(shaft[diameter_key(seat)])
    for number, seat in plan.loaded_seats.items():
        figures = _load_figures(s, shaft, plan, seat)
        feeds |= {
            f"load_{number}_{key}": fed(value, _RULE, minor=key != "position")
            if value.children
            else fed(value)
            for key, value in figures.items()
        }
    return feeds


def _load_figures(s: Sheet, shaft: Sheet, plan: ShaftPlan, seat: str) -> dict[str, Expression]:
    """Return the values fed to a shaft's loads.

    Each shaft turns against the one before, and torque put in along z is positive.
    """
    takes_in = seat == "wheel_seat" or (seat == "end" and not plan.wheel_stage)
    torque = shaft.torque if takes_in else -shaft.torque
    if seat == "end":
        position = shaft.end_length / 2 if takes_in else shaft.length - shaft.end_length / 2
        return {"position": position, "applied_torque": torque, "shaft_diameter": shaft.end_core_diameter}
    stage = s.member(f"stage_{plan.wheel_stage if takes_in else plan.pinion_stage}.")
    forces = {
        "force_x": stage.pinion_force_x,
        "force_y": stage.pinion_force_y,
        "axial_force": stage.pinion_force_z,
    }
    return {
        "position": shaft.wall_position + stage.position,
        **{key: -force if takes_in else force for key, force in forces.items()},
        "axial_offset_x": -stage.wheel_working_diameter / 2
        if takes_in
        else stage.pinion_working_diameter / 2,
        "applied_torque": torque,
        "shaft_diameter": shaft.wheel_core_diameter if takes_in else shaft.pinion_diameter,
    }


def _loads(s: Sheet, shaft: Sheet, plan: ShaftPlan) -> list[Load]:
    shaft.step(
        "loads",
        _("Supports and loads"),
        _(
            "A gear's forces act at the middle of its face, on its working circle, and a bearing supports at "
            "its load centre. The couplings are taken to be aligned, so they pass torque alone."
        ),
    )
    outside = plan.seats[: plan.seats.index("journal_a")]
    shaft.wall_position = Formula(
        "z_0",
        _("Position of wall A's inner face"),
        mm,
        seats.reach(shaft, outside, shaft["bearings.width"], s.bearing_recess),
        source=_RULE,
    )
    supports(shaft)
    with shaft.folded():
        shaft.check(
            "supports_apart",
            _("The bearings' load centres stand apart"),
            shaft.support_b_position >= shaft.support_a_position + shaft.journal_diameter,
            remedy=_(
                "The shaft would tilt as if on one bearing. Take another type of bearing, or a wider housing."
            ),
            change=[shaft["bearings.bearing_type"], s.side_clearance],
        )
    return [
        plain_load(shaft, number, NAMES[seat], force=seat != "end", offsets="" if seat == "end" else "x")
        for number, seat in plan.loaded_seats.items()
    ]
