"""A digest of each worksheet's method: its formulas, checks, defaults and tables, but none of its wording."""

from dataclasses import fields, is_dataclass, replace
from functools import cache
from hashlib import sha256

from calculations.engine import Catalogue, Column, Rule
from calculations.engine.model.expressions import Function
from calculations.engine.model.items import Tabulated
from calculations.engine.units import Unit
from calculations.presentation.calc_output import calc_output
from calculations.registry import get_worksheet, worksheet_names
from tests.calculating import evaluate

_METHOD = {
    *("key", "applies", "default", "magnitude", "expression", "comparison", "holds", "arguments", "unit"),
    *("operator", "relation", "left", "right", "operand", "function", "terms"),
    *("first", "second", "condition", "names", "catalogue", "rows", "name", "cells", "row", "column"),
}


def _described(part, rows):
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
            return str(sorted(_described(pair, rows) for pair in part.items()))
        case frozenset():
            return str(sorted(part))
        case Rule():
            return _described(part.condition, rows)
        case list() | tuple():
            return str([_described(each, rows) for each in part])
    return _digest_of(part, rows) if is_dataclass(part) else ""


@cache
def _digest_of(part, rows):
    if isinstance(part, Catalogue) and part.name:
        part = replace(part, rows=tuple(row for row in part.rows if f"{part.name}/{row.name}" in rows))
    members = [_described(getattr(part, each.name), rows) for each in fields(part) if each.name in _METHOD]
    return sha256(repr([type(part).__name__, members]).encode()).hexdigest()[:16]


def row_names():
    worksheets = map(get_worksheet, worksheet_names())
    items = (item for worksheet in worksheets for step in worksheet.steps for item in step.items)
    tables = {item.catalogue for item in items if isinstance(item, Tabulated) and item.catalogue.name}
    return sorted({f"{table.name}/{row.name}" for table in tables for row in table.rows})


def methods(rows, released=None):
    """Only the named rows count, because a row that is added to a table changes nobody's results.

    Python functions cannot be compared, so the values of the release's worked example stand in for them.
    """
    rows = frozenset(rows)
    found = {}
    for worksheet in map(get_worksheet, worksheet_names()):
        items = [_described(item, rows) for step in worksheet.steps for item in step.items]
        example = (released or {}).get(worksheet.name, {}).get("example") or dict(worksheet.example.inputs)
        values = calc_output(evaluate(worksheet, example))["values"]
        digest = sha256(repr([sorted(items), sorted(values.items())]).encode()).hexdigest()[:16]
        found[worksheet.name] = {"revision": worksheet.revision, "digest": digest, "example": example}
    return found
