"""A worksheet's keys, symbols, units and choices, as `calc --describe` prints them."""

from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _

from calculations.engine import Select, Worksheet
from calculations.engine.model.items import Check, Definition, Input, Quantity, is_given, takes_entry


def describe(worksheet: Worksheet, language: str) -> Iterator[str]:
    yield f"{worksheet.name} v{worksheet.version}: {worksheet.title}"
    width = max(map(len, [*worksheet.definitions, *worksheet.checks]))
    for section in worksheet.sections:
        yield f"\n{section.full_heading}"
        for slot in section.slots:
            variants: Sequence[Definition | Check] = (
                [slot] if isinstance(slot, Check) else worksheet.definitions[slot.key]
            )
            # A key is described by the variant that takes an entry, if it has one.
            item = next((each for each in variants if isinstance(each, Input | Select)), slot)
            roles = "/".join(dict.fromkeys(map(_role, variants)))
            symbol, unit = (
                (item.symbol, item.unit.written(language)) if isinstance(item, Quantity) else ("", "")
            )
            yield f"  {item.key:{width}}  {roles:12} {symbol:8} {unit:7} {item.label}{_default(item)}"
            if isinstance(item, Select):
                yield f"  {'':{width}}    " + ", ".join(row.name for row in item.catalogue.rows)


def _role(item: Definition | Check) -> str:
    if isinstance(item, Check):
        return _("check")
    if isinstance(item, Input | Select):
        return _("given") if is_given(item) else _("choice")
    return _("replaceable") if takes_entry(item) else _("result")


def _default(item: Definition | Check) -> str:
    if isinstance(item, Input | Select) and isinstance(item.default, str | int | float):
        return f" [{item.default}]"
    return ""
