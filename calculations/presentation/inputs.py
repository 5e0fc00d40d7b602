"""A worksheet's inputs, listed outside any evaluation."""

from html import unescape

from django.utils.html import strip_tags

from calculations.engine import Select, Worksheet
from calculations.engine.model.items import Quantity, takes_entry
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
