"""Find the headings and the tasks in a sheet, whether each task is a row or a column."""

from functools import cache
from itertools import takewhile, zip_longest
from typing import NamedTuple

from calculations.engine import Select, Worksheet
from calculations.engine.model.items import Quantity
from calculations.presentation.inputs import inputs_of
from courses.rosters.sheets import MOST_COLUMNS, RosterRow, RosterSheet
from projects.assignments.inputs import usual_terms

from .cells import is_number, is_unit
from .columns import STUDENT, Column, column_for, input_named, is_other_heading

MOST_INPUTS = 40
"""The most columns that a table may have, once each task is a row."""
_TITLE_ROWS = 40


class TableLayout(NamedTuple):
    columns: list[Column]
    header: list[RosterRow]
    body: list[RosterRow]
    """The rows under the headings, with a cell for each of `columns`."""
    is_transposed: bool
    is_too_wide: bool = False

    @property
    def keys(self) -> list[str]:
        return [column.holds for column in self.columns if column.holds not in ("", STUDENT)]


def guess_layout(worksheet: Worksheet, sheet: RosterSheet, transposed: bool | None = None) -> TableLayout:
    rows = sheet.rows
    if transposed is None:
        turned = _transposed(rows[: _TITLE_ROWS + MOST_INPUTS])
        transposed = _best_header(worksheet, turned)[0] > _best_header(worksheet, rows)[0]
    # The reader keeps no more columns than this, so a sheet that fills them all may have lost tasks.
    if transposed and (
        len(rows) > _TITLE_ROWS + MOST_INPUTS or any(row.cells[MOST_COLUMNS - 1 :] for row in rows)
    ):
        return TableLayout([], [], [], transposed, is_too_wide=True)
    header, body = _header_and_body(worksheet, _transposed(rows) if transposed else rows)
    filled = sorted({place for row in body for place, cell in enumerate(row.cells) if cell})
    if len(filled) > MOST_INPUTS:
        return TableLayout([], [], [], transposed, is_too_wide=True)
    headings = [[cell for row in header if (cell := row.cell(place))] for place in filled]
    width = _block_width(headings)
    blocks = [filled[start : start + width] for start in range(0, len(filled), width)]
    header, body = _stacked(header, blocks[:1]), _stacked(body, blocks)
    return TableLayout(_columns(worksheet, headings[:width], body), header, body, transposed)


def _transposed(rows: list[RosterRow]) -> list[RosterRow]:
    columns = enumerate(zip_longest(*(row.cells for row in rows), fillvalue=""), 1)
    return [RosterRow(number, list(cells)) for number, cells in columns if any(cells)]


def _has_numbers(row: RosterRow) -> bool:
    return any(map(is_number, row.cells))


def _best_header(worksheet: Worksheet, rows: list[RosterRow]) -> tuple[tuple[int, int], int]:
    """Return the counts of inputs and of other known headings in the likeliest row, and that row's index."""

    def merit(row: RosterRow) -> tuple[int, int]:
        cells = [] if _has_numbers(row) else list(filter(None, row.cells))[:MOST_INPUTS]
        inputs = set(filter(None, (input_named(worksheet, cell) for cell in cells)))
        return len(inputs), sum(map(is_other_heading, cells))

    merits = list(map(merit, rows[:_TITLE_ROWS]))
    return max(merits), merits.index(max(merits))


def _header_and_body(worksheet: Worksheet, rows: list[RosterRow]) -> tuple[list[RosterRow], list[RosterRow]]:
    """The header may take several rows, such as one of names, one of symbols and one of units."""
    merit, start = _best_header(worksheet, rows)
    if not any(merit):
        wordy = list(takewhile(lambda row: not _has_numbers(row), rows))
        if not wordy:
            return [], rows
        start = max(range(len(wordy)), key=lambda index: sum(map(bool, wordy[index].cells)))
    end = start + 1
    below = rows[end : end + 10]
    numeric = {place for row in below for place, cell in enumerate(row.cells) if is_number(cell)}

    def belongs(row: RosterRow) -> bool:
        cells = filter(None, map(row.cell, numeric))
        return not _has_numbers(row) and any(
            is_unit(cell) or cell.endswith("]") or input_named(worksheet, cell) for cell in cells
        )

    while end < min(len(rows), start + 4) and belongs(rows[end]):
        end += 1
    while (
        start and end - start < 4 and sum(map(bool, rows[start - 1].cells)) > 1 and belongs(rows[start - 1])
    ):
        start -= 1
    return rows[start:end], rows[end:]


def _block_width(headings: list[list[str]]) -> int:
    """To save paper, a long table goes on beside itself, under the same headings."""
    for width in range(2, len(headings) // 2 + 1):
        if all(headings) and headings == headings[:width] * (len(headings) // width):
            return width
    return len(headings) or 1


def _stacked(rows: list[RosterRow], blocks: list[list[int]]) -> list[RosterRow]:
    cut = (RosterRow(row.number, list(map(row.cell, block))) for block in blocks for row in rows)
    return [row for row in cut if any(row.cells)]


def _columns(worksheet: Worksheet, headings: list[list[str]], body: list[RosterRow]) -> list[Column]:
    """Guess twice. The givens that no column names the first time are what a doubtful column is likely to be."""
    cells = [[cell for row in body if (cell := row.cells[place])] for place in range(len(headings))]
    first = [column_for(worksheet, *each) for each in zip(headings, cells, strict=True)]
    columns: list[Column] = []
    for place, guess in enumerate(first):
        named = {column.holds for column in [*columns, *first[place + 1 :]]}
        lacking = [item for item in _usual_givens(worksheet) if item.key not in named]
        is_clear = guess.holds and not (guess.note or guess.question)
        columns.append(guess if is_clear else column_for(worksheet, headings[place], cells[place], lacking))
    return columns


@cache
def _usual_givens(worksheet: Worksheet) -> list[Quantity | Select]:
    terms, inputs = usual_terms(worksheet), inputs_of(worksheet)
    return [inputs[key] for key in [*terms.ranges, *terms.options]]
