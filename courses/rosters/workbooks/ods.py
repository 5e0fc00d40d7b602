"""Read an ods file as a stream. The libraries for it spell out repeated rows, of which a sheet has a million."""

from collections.abc import Iterator
from itertools import islice, repeat
from typing import TypeAlias
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import iterparse  # type: ignore[import-untyped]

from courses.rosters.sheets import MOST_COLUMNS, MOST_ROWS, too_many_rows

from .cells import LAST_ROW, Sheets, shown, too_large

CONTENT = "content.xml"
_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_SPACES = {f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"}
_MOST_EVENTS = 1_500_000
"""Two for each element. This is about as many as real cells give in 50 MB."""
_Events: TypeAlias = Iterator[tuple[str, Element]]


def sheets(archive: ZipFile) -> Sheets:
    events = _events(archive)
    hidden_styles = set()
    for event, element in events:
        if (event, element.tag) == ("end", f"{_STYLE}style"):
            if any(properties.get(f"{_TABLE}display") == "false" for properties in element):
                hidden_styles.add(element.get(f"{_STYLE}name"))
        elif (event, element.tag) == ("start", f"{_OFFICE}text"):
            raise ValueError("This is a text document.")
        elif (event, element.tag) == ("start", f"{_TABLE}table") and element.get(
            f"{_TABLE}style-name"
        ) not in hidden_styles:
            yield element.get(f"{_TABLE}name", ""), _records(events, element)


def _events(archive: ZipFile) -> _Events:
    events = iterparse(archive.open(CONTENT), ("start", "end"))
    yield from islice(events, _MOST_EVENTS)
    if next(events, None):
        raise too_large()


def _records(events: _Events, table: Element) -> Iterator[list[str]]:
    gap = number = 0
    for event, element in events:
        if element is table:
            return
        if (event, element.tag) != ("end", f"{_TABLE}table-row"):
            continue
        cells, times = _cells(element), max(1, int(element.get(f"{_TABLE}number-rows-repeated", 1)))
        element.clear()
        number += times
        if not any(cells):
            # Empty rows matter only to the numbers of the rows below them.
            gap += times
        elif times > MOST_ROWS or number > LAST_ROW:
            raise too_many_rows()
        else:
            yield from repeat([], gap)
            yield from repeat(cells, times)
            gap = 0


def _cells(row: Element) -> list[str]:
    cells: list[str] = []
    for cell in row:
        times = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        cells += [_value(cell)] * min(times, MOST_COLUMNS - len(cells))
    return cells


def _value(cell: Element) -> str:
    # A comment's paragraphs lie deeper, and are left out.
    text = " ".join(map(_text, cell.findall(f"{_TEXT}p")))
    kind, number = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
    if kind not in ("float", "percentage") or number is None or text.startswith("#"):
        return text
    # The text may be rounded, but it alone has an album number's leading zeros.
    return shown(float(number), "%" if kind == "percentage" else "0" * len(text) if text.isdigit() else "")


def _text(element: Element) -> str:
    inner = ((" " if part.tag in _SPACES else _text(part)) + (part.tail or "") for part in element)
    return (element.text or "") + "".join(inner)
