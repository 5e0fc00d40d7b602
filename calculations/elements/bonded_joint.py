"""A soldered, brazed or glued lap joint."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    Choice,
    Constant,
    Example,
    Factor,
    Formula,
    Given,
    Limits,
    Sheet,
    Sketch,
    Topic,
    round_sizes,
)
from calculations.engine.functions import maximum
from calculations.engine.units import ONE, MPa, mm
from calculations.formulas import joints
from calculations.literature import own_data, rutkowski
from calculations.sketches import lap_joints as sketches

_SKETCH = Sketch(sketches.bonded, _("The lap in section and from above"))
_SOURCE = rutkowski("3.3")


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A thin layer of solder or glue is strong in shear, but weak when pulled or peeled. So the "
            "plates overlap, and the force runs along the seam."
        ),
        _SKETCH._replace(in_report=False),
    )
    s.force = joints.force(usual=(2, 12))
    s.load_cycle = joints.load_cycle(joints.CYCLES.where(lambda cycle: cycle.name != "reversed"))
    s.plate_thickness = joints.plate_thickness(usual=(1, 4))
    with s.when(~s.allowable_shear_stress.is_entered()):
        s.shear_strength = Given(
            "R_t",
            _("Shear strength of the solder or glue"),
            MPa,
            usual=(15, 250),
            note=_("From its maker's data, for the temperature of service."),
        )


def plates(s: Sheet) -> None:
    s.step(
        "plates",
        _("The plates"),
        _(
            "Nothing weakens the plates, so their whole section carries the force. For a material other "
            "than steel, enter its allowable stress."
        ),
    )
    s.material = joints.plate_steel()
    joints.allowable(s, "allowable_tensile_stress", s.material, joints.TENSION)
    joints.strip_width(s, narrowest=Constant(10, mm))


def seam(s: Sheet) -> None:
    s.step(
        "seam",
        _("Length of the overlap"),
        _(
            "The stress is taken as even over the seam. At the overlap of equal strength the seam carries "
            "as much as the plate; more gains little, since a long seam works mostly at its ends."
        ),
        _SKETCH,
    )
    factor = partial(Factor, "x_m", _("Safety factor of the seam"), ONE, limits=Limits(1), source=_SOURCE)
    with s.when(~s.allowable_shear_stress.is_entered()):
        with s.when(s.load_cycle.is_("static")):
            s.safety_factor = factor(3)
        s.safety_factor = factor(5)
    s.allowable_shear_stress = Formula(
        "k′_t",
        _("Allowable stress of the seam"),
        MPa,
        s.shear_strength / s.safety_factor,
        source=_SOURCE,
        replaceable=True,
    )
    s.required_overlap_length = Formula(
        "l_min", _("Least overlap"), mm, s.force / (s.plate_width * s.allowable_shear_stress), source=_SOURCE
    )
    s.equal_strength_overlap_length = Formula(
        "l_r",
        _("Overlap of equal strength"),
        mm,
        s.plate_thickness * s.allowable_tensile_stress / s.allowable_shear_stress,
        source=_SOURCE,
    )
    s.overlap_length = Choice(
        "l",
        _("Length of the overlap"),
        mm,
        candidates=round_sizes(maximum(s.required_overlap_length, s.equal_strength_overlap_length)),
    )
    s.advise(
        s.overlap_length,
        unless=s.overlap_length >= s.plate_thickness,
        message=_("An overlap shorter than the plate is thick is hard to make, and peels easily."),
    )
    joints.checked(
        s,
        "shear_stress",
        Formula(
            "τ_t", _("Shear in the seam"), MPa, s.force / (s.plate_width * s.overlap_length), source=_SOURCE
        ),
        s.allowable_shear_stress,
        remedy=_("Take a longer overlap or wider plates."),
        change=[s.overlap_length, s.plate_width],
    )


EXAMPLE = Example(
    own_data("3.3"),
    {
        "force": 6,
        "plate_thickness": 2,
        "shear_strength": 180,
        "material": "S235JR",
        "plate_width": 30,
        "overlap_length": 5,
    },
    problem=_(
        "Two strips of S235JR, 2 mm thick, are brazed in a lap joint and pulled with 6 kN. The "
        "filler's shear strength is 180 MPa. Find the width of the strips and the overlap."
    ),
)

WORKSHEET = Sheet.write(
    "bonded_joint",
    _("Soldered or glued joint"),
    [task, plates, seam],
    version=1,
    asked=(
        "allowable_tensile_stress",
        "plate_stress",
        "allowable_shear_stress",
        "required_overlap_length",
        "equal_strength_overlap_length",
        "shear_stress",
    ),
    topic=Topic.JOINTS,
    keywords=_("adhesive, glue, solder, brazing"),
    example=EXAMPLE,
)
