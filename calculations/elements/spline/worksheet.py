"""A straight-sided or involute spline, sized by the pressure on its flanks.

To compose a straight-sided one, define `torque`, `shaft_diameter` (the least core) and `allowable_pressure` on
the part's sheet, open a step, and call `straight_profile(s, fitting(s.shaft_diameter))` and `core_check`; then
call `pressure`, which opens its own step. Override `hub_length` with `fed` where the hub is already known.
"""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.catalogues import hubs
from calculations.engine import (
    FRACTION,
    Candidates,
    Catalogue,
    Choice,
    Constant,
    Example,
    Expression,
    Factor,
    Formula,
    Given,
    Revision,
    Rule,
    Select,
    Sheet,
    Sketch,
    Topic,
    among,
    look_up,
    pi,
)
from calculations.engine.functions import maximum
from calculations.engine.units import ONE, MPa, N, Nm, mm, mm3
from calculations.formulas.hubs import (
    allowable_pressure,
    bearing_length,
    check_torsion,
    open_torsion,
)
from calculations.literature import rutkowski, textbook_example

from . import sketches
from .involute import CONTACT_HEIGHT, MEAN_DIAMETER, involute_profile

_PROFILES = Catalogue.of_options(straight=_("Straight-sided"), involute=_("Involute"))


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A spline is a ring of keys cut from the shaft itself. It carries more torque than a key in a "
            "shorter hub, centres the hub and lets it slide."
        ),
        Sketch(sketches.section, _("Section of the splined shaft"), in_report=False),
    )
    s.torque = Given("M", _("Torque"), Nm, usual=(100, 5000))
    s.shaft_diameter = Given(
        "d_w",
        _("Least diameter of the shaft's core"),
        mm,
        usual=(20, 100),
        optional=True,
        note=_("From the shaft's strength, with the splines left out."),
    )


def fitting(core_diameter: Expression | float) -> Candidates:
    rows = hubs.STRAIGHT_SPLINES.rows
    return Candidates(
        lambda least: (row.name for row in rows if row[hubs.MINOR_DIAMETER] >= least), core_diameter
    )


def straight_profile(s: Sheet, candidates: Candidates) -> None:
    s.spline = Select(_("Spline"), hubs.STRAIGHT_SPLINES, candidates=candidates)
    s.tooth_count = replace(look_up(s.spline, hubs.SPLINE_COUNT), whole=True)
    s.minor_diameter = look_up(s.spline, hubs.MINOR_DIAMETER)
    s.major_diameter = look_up(s.spline, hubs.MAJOR_DIAMETER)
    s.mean_diameter = MEAN_DIAMETER((s.major_diameter + s.minor_diameter) / 2, source=rutkowski("(5.2)"))
    s.contact_height = CONTACT_HEIGHT(
        (s.major_diameter - s.minor_diameter) / 2,
        source=rutkowski("(5.3)"),
        holds=[Rule(s.major_diameter > s.minor_diameter, _("The outer diameter must exceed the inner one."))],
    )
    with s.when(s.tooth_count.is_entered() | s.minor_diameter.is_entered() | s.major_diameter.is_entered()):
        s.check(
            "tooth_width",
            _("The splines are wide enough"),
            s.tooth_count <= pi * s.mean_diameter / (2 * maximum(0.8 * s.contact_height, Constant(1.5, mm))),
            remedy=_(
                "Take fewer or lower splines. Half their pitch must reach 1.5 mm and 0.8 of their height."
            ),
            change=[s.tooth_count, s.major_diameter],
        )


def core_check(s: Sheet, *, involute: bool = False) -> None:
    s.check(
        "core_diameter",
        _("Core of the splined shaft"),
        (s.shaft_root_diameter if involute else s.minor_diameter) >= s.shaft_diameter,
        remedy=_("Take a larger spline."),
        change=[s.nominal_diameter if involute else s.spline],
    )


def profile(s: Sheet) -> None:
    s.step(
        "profile",
        _("Profile of the spline"),
        _(
            "The core under the splines must carry the shaft's load alone. Of straight-sided splines the "
            "light series suits fixed hubs and the others sliding ones. Involute splines are cut like "
            "gears and notch the shaft less."
        ),
        Sketch(sketches.section, _("Section of the splined shaft")),
    )
    s.profile = Select(_("Profile of the spline"), _PROFILES, default="straight")
    has_core = s.shaft_diameter.is_entered()
    with s.when(s.profile.is_("straight")):
        with s.when(has_core):
            straight_profile(s, fitting(s.shaft_diameter))
            core_check(s)
        straight_profile(s, among(*(row.name for row in hubs.STRAIGHT_SPLINES.rows)))
    with s.when(s.profile.is_("involute")):
        involute_profile(s)
        with s.when(has_core):
            core_check(s, involute=True)


def _hub_lengths(required: float, diameter: float) -> Iterable[float]:
    """Offer hub lengths.

    A shorter hub would rock on the shaft, and the far end of a longer one would carry little.
    """
    return (size for size in range(5, 1000, 5) if max(required, diameter / 2) <= size <= 2 * diameter)


def pressure(s: Sheet) -> None:
    s.step(
        "spline_pressure",
        _("Pressure on the flanks"),
        _(
            "The force acts halfway up the flanks. Errors of pitch keep some splines from touching, "
            "so only a share of their area is counted on."
        ),
    )
    line = partial(Formula, source=rutkowski("(5.3)"))
    s.load_share_factor = Factor(
        "ψ", _("Share of the flanks that bears"), ONE, 0.75, limits=FRACTION, source=rutkowski("(5.3)")
    )
    s.tangential_force = Formula(
        "F", _("Tangential force"), N, 2 * s.torque / s.mean_diameter, source=rutkowski("(5.2)")
    )
    bearing_height = s.load_share_factor * s.contact_height * s.tooth_count
    s.required_length = line(
        "l_min",
        _("Least length of the hub"),
        mm,
        s.tangential_force / (bearing_height * s.allowable_pressure),
    )
    s.hub_length = Choice(
        "l_o",
        _("Length of the hub"),
        mm,
        candidates=Candidates(_hub_lengths, s.required_length, s.mean_diameter),
    )
    s.bearing_pressure = line(
        "p", _("Pressure on the flanks"), MPa, s.tangential_force / (bearing_height * s.hub_length)
    )
    s.check(
        "bearing_pressure",
        _("Pressure on the flanks"),
        s.bearing_pressure <= s.allowable_pressure,
        remedy=_("Take a longer hub, a larger spline or a stronger steel."),
        change=[s.hub_length],
    )


def _hub_and_core(s: Sheet) -> None:
    sizes = [s.spline, s.nominal_diameter]
    bearing_length(s, s.required_length, s.hub_length, s.mean_diameter, [*sizes, s.hub_length, s.material])
    s.advise(
        s.hub_length,
        unless=s.hub_length >= s.mean_diameter / 2,
        message=_("A hub shorter than half its diameter rocks on the shaft."),
    )
    open_torsion(s, searched=False)
    for kind, core in (("straight", s.minor_diameter), ("involute", s.shaft_root_diameter)):
        with s.when(s.profile.is_(kind)):
            s.torsion_section_modulus = Formula(
                "W_o", _("Section modulus in torsion"), mm3, pi * core**3 / 16, source=rutkowski("9.4")
            )
    check_torsion(s, sizes)


EXAMPLE = Example(
    textbook_example("5.2"),
    {
        "torque": 1800,
        "profile": "straight",
        "spline": "8x56x62",
        "material": "C45+QT",
        "hub_length": 120,
    },
    problem=_(
        "A gear with a hub 120 mm long is fixed on a splined shaft and carries 1800 N·m. Both are of "
        "quenched and tempered C45. Choose the spline, and check its flank pressure."
    ),
)

WORKSHEET = Sheet.write(
    "spline",
    _("Splined joint"),
    [task, profile, allowable_pressure, pressure, _hub_and_core],
    version=1,
    asked=(
        "tooth_count",
        "mean_diameter",
        "contact_height",
        "pitch_diameter",
        "allowable_compressive_stress",
        "allowable_pressure",
        "tangential_force",
        "required_length",
        "bearing_pressure",
    ),
    topic=Topic.HUBS,
    keywords=_("splined shaft, involute spline, hub"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "The core of the shaft is now checked in torsion, and a hub bears over three diameters at most. "
                "A module must be at least 0.5 mm, and splines of your own sizes must be wide enough."
            )
        )
    ],
)
