"""The task, the motor, and the split of the ratio."""

from collections.abc import Iterator
from functools import partial

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from calculations.catalogues.motors import MOTORS, POLE_COUNT, RATED_POWER, RATED_SPEED
from calculations.elements.gear_pair.choices import shocks
from calculations.engine import (
    ANY_SIGN,
    FRACTION,
    Candidates,
    Catalogue,
    Choice,
    Constant,
    Expression,
    Formula,
    Given,
    Limits,
    Numeric,
    Reference,
    Row,
    Select,
    Sheet,
    Text,
    look_up,
    pi,
)
from calculations.engine.functions import cbrt, floor, sqrt
from calculations.engine.units import ONE, MPa, Nm, hour, kW, mm, percent, rpm
from calculations.formulas import slips
from calculations.formulas.power import torque_from_power
from calculations.literature import design_practice, rutkowski

from .arrangement import two_stages
from .sketches import SCHEME

_ROTATIONS = Catalogue.of_options(clockwise=_("clockwise"), anticlockwise=_("anticlockwise"))
_USUAL_RATIOS = {1: (1.6, 6.3), 2: (6.3, 32)}
# The stresses are in MPa, by shaft. The fastest shaft has the lowest, because its bearings decide its size.
_REDUCED_TORSION = {1: 20, 2: 30, 3: 35}
_COMFORTABLE_RATIOS = {1: (2, 5), 2: (7, 22)}


def task(s: Sheet) -> None:
    s.step(
        "task",
        _("The task"),
        _(
            "An electric motor turns too fast for most machines. The reducer between them trades speed "
            "for torque, in one pair of gears or in two."
        ),
        SCHEME._replace(in_report=False),
    )
    s.output_power = Given("P_wy", _("Power of the driven machine"), kW, usual=(1.5, 25))
    s.output_speed = Given("n_wy", _("Speed of the driven machine"), rpm, usual=(50, 480))
    s.service_life = Given("L_h", _("Service life"), hour, usual=(10_000, 40_000))
    s.stage_count = Given(
        "j",
        _("Number of stages"),
        ONE,
        limits=Limits(1, 2),
        whole=True,
        note=_("One stage suits 240 to 480 rpm at the output, and two suit 50 to 180 rpm."),
    )
    shocks(s)
    s.permitted_speed_error = Given(
        "Δn_dop",
        _("Permitted error of the output speed"),
        percent,
        limits=Limits(0, 50),
        default=4,
        usual=(1, 6),
    )


def _motors(power: float, output_speed: float, stage_count: float) -> Iterator[str]:
    """Offer the weakest adequate motor for each number of poles.

    Four poles are cheapest, unless the ratio gets awkward.
    """
    low, high = _COMFORTABLE_RATIOS[round(stage_count)]

    def rank(motor: Row) -> tuple[float, bool]:
        ratio = motor[RATED_SPEED] / output_speed
        return max(low / ratio, ratio / high, 1), motor[POLE_COUNT] != 4

    weakest = {row[POLE_COUNT]: row for row in reversed(MOTORS.rows) if row[RATED_POWER] >= power}
    return (motor.name for motor in sorted(weakest.values(), key=rank))


def motor(s: Sheet) -> None:
    s.step(
        "motor",
        _("Motor"),
        _(
            "The motor must cover the machine's power and every loss on the way. Under load it runs "
            "slower than its field, so its rated speed sets the ratio, not the synchronous one."
        ),
        SCHEME,
    )
    s.mesh_efficiency = Choice(
        "η_z", _("Efficiency of a mesh"), ONE, limits=FRACTION, usual=(0.96, 0.99), default=0.98
    )
    s.bearing_efficiency = Choice(
        "η_ł", _("Efficiency of a pair of bearings"), ONE, limits=FRACTION, usual=(0.98, 0.995), default=0.99
    )
    s.coupling_efficiency = Choice(
        "η_s", _("Efficiency of the motor's coupling"), ONE, limits=FRACTION, usual=(0.97, 1), default=0.98
    )
    s.efficiency = Formula(
        "η",
        _("Efficiency of the reducer"),
        ONE,
        s.mesh_efficiency**s.stage_count * s.bearing_efficiency ** (s.stage_count + 1),
        source=rutkowski("(11.10)"),
    )
    s.required_motor_power = Formula(
        "P_obl",
        _("Power drawn from the motor"),
        kW,
        s.output_power / (s.coupling_efficiency * s.efficiency),
        source=rutkowski("(11.9)"),
    )
    s.motor = Select(
        _("Motor"),
        MOTORS,
        candidates=Candidates(_motors, s.required_motor_power, s.output_speed, s.stage_count),
        grounds=[s.required_motor_power, s.output_speed, s.required_ratio],
        note=_("Four poles are usual. A slower motor is heavier, but makes the reducer smaller."),
    )
    s.motor_power = look_up(s.motor, RATED_POWER)
    s.motor_speed = look_up(s.motor, RATED_SPEED)
    # At 50 Hz the field turns at 3000 rpm over the pairs of poles, and the rotor a little slower.
    mains = Constant(3000, rpm)
    s.known_slip(slips.SYNCHRONOUS_SPEED, s.motor_speed, instead=mains / floor(mains / s.motor_speed))
    s.check(
        "motor_power",
        _("Power of the motor"),
        s.required_motor_power <= s.motor_power,
        remedy=_("Take a stronger motor."),
        change=[s.motor],
    )
    s.input_rotation = Select(_("Rotation, seen on the input shaft's end"), _ROTATIONS, default="clockwise")
    s.rotation_sense = sign_of(
        s.input_rotation, "clockwise", "s", _("Rotation as a sign"), _("+1 for clockwise")
    )


def sign_of(choice: Reference, positive: str, symbol: str, label: Text, meaning: Text) -> Numeric:
    def sign(row: Row) -> float:
        return 1 if row.name == positive else -1

    return Numeric(
        symbol,
        label,
        ONE,
        meaning,
        sign,
        [choice],
        source=design_practice(),
        limits=ANY_SIGN,
        whole=True,
        minor=True,
    )


def ratios(s: Sheet) -> None:
    s.step(
        "ratios",
        _("Ratios"),
        _(
            "Of two stages the first takes the greater ratio: its torque is small, so its wheel stays "
            "about as large as the second's, and both reach the oil."
        ),
        SCHEME,
    )
    s.required_ratio = Formula(
        "u_wym", _("Required total ratio"), ONE, s.motor_speed / s.output_speed, source=rutkowski("(11.3)")
    )
    for count, (low, high) in _USUAL_RATIOS.items():
        with s.when(s.stage_count.equals(count)):
            s.advise(
                s.required_ratio,
                unless=(s.required_ratio >= low) & (s.required_ratio <= high),
                message=_(
                    "One stage suits ratios of 1.6 to 6.3, and two suit 6.3 to 32. Take a motor of another speed."
                ),
            )
    with s.when(two_stages(s)):
        s.suggested_first_ratio = Formula(
            "u′_I",
            _("Suggested ratio of the first stage"),
            ONE,
            0.7 * s.required_ratio**0.7,
            source=design_practice(),
            replaceable=True,
        )
        aim = partial(
            Choice,
            "u_I",
            _("Ratio to aim at in the first stage"),
            ONE,
            default=s.suggested_first_ratio,
            usual=(1.5, 8),
            smaller_is_better=False,
            assumption=False,
            note=_(
                "About 1.05·√u gives a lighter reducer than the suggestion, above all with hardened teeth."
            ),
        )
        with s.when(s.suggested_first_ratio.is_entered()):
            s.first_ratio = aim()
        s.first_ratio = aim(
            candidates=Candidates(lambda even: [round(even, 2)], 1.05 * sqrt(s.required_ratio))
        )
    shaft_duty(s, 1, s.motor_speed, s.required_motor_power * s.coupling_efficiency * s.bearing_efficiency)


def shaft_duty(s: Sheet, number: int, speed: Expression, power: Expression) -> None:
    shaft = s.member(f"shaft_{number}.", str(number), format_lazy(_("shaft {}"), number))
    shaft.speed = Formula("n_w", _("Speed"), rpm, speed, source=rutkowski("(11.3)"))
    shaft.power = Formula("P_w", _("Power"), kW, power, source=rutkowski("(11.9)"))
    shaft.torque = Formula(
        "T_w", _("Torque"), Nm, torque_from_power(shaft.power, shaft.speed), source=rutkowski("(11.8)")
    )
    shaft.reduced_torsion_stress = Choice(
        "k′_s",
        _("Allowable torsional stress, lowered for the bending to come"),
        MPa,
        default=_REDUCED_TORSION[number],
        usual=(12, 45),
        minor=True,
    )
    shaft.preliminary_diameter = Formula(
        "d′",
        _("Preliminary diameter"),
        mm,
        cbrt(16 * shaft.torque / (pi * shaft.reduced_torsion_stress)),
        source=rutkowski("(9.8)"),
    )
    s.known_slip(
        slips.BENDING_MODULUS, shaft.preliminary_diameter, instead=cbrt(2) * shaft.preliminary_diameter
    )
