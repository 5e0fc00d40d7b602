"""Overrides for `Sheet.part`, which change another worksheet's definitions as they are included."""

from collections.abc import Callable
from dataclasses import fields, replace
from typing import Any

from calculations.engine.model.catalogue import Catalogue, Row
from calculations.engine.model.citations import Citation
from calculations.engine.model.expressions import Constant, Expression, Operand, Reference
from calculations.engine.model.items import (
    Choice,
    Definition,
    Formula,
    Input,
    Match,
    Quantity,
    Select,
    Tabulated,
)
from calculations.engine.model.limits import ANY_SIGN
from calculations.engine.model.sheet import Override

from .text import Text
from .units import Unit


def fed(value: Operand, source: Citation | None = None, **changes: Any) -> Override:
    """Compute the value from the whole design instead of asking for it. A bare number is in the field's unit."""

    def override(item: Definition) -> Definition:
        assert isinstance(item, Quantity)
        expression = value if isinstance(value, Expression) else Constant(value, item.unit)
        formula = Formula(
            item.symbol,
            item.label,
            item.unit,
            expression,
            source=source,
            limits=item.limits,
            whole=item.whole,
        )
        return replace(formula, **{"minor": not expression.children, **changes})

    return override


def decided(name: str | Callable[..., str], *arguments: Reference) -> Override:
    """Fix the catalogue row instead of asking for it. `name` is a row's name, or a function that returns one."""

    def find(catalogue: Catalogue, *values: object) -> Row:
        return catalogue.find(name if isinstance(name, str) else name(*values))

    def override(item: Definition) -> Definition:
        assert isinstance(item, Tabulated)
        return Match(item.label, item.catalogue, find, arguments, minor=True)

    return override


def chosen(**changes: Any) -> Override:
    """Turn a given of the included worksheet into a choice of the designer."""

    def override(item: Definition) -> Definition:
        if isinstance(item, Select):
            return replace(item, **{"given": False, **changes})
        assert isinstance(item, Input)
        return Choice(**{field.name: getattr(item, field.name) for field in fields(item)} | changes)

    return override


def changed(**changes: Any) -> Override:
    return lambda item: replace(item, **changes)


def omitted(_item: Definition) -> None:
    """Leave the definition out, because the whole design defines this key elsewhere."""


def passed_on(symbol: str, label: Text, unit: Unit, value: Reference) -> Formula:
    """Define a key that an included worksheet reads as a copy of a value that the design already has."""
    return Formula(symbol, label, unit, value, source=None, limits=ANY_SIGN, minor=True)
