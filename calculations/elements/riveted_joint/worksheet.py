"""The task, and the size and number of the rivets."""

from collections.abc import Iterable
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.joints import COLD_RIVET, HOT_RIVET, RIVET_STEELS
from calculations.engine import (
    Candidates,
    Catalogue,
    Choice,
    Constant,
    Example,
    Formula,
    Revision,
    Select,
    Sheet,
    Sketch,
    Topic,
    look_up,
    pi,
    round_sizes,
)
from calculations.engine.functions import maximum, minimum
from calculations.engine.units import ONE, MPa, mm
from calculations.formulas import joints
from calculations.literature import rutkowski, textbook_example

from . import sketches
from .layout import plates
from .spacing import spacing

_TYPES = Catalogue.of_options(
    lap=_("Lap joint"),
    single_strap=_("Butt joint with one strap"),
    double_strap=_("Butt joint with two straps"),
)
_RIVETING = Catalogue.of_options(hot=_("Hot riveting"), cold=_("Cold riveting"))
_DIAMETERS = (2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36)
_SECTION = Sketch(sketches.section, _("Section along the joint"))


def _nearest_diameters(thickness: float) -> Iterable[float]:
    return sorted(_DIAMETERS, key=lambda diameter: abs(diameter - 2 * thickness))[:3]


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "Rivets pass the force from plate to plate. Two straps keep it in one line and cut each rivet "
            "in two planes; a lap or a single strap also bends, which this method leaves out."
        ),
        _SECTION._replace(in_report=False),
    )
    s.joint_type = Select(_("Kind of joint"), _TYPES, default="double_strap", given=True)
    s.force = joints.force(usual=(50, 250))
    s.load_cycle = joints.load_cycle()
    s.plate_thickness = joints.plate_thickness(usual=(6, 12))


def rivets(s: Sheet) -> None:
    s.step(
        "rivets",
        _("Rivets and straps"),
        _(
            "A rivet about twice as thick as the plate is a good start. Once closed it fills its hole, so "
            "the hole's diameter counts. A hot rivet shrinks and clamps the plates, and its higher "
            "allowable stress stands for that friction."
        ),
        _SECTION,
    )
    s.rivet_diameter = Choice(
        "d", _("Diameter of a rivet"), mm, candidates=Candidates(_nearest_diameters, s.plate_thickness)
    )
    riveting = partial(Select, _("Way of riveting"), _RIVETING, assumption=True)
    with s.when(s.rivet_diameter >= Constant(10, mm)):
        s.riveting = riveting(default="hot")
    s.riveting = riveting(default="cold")
    s.rivet_material = Select(_("Steel of the rivets"), RIVET_STEELS, default="St3N")
    for way, clearance in (("hot", 1), ("cold", 0.2)):
        with s.when(s.riveting.is_(way)):
            usual = s.rivet_diameter + Constant(clearance, mm)
            s.hole_diameter = Choice("d_o", _("Diameter of a rivet's hole"), mm, default=usual)
            joints.check_between(
                s,
                "hole_diameter",
                _("The rivet enters its hole and fills it"),
                s.rivet_diameter,
                maximum(usual, 1.1 * s.rivet_diameter),
                remedy=_("Take a hole just larger than the rivet."),
                change=[s.hole_diameter, s.rivet_diameter],
            )
    with s.when(s.riveting.is_("hot")):
        s.allowable_shear_stress = look_up(s.rivet_material, HOT_RIVET)
    joints.allowable(s, "allowable_shear_stress", s.rivet_material, COLD_RIVET)
    s.allowable_pressure = Formula(
        "k_o",
        _("Allowable pressure"),
        MPa,
        2.5 * s.allowable_shear_stress,
        source=rutkowski(_("table 2.1")),
        replaceable=True,
    )
    s.hole_to_thickness_ratio = Formula(
        "ψ",
        _("Hole's diameter over plate's thickness"),
        ONE,
        s.hole_diameter / s.plate_thickness,
        source=rutkowski("(2.5)"),
        note=_("Above 3.2/m the pressure decides the number of rivets, and below it shear."),
    )
    planes = partial(Formula, "m", _("Shear planes of one rivet"), ONE, source=rutkowski("(2.2)"))
    with s.when(s.joint_type.is_("double_strap")):
        s.shear_plane_count = planes(Constant(2))
    s.shear_plane_count = planes(Constant(1))
    for kind, share in (("double_strap", 0.65), ("single_strap", 1.1)):
        with s.when(s.joint_type.is_(kind)):
            s.recommended_strap_thickness = Formula(
                "g_nmin",
                _("Recommended thickness of a strap"),
                mm,
                share * s.plate_thickness,
                source=rutkowski("2.4"),
            )
    bearing = partial(Formula, "g_o", _("Thickness that bears on a rivet"), mm, source=rutkowski("(2.3)"))
    with s.when(~s.joint_type.is_("lap")):
        s.strap_thickness = Choice(
            "g_n",
            _("Thickness of a strap"),
            mm,
            default=s.recommended_strap_thickness,
            candidates=round_sizes(s.recommended_strap_thickness, count=4),
        )
        s.bearing_thickness = bearing(minimum(s.plate_thickness, s.shear_plane_count * s.strap_thickness))
    s.bearing_thickness = bearing(s.plate_thickness)


def number(s: Sheet) -> None:
    s.step(
        "rivet_count",
        _("Number of rivets"),
        _(
            "A rivet can be sheared, or it can crush the wall of its hole. All rivets are taken to share "
            "the force evenly. Under straps, count those on one side of the butt."
        ),
    )
    s.shear_rivet_count = Formula(
        "n_t",
        _("Rivets needed in shear"),
        ONE,
        4 * s.force / (pi * s.hole_diameter**2 * s.shear_plane_count * s.allowable_shear_stress),
        source=rutkowski("(2.2)"),
    )
    s.bearing_rivet_count = Formula(
        "n_p",
        _("Rivets needed for the pressure"),
        ONE,
        s.force / (s.bearing_thickness * s.hole_diameter * s.allowable_pressure),
        source=rutkowski("(2.3)"),
    )
    s.required_rivet_count = Formula(
        "n_min",
        _("Least number of rivets"),
        ONE,
        maximum(s.shear_rivet_count, s.bearing_rivet_count),
        source=rutkowski("2.4"),
    )
    s.rivet_count = joints.count("n", _("Number of rivets"), s.required_rivet_count, tries=3)
    s.advise(
        s.rivet_count, unless=s.rivet_count >= 2, message=_("Fasten each plate with at least two rivets.")
    )
    checked = partial(
        joints.checked,
        s,
        remedy=_("Take more rivets or thicker ones."),
        change=[s.rivet_count, s.rivet_diameter],
    )
    checked(
        "shear_stress",
        joints.shear_stress(s.force, s.hole_diameter, s.shear_plane_count * s.rivet_count, "(2.2)"),
        s.allowable_shear_stress,
    )
    pressure = s.force / (s.rivet_count * s.bearing_thickness * s.hole_diameter)
    checked(
        "bearing_pressure",
        Formula("p", _("Pressure in the holes"), MPa, pressure, source=rutkowski("(2.3)")),
        s.allowable_pressure,
    )


EXAMPLE = Example(
    textbook_example("2.1"),
    {
        "joint_type": "double_strap",
        "force": 220,
        "plate_thickness": 9,
        "rivet_diameter": 16,
        "hole_diameter": 17,
        "strap_thickness": 6,
        "rivet_count": 6,
        "material": "S235JR",
        "first_row_rivet_count": 1,
        "last_row_rivet_count": 3,
        "plate_width": 225,
        "rivet_pitch": 80,
    },
    problem=_(
        "Two S235JR plates, 9 mm thick, are pulled with 220 kN. Join them with rivets and a strap on "
        "each side, and find the number of rivets and the width of the plates."
    ),
)

WORKSHEET = Sheet.write(
    "riveted_joint",
    _("Riveted joint"),
    [task, rivets, number, plates, spacing],
    version=1,
    asked=(
        "allowable_shear_stress",
        "shear_rivet_count",
        "bearing_rivet_count",
        "shear_stress",
        "bearing_pressure",
        "required_plate_width",
        "plate_stress",
    ),
    topic=Topic.JOINTS,
    keywords=_("rivet, lap joint, strap"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "New checks see that a rivet suits its hole and is not too long, that the rivets fit in at most "
                "five rows, and that the plate holds at the second row."
            )
        )
    ],
)
