"""The pulleys, the number of belts and their tensions."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculations.catalogues.drives import BELT_SPEED, SMALLEST_PULLEY, V_BELT_SECTIONS
from calculations.engine import (
    FRACTION,
    Choice,
    Constant,
    Example,
    Expression,
    Formula,
    Given,
    Limits,
    Mistake,
    Revision,
    Select,
    Sheet,
    Topic,
    look_up,
    round_sizes,
)
from calculations.engine.functions import absolute, maximum, minimum, sin
from calculations.engine.units import ONE, deg, kW, mm
from calculations.formulas import belt_drives, drives
from calculations.literature import design_practice, own_data, rutkowski

from .layout import layout
from .rating import check_rating, driver_sizes

WHOLE_GROOVE = Mistake(
    "whole_groove_angle", _("The groove's whole angle was used. Each flank leans by half of it.")
)


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "A V-belt wedges itself into its groove, so it grips with less tension and less wrap than a flat "
            "one. Its strength is not calculated: the maker states the power that one belt can carry."
        ),
        belt_drives.BELT_DRIVE._replace(in_report=False),
    )
    drives.duty(s)
    s.duty_factor = Given(
        "k_T",
        _("Duty factor"),
        ONE,
        usual=(1, 1.8),
        default=1.2,
        note=_("The longer the daily hours and the rougher the machine, the greater."),
    )
    s.section = Select(_("Section of the V-belt"), V_BELT_SECTIONS, default="A", given=True)
    s.belt_power_rating = Given(
        "P_1",
        _("Power rating of one belt"),
        kW,
        usual=(0.1, 60),
        note=_("From the maker's catalogue, for the section, the equivalent diameter and the belt's speed."),
    )


def pulleys(s: Sheet) -> None:
    s.step(
        "pulleys",
        _("Pulleys"),
        _(
            "Diameters are taken where the belt neither stretches nor shortens as it bends. A large second "
            "pulley bends the belt gently, so the drive is rated as if its smaller pulley were a little larger."
        ),
    )
    s.min_pulley_diameter = look_up(s.section, SMALLEST_PULLEY)
    with s.when(s.required_ratio.is_entered()):
        s.driver_diameter = Choice(
            "D_1", _("Diameter of the driving pulley"), mm, candidates=driver_sizes(s, s.required_ratio)
        )
    belt_drives.pulleys(s, driver_sizes(s, 1))
    s.allowable_belt_speed = look_up(s.section, BELT_SPEED)
    belt_drives.check_speed(s, s.section)
    smaller = minimum(s.driver_diameter, s.driven_diameter)
    s.check(
        "pulley_diameter",
        _("Size of the smaller pulley"),
        smaller >= s.min_pulley_diameter,
        remedy=_("Take larger pulleys or a smaller section."),
        change=[s.driver_diameter, s.section],
    )
    drives.ratio_with_slip(s, s.driver_diameter, s.driven_diameter, rutkowski("(13.2)"))
    drives.ratio_check(s, "driven_diameter")
    s.ratio_factor = Formula(
        "k_1",
        _("Ratio factor"),
        ONE,
        minimum(1 + 0.15 * (maximum(s.ratio, 1 / s.ratio) - 1) / 0.8, 1.15),
        source=design_practice(),
        usual=(1, 1.15),
        replaceable=True,
    )
    s.equivalent_diameter = Formula(
        "D_e", _("Equivalent diameter of the pulley"), mm, s.ratio_factor * smaller, source=rutkowski("13.5")
    )
    check_rating(s)


def _wrap_share(angle: Expression) -> Expression:
    return 1 - 5 ** (-angle / Constant(180, deg))


def belt_count(s: Sheet) -> None:
    s.step(
        "belt_count",
        _("Number of belts"),
        _(
            "The rating holds for a belt of middling length that wraps half of each pulley in light duty. "
            "Three factors carry it over to this drive."
        ),
    )
    s.length_factor = Choice(
        "k_L",
        _("Length factor of the belt"),
        ONE,
        usual=(0.72, 1.2),
        default=1,
        note=_("From the maker's catalogue: below 1 for a short belt, above 1 for a long one."),
    )
    s.wrap_factor = Formula(
        "k_φ",
        _("Wrap factor"),
        ONE,
        1.25 * _wrap_share(s.wrap_angle),
        source=design_practice(),
        limits=FRACTION,
        replaceable=True,
    )
    s.required_belt_count = Formula(
        "z_min",
        _("Least number of belts"),
        ONE,
        s.power * s.duty_factor / (s.belt_power_rating * s.length_factor * s.wrap_factor),
        source=rutkowski("(13.25)"),
    )
    s.adjusted_required_belt_count = Formula(
        "z_p",
        _("Least number of belts at the wrap as built"),
        ONE,
        s.required_belt_count * _wrap_share(s.wrap_angle) / _wrap_share(s.adjusted_wrap_angle),
        source=design_practice(),
    )
    s.belt_count = Choice(
        "z",
        _("Number of belts"),
        ONE,
        whole=True,
        usual=(1, 8),
        candidates=round_sizes(s.adjusted_required_belt_count),
    )
    check = partial(
        s.check,
        "belt_count",
        _("Number of belts"),
        remedy=_("Add a belt, or take a section or pulleys with a higher rating."),
        change=[s.belt_count],
    )
    with s.when(s.standard_belt_length.is_entered()):
        check(s.belt_count >= s.adjusted_required_belt_count)
    check(s.belt_count >= s.required_belt_count)


def tensions(s: Sheet) -> None:
    s.step(
        "tensions",
        _("Tensions in the belts"),
        _(
            "The groove's flanks press on the belt about three times harder than a flat rim would, which "
            "acts as greater friction in Euler's formula. The forces are those of all belts together."
        ),
    )
    s.friction_coefficient = Choice("μ", _("Coefficient of friction"), ONE, limits=FRACTION, default=0.2)
    s.groove_angle = Choice(
        "β", _("Angle of the groove"), deg, limits=Limits(10, 180), usual=(34, 38), default=38
    )
    with s.folded():
        s.check(
            "groove_angle",
            _("The belt fits its groove"),
            absolute(s.groove_angle - Constant(36, deg)) <= Constant(4, deg),
            remedy=_("Take 34° to 38°. The belt's own 40° closes a little as it bends."),
            change=[s.groove_angle],
        )
    s.apparent_friction_coefficient = Formula(
        "μ′",
        _("Apparent coefficient of friction"),
        ONE,
        s.friction_coefficient / sin(s.groove_angle / 2),
        source=rutkowski("(13.24)"),
    )
    s.known_slip(
        WHOLE_GROOVE, s.apparent_friction_coefficient, instead=s.friction_coefficient / sin(s.groove_angle)
    )
    belt_drives.tensions(s, s.apparent_friction_coefficient)
    s.advise(
        s.traction_coefficient,
        unless=s.traction_coefficient <= 0.7,
        message=_("Above 0.7 V-belts are apt to slip. Count on less friction, which means tighter belts."),
    )


EXAMPLE = Example(
    own_data("13.5"),
    {
        "power": 5.5,
        "speed": 1450,
        "required_ratio": 2.9,
        "duty_factor": 1.2,
        "belt_power_rating": 1.9,
        "driver_diameter": 125,
        "slip": 0.01,
        "driven_diameter": 355,
        "centre_distance": 500,
        "standard_belt_length": 1800,
        "allowable_bending_frequency": 40,
        "pulley_count": 2,
        "length_factor": 1.01,
        "belt_count": 4,
        "friction_coefficient": 0.2,
        "groove_angle": 38,
    },
    problem=_(
        "V-belts transmit 5.5 kW from a motor at 1450 rpm, with a ratio of about 2.9. One belt is "
        "rated at 1.9 kW. Choose the pulleys, and the length and number of the belts."
    ),
)

WORKSHEET = Sheet.write(
    "v_belt",
    _("V-belt drive"),
    [task, pulleys, layout, belt_count, tensions],
    version=1,
    asked=(
        "belt_speed",
        "equivalent_diameter",
        "wrap_angle",
        "belt_length",
        "wrap_factor",
        "required_belt_count",
        "apparent_friction_coefficient",
        "tight_side_tension",
        "shaft_load",
    ),
    usual_task={
        "power": (2, 7.5),
        "speed": (950, 1450),
        "required_ratio": (1.5, 4),
        "belt_power_rating": (1.5, 2),
    },
    topic=Topic.BELTS,
    keywords=_("vee belt, pulley, sheave"),
    example=EXAMPLE,
    revisions=[
        Revision(
            _(
                "The centre distance, the wrap and the number of belts are now checked for the adopted belt. "
                "Its speed, its length, its rating on these pulleys and the groove's angle are checked too."
            )
        )
    ],
)
