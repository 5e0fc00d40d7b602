"""Two lapped sheets, joined by spot welds in single shear."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.joints import SPOT_DIAMETER, SPOTS, THICKEST_SPOT_WELDED, spot_for_sheet
from calculations.engine import (
    FRACTION,
    Constant,
    Example,
    Factor,
    Formula,
    Match,
    Revision,
    Sheet,
    Sketch,
    Topic,
    look_up,
    pi,
)
from calculations.engine.functions import ceiling, floor, maximum
from calculations.engine.units import ONE, mm
from calculations.formulas import joints
from calculations.literature import design_practice, rutkowski, textbook_example
from calculations.sketches import lap_joints as sketches

_SKETCH = Sketch(sketches.spot_welded, _("The lap in section and from above"))
_SOURCE = rutkowski("3.2")


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "Two electrodes press the sheets together, and the current fuses a small spot between them. A "
            "spot is good in shear but tears off easily, so the joint must be a lap."
        ),
        _SKETCH._replace(in_report=False),
    )
    s.force = joints.force(usual=(1, 6))
    s.load_cycle = joints.load_cycle()
    s.plate_thickness = joints.plate_thickness(usual=(1, 2.5))


def sheets(s: Sheet) -> None:
    s.step(
        "sheets",
        _("The sheets"),
        _(
            "The thinner sheet sets the diameter of the electrode, and so of the spot. There are no holes, "
            "so the whole section of a sheet carries the force."
        ),
    )
    s.spot = Match(_("Spot weld"), SPOTS, spot_for_sheet, [s.plate_thickness])
    s.spot_diameter = look_up(s.spot, SPOT_DIAMETER)
    s.material = joints.plate_steel()
    joints.weldability(s)
    joints.allowable(s, "allowable_tensile_stress", s.material, joints.TENSION)
    # The model's sheet is wide enough for its spots to stand in five rows.
    joints.strip_width(s, narrowest=(1 + 3 * ceiling(s.required_spot_count / 5)) * s.spot_diameter)
    s.check(
        "edge_distance",
        _("A spot lies 2d from both edges"),
        s.plate_width >= 4 * s.spot_diameter,
        remedy=_("Take a wider sheet."),
        change=[s.plate_width],
    )


def spots(s: Sheet) -> None:
    s.step(
        "spots",
        _("Number of spots"),
        _(
            "All spots are taken to share the force evenly. Keep them apart, or the current strays through "
            "a finished spot instead of making the next one."
        ),
        _SKETCH,
    )
    joints.allowable_shear(s, "allowable_shear_stress", s.material)
    factor = partial(
        Factor,
        "z",
        _("Weld factor"),
        ONE,
        limits=FRACTION,
        source=_SOURCE,
        note=_("From 0.6 for thin sheets down to 0.35 at 3 mm; 0.3 under a varying load."),
    )
    with s.when(~s.load_cycle.is_("static")):
        s.weld_factor = factor(0.3)
    with s.when(s.plate_thickness <= Constant(1, mm)):
        s.weld_factor = factor(0.6)
    s.weld_factor = factor(0.35)
    s.advise(
        s.weld_factor,
        unless=s.plate_thickness <= Constant(THICKEST_SPOT_WELDED, mm),
        message=_("The textbook gives no factor for sheets over 3 mm."),
    )
    s.weld_allowable_stress = joints.weld_allowable_stress(s.weld_factor, s.allowable_shear_stress)
    s.required_spot_count = Formula(
        "n_min",
        _("Least number of spots"),
        ONE,
        4 * s.force / (pi * s.spot_diameter**2 * s.weld_allowable_stress),
        source=_SOURCE,
    )
    s.spot_count = joints.count("n", _("Number of spots"), s.required_spot_count)
    joints.checked(
        s,
        "weld_stress",
        joints.shear_stress(s.force, s.spot_diameter, s.spot_count, "3.2"),
        s.weld_allowable_stress,
        remedy=_("Take more spots."),
        change=[s.spot_count],
    )
    s.least_pitch = Formula("t_min", _("Least pitch"), mm, 3 * s.spot_diameter, source=_SOURCE)
    s.least_edge_distance = Formula(
        "e_min", _("Least distance from a spot to the edge"), mm, 2 * s.spot_diameter, source=_SOURCE
    )
    between_edges = s.plate_width - 2 * s.least_edge_distance
    s.spots_per_row = Formula(
        "n_r",
        _("Spots that fit across the sheet"),
        ONE,
        maximum(floor(between_edges / s.least_pitch) + 1, 1),
        source=design_practice(),
    )
    s.check(
        "spot_rows",
        _("The spots fit in ten rows"),
        s.spot_count <= 10 * s.spots_per_row,
        remedy=_("Take a wider sheet. In a longer lap the middle rows would carry little."),
        change=[s.plate_width, s.spot_count],
    )
    s.advise(
        s.spots_per_row,
        unless=s.spot_count <= 5 * s.spots_per_row,
        message=_("This needs more than five rows, and the middle ones would carry little."),
    )
    s.advise(s.spot_count, unless=s.spot_count >= 2, message=_("The sheets can swivel about a single spot."))


EXAMPLE = Example(
    textbook_example("3.3"),
    {
        "force": 3,
        "plate_thickness": 1,
        "material": "S235JR",
        "plate_width": 25,
        "spot_count": 4,
    },
    problem=_(
        "Two strips of S235JR, 1 mm thick, are spot-welded in a lap joint and pulled with a steady 3 "
        "kN. Find their width and the number of spots."
    ),
)

WORKSHEET = Sheet.write(
    "spot_weld",
    _("Spot welds"),
    [task, sheets, spots],
    version=1,
    asked=(
        "spot_diameter",
        "plate_stress",
        "allowable_shear_stress",
        "weld_allowable_stress",
        "required_spot_count",
        "weld_stress",
    ),
    topic=Topic.JOINTS,
    keywords=_("resistance welding, sheet metal"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "New checks see that the steel can be welded, and that the spots fit on the sheet in at most ten "
                "rows."
            )
        )
    ],
)
