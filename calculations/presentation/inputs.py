"""A worksheet's inputs, listed outside any evaluation."""

from collections.abc import Mapping
from functools import cache
from html import unescape

from django.utils.html import strip_tags

from calculations.engine import Select, Worksheet
from calculations.engine.evaluation import Evaluation
from calculations.engine.model.items import Quantity, is_given, takes_entry
from calculations.engine.text import Entry
from calculations.engine.typesetting import prose


def inputs_of(worksheet: Worksheet) -> dict[str, Quantity | Select]:
    found: dict[str, Quantity | Select] = {}
    for key, variants in worksheet.definitions.items():
        item = next(filter(takes_entry, variants), None)
        if isinstance(item, Quantity | Select):
            found[key] = item
    return found


def plain_label(item: Quantity | Select) -> str:
    return unescape(strip_tags(prose(item.label)))


@cache
def keys_with_givens(worksheet: Worksheet) -> frozenset[str]:
    return frozenset(key for key, variants in worksheet.definitions.items() if any(map(is_given, variants)))


def is_task_data(worksheet: Worksheet, key: str, givens: Mapping[str, Entry]) -> bool:
    """Return whether one of `keys_with_givens` is a given in a task with these data. In another it may be a choice."""
    chosen = [each for each in worksheet.definitions[key] if takes_entry(each) and not is_given(each)]
    result = Evaluation(worksheet, givens).result(key) if chosen else None
    return result is None or (result.settled and result.item not in chosen)
