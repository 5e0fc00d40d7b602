"""The oil: how deep the wheels dip, and a sump that holds enough."""

from collections.abc import Iterable
from functools import partial
from math import ceil, floor

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    ANY_SIGN,
    NOT_NEGATIVE,
    Candidates,
    Choice,
    Constant,
    Factor,
    Formula,
    Rule,
    Sheet,
)
from calculations.engine.functions import greatest, least, maximum
from calculations.engine.units import litre, litre_per_kW, m_per_s, mm
from calculations.literature import design_practice

from .arrangement import BOSS_RIM, STAGE_NUMERALS, two_stages
from .layout import millimetres
from .sketches import ELEVATION

_line = partial(Formula, source=design_practice())
_UNDER_THE_WHEELS = 30
# The shafts' height over the width of the feet: the most that is usual, and the most that stands firmly.
_USUAL_HEIGHT, _GREATEST_HEIGHT = 1.5, 2


def oil(s: Sheet) -> None:
    s.step(
        "oil",
        _("Oil"),
        _(
            "The wheels dip into the oil and throw it at the meshes and bearings. By a rule of thumb the "
            "sump holds half a litre for each kilowatt, so that the oil has time to cool and dirt to settle."
        ),
        ELEVATION,
    )
    s.oil_per_power = Factor("q", _("Oil for each kilowatt"), litre_per_kW, 0.5, source=design_practice())
    s.required_oil_volume = _line(
        "V_min", _("Least volume of oil"), litre, s.oil_per_power * s.required_motor_power
    )
    _level(s)
    _sump(s)


def _immersions(smaller_tip: float, larger_tip: float) -> Iterable[int]:
    """Offer the deepest usual immersion first, because it adds oil and no height."""
    deepest = min(floor(larger_tip / 6 - (larger_tip - smaller_tip) / 2), 40)
    return dict.fromkeys(each for each in (deepest, deepest - 10, 15, 10) if 10 <= each <= max(deepest, 10))


def _level(s: Sheet) -> None:
    tips = [s[f"stage_{number}.wheel_tip_diameter"] for number in (1, 2)]
    s.smallest_wheel_diameter = _line(
        "d_amin", _("Tip diameter of the smallest wheel"), mm, least(tips), minor=True
    )
    s.immersion = Choice(
        "h_z",
        _("Immersion of the smaller wheel"),
        mm,
        default=15,
        usual=(10, 60),
        candidates=Candidates(_immersions, s.smallest_wheel_diameter, s.greatest_wheel_diameter),
        smaller_is_better=False,
    )
    s.oil_below_axes = _line(
        "h_0", _("From the shafts down to the oil"), mm, s.smallest_wheel_diameter / 2 - s.immersion
    )
    _dip(s, 1)
    with s.when(two_stages(s)):
        _dip(s, 2)
    s.advise(
        s.immersion,
        unless=s.oil_below_axes >= s.greatest_wheel_diameter / 3,
        message=_("The larger wheel dips more than a third of its radius, and so churns the oil."),
    )
    with s.folded():
        circles = [
            (s[f"shaft_{n}.bearings.bore"] + s[f"shaft_{n}.bearings.outer_diameter"]) / 4 for n in (1, 2, 3)
        ]
        s.rolling_radius = _line(
            "r_ł", _("From the shafts down to the lowest ball or roller"), mm, greatest(circles)
        )
        s.check(
            "oil_level",
            _("The oil does not flood the bearings"),
            s.oil_below_axes >= s.rolling_radius,
            remedy=_("Lower the oil, or take smaller bearings or larger wheels."),
            change=[s.immersion],
        )
        s.check(
            "splash_speed",
            _("The teeth are slow enough to be oiled by dipping"),
            s["stage_1.pitch_line_velocity"] <= Constant(15, m_per_s),
            remedy=_(
                "The oil is flung off before it reaches the mesh. Take a slower motor or a smaller pinion."
            ),
            change=[s.motor, s["stage_1.pinion_teeth"]],
        )


def _dip(s: Sheet, number: int) -> None:
    stage = s.member(f"stage_{number}.", STAGE_NUMERALS[number], format_lazy(_("stage {}"), number))
    radius = stage.wheel_tip_diameter / 2
    stage.wheel_dip = _line(
        "h_k", _("Depth of the wheel in the oil"), mm, radius - s.oil_below_axes, limits=ANY_SIGN
    )
    with s.folded():
        stage.check(
            "teeth_in_oil",
            _("The oil covers the teeth"),
            stage.wheel_dip >= 2 * stage.normal_module,
            remedy=_("Raise the oil."),
            change=[s.immersion],
        )
    stage.check(
        "wheel_dip",
        _("The wheel dips half its radius at most"),
        stage.wheel_dip <= radius / 2,
        remedy=_(
            "Lower the oil. If the wheels differ too much in size, share the ratio so that they are more alike."
        ),
        change=[s.immersion, stage.wheel_teeth],
    )


def _ledges(narrow_depth: float, wheel: float, widest: float) -> Iterable[float]:
    """Offer a plain sump first, unless it would be much deeper than the wheels need."""
    return [widest, 0] if narrow_depth > wheel / 2 + 2 * _UNDER_THE_WHEELS else [0, widest]


def _depths(least_depth: float, wheel: float, width: float, ledge: float) -> Iterable[float]:
    """Offer depths at which the housing keeps its usual proportions. Beyond them the search lengthens it."""
    deepest = max(_USUAL_HEIGHT * width, wheel / 2 + _UNDER_THE_WHEELS + 10)
    first = 10 * ceil(round(least_depth / 10, 9))
    # A hint keeps the designer's plain sump, however deep it must be.
    return range(first, floor(deepest if ledge else max(deepest, first)) + 1, 10)


def _sump(s: Sheet) -> None:
    narrow = s.oil_below_axes + s.required_oil_volume / (s.inner_length * s.inner_width)
    bosses = s.boss_length - s.wall_thickness
    s.sump_ledge = Choice(
        "e",
        _("Widening of the sump on each side"),
        mm,
        limits=NOT_NEGATIVE,
        default=0,
        candidates=Candidates(_ledges, narrow, s.greatest_wheel_diameter, bosses),
        smaller_is_better=False,
        note=_("Below the bosses the walls can stand further out, which holds more oil at less depth."),
    )
    label = _("Least depth, for the oil and for 30 mm under the wheels")
    depth, volume = partial(_line, "H_2min", label, mm), partial(_line, "V", _("Volume of oil"), litre)
    wheels = s.greatest_wheel_diameter / 2 + millimetres(_UNDER_THE_WHEELS)
    widened, ledges = s.sump_ledge > 0, 2 * s.sump_ledge
    with s.when(widened):
        largest = greatest(s[f"shaft_{n}.bearings.outer_diameter"] for n in (1, 2, 3))
        s.ledge_depth = _line(
            "h_e",
            _("From the shafts down to the widening"),
            mm,
            maximum(s.oil_below_axes, largest / 2 + (BOSS_RIM + 1) * s.wall_thickness),
        )
        s.check(
            "sump_ledge",
            _("The sump stays within the bosses"),
            s.sump_ledge <= bosses,
            remedy=_("Widen the sump less, or it will reach the couplings."),
            change=[s.sump_ledge, s.boss_length],
        )
        section = (
            s.required_oil_volume / s.inner_length + s.inner_width * s.oil_below_axes + ledges * s.ledge_depth
        )
        s.required_floor_depth = depth(
            maximum(section / (s.inner_width + ledges), wheels, s.ledge_depth + millimetres(10))
        )
    s.required_floor_depth = depth(maximum(narrow, wheels))
    s.floor_depth = Choice(
        "H_2",
        _("From the shafts down to the floor"),
        mm,
        candidates=Candidates(
            _depths, s.required_floor_depth, s.greatest_wheel_diameter, s.overall_width, s.sump_ledge
        ),
        grounds=[s.required_floor_depth, s.required_cooling_area, s.effective_cooling_area],
    )
    s.check(
        "sump",
        _("Depth of the sump"),
        s.floor_depth >= s.required_floor_depth,
        remedy=_("Lower the floor, widen the sump or lengthen the housing."),
        change=[s.floor_depth, s.sump_ledge, s.spare_length],
    )
    s.check(
        "stands_firmly",
        _("The housing stands firmly"),
        s.floor_depth <= _GREATEST_HEIGHT * s.overall_width - s.wall_thickness,
        remedy=_(
            "The shafts stand too high on so narrow a base. Raise the floor, and make room for the oil by "
            "widening the sump or lengthening the housing."
        ),
        change=[s.floor_depth, s.sump_ledge, s.spare_length],
    )
    has_oil = [Rule(s.floor_depth > s.oil_below_axes, _("The floor lies above the oil's level. Lower it."))]
    between_walls = s.inner_width * (s.floor_depth - s.oil_below_axes)
    with s.when(widened):
        s.oil_volume = volume(
            s.inner_length * (between_walls + ledges * maximum(s.floor_depth - s.ledge_depth, 0)),
            holds=has_oil,
        )
    s.oil_volume = volume(s.inner_length * s.inner_width * (s.floor_depth - s.oil_below_axes), holds=has_oil)
