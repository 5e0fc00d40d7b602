"""The bolt's steps in order, with its steel and the shank of a fitted bolt."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    Catalogue,
    Choice,
    Column,
    Example,
    Formula,
    Revision,
    Row,
    Select,
    Sheet,
    Topic,
    among,
    look_up,
    pi,
    round_sizes,
)
from calculations.engine.functions import sqrt
from calculations.engine.units import ONE, MPa, mm
from calculations.formulas import joints
from calculations.literature import rutkowski, textbook_example

from . import clamped_parts, loads, nut, threaded
from .materials import MATERIALS

_PRESSURE_SHARE = Column("pressure_factor", "z_p", _("Share of the allowable stress"), ONE)
_THREAD_DUTIES = Catalogue(
    (
        Row("assembly", {_PRESSURE_SHARE: 0.3}, _("Tightened only at assembly")),
        Row("often_tightened", {_PRESSURE_SHARE: 0.2}, _("Often tightened and loosened")),
        Row("seldom_moving", {_PRESSURE_SHARE: 0.15}, _("Moves under load now and then")),
        Row("moving", {_PRESSURE_SHARE: 0.1}, _("Moves under load all the time")),
    ),
    shown=(_PRESSURE_SHARE,),
    source=rutkowski("6.6"),
    name="bolt_thread_duties",
    title=_("Pressure factors of bolt threads"),
)


def material(s: Sheet) -> None:
    s.step(
        "material",
        _("Steel and allowable stresses"),
        _(
            "The more the load varies, the less a steel is allowed. If the nut or a tapped part is weaker "
            "than the bolt, enter the allowable pressure for it."
        ),
    )
    s.material = Select(
        _("Steel or property class of the bolt"), MATERIALS, candidates=among("E295", "C45+QT", "41Cr4")
    )
    clamped_parts.steel(s)
    pressure = partial(
        Formula, "k_o", _("Allowable pressure"), MPa, source=rutkowski("6.6"), replaceable=True
    )
    fitted = s.load_case.is_("fitted")
    with s.when(fitted):
        joints.allowable_shear(s, "allowable_shear_stress", s.material)
    with s.when(~fitted):
        joints.allowable(s, "allowable_tensile_stress", s.material, joints.TENSION)
        with s.when(~s.load_case.is_("axial")):
            joints.allowable(s, "allowable_torsional_stress", s.material, joints.TORSION)
        s.thread_duty = Select(
            _("Service of the thread"), _THREAD_DUTIES, default="assembly", assumption=True
        )
        s.pressure_factor = look_up(s.thread_duty, _PRESSURE_SHARE)
        s.allowable_pressure = pressure(s.pressure_factor * s.allowable_tensile_stress)
    s.allowable_pressure = pressure(2 * s.allowable_shear_stress)


def shank(s: Sheet) -> None:
    s.step(
        "shank",
        _("The fitted shank"),
        _(
            "A fitted bolt fills its reamed hole and works like a rivet: the shank is sheared and presses "
            "on the wall. Its thread only holds it in, and is no thicker than the shank."
        ),
    )
    s.required_shank_diameter = Formula(
        "d_min",
        _("Least diameter in shear"),
        mm,
        sqrt(4 * s.force_per_bolt / (pi * s.interface_count * s.allowable_shear_stress)),
        source=rutkowski("(2.2)"),
    )
    s.shank_diameter = Choice(
        "d_t",
        _("Diameter of the bolt's shank"),
        mm,
        candidates=round_sizes(s.required_shank_diameter, count=30),
    )
    checked = partial(
        joints.checked,
        s,
        remedy=_("Take a thicker shank or a stronger steel."),
        change=[s.shank_diameter, s.material],
    )
    checked(
        "shear_stress",
        joints.shear_stress(s.force_per_bolt, s.shank_diameter, s.interface_count, "(2.2)"),
        s.allowable_shear_stress,
    )
    with s.when(s.plate_thickness.is_entered()):
        pressure = s.force_per_bolt / (s.plate_thickness * s.shank_diameter)
        checked(
            "bearing_pressure",
            Formula("p", _("Pressure in the holes"), MPa, pressure, source=rutkowski("(2.3)")),
            s.allowable_pressure,
        )
        clamped_parts.holes(s)


def sizing(s: Sheet) -> None:
    with s.when(s.load_case.is_("fitted")):
        shank(s)
        loads.spacing(s, "shank_spacing", s.shank_diameter, change=s.shank_diameter)
    with s.when(~s.load_case.is_("fitted")):
        threaded.core(s)
        loads.spacing(s, "bolt_spacing", s.nominal_diameter, change=s.thread)
        with s.when(~s.load_case.is_("axial")):
            threaded.torque(s)
            threaded.core_strength(s)
        nut.height(s)


EXAMPLE = Example(
    textbook_example("6.2"),
    {
        "load_case": "tightened",
        "load_cycle": "pulsating",
        "force": 12,
        "material": "C45+QT",
        "thread": "M16",
        "thread_friction_coefficient": 0.1,
        "collar_friction_coefficient": 0.2,
        "collar_outer_diameter": 12,
        "collar_inner_diameter": 0,
        "wrench_length": 230,
    },
    problem=_(
        "The screw of a milling fixture clamps the workpiece with 12 kN, and is tightened many times "
        "a day. Choose its thread in quenched and tempered C45, and find the force on the wrench."
    ),
)

WORKSHEET = Sheet.write(
    "bolt",
    _("Bolted joint"),
    [loads.task, loads.bolt_force, material, sizing],
    version=1,
    asked=(
        "preload",
        "allowable_shear_stress",
        "allowable_tensile_stress",
        "required_shank_diameter",
        "shear_stress",
        "bearing_pressure",
        "required_core_diameter",
        "lead_angle",
        "friction_angle",
        "thread_torque",
        "collar_torque",
        "equivalent_stress",
        "required_nut_height",
    ),
    topic=Topic.JOINTS,
    keywords=_("screw, nut, thread, tightening, preload"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "Property classes and fine threads can be chosen. New checks cover the turns engaged in the nut, "
                "a standard nut that is weaker or moves under load, the bearing face, the joined parts' steel, a short "
                "wrench and room on the bolt circle. A resting nut as strong as its bolt passes from a height of 0.8d."
            )
        )
    ],
)
