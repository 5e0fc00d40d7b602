"""The units that worksheets show.

Evaluation runs on floats in one coherent system: newton, millimetre, second, radian and kelvin.
"""

from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any

import pint

from . import kinds
from .kinds import Kind


@cache
def registry() -> Any:
    return pint.UnitRegistry()


@cache
def coherent_factor(pint_name: str) -> float:
    """Return how many coherent units make one of this unit."""
    in_si = registry().Quantity(1.0, pint_name).to_base_units()
    powers = in_si.dimensionality
    # With newtons and millimetres the unit of mass is the tonne.
    factor = in_si.magnitude * 1e3 ** float(powers["[length]"]) * 1e-3 ** float(powers["[mass]"])
    return float(f"{factor:.15g}")


@dataclass(eq=False)
class Unit:
    name: str
    """The unit's name in pint."""
    symbol: str
    kind: Kind
    plausible: tuple[float, float] = (1e-6, 1e9)
    """The range that is met in machine design. It is used for advice when an input has no `usual` range."""
    polish_symbol: str = ""
    public_name: str = ""
    """The name that `calc` prints, where that differs from `name`."""
    public_offset: float = 0
    """The number that `calc` adds to a value, where the printed unit's scale has another zero."""
    working_units: tuple["Unit", ...] = field(init=False, repr=False)
    """The units in which a value may be put into a formula, best first."""

    def __post_init__(self) -> None:
        self.working_units = (self,)

    @cached_property
    def factor(self) -> float:
        return coherent_factor(self.name)

    def written(self, language: str) -> str:
        return self.polish_symbol if language == "pl" and self.polish_symbol else self.symbol


ONE = Unit("dimensionless", "", kinds.NUMBER)
percent = Unit("percent", "%", kinds.NUMBER, (0.01, 100))
um = Unit("um", "µm", kinds.LENGTH, (0.01, 2000))
mm = Unit("mm", "mm", kinds.LENGTH, (0.1, 5000))
metre = Unit("m", "m", kinds.LENGTH, (0.001, 50))
mm2 = Unit("mm**2", "mm²", kinds.AREA)
m2 = Unit("m**2", "m²", kinds.AREA)
mm3 = Unit("mm**3", "mm³", kinds.VOLUME)
mm4 = Unit("mm**4", "mm⁴", kinds.SECOND_MOMENT)
deg = Unit("deg", "°", kinds.ANGLE, (0.01, 360))
rad = Unit("rad", "rad", kinds.ANGLE, (1e-5, 7))
N = Unit("N", "N", kinds.FORCE, (0.1, 5e6))
kN = Unit("kN", "kN", kinds.FORCE, (0.001, 5000))
Nm = Unit("N*m", "N·m", kinds.MOMENT, (0.01, 1e6))
Nmm = Unit("N*mm", "N·mm", kinds.MOMENT)
MPa = Unit("MPa", "MPa", kinds.STRESS, (0.01, 3000))
Pa = Unit("Pa", "Pa", kinds.STRESS)
GPa = Unit("GPa", "GPa", kinds.STRESS, (1, 700))
root_MPa = Unit("MPa**0.5", "√MPa", kinds.ROOT_OF_STRESS)
mm2_per_s = Unit("mm**2/s", "mm²/s", kinds.KINEMATIC_VISCOSITY, (1, 5000))
kg = Unit("kg", "kg", kinds.MASS, (0.001, 1e5))
kg_per_m3 = Unit("kg/m**3", "kg/m³", kinds.DENSITY, (100, 20_000))
N_per_mm = Unit("N/mm", "N/mm", kinds.STIFFNESS, (0.01, 1e6))
joule = Unit("J", "J", kinds.ENERGY)
W = Unit("W", "W", kinds.POWER)
kW = Unit("kW", "kW", kinds.POWER, (0.01, 5000))
second = Unit("s", "s", kinds.TIME)
hour = Unit("hour", "h", kinds.TIME, (10, 5e5))
minutes_per_hour = Unit("min/h", "min/h", kinds.TIME_RATIO)
per_second = Unit("1/s", "s⁻¹", kinds.ROTATIONAL_SPEED)
rpm = Unit(
    "1/minute", "rpm", kinds.ROTATIONAL_SPEED, (0.1, 50_000), polish_symbol="obr/min", public_name="rpm"
)
rad_per_s = Unit("rad/s", "rad/s", kinds.ANGULAR_VELOCITY)
m_per_s = Unit("m/s", "m/s", kinds.VELOCITY, (0.001, 200))
MPa_m_per_s = Unit("MPa*m/s", "MPa·m/s", kinds.PRESSURE_TIMES_SPEED, (0.01, 100))
m_per_s2 = Unit("m/s**2", "m/s²", kinds.ACCELERATION)
deg_per_m = Unit("deg/m", "°/m", kinds.TWIST_RATE, (0.01, 20))
litre = Unit("liter", "l", kinds.VOLUME, (0.05, 1000))
litre_per_kW = Unit("liter/kW", "l/kW", kinds.VOLUME_PER_POWER)
kelvin = Unit("kelvin", "K", kinds.TEMPERATURE_RISE, (1, 200))
celsius = Unit("kelvin", "°C", kinds.TEMPERATURE, (0, 1000), public_offset=-kinds.ABSOLUTE_ZERO)
per_kelvin = Unit("1/K", "K⁻¹", kinds.THERMAL_EXPANSION, (1e-6, 3e-4))
m3_per_hour = Unit("m**3/hour", "m³/h", kinds.FLOW_RATE, (0.01, 1e5))
m3_per_s = Unit("m**3/s", "m³/s", kinds.FLOW_RATE)
W_per_m2K = Unit("W/m**2/K", "W/(m²·K)", kinds.HEAT_TRANSFER)

litre.working_units = (litre, mm3)
m3_per_hour.working_units = (m3_per_s,)
percent.working_units = (ONE, percent)
um.working_units = (um, mm)
mm.working_units = (mm, metre)
metre.working_units = (metre, mm)
mm2.working_units = (mm2, m2)
m2.working_units = (m2, mm2)
deg.working_units = (deg, rad)
kN.working_units = (N, kN)
Nm.working_units = (Nm, Nmm)
MPa.working_units = (MPa, Pa)
joule.working_units = (joule, Nmm)
GPa.working_units = (MPa,)
kW.working_units = (W, kW)
hour.working_units = (hour, second)
rpm.working_units = (rpm, per_second)
