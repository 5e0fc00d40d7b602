"""The rows of rivets, and what their holes leave of the plates."""

import math
from collections.abc import Iterable
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    Candidates,
    Choice,
    Expression,
    Factor,
    Formula,
    Rule,
    Sheet,
    Sketch,
    Text,
    round_sizes,
)
from calculations.engine.functions import maximum
from calculations.engine.units import ONE, MPa, mm
from calculations.formulas import joints
from calculations.literature import rutkowski

from . import sketches

_PLAN = Sketch(sketches.plan, _("The first and the last row of rivets"))
_SPACING = rutkowski(_("table 2.2"))


def _last_rows(rivets: float) -> Iterable[float]:
    """Offer layouts of rivets, from a roughly square group to a single wide row behind the first rivet."""
    widest = max(round(rivets) - 1, 1)
    return range(min(math.ceil(math.sqrt(rivets)), widest), widest + 1)


def _net_section(
    s: Sheet, key: str, symbol: str, label: Text, thickness: Expression, holes: Expression
) -> None:
    some_is_left = Rule(
        s.plate_width > holes * s.hole_diameter, _("The holes take up the plate's whole width.")
    )
    stress = s.force / (thickness * (s.plate_width - holes * s.hole_diameter))
    joints.checked(
        s,
        key,
        Formula(symbol, label, MPa, stress, holds=[some_is_left], source=rutkowski("(2.6)")),
        s.allowable_tensile_stress,
        remedy=_("Take a wider plate, a stronger steel, or fewer rivets in this row."),
        change=[s.plate_width, s.material, s.first_row_rivet_count, s.last_row_rivet_count],
    )


def plates(s: Sheet) -> None:
    s.step(
        "plates",
        _("Plates weakened by the holes"),
        _(
            "The plate still carries the whole force at the first row, so keep that row short. At the last "
            "row the straps, or the other plate of a lap, have taken all of it over."
        ),
        _PLAN,
    )
    s.material = joints.plate_steel()
    joints.allowable(s, "allowable_tensile_stress", s.material, joints.TENSION)
    row = partial(Choice, unit=ONE, limits=joints.COUNT, whole=True)
    s.first_row_rivet_count = row("n_1", _("Rivets in the first row"), default=1)
    s.last_row_rivet_count = row(
        "n_k",
        _("Rivets in the last row"),
        default=s.first_row_rivet_count,
        candidates=Candidates(_last_rows, s.rivet_count),
    )
    s.widest_row_rivet_count = Formula(
        "n_r",
        _("Rivets in the widest row"),
        ONE,
        maximum(s.first_row_rivet_count, s.last_row_rivet_count),
        source=rutkowski("2.4"),
    )
    s.advise(
        s.widest_row_rivet_count,
        unless=s.rivet_count <= 5 * s.widest_row_rivet_count,
        message=_("This needs more than five rows, and the middle ones would carry little."),
    )
    s.check(
        "rivet_rows",
        _("Rivets in the widest row"),
        s.widest_row_rivet_count <= s.rivet_count,
        remedy=_("A row cannot have more rivets than the joint."),
        change=[s.first_row_rivet_count, s.last_row_rivet_count, s.rivet_count],
    )
    s.required_plate_width = Formula(
        "b_min",
        _("Least width of the plate"),
        mm,
        s.force / (s.plate_thickness * s.allowable_tensile_stress)
        + s.first_row_rivet_count * s.hole_diameter,
        source=rutkowski("(2.6)"),
    )
    row_width = (s.widest_row_rivet_count - 1) * s.least_pitch + 3 * s.rivet_diameter
    s.plate_width = Choice(
        "b",
        _("Width of the plate"),
        mm,
        candidates=round_sizes(maximum(s.required_plate_width, row_width), step=5, count=30),
    )
    _net_section(
        s, "plate_stress", "σ_r", _("Tension in the plate"), s.plate_thickness, s.first_row_rivet_count
    )
    with s.when(s.joint_type.is_("lap")):
        _net_section(
            s,
            "second_plate_stress",
            "σ_r2",
            _("Tension in the other plate"),
            s.plate_thickness,
            s.last_row_rivet_count,
        )
    with s.when(~s.joint_type.is_("lap")):
        _net_section(
            s,
            "strap_stress",
            "σ_rn",
            _("Tension in the straps"),
            s.shear_plane_count * s.strap_thickness,
            s.last_row_rivet_count,
        )


def spacing(s: Sheet) -> None:
    s.step(
        "spacing",
        _("Spacing of the rivets"),
        _(
            "Rivets too close together leave no room for the tool, and too near an edge they tear out. Too "
            "far apart, they let the plates gape and rust. These limits come from experience."
        ),
        _PLAN._replace(in_report=False),
    )
    lap = s.joint_type.is_("lap")
    for applies, least, most in ((lap, 3, 5), (~lap, 4, 7)):
        with s.when(applies):
            s.least_pitch = Formula("t_min", _("Least pitch"), mm, least * s.rivet_diameter, source=_SPACING)
            s.greatest_pitch = Formula(
                "t_max", _("Greatest pitch"), mm, most * s.rivet_diameter, source=_SPACING
            )
    s.rivet_pitch = Choice(
        "t",
        _("Pitch of the rivets"),
        mm,
        candidates=Candidates(
            lambda least, most: range(math.ceil(least), math.floor(most) + 1)[:200],
            s.least_pitch,
            s.greatest_pitch,
        ),
    )
    joints.check_between(
        s,
        "rivet_pitch",
        _("Pitch of the rivets"),
        s.least_pitch,
        s.greatest_pitch,
        remedy=_("Take a pitch between t_min and t_max."),
        change=[s.rivet_pitch],
    )
    s.edge_distance = Formula(
        "e",
        _("Distance from a rivet to the edge"),
        mm,
        (s.plate_width - (s.widest_row_rivet_count - 1) * s.rivet_pitch) / 2,
        source=_SPACING,
    )
    joints.check_between(
        s,
        "edge_distance",
        _("Distance from a rivet to the edge"),
        1.5 * s.rivet_diameter,
        2.5 * s.rivet_diameter,
        remedy=_("Change the pitch, the width or the widest row until e lies between 1.5d and 2.5d."),
        change=[s.rivet_pitch, s.plate_width, s.last_row_rivet_count],
    )
    s.row_spacing = Formula(
        "a", _("Distance between rows"), mm, 0.6 * s.rivet_pitch, source=_SPACING, replaceable=True
    )
    _rivet_length(s)


def _rivet_length(s: Sheet) -> None:
    grip = partial(Formula, "l_1", _("Thickness riveted together"), mm, source=rutkowski("(2.1)"))
    with s.folded():
        with s.when(s.joint_type.is_("lap")):
            s.grip_length = grip(2 * s.plate_thickness)
        s.grip_length = grip(s.plate_thickness + s.shear_plane_count * s.strap_thickness)
        s.head_allowance = Factor(
            "κ",
            _("Allowance for the closing head, in diameters"),
            ONE,
            1.5,
            usual=(1.3, 1.8),
            source=rutkowski("(2.1)"),
        )
    s.required_rivet_length = Formula(
        "l_min",
        _("Least length of a rivet"),
        mm,
        s.grip_length + s.head_allowance * s.rivet_diameter,
        source=rutkowski("(2.1)"),
    )
