"""The supports and the loads of a shaft, and the beam that they make."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial, reduce
from operator import or_

from django.utils.translation import gettext_lazy as _

from calculations.engine import ANY_SIGN, Expression, Formula, Given, Limits, Reference, Sheet, Text
from calculations.engine.functions import absolute, cos, sin, total
from calculations.engine.model.conditions import Condition
from calculations.engine.units import N, Nm, deg, kW, mm, rpm
from calculations.formulas import beams
from calculations.formulas.power import torque_from_power
from calculations.literature import rutkowski

MOST_LOADS = 6
PLANES = ("x", "y")
_POSITIONS = (-3000, 3000)
_FORCES = (-200_000, 200_000)


@dataclass(frozen=True)
class Load:
    """A wheel or coupling on the shaft. `keys` maps each of the `_FIGURES` that it has to its key under `sheet`."""

    sheet: Sheet
    keys: dict[str, str]

    def get(self, figure: str) -> Reference | None:
        return self.sheet[self.keys[figure]] if figure in self.keys else None


_FIGURES = (
    "position",
    "force_x",
    "force_y",
    "axial_force",
    "axial_offset_x",
    "axial_offset_y",
    "applied_torque",
)
BENDING = _FIGURES[:-1]
TORSION = ("position", "applied_torque")


def support_sheets(s: Sheet) -> tuple[Sheet, Sheet]:
    return s.member("support_a_", "A", _("support A")), s.member("support_b_", "B", _("support B"))


def _position() -> Given:
    return Given("z", _("Position along the shaft"), mm, limits=ANY_SIGN, usual=_POSITIONS)


def supports(s: Sheet) -> None:
    for support in support_sheets(s):
        support.position = _position()


def _applied_torque(*, optional: bool) -> Given:
    return Given("T", _("Torque put in"), Nm, limits=ANY_SIGN, usual=(-50_000, 50_000), optional=optional)


def _forces(load: Sheet, *, optional: bool) -> None:
    load.force_x = Given("F_x", _("Force along x"), N, limits=ANY_SIGN, usual=_FORCES, optional=optional)
    load.force_y = Given("F_y", _("Force along y"), N, limits=ANY_SIGN, usual=_FORCES, optional=optional)


def _axial_force(load: Sheet, *, optional: bool) -> None:
    load.axial_force = Given("F_a", _("Force along z"), N, limits=ANY_SIGN, usual=_FORCES, optional=optional)


def _axial_offsets(load: Sheet, offsets: Sequence[str], *, optional: bool) -> None:
    labels = {"x": _("Offset of the axial force along x"), "y": _("Offset of the axial force along y")}
    for plane in offsets:
        load[f"axial_offset_{plane}"] = Given(
            f"e_{plane}", labels[plane], mm, limits=ANY_SIGN, usual=(-1000, 1000), optional=optional
        )


def plain_load(
    s: Sheet, number: int, name: Text, *, force: bool = True, offsets: str = "", torque: bool = True
) -> Load:
    """Define a load with only the givens that it needs. With `offsets` of "x", "y" or "xy" it has an axial force."""
    load = s.member(f"load_{number}_", str(number), name)
    load.position = _position()
    figures = ["position"]
    if force:
        _forces(load, optional=False)
        figures += ["force_x", "force_y"]
    if offsets:
        _axial_force(load, optional=False)
        _axial_offsets(load, offsets, optional=False)
        figures += ["axial_force", *(f"axial_offset_{plane}" for plane in offsets)]
    if torque:
        load.applied_torque = _applied_torque(optional=False)
        figures.append("applied_torque")
    return Load(load, {figure: figure for figure in figures})


def any_entered(members: Sequence[Sheet], key: str) -> Condition:
    conditions: list[Condition] = [member[key].is_entered() for member in members]
    return reduce(or_, conditions)


def free_loads(s: Sheet, *, with_power: bool) -> list[Load]:
    """Define as many loads as are entered, each with the components that are entered."""
    members = s.repeat("load", _("Number of loads"), _("load"), up_to=MOST_LOADS)
    for load in members:
        load.position = _position()
        _forces(load, optional=True)
        if with_power:
            _wheel(s, load)
        else:
            load.applied_torque = _applied_torque(optional=True)
        with s.folded():
            _axial_force(load, optional=True)
            with s.when(load.axial_force.is_entered()):
                _axial_offsets(load, PLANES, optional=True)
    keys = {figure: figure for figure in _FIGURES}
    if with_power:
        keys |= {"force_x": "total_force_x", "force_y": "total_force_y"}
        with s.when(any_entered(members, "power")):
            s.speed = Given("n", _("Speed of the shaft"), rpm, usual=(10, 6000))
    return [Load(load, keys) for load in members]


def _wheel(s: Sheet, load: Sheet) -> None:
    load.power = Given("P", _("Power put in"), kW, limits=ANY_SIGN, usual=(-500, 500), optional=True)
    with s.when(load.power.is_entered()):
        load.applied_torque = Formula(
            "T",
            _("Torque put in"),
            Nm,
            torque_from_power(load.power, s.speed),
            source=rutkowski("(9.2)"),
            replaceable=True,
            limits=ANY_SIGN,
        )
    load.applied_torque = _applied_torque(optional=True)
    with s.when(drives(load)):
        load.wheel_diameter = Given(
            "D",
            _("Diameter of the wheel"),
            mm,
            usual=(20, 2000),
            optional=True,
            note=_("Leave it empty for a coupling, or if the forces above include the tangential one."),
        )
        with s.when(load.wheel_diameter.is_entered()):
            load.angle = Given(
                "γ",
                _("Angle from x to the point of contact"),
                deg,
                limits=Limits(-360, 360),
                usual=(-360, 360),
                default=0,
            )


def drives(load: Sheet) -> Condition:
    return load.power.is_entered() | load.applied_torque.is_entered()


def wheel_forces(s: Sheet, loads: Sequence[Load]) -> None:
    s.step(
        "forces",
        _("Forces on the shaft"),
        _(
            "A wheel passes its torque on by a force at its rim, and that force also bends the shaft. "
            "It is resolved along x and y, so that each plane can be solved as a plain beam."
        ),
    )
    source = rutkowski("(9.1)")
    for load in (each.sheet for each in loads):
        with s.when(drives(load)):
            load.torque = Formula(
                "M", _("Torque of the wheel"), Nm, absolute(load.applied_torque), source=source
            )
            with s.when(load.wheel_diameter.is_entered()):
                load.tangential_force = Formula(
                    "F_t",
                    _("Tangential force at the rim"),
                    N,
                    2 * load.torque / load.wheel_diameter,
                    source=source,
                )
        along_x, along_y = load.tangential_force * sin(load.angle), load.tangential_force * cos(load.angle)
        # The force on a wheel that takes power off points against the rotation.
        with s.when(drives(load) & load.wheel_diameter.is_entered() & (load.applied_torque < 0)):
            _whole_forces(load, along_x, -along_y)
        _whole_forces(load, -along_x, along_y)


def _whole_forces(load: Sheet, rim_x: Expression, rim_y: Expression) -> None:
    for plane, label, share in (
        ("x", _("Whole force along x"), rim_x),
        ("y", _("Whole force along y"), rim_y),
    ):
        whole = total([share, load[f"force_{plane}"]])
        load[f"total_force_{plane}"] = Formula(
            f"Q_{plane}", label, N, whole, source=rutkowski("(9.1)"), limits=ANY_SIGN
        )


def beam_of(
    s: Sheet, loads: Sequence[Load], figures: Sequence[str]
) -> tuple[list[Reference], Callable[[tuple[float | None, ...]], beams.Beam]]:
    """Return the arguments that a `Numeric` needs of the loads, and a function that builds the beam from their
    values.
    """
    arguments = [s.support_a_position, s.support_b_position]
    places = []
    for load in loads:
        found = {figure: reference for figure in figures if (reference := load.get(figure)) is not None}
        places.append(tuple((figure, len(arguments) + offset) for offset, figure in enumerate(found)))
        arguments += found.values()

    return arguments, partial(_beam, tuple(places))


# About fifteen values of one recheck need the same beam, so it is cached.
@lru_cache(maxsize=64)
def _beam(places: tuple[tuple[tuple[str, int], ...], ...], values: tuple[float | None, ...]) -> beams.Beam:
    loads = ({name: values[at] for name, at in place} for place in places)
    present = (load for load in loads if load["position"] is not None)
    points = (point_load(**{name: value or 0.0 for name, value in load.items()}) for load in present)
    return beams.beam(values[0], values[1], tuple(points))


def point_load(
    position: float,
    force_x: float = 0,
    force_y: float = 0,
    axial_force: float = 0,
    axial_offset_x: float = 0,
    axial_offset_y: float = 0,
    applied_torque: float = 0,
) -> beams.PointLoad:
    couple = axial_force * complex(axial_offset_x, axial_offset_y)
    return beams.PointLoad(position, complex(force_x, force_y), couple, applied_torque)
