"""A shaft of the gearbox, from its steps to its bearings' life, composed of the shaft's three worksheets."""

from collections.abc import Sequence
from dataclasses import replace

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from calculations.elements.shaft import statics, strength
from calculations.elements.shaft.loads import Load, plain_load, supports
from calculations.elements.shaft.sketches import OUTLINE
from calculations.elements.shaft_fatigue import notches, safety
from calculations.elements.shaft_stiffness import stepped
from calculations.engine import Expression, Formula, Sheet, Text, changed, fed, omitted
from calculations.engine.functions import maximum, product
from calculations.engine.model.expressions import Operand
from calculations.engine.model.items import Definition
from calculations.engine.model.sheet import Override
from calculations.engine.units import mm
from calculations.literature import design_practice

from . import bearings, joints, seats
from .arrangement import (
    INPUT,
    INTERMEDIATE,
    ONE_STAGE_OUTPUT,
    TWO_STAGE_OUTPUT,
    ShaftPlan,
    diameter_key,
    two_stages,
)
from .layout import rounded_up

_NAMES = {"end": _("coupling"), "pinion": _("pinion"), "wheel_seat": _("wheel")}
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
    bearings.choice(s, own, pair)
    seats.lengths(s, own, plan)
    if plan.wheel_stage:
        joints.joint(s, own, group, "wheel", "wheel_seat", _NAMES["wheel_seat"])
    if plan.has_end:
        joints.joint(s, own, group, "end", "end", _NAMES["end"])
    loads = _loads(s, shaft, plan)
    statics.reactions(shaft, loads)
    statics.moments(shaft, loads, by_plane=False)
    strength.least_diameters(shaft, loads)
    safety.fatigue_limits(shaft)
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
    segments = stepped.plain_segments(shaft, len(plan.seats))
    _fatigue(s, own, group, plan, loads)
    stepped.stepped_bending(shaft, loads, segments)
    stepped.stepped_twist(shaft, loads, segments)
    bearings.life(s, own, pair)


def _loaded_seats(plan: ShaftPlan) -> dict[int, str]:
    """Return the seats that carry a load, by the load's number, which counts along the shaft."""
    return dict(enumerate((seat for seat in plan.seats if seat in _NAMES), 1))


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
    for number, seat in _loaded_seats(plan).items():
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
    return [
        plain_load(shaft, number, _NAMES[seat], force=seat != "end", offsets="" if seat == "end" else "x")
        for number, seat in _loaded_seats(plan).items()
    ]


def _fatigue(s: Sheet, shaft: Sheet, group: Text, plan: ShaftPlan, loads: Sequence[Load]) -> None:
    """Check fatigue at the notches where the moments are greatest. The other shoulders are thicker or less loaded."""
    at = dict(zip(_loaded_seats(plan).values(), (load.sheet for load in loads), strict=True))
    if plan.wheel_stage:
        _keyway(
            s,
            shaft,
            group,
            "wheel",
            _NAMES["wheel_seat"],
            s.application_factor * at["wheel_seat"].bending_moment,
        )
        edge = "journal_a" if plan.seats[1] == "wheel_seat" else "wheel_seat"
        sizes = shaft.journal_diameter, shaft.wheel_seat_diameter
        _shoulder(s, shaft, group, "journal", _("journal"), plan, edge, sizes, loads)
    if plan.pinion_stage:
        # On the side from which the torque comes.
        edge = "pinion" if plan.wheel_stage else "collar_a"
        sizes = shaft.collar_diameter, s[f"stage_{plan.pinion_stage}.pinion_tip_diameter"]
        _shoulder(s, shaft, group, "pinion", _NAMES["pinion"], plan, edge, sizes, loads)
    if plan.has_end:
        _keyway(s, shaft, group, "end", _NAMES["end"], 0)


def _keyway(s: Sheet, shaft: Sheet, group: Text, place: str, name: Text, moment: Operand) -> None:
    """Check fatigue at a keyway. A spline is checked the same way on its core, which errs on the safe side."""

    def for_each_key(item: Definition) -> Definition:
        assert isinstance(item, Formula)
        more_keys = notches.SECOND_KEYWAY ** (shaft[f"{place}_key.key_count"] - 1)
        return replace(item, expression=product([item.expression, more_keys]))

    feeds = {
        "shaft_diameter": fed(shaft[f"{place}_core_diameter"]),
        "bending_moment": fed(moment, _RULE if isinstance(moment, Expression) else None),
        "torque": fed(shaft[f"{place}_peak_torque"]),
        "bending_notch_factor": for_each_key,
        "size_factor": _MINOR,
    }
    safety.at_keyway(shaft.part(f"{place}_keyway.", group, feeds).member("", qualifier=name), shaft)


def _shoulder(
    s: Sheet,
    shaft: Sheet,
    group: Text,
    place: str,
    name: Text,
    plan: ShaftPlan,
    after_seat: str,
    sizes: tuple[Expression, Expression],
    loads: Sequence[Load],
) -> None:
    section, (smaller, larger) = shaft.member(f"{place}_shoulder."), sizes
    feeds = {
        "shaft_diameter": fed(smaller),
        "shoulder_diameter": fed(larger),
        "bending_moment": fed(s.application_factor * section.nominal_bending_moment, _RULE),
        "torque": fed(s.application_factor * section.nominal_torque, _RULE),
        "fillet_radius": changed(default=rounded_up(maximum(0.04 * smaller, 0.02 * larger), 0.5)),
        **dict.fromkeys(("size_factor", "bending_shape_factor", "torsion_shape_factor"), _MINOR),
    }
    part = shaft.part(f"{place}_shoulder.", group, feeds).member("", qualifier=name)
    part.step(
        "fatigue",
        _("Fatigue at the shoulder"),
        _(
            "Stress crowds into the fillet of a shoulder: the more, the higher the step and the smaller the radius."
        ),
    )
    up_to = plan.seats[: plan.seats.index(after_seat) + 1]
    section.position = Formula(
        "z", _("Position along the shaft"), mm, seats.reach(shaft, up_to), source=_RULE
    )
    section.nominal_bending_moment = replace(
        statics.bending_moment_at(shaft, loads, section.position), symbol="M_gn"
    )
    section.nominal_torque = replace(statics.torque_at(shaft, loads, section.position), symbol="M_sn")
    with shaft.in_open_step():
        safety.at_shoulder(part, shaft)
