"""The standard tables, as they ship: without any course's corrections."""

from contextlib import suppress
from functools import cache

from calculations.engine import Catalogue, Designations, Numeric, Row
from calculations.engine.errors import Refused
from calculations.engine.model.customisation import named_catalogues
from calculations.registry import get_worksheet, worksheet_names

from .search import LONGEST_QUERY
from .words import folded, stem, words_of


@cache
def standard_tables() -> dict[str, Catalogue]:
    worksheets = list(map(get_worksheet, worksheet_names()))
    items = (item for worksheet in worksheets for step in worksheet.steps for item in step.items)
    read = {item.table.name: item.table for item in items if isinstance(item, Numeric) and item.table}
    return read | named_catalogues(*worksheets)


def tables_matching(query: str) -> list[Catalogue]:
    """Return the tables whose title, source or row names match the query."""
    roots = [stem(word) for word in words_of(query[:LONGEST_QUERY])]

    def matches(table: Catalogue) -> bool:
        words = words_of(f"{table.title} {table.source} {table.name}")
        return all(any(word.startswith(root) or stem(word) == root for word in words) for root in roots)

    found = (table for table in standard_tables().values() if matches(table) or rows_matching(table, query))
    return sorted(found, key=lambda table: folded(table.title))


def rows_matching(table: Catalogue, query: str) -> list[Row]:
    query = query[:LONGEST_QUERY]
    if isinstance(table, Designations):
        with suppress(Refused):
            return [table.find(query)]
    parts = _spelling(query).split()
    texts = {
        row: _spelling(" ".join([row.name, str(row), str(row.note), *row.aliases])) for row in table.rows
    }
    return [row for row, text in texts.items() if all(part in text for part in parts)]


def _spelling(text: str) -> str:
    return folded(text).translate(str.maketrans(",×", ".x"))
