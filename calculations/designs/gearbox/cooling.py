"""The heat that the housing must shed, and the fins and the fan that help it."""

from collections.abc import Iterable
from functools import partial
from math import ceil

from django.utils.translation import gettext_lazy as _

from calculations.engine import (
    NOT_NEGATIVE,
    Candidates,
    Catalogue,
    Choice,
    Column,
    Constant,
    Expression,
    Factor,
    Formula,
    Row,
    Select,
    Sheet,
    Text,
    look_up,
)
from calculations.engine.functions import greatest, maximum, minimum
from calculations.engine.units import ONE, W_per_m2K, kelvin, kW, m2, mm
from calculations.literature import design_practice

from .arrangement import BOSS_RIM, FANNED, FIN_PITCH, FINNED, ROOM_FOR_NUTS, cooled_by
from .layout import at_least, millimetres, rounded_up
from .sketches import ELEVATION

HEAT_TRANSFER = Column("heat_transfer", "k", _("Heat transfer coefficient"), W_per_m2K)
FIN_FACTOR = Column("fin_factor", "ψ", _("Area with fins over the plain area"), ONE)


def _cooling(name: str, label: Text, heat_transfer: float, fin_factor: float) -> Row:
    return Row(name, {HEAT_TRANSFER: heat_transfer * W_per_m2K.factor, FIN_FACTOR: fin_factor}, label)


COOLINGS = Catalogue(
    (
        _cooling("plain", _("plain walls"), 15, 1.0),
        _cooling("fins", _("fins"), 15, 1.25),
        _cooling("fan", _("a fan"), 25, 1.0),
        _cooling("fins_and_fan", _("fins and a fan"), 25, 1.25),
    ),
    shown=(HEAT_TRANSFER, FIN_FACTOR),
    source=design_practice(),
    caveat=_("Fins count with half their area, taken here as half of the walls'."),
    name="housing_coolings",
    title=_("Cooling of gearbox housings"),
)
_line = partial(Formula, source=design_practice())
_HIGHEST_FIN = 40
# Fins of about 10 mm add this much. Beyond it a fan is far lighter than more iron.
_LOW_FINS = 1.25


def _coolings(
    loss: float, rise: float, length: float, width: float, wheel: float, oil: float
) -> Iterable[str]:
    """Offer the simplest cooling that the box around the gears is likely to need.

    A fan lengthens the input shaft, so it is chosen before the shafts and the housing are.
    """
    # A sump that must hold much oil is widened by about 70 mm, and starts about 30 mm above the wheel's tips.
    sump = oil / (length * (width + 70))
    area = 2 * (length + width) * (wheel + max(45, sump - 15)) + length * width
    area += 70 * (length + 2 * sump) if sump > 60 else 0
    needed = loss / (rise * area)
    plain, fanned = (COOLINGS.find(name)[HEAT_TRANSFER] for name in ("plain", "fan"))
    first = sum(needed > reach for reach in (plain, _LOW_FINS * plain, fanned))
    names = [row.name for row in COOLINGS.rows]
    return names[first:] + names[:first]


def _fin_heights(missing_area: float, finned_area: float) -> Iterable[float]:
    return [max(10, 2 * ceil(missing_area * FIN_PITCH / finned_area / 2))]


def _box_area(length: Expression, width: Expression, height: Expression) -> Expression:
    return 2 * (length + width) * height + length * width


def _plain_area_needed(s: Sheet) -> Expression:
    plain = Constant(COOLINGS.find("plain")[HEAT_TRANSFER] / W_per_m2K.factor, W_per_m2K)
    return s.power_loss / (plain * s.permitted_temperature_rise)


def _areas(s: Sheet) -> None:
    """Both areas are known before the sump and the cooling are chosen, so that they can guide those choices."""
    needed = partial(_line, "A_min", unit=m2, limits=NOT_NEGATIVE)
    offered = partial(_line, "A_ef", unit=m2)
    is_chosen = s.cooling.is_entered() | s.heat_transfer_coefficient.is_entered()
    with s.when(is_chosen):
        s.required_cooling_area = needed(
            _("Area needed to shed the heat"),
            expression=s.power_loss / (s.heat_transfer_coefficient * s.permitted_temperature_rise),
        )
    s.required_cooling_area = needed(
        _("Area needed to shed the heat without a fan"), expression=_plain_area_needed(s)
    )
    with s.when(~s.floor_depth.is_entered()):
        s.effective_cooling_area = offered(
            _("Area of the housing with the shallowest sump"),
            expression=_box_area(s.inner_length, s.inner_width, s.top_height + s.required_floor_depth),
        )
    label = _("Area of the housing that sheds heat")
    with s.when(is_chosen):
        s.effective_cooling_area = offered(label, expression=s.fin_factor * s.cooling_area)
    s.effective_cooling_area = offered(label, expression=s.cooling_area)


def _warn_early(s: Sheet, length: Expression) -> None:
    """The gears settle the housing's size long before the cooling is chosen, and are hard to change by then."""
    around_gears = _box_area(length, s.inner_width, s.greatest_wheel_diameter + millimetres(45))
    plain, best = COOLINGS.find("plain"), COOLINGS.find("fins_and_fan")
    gain = best[HEAT_TRANSFER] * best[FIN_FACTOR] / plain[HEAT_TRANSFER]
    needed = _plain_area_needed(s)
    with s.when(~s.cooling.is_entered()):
        for beside, area in ((s.inner_width, around_gears), (s.spare_length, s.effective_cooling_area)):
            s.advise(
                beside,
                unless=(needed <= area) | (needed > gain * area),
                message=_(
                    "Plain walls of this size will hardly shed the heat. Expect to need fins, a fan or a larger "
                    "housing."
                ),
            )
            s.advise(
                beside,
                unless=needed <= gain * area,
                message=_(
                    "A housing of this size is far too small for the heat. Expect to need a fan and high fins, "
                    "and perhaps a longer and deeper housing too."
                ),
            )


def heat(s: Sheet) -> None:
    s.step(
        "heat",
        _("Heat"),
        _(
            "All that is lost warms the oil, until the walls shed as much. The estimate is a rule of thumb: "
            "it takes the housing for a box, and counts every side but the base."
        ),
        ELEVATION,
    )
    s.power_loss = Formula(
        "P_str",
        _("Power lost in the reducer"),
        kW,
        s.coupling_efficiency * s.required_motor_power * (1 - s.efficiency),
        limits=NOT_NEGATIVE,
        source=design_practice(),
    )
    area = partial(_line, "A", _("Area of the walls and the lid"), m2, replaceable=True)
    box = _box_area(s.inner_length, s.inner_width, s.top_height + s.floor_depth)
    with s.when(s.sump_ledge > 0):
        s.cooling_area = area(box + 2 * s.sump_ledge * (s.inner_length + 2 * (s.floor_depth - s.ledge_depth)))
    s.cooling_area = area(box)
    length = s.shaft_distance + s.greatest_wheel_diameter / 2 + millimetres(45)
    _warn_early(s, length)
    likely = Candidates(
        _coolings,
        s.power_loss,
        s.permitted_temperature_rise,
        length,
        s.inner_width,
        s.greatest_wheel_diameter,
        s.required_oil_volume,
    )
    s.cooling = Select(
        _("Cooling"),
        COOLINGS,
        candidates=likely,
        grounds=[s.required_cooling_area, s.effective_cooling_area],
        note=_("Start without fins or a fan, and add them while the oil runs too hot."),
    )
    s.heat_transfer_coefficient = look_up(s.cooling, HEAT_TRANSFER)
    with s.when(cooled_by(s, FINNED)):
        _fins(s)
    s.fin_factor = look_up(s.cooling, FIN_FACTOR)
    with s.when(cooled_by(s, FANNED)):
        _fan(s)
    s.temperature_rise = Formula(
        "ΔT",
        _("Temperature rise of the oil"),
        kelvin,
        s.power_loss / (s.heat_transfer_coefficient * s.fin_factor * s.cooling_area),
        limits=NOT_NEGATIVE,
        source=design_practice(),
    )
    s.permitted_temperature_rise = Factor(
        "ΔT_dop", _("Permitted temperature rise"), kelvin, 50, usual=(30, 70), source=design_practice()
    )
    _areas(s)
    s.check(
        "temperature_rise",
        _("Heating"),
        s.temperature_rise <= s.permitted_temperature_rise,
        remedy=_("Add fins or a fan, make the fins higher, or enlarge the housing."),
        change=[s.cooling, s.fin_height, s.floor_depth, s.spare_length],
    )


def _fins(s: Sheet) -> None:
    """Fins stand on the lid, on the end walls and on the side walls above the bosses."""
    largest = greatest(s[f"shaft_{n}.bearings.outer_diameter"] for n in (1, 2, 3))
    s.fin_start = _line(
        "h_ż0", _("From the shafts up to the fins"), mm, largest / 2 + BOSS_RIM * s.wall_thickness, minor=True
    )
    ends = s.top_height + s.floor_depth - 2 * s.flange_thickness - millimetres(ROOM_FOR_NUTS)
    sides = maximum(s.top_height - s.fin_start, 0)
    s.finned_area = _line(
        "A_ż",
        _("Area of the walls that can carry fins"),
        m2,
        s.inner_width * (s.inner_length + 2 * ends) + 2 * s.inner_length * sides,
    )
    pitch = millimetres(FIN_PITCH)
    needed = s.power_loss / (s.heat_transfer_coefficient * s.permitted_temperature_rise)
    s.fin_height = Choice(
        "h_ż",
        _("Height of the fins"),
        mm,
        default=rounded_up(maximum(s.fin_factor - 1, 0) * s.cooling_area * pitch / s.finned_area),
        candidates=Candidates(_fin_heights, needed - s.cooling_area, s.finned_area),
        grounds=[s.required_cooling_area, s.effective_cooling_area],
        smaller_is_better=False,
        note=_("They are 4 mm thick and 20 mm apart, and half of their area counts."),
    )
    with s.when(s.fin_height.is_entered()):
        s.fin_factor = _line(
            FIN_FACTOR.symbol,
            FIN_FACTOR.label,
            ONE,
            1 + s.fin_height * s.finned_area / (pitch * s.cooling_area),
            replaceable=True,
        )
    within_covers = s.boss_length + s.cover_thickness - s.wall_thickness
    s.check(
        "fin_height",
        _("The fins can be cast, and stay within the covers"),
        s.fin_height <= minimum(millimetres(_HIGHEST_FIN), within_covers),
        remedy=_("Take lower fins, and add a fan or enlarge the housing instead."),
        change=[s.fin_height, s.cooling, s.spare_length],
    )


def _fan(s: Sheet) -> None:
    """The fan is clamped on the input shaft, between the cover and the coupling, and blows along the housing."""
    s.fan_diameter = Choice(
        "D_w", _("Diameter of the fan"), mm, default=rounded_up(0.7 * s.greatest_wheel_diameter, 10)
    )
    at_least(
        s,
        "fan_diameter",
        _("The fan is large enough for the housing"),
        0.6 * s.greatest_wheel_diameter,
        _("Take a larger fan: 0.6 to 0.8 of the largest wheel."),
    )
    with s.folded():
        s.check(
            "fan_clearance",
            _("The fan's cowl clears the foundation"),
            s.fan_diameter / 2 + millimetres(10) <= s.floor_depth,
            remedy=_("Take a smaller fan."),
            change=[s.fan_diameter],
        )
        s.fan_width = _line("b_w", _("Width of the fan"), mm, rounded_up(0.12 * s.fan_diameter, 2))
    s.fan_room = _line(
        "l_w", _("Length that the fan adds to the input shaft"), mm, s.fan_width + s.coupling_gap
    )
