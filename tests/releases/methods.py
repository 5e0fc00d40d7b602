"""A digest of each worksheet's method: its formulas, checks, defaults and tables, but none of its wording."""

from dataclasses import fields, is_dataclass
from functools import cache
from hashlib import sha256

from calculations.engine import Column, Rule
from calculations.engine.model.expressions import Function
from calculations.engine.units import Unit
from calculations.presentation.calc_output import calc_output
from calculations.registry import get_worksheet, worksheet_names
from tests.calculating import evaluate

_METHOD = {
    *("key", "applies", "default", "magnitude", "expression", "comparison", "holds", "arguments", "unit"),
    *("operator", "relation", "left", "right", "operand", "function", "terms"),
    *("first", "second", "condition", "names", "catalogue", "rows", "name", "cells", "row", "column"),
}


def _described(part):
    match part:
        case Unit() | Function():
            return part.name
        case Column():
            return part.heading
        case float():
            return f"{part:.9g}"
        case str() | int():
            return str(part)
        case dict():
            return str(sorted(map(_described, part.items())))
        case frozenset():
            return str(sorted(part))
        case Rule():
            return _described(part.condition)
        case list() | tuple():
            return str(list(map(_described, part)))
    return _digest_of(part) if is_dataclass(part) else ""


@cache
def _digest_of(part):
    members = [_described(getattr(part, each.name)) for each in fields(part) if each.name in _METHOD]
    return sha256(repr([type(part).__name__, members]).encode()).hexdigest()[:16]


def methods():
    """Python functions cannot be compared, so the worked example's values stand in for them."""
    found = {}
    for worksheet in map(get_worksheet, worksheet_names()):
        items = [_described(item) for step in worksheet.steps for item in step.items]
        values = calc_output(evaluate(worksheet, worksheet.example.inputs))["values"]
        digest = sha256(repr([sorted(items), sorted(values.items())]).encode()).hexdigest()[:16]
        found[worksheet.name] = {"revision": worksheet.revision, "digest": digest}
    return found
