"""A worksheet's items as JSON, with what a report needs to show them and nothing that computes a value."""

import json
from functools import cache, lru_cache
from typing import Any, NoReturn

from calculations.engine import Catalogue, Choice, Factor, Formula, Given, Match, Numeric, Reference, Select
from calculations.engine.model.citations import Citation, Work
from calculations.engine.model.expressions import Comparison, without
from calculations.engine.model.items import Check, Computed, Definition, Quantity, Tabulated, is_given
from calculations.presentation.lines import kind_of

from .texts import frozen_text, wording
from .trees import UNIT_NAMES, UNITS, expression_of, tree_of


# A whole class submits the same items, and writing them out is most of the work of freezing.
@lru_cache(maxsize=8192)
def item_json(item: Definition | Check, source: Citation | None) -> str:
    members: dict[str, Any] = {
        "key": item.key,
        "kind": kind_of(item),
        "label": frozen_text(item.label),
        "minor": item.minor,
    }
    if source:
        members["source"] = [frozen_text(source.work.short_name), frozen_text(source.place)]
    if isinstance(item, Check):
        left, right = tree_of(item.comparison.left), tree_of(item.comparison.right)
        members["comparison"] = [left, item.comparison.relation, right]
        members["waived"] = item.waived
    else:
        members["given"] = is_given(item)
    if isinstance(item, Tabulated):
        members["caveat"] = frozen_text(item.catalogue.caveat)
    if isinstance(item, Quantity):
        members |= {"symbol": item.symbol, "unit": UNIT_NAMES[item.unit], "whole": item.whole}
    if isinstance(item, Computed):
        members["exact"] = item.exact
    if isinstance(item, Formula):
        members["formula"] = tree_of(without(item.expression, frozenset()))
    if isinstance(item, Numeric):
        members["equation"] = frozen_text(item.equation)
        members["operands"] = [each.key for each in item.listed or item.arguments]
    return json.dumps(members, ensure_ascii=False, separators=(",", ":"))


def item_of(members: dict[str, Any], work: Work | None, language: str) -> Definition | Check:
    return _item_of(json.dumps(members), work, language)


@cache
def work_of(short_name: str, reference: str) -> Work:
    """Return one object for each work, since a report numbers its literature by identity."""
    return Work(short_name, reference)


# Equal items become one object, so that the typesetter's caches serve a whole class.
@lru_cache(maxsize=8192)
def _item_of(text: str, work: Work | None, language: str) -> Definition | Check:
    members = json.loads(text)
    kind, label = members["kind"], wording(members["label"], language)
    common = {"key": members["key"], "minor": members["minor"]}
    source = work(wording(members["source"][1], language)) if work else None
    if kind == "check":
        left, relation, right = members["comparison"]
        comparison = Comparison(_shared(json.dumps(left)), relation, _shared(json.dumps(right)))
        return Check(label, comparison, remedy="", waived=members["waived"], **common)
    if kind in ("select", "match"):
        catalogue = Catalogue((), source=source, caveat=wording(members["caveat"], language))
        if kind == "match":
            return Match(label, catalogue, _never_computed, (), **common)
        return Select(label, catalogue, given=members["given"], **common)
    quantity = members["symbol"], label, UNITS[members["unit"]]
    common["whole"] = members["whole"]
    if kind == "input":
        return (Given if members["given"] else Choice)(*quantity, **common)
    common["source"] = source
    if kind == "lookup":
        return Factor(*quantity, 0, **common)
    common["exact"] = members["exact"]
    if "formula" in members:
        return Formula(*quantity, _shared(json.dumps(members["formula"])), **common)
    operands = list(map(Reference, members["operands"]))
    return Numeric(*quantity, wording(members["equation"], language), _never_computed, operands, **common)


# The compiler keeps every expression that it has seen, so equal trees must not make new ones.
@cache
def _shared(tree: str) -> Any:
    return expression_of(json.loads(tree))


def _never_computed(*_arguments: object) -> NoReturn:
    raise TypeError("A frozen value is read from its record.")
