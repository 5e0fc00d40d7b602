"""The task, the throat of the welds, and the straps of a splice."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    FRACTION,
    NOT_NEGATIVE,
    Candidates,
    Catalogue,
    Choice,
    Constant,
    Example,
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
    round_sizes,
)
from calculations.engine.functions import floor, maximum
from calculations.engine.units import ONE, MPa, Nm, kN, mm
from calculations.formulas import joints
from calculations.literature import rutkowski, textbook_example

from . import sketches
from .angle import angle
from .lengths import SKETCH, welds

_TYPES = Catalogue.of_options(
    double_strap=_("Butt joint with two straps"),
    angle=_("Angle welded to a plate"),
    bending=_("Welds in bending"),
)
_SOURCE = rutkowski("3.1.4")
_MILLIMETRE = Constant(1, mm)
# The smallest whole leg for each throat from 3 to 14 mm.
_LEGS = among(5, 6, 8, 9, 10, 12, 13, 15, 16, 18, 19, 20)


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "The real stresses in a fillet weld are complex. By convention it is checked in shear through "
            "its narrowest section, whatever the load."
        ),
        SKETCH._replace(in_report=False),
    )
    s.joint_type = Select(_("Kind of joint"), _TYPES, default="double_strap", given=True)
    with s.when(~s.joint_type.is_("bending")):
        s.force = joints.force(usual=(50, 200))
    s.force = Given(
        "F",
        _("Force on the joint"),
        kN,
        limits=NOT_NEGATIVE,
        optional=True,
        note=_("The force along the welds, as on a bracket. Its moment must be part of M_g."),
    )
    with s.when(s.joint_type.is_("double_strap")):
        s.plate_thickness = joints.plate_thickness(usual=(8, 16))
    with s.when(s.joint_type.is_("angle")):
        s.angle_width = Given("b", _("Width of the angle"), mm, usual=(40, 120))
        s.centroid_distance = Given("e", _("Distance from the heel to the centroid"), mm, usual=(11, 35))
    with s.when(s.joint_type.is_("bending")):
        s.bending_moment = Given("M_g", _("Bending moment"), Nm, usual=(200, 3000))
        s.weld_count = Given("n", _("Number of welds"), ONE, limits=joints.COUNT, whole=True, default=2)
    s.load_cycle = joints.load_cycle()


def throat(s: Sheet) -> None:
    s.step(
        "throat",
        _("Throat and allowable stress"),
        _(
            "The throat is the height of the weld's triangle, rounded down to whole millimetres. A very "
            "thin weld cools too fast to fuse well, and a very thick one distorts the parts."
        ),
        Sketch(sketches.fillet_section, _("Section through a fillet weld")),
    )
    s.material = joints.plate_steel()
    joints.weldability(s)
    joints.allowable_shear(s, "allowable_shear_stress", s.material)
    with s.when(~s.joint_type.is_("bending")):
        joints.allowable(s, "allowable_tensile_stress", s.material, joints.TENSION)
    s.weld_factor = Factor(
        "z", _("Weld factor"), ONE, 0.65, limits=FRACTION, usual=(0.5, 0.8), source=rutkowski(_("table 3.3"))
    )
    s.weld_allowable_stress = joints.weld_allowable_stress(s.weld_factor, s.allowable_shear_stress)
    s.weld_leg = Choice("h", _("Leg of the weld"), mm, candidates=_LEGS)
    s.weld_throat = Formula(
        "a",
        _("Throat of a weld"),
        mm,
        floor(0.7 * s.weld_leg / _MILLIMETRE) * _MILLIMETRE,
        holds=[Rule(0.7 * s.weld_leg >= _MILLIMETRE, _("This leg leaves a throat of less than 1 mm."))],
        source=rutkowski("(3.6)"),
        replaceable=True,
    )
    check = partial(
        s.check,
        "weld_throat",
        _("Throat of a weld"),
        remedy=_("Take a leg whose throat is at least 3 mm and under 15 mm."),
        change=[s.weld_leg],
    )
    with s.when(s.weld_throat >= Constant(15, mm)):
        check(s.weld_throat < Constant(15, mm))
    check(s.weld_throat >= Constant(3, mm))
    with s.when(s.weld_throat.is_entered()):
        s.check(
            "throat_fits_leg",
            _("The leg gives this throat"),
            s.weld_throat <= 0.71 * s.weld_leg,
            remedy=_("Take a larger leg. The throat is the height of the weld's triangle."),
            change=[s.weld_leg, s.weld_throat],
        )
    with s.when(~s.joint_type.is_("bending")):
        s.shortest_side_weld = Formula(
            "l_d",
            _("Shortest side weld allowed"),
            mm,
            maximum(10 * s.weld_throat, Constant(40, mm)),
            source=_SOURCE,
        )
        s.longest_side_weld = Formula(
            "l_g", _("Longest side weld allowed"), mm, 60 * s.weld_throat, source=_SOURCE
        )


def straps(s: Sheet) -> None:
    with s.when(s.joint_type.is_("double_strap")):
        s.step(
            "straps",
            _("Plates and straps"),
            _(
                "Each strap carries half the force. It must be narrower than the plate, to leave room for "
                "the side welds, and so is thicker than half of it."
            ),
        )
        joints.strip_width(s, narrowest=Constant(60, mm))
        room = s.plate_width - 2 * s.weld_leg
        s.strap_width = Choice(
            "b_n",
            _("Width of a strap"),
            mm,
            candidates=Candidates(lambda most: [max(most // 5, 1) * 5], room),
        )
        s.check(
            "side_weld_room",
            _("The side welds have room on the plate"),
            s.strap_width <= room,
            remedy=_("Take narrower straps, a wider plate or a smaller leg."),
            change=[s.strap_width, s.plate_width, s.weld_leg],
        )
        s.required_strap_thickness = Formula(
            "g_nmin",
            _("Least thickness of a strap"),
            mm,
            s.force / (2 * s.strap_width * s.allowable_tensile_stress),
            source=_SOURCE,
        )
        usual_least = maximum(0.6 * s.plate_thickness, s.weld_leg)
        s.strap_thickness = Choice(
            "g_n",
            _("Thickness of a strap"),
            mm,
            candidates=round_sizes(maximum(s.required_strap_thickness, usual_least)),
        )
        s.advise(
            s.strap_thickness,
            unless=s.strap_thickness >= 0.6 * s.plate_thickness,
            message=_("A strap should be at least 0.6g thick."),
        )
        s.check(
            "leg_fits_strap",
            _("The weld's leg fits the strap's edge"),
            s.weld_leg <= s.strap_thickness,
            remedy=_("Take thicker straps or a smaller leg."),
            change=[s.strap_thickness, s.weld_leg],
        )
        s.advise(
            s.weld_leg,
            unless=s.weld_throat <= 0.7 * s.plate_thickness,
            message=_("So large a weld may burn through the plate."),
        )
        stress = s.force / (2 * s.strap_width * s.strap_thickness)
        joints.checked(
            s,
            "strap_stress",
            Formula("σ_rn", _("Tension in the straps"), MPa, stress, source=_SOURCE),
            s.allowable_tensile_stress,
            remedy=_("Take thicker or wider straps."),
            change=[s.strap_thickness, s.strap_width],
        )


EXAMPLE = Example(
    textbook_example("3.2"),
    {
        "joint_type": "double_strap",
        "force": 140,
        "plate_thickness": 12,
        "material": "S235JR",
        "weld_leg": 6,
        "plate_width": 100,
        "strap_width": 80,
        "strap_thickness": 8,
        "weld_length": 360,
    },
    problem=_(
        "Two S235JR flats, 12 mm thick, carry a steady pull of 140 kN. Join them with a strap on each "
        "side, and size the straps and their fillet welds."
    ),
)

WORKSHEET = Sheet.write(
    "fillet_weld",
    _("Fillet welds"),
    [task, throat, straps, angle, welds],
    version=1,
    asked=(
        "allowable_shear_stress",
        "weld_allowable_stress",
        "weld_throat",
        "required_weld_length",
        "bending_stress",
        "heel_force",
        "required_heel_weld_length",
        "toe_force",
        "required_toe_weld_length",
        "weld_stress",
    ),
    topic=Topic.JOINTS,
    keywords=_("welding, welded joint, throat"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "Welds in bending now carry the force too, where one is given. New checks see that the steel can "
                "be welded, that a weld in bending is not too short, and that the welds have room on the straps "
                "and the plate. An angle must carry the force and be as thick as the weld's leg."
            ),
            changed=["weld_stress", "required_weld_length"],
        )
    ],
)
