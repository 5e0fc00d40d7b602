"""A butt weld across a plate, under a force, a bending moment or both."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.catalogues import joints as tables
from calculations.catalogues.steels import STEELS
from calculations.engine import (
    FRACTION,
    NOT_NEGATIVE,
    Catalogue,
    Choice,
    Column,
    Example,
    Formula,
    Given,
    Reference,
    Revision,
    Rule,
    Select,
    Sheet,
    Sketch,
    Topic,
    round_sizes,
)
from calculations.engine.functions import total
from calculations.engine.model.conditions import Condition
from calculations.engine.model.items import Lookup
from calculations.engine.units import ONE, MPa, Nm, kN, mm, mm2, mm3
from calculations.formulas import joints
from calculations.literature import rutkowski, textbook_example

from . import sketches

_DIRECTIONS = Catalogue.of_options(
    tension=_("Pulls the plates apart"),
    compression=_("Presses them together"),
    shear=_("Acts along the weld"),
)
_ENDS = Catalogue.of_options(
    craters=_("With a crater at each end"), run_off=_("Full length: run-off plates, or no craters")
)
_SKETCH = Sketch(sketches.butt, _("The weld in section and from above"))


def _acts(load: Reference) -> Condition:
    return load.is_entered() & ~load.equals(0)


def _only_bent(s: Sheet) -> Condition:
    return _acts(s.bending_moment) & ~_acts(s.force)


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A butt weld continues the plate's own section. Give a force, a moment that bends the plate "
            "across its thickness, or both. With neither, the worksheet finds the force that the weld can "
            "carry."
        ),
        _SKETCH._replace(in_report=False),
    )
    s.force = Given("F", _("Force on the joint"), kN, limits=NOT_NEGATIVE, optional=True)
    with s.when(~_only_bent(s)):
        s.force_direction = Select(_("Action of the force"), _DIRECTIONS, default="tension", given=True)
    s.bending_moment = Given("M_g", _("Bending moment"), Nm, limits=NOT_NEGATIVE, optional=True)
    s.load_cycle = joints.load_cycle()
    s.plate_thickness = joints.plate_thickness(usual=(4, 30))


def _weld_factor(s: Sheet, column: Column) -> Lookup:
    return Lookup("z", column.label, ONE, s.process, column, limits=FRACTION)


def allowable_stress(s: Sheet) -> None:
    s.step(
        "allowable_stress",
        _("Allowable stress"),
        _(
            "A weld is cast metal with locked-in stresses, so it is allowed only a share z of what the "
            "plate may carry. Of two different steels, take the weaker."
        ),
    )
    s.material = joints.plate_steel()
    s.process = Select(_("Welding process"), tables.BUTT_WELDS, default="fusion", assumption=True)
    with s.when(s.process.is_("fusion")):
        joints.weldability(s)
    with s.when(~s.process.is_("fusion") & s.material.is_entered()):
        s.advise(
            s.material,
            unless=s.material.is_(*STEELS.names("weldable")),
            message=_("This steel needs heat treatment after welding to regain its strength."),
        )
    with s.when(_only_bent(s)):
        joints.allowable(s, "allowable_stress", s.material, joints.BENDING)
        s.weld_factor = _weld_factor(s, tables.WELD_IN_BENDING)
    with s.when(s.force_direction.is_("shear")):
        joints.allowable_shear(s, "allowable_stress", s.material)
        s.weld_factor = _weld_factor(s, tables.WELD_IN_SHEAR)
    joints.allowable(s, "allowable_stress", s.material, joints.TENSION)
    with s.when(s.force_direction.is_("compression")):
        s.weld_factor = _weld_factor(s, tables.WELD_IN_COMPRESSION)
    s.weld_factor = _weld_factor(s, tables.WELD_IN_TENSION)
    s.weld_allowable_stress = joints.weld_allowable_stress(s.weld_factor, s.allowable_stress)


def _width(s: Sheet) -> None:
    """Under a load the designer adopts the width, unless the task sets it."""
    loaded, g, label = _acts(s.force) | _acts(s.bending_moment), s.plate_thickness, _("Width of the plate")
    with s.when(loaded):
        s.required_weld_length = Formula(
            "l_min",
            _("Least length of the weld"),
            mm,
            total([s.force / g, 6 * s.bending_moment / g**2]) / s.weld_allowable_stress,
            source=rutkowski("(3.2), (3.4)"),
        )
        required = partial(Formula, "b_min", _("Least width of the plate"), mm, source=rutkowski("3.1.4"))
        with s.when(s.weld_ends.is_("craters")):
            s.required_plate_width = required(s.required_weld_length + 2 * g)
        s.required_plate_width = required(s.required_weld_length)
    with s.when(~loaded):
        s.plate_width = Given("b", label, mm, usual=(40, 400))
    s.plate_width = Choice("b", label, mm, candidates=round_sizes(s.required_plate_width, step=5))


def section(s: Sheet) -> None:
    s.step(
        "section",
        _("Section of the weld"),
        _(
            "The weld is as thick as the plate. Where the arc starts and stops it leaves a weak crater, "
            "each one thickness long, unless it does so on run-off plates that are cut away afterwards."
        ),
        _SKETCH,
    )
    ends = partial(Select, _("Ends of the weld"), _ENDS, assumption=True)
    with s.when(s.process.is_("fusion")):
        s.weld_ends = ends(default="craters")
    s.weld_ends = ends(default="run_off")
    _width(s)
    length = partial(Formula, "l", _("Working length of the weld"), mm, source=rutkowski("3.1.4"))
    with s.when(s.weld_ends.is_("craters")):
        some_is_left = Rule(
            s.plate_width > 2 * s.plate_thickness,
            _("The craters take up the whole weld. Use run-off plates."),
        )
        s.weld_length = length(s.plate_width - 2 * s.plate_thickness, holds=[some_is_left])
    s.weld_length = length(s.plate_width)
    s.weld_area = Formula(
        "S", _("Section of the weld"), mm2, s.plate_thickness * s.weld_length, source=rutkowski("(3.2)")
    )
    with s.when(s.bending_moment.is_entered()):
        s.weld_section_modulus = Formula(
            "W_x",
            _("Section modulus of the weld"),
            mm3,
            s.weld_length * s.plate_thickness**2 / 6,
            source=rutkowski("(3.4)"),
        )


def strength(s: Sheet) -> None:
    s.step(
        "strength",
        _("Strength of the weld"),
        _(
            "A force stresses the section evenly, and a moment most at the plate's faces. On one face the "
            "two have the same sign and add up."
        ),
    )
    # The tables' values for bending do not cover a force, but the designer's own values serve for both.
    with s.when(~_only_bent(s) | (s.allowable_stress.is_entered() & s.weld_factor.is_entered())):
        s.max_force = Formula(
            "F_max",
            _("Greatest force, acting alone"),
            kN,
            s.weld_area * s.weld_allowable_stress,
            source=rutkowski("(3.2)"),
        )
    sheared = s.force.is_entered() & s.force_direction.is_("shear") & ~_only_bent(s)
    checked = partial(
        joints.checked,
        s,
        "weld_stress",
        limit=s.weld_allowable_stress,
        remedy=_("Take a wider plate, run-off plates or a stronger steel."),
        change=[s.plate_width, s.weld_ends, s.material],
    )
    with s.when(s.force.is_entered() & ~sheared):
        s.force_stress = Formula(
            "σ_F", _("Stress from the force"), MPa, s.force / s.weld_area, source=rutkowski("(3.2)")
        )
    with s.when(s.bending_moment.is_entered()):
        s.bending_stress = Formula(
            "σ_g",
            _("Stress from the moment"),
            MPa,
            s.bending_moment / s.weld_section_modulus,
            source=rutkowski("(3.4)"),
        )
    stress = partial(Formula, label=_("Stress in the weld"), unit=MPa)
    with s.when(sheared):
        unbent = Rule(
            ~_acts(s.bending_moment),
            _("This method does not combine shear with bending. Leave the moment empty."),
        )
        checked(stress("τ_t", expression=s.force / s.weld_area, holds=[unbent], source=rutkowski("(3.3)")))
    with s.when(s.force.is_entered() | s.bending_moment.is_entered()):
        checked(stress("σ", expression=total([s.force_stress, s.bending_stress]), source=rutkowski("(1.2)")))


EXAMPLE = Example(
    textbook_example("3.1"),
    {
        "load_cycle": "pulsating",
        "plate_thickness": 20,
        "material": "S275",
        "weld_ends": "run_off",
        "plate_width": 150,
    },
    problem=_(
        "A butt weld joins two S275 plates of 20 × 150 mm. How large a pulsating tensile force can it carry?"
    ),
)

WORKSHEET = Sheet.write(
    "butt_weld",
    _("Butt weld"),
    [task, allowable_stress, section, strength],
    version=1,
    asked=(
        "allowable_stress",
        "weld_factor",
        "weld_allowable_stress",
        "required_weld_length",
        "weld_area",
        "weld_section_modulus",
        "max_force",
        "bending_stress",
        "weld_stress",
    ),
    usual_task={
        "force": (60, 150),
        "bending_moment": (20, 60),
        "plate_thickness": (10, 16),
    },
    topic=Topic.JOINTS,
    keywords=_("welding, welded joint"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "Under a load you now adopt the plate's width, unless the task sets it. A steel that cannot be "
                "welded fails a new check."
            )
        )
    ],
)
