"""Guess what a column of task data holds, from its heading and its cells."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.engine import Select, Worksheet
from calculations.engine.model.items import Quantity, is_given
from calculations.presentation.inputs import inputs_of
from courses.rosters.columns import ColumnRole, header_roles
from courses.rosters.sheets import folded
from projects.assignments.inputs import full_plain_label

from .cells import has_words, is_number, labels_of, rows_named, takes
from .headings import Likeness, Match, matches_of, unit_in

STUDENT = "@student"
"""What a column holds if it has album numbers, addresses or any part of a name."""
_NOT_STUDENTS = {
    ColumnRole.GROUP,
    ColumnRole.STATUS,
    ColumnRole.STRUCK_OFF,
    ColumnRole.ROLE,
    ColumnRole.USOS_ID,
}
_NUMBERING = re.compile(
    r"l|p|lp|nr|no|num|numer|number|id|poz|zad|danych|set|(temat|wariant|zestaw|zadani|projekt|variant|task|topic).?"
)
_ASIDE = re.compile(
    r"(uwag|notat|koment|opis|ocen|termin|data|podpis|rok|sem|prowadz|note|remark|comment|grade|tel|wielko|symbol|jedn|unit|quantity|parametr)"
)


class Column(NamedTuple):
    heading: str
    holds: str = ""
    """An input's key, `STUDENT`, or "" for a column that is left out."""
    unit: str = ""
    """The unit of bare numbers, or "" for the input's own."""
    note: str = ""
    question: str = ""


def column_for(
    worksheet: Worksheet,
    parts: Sequence[str],
    cells: Sequence[str],
    lacking: Sequence[Quantity | Select] = (),
) -> Column:
    """Guess a column from the cells of its heading. `lacking` has the givens that no other column names."""
    heading = " ".join(parts)[:120]
    if any(map(_names_students, parts)) or (cells and all("@" in cell for cell in cells)):
        return Column(heading, STUDENT)
    matches = [each for each in matches_of(worksheet, parts) if not cells or _suits(each.item, cells)]
    matches = matches or [each for each in matches_of(worksheet, parts) if each.likeness >= Likeness.SYMBOL]
    counts = _counts_up(cells)
    is_named = any(each.likeness >= Likeness.SYMBOL and (each.unit or not counts) for each in matches)
    if not is_named and not unit_in(parts) and (any(map(_is_aside, parts)) or (counts and not matches)):
        return Column(heading)
    if matches:
        return _best_of(worksheet, heading, matches, lacking)
    return _unnamed(worksheet, heading, unit_in(parts), cells, lacking)


def _unnamed(
    worksheet: Worksheet, heading: str, unit: str, cells: Sequence[str], lacking: Sequence[Quantity | Select]
) -> Column:
    """Guess a column whose heading names no input, from its unit or from the choices in its cells."""
    is_numeric = 2 * sum(map(is_number, cells)) > len(cells)
    fitting = [item for item in lacking if takes(item, unit)] if unit else []
    if cells and not unit:
        choices = (item for item in inputs_of(worksheet).values() if isinstance(item, Select))
        suited = [item for item in choices if all(rows_named(item, cell) for cell in cells[:20])]
        words = [word for word in folded(heading).split() if len(word) > 3]
        alike = [item for item in suited if any(has_words(" ".join(labels_of(item)), word) for word in words)]
        fitting = list(alike if alike or is_numeric else list(filter(is_given, suited)) or suited)
    if len(fitting) == 1:
        return _read_as(
            worksheet, heading, fitting[0], unit, is_doubtful=bool(unit) or not is_given(fitting[0])
        )
    name = heading or cells[0][:40]
    if unit or is_numeric or fitting:
        question = _("It is not clear what the column “{heading}” holds, so it is left out.")
        return Column(heading, unit=unit, question=question.format(heading=name))
    return Column(heading, note=_("The column “{heading}” is left out.").format(heading=name))


def input_named(worksheet: Worksheet, cell: str) -> str:
    """Return the key of the input that a cell names most closely, or "" if it names none."""
    best = max(matches_of(worksheet, [cell]), key=lambda match: match.likeness, default=None)
    return best.item.key if best else ""


def is_other_heading(cell: str) -> bool:
    return _names_students(cell) or _is_aside(cell)


def _best_of(
    worksheet: Worksheet, heading: str, matches: list[Match], lacking: Sequence[Quantity | Select]
) -> Column:
    def merit(match: Match) -> tuple[Likeness, bool, bool]:
        return match.likeness, is_given(match.item), match.item in lacking

    best = max(matches, key=merit)
    equals = list(dict.fromkeys(each.item for each in matches if merit(each) == merit(best)))
    wanted = [each for each in matches if each.item in lacking]
    if best.likeness <= Likeness.SYMBOL and best.item not in lacking and len({m.item for m in wanted}) == 1:
        if is_given(best.item):
            return _read_as(worksheet, heading, wanted[0].item, wanted[0].unit, is_doubtful=True)
        question = _(
            "In this worksheet “{heading}” is “{other}”, but the table has no “{label}”, "
            "so the column is read as the latter."
        ).format(
            heading=heading,
            other=full_plain_label(worksheet, best.item),
            label=full_plain_label(worksheet, wanted[0].item),
        )
        return Column(heading, wanted[0].item.key, wanted[0].unit, question=question)
    if len(equals) > 1:
        labels = "; ".join(full_plain_label(worksheet, item) for item in equals[:6])
        question = _("The column “{heading}” is left out, because it could be any of: {labels}.")
        return Column(heading, unit=best.unit, question=question.format(heading=heading, labels=labels))
    if best.likeness >= Likeness.SYMBOL and is_given(best.item):
        return Column(heading, best.item.key, best.unit)
    # A bare symbol of some detail of the design is easily a table's own name for something else.
    is_doubtful = best.likeness == Likeness.FAINT or (
        best.likeness == Likeness.SYMBOL and any(takes(item, best.unit) for item in lacking)
    )
    return _read_as(worksheet, heading, best.item, best.unit, is_doubtful=is_doubtful)


def _read_as(
    worksheet: Worksheet, heading: str, item: Quantity | Select, unit: str, *, is_doubtful: bool
) -> Column:
    text = _("The column “{heading}” is read as “{label}”.").format(
        heading=heading, label=full_plain_label(worksheet, item)
    )
    if not is_given(item):
        text += " " + _("Students will not be able to choose it.")
    return Column(heading, item.key, unit, "" if is_doubtful else text, text if is_doubtful else "")


def _suits(item: Quantity | Select, cells: Sequence[str]) -> bool:
    return any(
        is_number(cell) if isinstance(item, Quantity) else rows_named(item, cell) for cell in cells[:20]
    )


def _names_students(cell: str) -> bool:
    roles = [role for _rank, role in header_roles([cell]).values()]
    return any(role not in _NOT_STUDENTS for role in roles) or folded(cell) in ("album number", "login")


def _is_aside(cell: str) -> bool:
    """Return whether a heading is one of those that every such table has beside its data."""
    words = folded(cell[:80])
    is_numbering = cell == "#" or (words and all(map(_NUMBERING.fullmatch, words.split())))
    return bool(is_numbering or _ASIDE.match(words) or header_roles([cell]))


def _counts_up(cells: Sequence[str]) -> bool:
    return len(cells) > 1 and [cell.rstrip(".)") for cell in cells[:3]] == ["1", "2", "3"][: len(cells)]
