"""Customise a worksheet for an assignment, with corrected cells, narrower limits, fewer rows and waived checks."""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import TypeAlias

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from .candidates import Candidates
from .catalogue import Catalogue, Column, Row
from .expressions import Expression
from .items import Check, Definition, Input, Select, Tabulated
from .limits import Limits
from .worksheet import Worksheet

Corrections: TypeAlias = dict[str, dict[str, dict[str, float]]]
"""Corrected values in the column's unit, by the catalogue's name, the row's name and the column's heading."""
Bounds: TypeAlias = Mapping[str, Sequence[float | None]]
"""The least and the greatest value by key, in the field's unit. None leaves that end as it is."""
AllowedRows: TypeAlias = Mapping[str, Sequence[str]]


def customise(
    worksheet: Worksheet,
    corrections: Corrections,
    bounds: Bounds,
    allowed: AllowedRows,
    waived: Sequence[str] = (),
) -> Worksheet:
    """Return the customised worksheet. Equal arguments return the same object, so that its caches are shared."""
    if not (corrections or bounds or allowed or waived):
        return worksheet
    return _customised(worksheet, json.dumps([corrections, bounds, allowed, sorted(waived)], sort_keys=True))


def columns_of(catalogue: Catalogue) -> list[Column]:
    return list({column: None for row in catalogue.rows for column in row.cells})


def named_catalogues(*worksheets: Worksheet) -> dict[str, Catalogue]:
    """Return the catalogues that a course can correct, each with every row that any of these worksheets uses."""
    found: dict[str, Catalogue] = {}
    items = (item for worksheet in worksheets for step in worksheet.steps for item in step.items)
    for catalogue in (item.catalogue for item in items if isinstance(item, Tabulated)):
        if catalogue.name:
            known = found.get(catalogue.name, catalogue)
            fuller, other = sorted((known.rows, catalogue.rows), key=len, reverse=True)
            rows = {row.name: row for row in fuller + other}
            found[catalogue.name] = replace(known, rows=tuple(rows.values()))
    return found


@lru_cache(maxsize=128)
def _customised(worksheet: Worksheet, terms: str) -> Worksheet:
    corrections, bounds, allowed, waived = json.loads(terms)

    def fitted(item: Definition | Check) -> Definition | Check:
        if isinstance(item, Check):
            return replace(item, waived=True) if item.key in waived else item
        if isinstance(item, Tabulated) and item.catalogue.name in corrections:
            item = replace(item, catalogue=with_corrections(item.catalogue, corrections[item.catalogue.name]))
        if isinstance(item, Select) and item.key in allowed:
            return _with_rows(item, allowed[item.key])
        if isinstance(item, Input) and item.key in bounds:
            return _within(item, *bounds[item.key])
        return item

    return replace(
        worksheet, steps=[replace(step, items=list(map(fitted, step.items))) for step in worksheet.steps]
    )


def with_corrections(catalogue: Catalogue, by_row: Mapping[str, Mapping[str, float]]) -> Catalogue:
    columns = columns_of(catalogue)

    def corrected(row: Row) -> Row:
        figures = by_row.get(row.name, {})
        cells = {
            each: figures[each.heading] * each.unit.factor for each in columns if each.heading in figures
        }
        return replace(row, cells={**row.cells, **cells}, corrected=tuple(cells)) if cells else row

    return replace(catalogue, rows=tuple(map(corrected, catalogue.rows)))


def _with_rows(item: Select, allowed: Sequence[str]) -> Select:
    catalogue = item.catalogue.where(lambda row: row.name in allowed)
    names = [row.name for row in catalogue.rows]
    extent = format_lazy(_("The task allows only: {names}."), names=", ".join(allowed))
    default, usual = item.default, item.candidates

    def usual_first(*values: object) -> list[str]:
        offered = usual.function(*values) if usual else [default] if default else []
        preferred = (item.catalogue.find(name).name for name in offered)
        return list(dict.fromkeys([*(name for name in preferred if name in names), *names]))

    keeps_default = default is None or item.catalogue.find(default).name in names
    return replace(
        item,
        catalogue=replace(catalogue, extent=extent),
        default=default if keeps_default else next(iter(names), None),
        candidates=usual.with_function(usual_first) if usual else Candidates(usual_first),
        optional=False,
        assumption=False,
    )


def _within(item: Input, least: float | None, most: float | None) -> Input:
    low = max(item.limits.low, -math.inf if least is None else least)
    high = min(item.limits.high, math.inf if most is None else most)
    limits = Limits(low, high, item.limits.low_excluded and low == item.limits.low)
    factor = item.unit.factor

    def narrowed(candidates: Candidates, *, or_nearest: bool) -> Candidates:
        def sizes(*values: object) -> list[float]:
            offered = list(candidates.function(*values))
            inside = [size for size in offered if size / factor in limits]
            nearest = (min(max(size, low * factor), high * factor) for size in offered if or_nearest)
            return list(dict.fromkeys([*inside, *nearest]))

        return candidates.with_function(sizes)

    default, candidates = item.default, item.candidates
    if isinstance(default, Expression):
        # A computed default could fall outside the limits, so the designer has to enter the value.
        candidates = candidates or Candidates(lambda value: [value], default)
        default = None
    elif default is not None:
        default = min(max(default, low), high)
    return replace(
        item,
        limits=limits,
        task_limits=(least, most),
        default=default,
        series=item.series and narrowed(item.series, or_nearest=False),
        candidates=candidates and narrowed(candidates, or_nearest=True),
    )
