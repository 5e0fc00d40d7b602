"""Choose the units in which numbers go into a formula, so that a calculator gives the printed result.

A torque shown in N·m must enter 16M/(πd³) in N·mm to come out in MPa.
"""

import math
from collections.abc import Mapping
from itertools import product
from typing import NamedTuple

from calculations.engine.evaluation.compiler import compiled
from calculations.engine.model.expressions import Call, Constant, Expression, Negation, Operation, Reference
from calculations.engine.units import Unit, deg, metre, mm


class UnitScheme(NamedTuple):
    units: Mapping[Unit, Unit]
    """A map from the unit in which a value is shown to the unit in which it is put into the formula."""
    result_unit: Unit


class _Incoherent(Exception):
    pass


def choose_units(expression: Expression, operand_units: Mapping[str, Unit], result_unit: Unit) -> UnitScheme:
    schemes = unit_schemes(expression, operand_units, result_unit)
    if not schemes:
        raise ValueError(f"No working units turn {list(operand_units)} into {result_unit.name}")
    return schemes[0]


def unit_schemes(
    expression: Expression, operand_units: Mapping[str, Unit], result_unit: Unit
) -> list[UnitScheme]:
    """Return the schemes in which the formula gives the right number, beginning with the most natural."""
    constants = (node.unit for node in expression.walk() if isinstance(node, Constant))
    shown = list(dict.fromkeys([*operand_units.values(), *constants, deg]))
    found: list[tuple[float, UnitScheme]] = []
    for working in product(*(unit.working_units for unit in shown)):
        units = dict(zip(shown, working, strict=True))
        try:
            scale = _scale(expression, operand_units, units)
        except _Incoherent:
            continue
        for unit in (result_unit, *result_unit.working_units):
            if scale is None or math.isclose(scale, unit.factor):
                cost: float = sum(old.working_units.index(new) for old, new in units.items())
                # Machines are dimensioned in millimetres, so N·mm with mm is better than N·m with m.
                cost += 0.25 * (units.get(mm) is metre) + (unit is metre and result_unit is mm)
                found.append((cost + (0 if unit is result_unit else 0.5), UnitScheme(units, unit)))
    return [scheme for _cost, scheme in sorted(found, key=lambda each: each[0])]


def _scale(node: Expression, operands: Mapping[str, Unit], units: Mapping[Unit, Unit]) -> float | None:
    """Return the size, in coherent units, of the unit of `node`'s result. A zero fits any unit, and gives None."""
    found = [_scale(child, operands, units) for child in node.children]
    scales = [scale or 1.0 for scale in found]
    match node:
        case Constant():
            return units[node.unit].factor if node.magnitude else None
        case Reference(key):
            return units[operands[key]].factor
        case Operation("*"):
            return scales[0] * scales[1]
        case Operation("/"):
            return scales[0] / scales[1]
        case Operation("^", _, exponent):
            _common([scales[1], 1.0])
            if exponent.references():
                return _common([scales[0], 1.0])
            return math.pow(scales[0], compiled(exponent).function())
        case Operation() | Negation():
            return _common(found)
        case Call(function):
            match function.signature:
                case "same_unit":
                    return _common(found)
                case "square_root":
                    return math.sqrt(scales[0])
                case "cube_root":
                    return math.cbrt(scales[0])
                case "of_angle" if math.isclose(scales[0], deg.factor):
                    return 1.0
            _common([scales[0], 1.0])
            return units[deg].factor if function.signature == "to_angle" else 1.0
    raise TypeError(f"Cannot scale {node!r}")


def _common(scales: list[float | None]) -> float | None:
    known = [scale for scale in scales if scale is not None]
    if not all(math.isclose(scale, known[0]) for scale in known):
        raise _Incoherent
    return known[0] if known else None
