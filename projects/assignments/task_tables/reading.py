"""Read the tasks of a table whose columns are settled, and say what is wrong or doubtful."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from calculations.engine import Select, Worksheet
from calculations.engine.errors import Refused
from calculations.engine.evaluation import Evaluation, Status
from calculations.engine.model.items import Quantity, is_given
from calculations.engine.reading import Entry
from calculations.presentation.inputs import inputs_of, plain_label
from courses.models import Membership
from courses.rosters.sheets import MOST_COLUMNS, MOST_STUDENTS, RosterRow, folded
from projects.assignments.inputs import full_plain_label, language, shown_form
from projects.assignments.round_values import canonical
from projects.models import Terms

from .cells import check_unit, decimal_signs, is_number, read_cell, rows_named, settle_thousands
from .columns import STUDENT
from .layout import MOST_INPUTS, TableLayout
from .outliers import excess, is_implausible, outliers, usual_span
from .owners import ClassList

_TOTAL = re.compile(r"(razem|suma|lacznie|srednia|srednio|min|max|maks|total|sum|average|mean)")


@dataclass
class TaskTable:
    source: list[RosterRow] = field(default_factory=list)
    """The sheet's row for each task. Messages number these from 1, as the preview does."""
    rows: list[dict[str, str]] = field(default_factory=list)
    owners: list[Membership | None] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    """Any of these makes the table unusable."""
    questions: list[str] = field(default_factory=list)
    """Where the table may have been misread."""
    doubts: list[str] = field(default_factory=list)
    """Where the table is clear, but may not say what its author meant."""
    notes: list[str] = field(default_factory=list)
    marked: set[tuple[int, str]] = field(default_factory=set)
    """The index and the key of each cell that a message is about."""

    def about_cell(self, index: int, item: Quantity | Select, text: str) -> str:
        self.marked.add((index, item.key))
        return _("Row {number}, “{label}”:").format(number=index + 1, label=plain_label(item)) + f" {text}"


def read_table(
    worksheet: Worksheet, layout: TableLayout, terms: Terms, students: Sequence[Membership] | None = None
) -> TaskTable:
    """Read the table for an assignment with these other terms. Without `students`, rows get no owners."""
    inputs, table = inputs_of(worksheet), TaskTable()
    table.questions = [column.question for column in layout.columns if column.question]
    table.notes = [column.note for column in layout.columns if column.note]
    if objection := _objection_to(worksheet, layout, terms):
        table.problems.append(objection)
        return table
    items = {place: inputs[each.holds] for place, each in enumerate(layout.columns) if each.holds in inputs}
    _pick_rows(table, layout, items)
    signs = decimal_signs([row.cells[place] for row in table.source for place in items])
    for place, item in items.items():
        cells = [row.cells[place] for row in table.source]
        _read_column(table, worksheet, item, cells, layout.columns[place].unit, signs)
    if not 0 < len(table.rows) <= MOST_STUDENTS:
        message = _("The table needs a line of headings and 1 to {most} rows.")
        table.problems = [message.format(most=MOST_STUDENTS)]
    if students is not None:
        _find_owners(table, layout, ClassList(students))
    if not table.problems:
        _question_repeats(table)
        _question_what_is_left_out(table, worksheet, terms)
    return table


def _objection_to(worksheet: Worksheet, layout: TableLayout, terms: Terms) -> str:
    if layout.is_too_wide:
        message = _(
            "The table is too wide. It may have {inputs} columns of data, or {tasks} tasks in columns."
        )
        return message.format(inputs=MOST_INPUTS, tasks=MOST_COLUMNS - 5)
    if not layout.body:
        return _("The table needs a line of headings and 1 to {most} rows.").format(most=MOST_STUDENTS)
    inputs = inputs_of(worksheet)
    for key in layout.keys:
        label = full_plain_label(worksheet, inputs[key])
        if layout.keys.count(key) > 1:
            return _("Two columns hold “{label}”. Leave one out.").format(label=label)
        if key in terms.fixed:
            return _("“{label}” is fixed for everybody, so it cannot be in the table too.").format(
                label=label
            )
    givens = [full_plain_label(worksheet, item) for item in inputs.values() if is_given(item)]
    message = _("No column names an input. This worksheet's data are: {labels}.")
    return "" if layout.keys else message.format(labels="; ".join(givens[:10]))


def _pick_rows(table: TaskTable, layout: TableLayout, items: dict[int, Quantity | Select]) -> None:
    """Pass over repeated headings, numbered but empty rows, totals, and remarks between or under the rows."""
    header = [row.cells for row in layout.header]
    for row in layout.body:
        filled = list(filter(None, row.cells))
        if row.cells in header or re.fullmatch(r"[-=_:+ ]*", "".join(filled)):
            continue
        data = [(item, cell) for place, item in items.items() if (cell := row.cells[place])]
        is_remark = len(filled) == 1 and (len(layout.columns) > 1 or len(filled[0].split()) > 3)
        if is_remark:
            is_remark = not any(
                rows_named(item, cell) if isinstance(item, Select) else re.match(r"\W?\d", cell)
                for item, cell in data
            )
        is_total = _TOTAL.fullmatch(folded(filled[0][:20])) and all(map(is_number, filled[1:]))
        if data and not is_remark and not is_total:
            table.source.append(row)
            table.rows.append({})
        elif not all(map(is_number, filled)):
            table.notes.append(
                _("“{text}” is not a task, and is left out.").format(text=" ".join(filled)[:100])
            )
    # An unquoted decimal comma in a file of commas pushes the rest of its row past the last heading.
    last = len(layout.columns) - 1
    longer = [index for index, row in enumerate(table.source) if is_number(row.cells[last])]
    if (
        header
        and last not in items
        and not layout.columns[last].heading
        and 0 < len(longer) < len(table.source)
    ):
        message = _("Row {number} has more cells than there are headings.")
        table.problems.append(message.format(number=longer[0] + 1))


def _read_column(
    table: TaskTable, worksheet: Worksheet, item: Quantity | Select, cells: list[str], unit: str, signs: str
) -> None:
    try:
        check_unit(item, unit)
    except Refused as refusal:
        table.problems.append(f"{plain_label(item)}: {refusal.message}")
        return
    usual, twofold = None, {}
    if isinstance(item, Quantity):
        usual = usual_span(worksheet, item)
        twofold = settle_thousands(item, cells, unit, usual, signs or ("," if language() == "pl" else ""))
    for index, cell in enumerate(cells):
        try:
            value = table.rows[index][item.key] = read_cell(item, twofold.get(index, [cell])[0], unit)
        except Refused as refusal:
            table.problems.append(table.about_cell(index, item, refusal.message))
            continue
        if index in twofold:
            question = _("“{typed}” may have a decimal sign or mark thousands. It is read as {value}.")
            text = question.format(typed=cell, value=shown_form(item, value))
            table.questions.append(table.about_cell(index, item, text))
    if isinstance(item, Quantity):
        _question_odd_values(table, item, usual)


def _question_odd_values(table: TaskTable, item: Quantity, usual: tuple[float, float] | None) -> None:
    values = {index: float(row[item.key]) for index, row in enumerate(table.rows) if item.key in row}
    odd = outliers(list(values.values()), usual)
    rest = sorted(value for value in values.values() if value not in odd)
    if not rest:
        return

    def span(low: float, high: float) -> str:
        return " … ".join(dict.fromkeys(shown_form(item, canonical(end)) for end in (low, high)))

    for index, value in values.items():
        if value in odd:
            doubt = _("{value} is far from the rest of the column ({span}).")
            text = doubt.format(value=span(value, value), span=span(rest[0], rest[-1]))
            table.doubts.append(table.about_cell(index, item, text))
    is_far = is_implausible(item, rest, usual)
    if is_far or min(excess(value, usual) for value in rest) > 2:
        text = _("“{label}” is {span} in the table, which is unusual. Check the column's unit.")
        remarks = table.doubts if is_far else table.notes
        remarks.append(text.format(label=plain_label(item), span=span(rest[0], rest[-1])))


def _find_owners(table: TaskTable, layout: TableLayout, class_list: ClassList) -> None:
    places = [place for place, column in enumerate(layout.columns) if column.holds == STUDENT]
    first_rows: dict[Membership, int] = {}
    for index, row in enumerate(table.source if places else []):
        cells = [row.cells[place][:300] for place in places if row.cells[place].strip("-–—")]
        owner = class_list.find(cells)
        table.owners.append(owner)
        if cells and not owner:
            question = _(
                "Row {number}: “{mark}” does not name one student of this course, so anybody may get it."
            )
            table.questions.append(question.format(number=index + 1, mark=" ".join(cells)[:100]))
            table.marked.add((index, STUDENT))
        elif owner and (first := first_rows.setdefault(owner, index)) != index:
            message = _("Rows {first} and {second} are for the same student.")
            table.problems.append(message.format(first=first + 1, second=index + 1))


def _question_repeats(table: TaskTable) -> None:
    numbers: dict[tuple[str, ...], int] = {}
    for number, row in enumerate(table.rows, 1):
        if (first := numbers.setdefault(tuple(row.values()), number)) != number:
            message = _("Rows {first} and {second} are the same, so two students may get the same data.")
            table.doubts.append(message.format(first=first, second=number))


def _question_what_is_left_out(table: TaskTable, worksheet: Worksheet, terms: Terms) -> None:
    inputs, row = inputs_of(worksheet), table.rows[0]
    drawn = terms.options | {key: [canonical(end) for end in span[:2]] for key, span in terms.ranges.items()}
    entries = terms.fixed | {key: values[0] for key, values in drawn.items()} | row
    evaluation = Evaluation(worksheet, {key: Entry(text) for key, text in entries.items()})
    for key, item in inputs.items():
        result = evaluation.result(key) if is_given(item) and key not in [*row, *terms.opened] else None
        if result is None:
            continue
        values = list(dict.fromkeys(shown_form(item, value) for value in drawn.get(key, [])))
        if len(values) > 1:
            remarks, text = (
                table.doubts,
                _("The table has no “{label}”, so it will be drawn at random: {values}."),
            )
        elif values:
            remarks, text = table.notes, _("The table has no “{label}”, so everybody gets {values}.")
        elif result.status is Status.MISSING and not getattr(result.item, "candidates", None):
            remarks, text = table.doubts, _("The table has no “{label}”, which every task needs.")
        else:
            continue
        listed = (" … " if key in terms.ranges else "; ").join(values[:6]) + ("; …" if values[6:] else "")
        remarks.append(text.format(label=full_plain_label(worksheet, item), values=listed))
