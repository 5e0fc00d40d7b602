"""Reactions, bending moments and torques."""

from collections.abc import Callable, Sequence
from functools import cache, partial

from django.utils.translation import gettext_lazy as _

from calculations.engine import ANY_SIGN, Expression, Formula, NoValue, Numeric, Reference, Rule, Sheet, Text
from calculations.engine.functions import absolute, greatest, sqrt, total
from calculations.engine.model.items import Route
from calculations.engine.units import N, Nm
from calculations.formulas import slips
from calculations.formulas.beams import Beam
from calculations.literature import rutkowski

from . import sketches
from .loads import BENDING, PLANES, TORSION, Load, beam_of, support_sheets

# Losses in the bearings may leave this much of the greatest torque unaccounted for.
TORQUE_IMBALANCE = 0.03
_STATICS = rutkowski("9.2")


def supports_apart(s: Sheet) -> Rule:
    return _apart(s.support_a_position.key, s.support_b_position.key)


# The cache lets a shaft's many moments share the rule, so that an evaluation decides it once.
@cache
def _apart(first: str, second: str) -> Rule:
    return Rule(~Reference(first).equals(Reference(second)), _("The two supports cannot be in one place."))


def sections(s: Sheet, loads: Sequence[Load]) -> list[Sheet]:
    """Return the sections to check. The moments are linear between them, so the greatest is at one of them."""
    return [*(load.sheet for load in loads), *support_sheets(s)]


def _figures(loads: Sequence[Load], figure: str) -> list[Reference]:
    return [reference for load in loads if (reference := load.get(figure)) is not None]


def _moments_about_a(s: Sheet, loads: Sequence[Load], plane: str) -> list[Expression]:
    terms = []
    for load in loads:
        if (force := load.get(f"force_{plane}")) is not None:
            terms.append(force * (s.support_a_position - load.sheet.position))
        if (offset := load.get(f"axial_offset_{plane}")) is not None:
            terms.append(load.sheet.axial_force * offset)
    return terms


def reactions(s: Sheet, loads: Sequence[Load]) -> None:
    s.step(
        "reactions",
        _("Reactions of the supports"),
        _(
            "In each plane the moments about A give the reaction at B, and the sum of forces the one at A. "
            "An axial force that acts off the axis, as on a helical gear, adds its moment F_a·e."
        ),
        sketches.LOADS,
    )
    labels = {"x": _("Reaction along x"), "y": _("Reaction along y")}
    moment_labels = {
        "x": _("Moment of the loads about A in the xz plane"),
        "y": _("Moment of the loads about A in the yz plane"),
    }
    a, b = s.member("reaction_a_", "A", _("support A")), s.member("reaction_b_", "B", _("support B"))
    for plane in PLANES:
        about_a = f"moment_about_a_{plane}"
        s[about_a] = Formula(
            f"M_A{plane}",
            moment_labels[plane],
            Nm,
            total(_moments_about_a(s, loads, plane)),
            source=_STATICS,
            limits=ANY_SIGN,
        )
        b[plane] = Formula(
            f"R_{plane}",
            labels[plane],
            N,
            s[about_a] / (s.support_b_position - s.support_a_position),
            source=_STATICS,
            holds=[supports_apart(s)],
            limits=ANY_SIGN,
        )
        balance = -b[plane] - total(_figures(loads, f"force_{plane}"))
        a[plane] = Formula(f"R_{plane}", labels[plane], N, balance, source=_STATICS, limits=ANY_SIGN)
    s.reaction_a = Formula("R_A", _("Radial load on support A"), N, sqrt(a.x**2 + a.y**2), source=_STATICS)
    s.reaction_b = Formula("R_B", _("Radial load on support B"), N, sqrt(b.x**2 + b.y**2), source=_STATICS)
    for plane in PLANES:
        s.known_slip(slips.ONE_PLANE, s.reaction_a, instead=absolute(a[plane]))
        s.known_slip(slips.ONE_PLANE, s.reaction_b, instead=absolute(b[plane]))
    if axial_forces := _figures(loads, "axial_force"):
        s.axial_load = Formula(
            "F_a", _("Sum of the axial forces"), N, total(axial_forces), source=_STATICS, limits=ANY_SIGN
        )


def _bending(
    s: Sheet,
    loads: Sequence[Load],
    position: Reference,
    names: tuple[str, Text, Text],
    part: Callable[[complex], float],
) -> Numeric:
    arguments, build = beam_of(s, loads, BENDING)
    symbol, label, equation = names
    reactions = [s[f"reaction_{support}_{plane}"] for support in "ab" for plane in PLANES]

    def from_side(
        side: int, at: float, a_x: float, a_y: float, b_x: float, b_y: float, *values: float
    ) -> float:
        return abs(part(build(values).moment_from(side, at, (complex(a_x, a_y), complex(b_x, b_y)))))

    return Numeric(
        symbol,
        label,
        Nm,
        equation,
        lambda at, *values: abs(part(build(values).moment(at))),
        [position, *arguments],
        listed=[position],
        source=_STATICS,
        holds=[supports_apart(s)],
        routes=[Route(partial(from_side, side), [position, *reactions, *arguments]) for side in (1, -1)],
    )


def bending_moment_at(s: Sheet, loads: Sequence[Load], position: Reference) -> Numeric:
    equation = _("the resultant of Σ[F·(z − z_i) + F_a·e] in both planes, over all forces to the left")
    return _bending(s, loads, position, ("M_g", _("Bending moment"), equation), abs)


def check_balance(beam: Beam) -> None:
    applied = [load.torque for load in beam.loads]
    if abs(sum(applied)) > TORQUE_IMBALANCE * max(map(abs, applied)):
        raise NoValue(_("What is put into the shaft must be taken off it. Enter that with a minus sign."))


def torque_at(s: Sheet, loads: Sequence[Load], position: Reference) -> Numeric:
    arguments, build = beam_of(s, loads, TORSION)

    def torque(at: float, *values: float | None) -> float:
        beam = build(values)
        check_balance(beam)
        return beam.torque(at)

    return Numeric(
        "M_s",
        _("Torque in the section"),
        Nm,
        _("|ΣT| to the left"),
        torque,
        [position, *arguments],
        listed=[position],
        source=_STATICS,
        holds=[supports_apart(s)],
    )


def moments(s: Sheet, loads: Sequence[Load], *, by_plane: bool = True) -> None:
    """Without `by_plane` only the resultants are listed. The diagrams show both planes either way."""
    s.step(
        "moments",
        _("Bending moments and torques"),
        _(
            "Cut the shaft and add up the moments of everything to the left, reactions included. The two "
            "planes combine as a vector. Where a moment or the torque jumps, the greater side counts."
        ),
        sketches.BENDING,
    )
    in_x = ("M_gx", _("Bending moment in the xz plane"), _("|Σ[F_x·(z − z_i) + F_a·e_x]| to the left"))
    in_y = ("M_gy", _("Bending moment in the yz plane"), _("|Σ[F_y·(z − z_i) + F_a·e_y]| to the left"))
    places = sections(s, loads)
    for at in places:
        x = _bending(s, loads, at.position, in_x, lambda moment: moment.real)
        y = _bending(s, loads, at.position, in_y, lambda moment: moment.imag)
        for one_plane in (x, y):
            at.known_slip(slips.ONE_PLANE, at.bending_moment, instead=one_plane)
        if by_plane:
            at.bending_moment_x, at.bending_moment_y = x, y
            resultant = sqrt(at.bending_moment_x**2 + at.bending_moment_y**2)
            at.bending_moment = Formula("M_g", _("Bending moment"), Nm, resultant, source=_STATICS)
        else:
            at.bending_moment = bending_moment_at(s, loads, at.position)
        at.section_torque = torque_at(s, loads, at.position)
    s.max_bending_moment = Formula(
        "M_gmax",
        _("Greatest bending moment"),
        Nm,
        greatest(at.bending_moment for at in places),
        source=_STATICS,
    )
    s.max_torque = Formula(
        "M_smax",
        _("Greatest torque"),
        Nm,
        greatest(load.sheet.section_torque for load in loads),
        source=_STATICS,
    )
