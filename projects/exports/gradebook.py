"""The gradebook of an assignment or of a course, as tables for a spreadsheet."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

from django.utils.translation import gettext as _

from calculations.presentation.inputs import plain_label
from courses.grades import grade_value
from courses.models import Course, Membership
from projects.assignments.deadlines import wall_time_of
from projects.gradebook.book import Gradebook, Row, read_gradebook
from projects.gradebook.details import WorkDetails, details_of
from projects.grades import StudentGrade, grades_of
from projects.models import Assignment

from .grades import ListedGrade
from .spreadsheets import Table, Value

_PERSON_COLUMNS = 5


def assignment_table(assignment: Assignment, results: list[StudentGrade] | None = None) -> Table:
    rows = details_of(assignment, grades_of(assignment) if results is None else results)
    work = [_("Grade"), _("Grade released"), _("Graded by"), _("State of the project"), _("Project number")]
    more = [_("Graded on"), _("Points"), _("Out of"), _("Submitted on"), _("Late"), _("Teammates")]
    task = [plain_label(item) for item, _value in rows[0].task] if rows else []
    return [[*_person_headings(), *work, *more, *task], *(_work(assignment.course, row) for row in rows)]


def course_tables(course: Course, members: Sequence[Membership]) -> list[tuple[str, Table]]:
    """Return the grades of the whole course, and then a table for each assignment and retake."""
    book = read_gradebook(course, members)
    tables = [(_("Gradebook"), _summary(book))]
    tables += [(str(each), assignment_table(each, results)) for each, results in _assignments(book)]
    return tables


def flat_course_table(course: Course, members: Sequence[Membership]) -> Table:
    """Return `course_tables` side by side, for a CSV file."""
    book = read_gradebook(course, members)
    flat = _summary(book)
    for assignment, results in _assignments(book):
        # The summary has the person and the grade already.
        headings, *rows = (row[_PERSON_COLUMNS + 1 :] for row in assignment_table(assignment, results))
        cells = {result.member: row for result, row in zip(results, rows, strict=True)}
        flat[0] += [f"{assignment}: {heading}" for heading in headings]
        for line, member in zip(flat[1:], members, strict=True):
            line += cells.get(member) or [""] * len(headings)
    return flat


def _assignments(book: Gradebook) -> Iterator[tuple[Assignment, list[StudentGrade]]]:
    for position, part in enumerate(book.parts):
        if isinstance(part, Assignment):
            cells = [row.cells[position] for row in book.rows]
            yield part, [cell.first for cell in cells]
            if retake := book.retakes.get(part.pk):
                yield retake, [cell.retake for cell in cells if cell.retake]


def _summary(book: Gradebook) -> Table:
    retaken = [any(row.cells[position].retake for row in book.rows) for position in range(len(book.parts))]
    headings = _person_headings()
    for part, has_retake in zip(book.parts, retaken, strict=True):
        headings += [str(part), _("{title} (retake)").format(title=part)][: 1 + has_retake]
    finals = [_("Weighted mean"), _("Proposed grade"), _("Final grade"), _("Grade released")]
    headings += [*finals, *(_("{title} (retake)").format(title=each) for each in finals)]
    return [headings, *(_summary_row(row, retaken) for row in book.rows)]


def _summary_row(row: Row, retaken: list[bool]) -> list[Value]:
    values = _person(row.member)
    for cell, has_retake in zip(row.cells, retaken, strict=True):
        values += [_grade(cell.first.grade), _grade(cell.retake.grade if cell.retake else "")][
            : 1 + has_retake
        ]
    for final in row.finals:
        values += [
            "" if final.proposal.mean is None else final.proposal.mean,
            _grade(final.proposal.grade),
            _grade(final.grade),
            _yes(final.is_released) if final.grade else "",
        ]
    return values


def _person_headings() -> list[Value]:
    return [_("Surname"), _("Given name"), _("Album number"), _("E-mail address"), _("Group")]


def _person(member: Membership) -> list[Value]:
    listed, group = ListedGrade(member), member.group.name if member.group else ""
    return [member.name.last_name, member.name.first_name, listed.student_number, listed.email, group]


def _work(course: Course, details: WorkDetails) -> list[Value]:
    result = details.result
    project, decision, submission = result.project, result.decision, result.submission
    # The review and the PDF keep the time zone of the day of submission too.
    zone = ZoneInfo(submission.time_zone) if submission else course.zone

    def local(moment: datetime | None) -> Value:
        return wall_time_of(moment, zone).replace(microsecond=0) if moment else ""

    score: list[Value] = ["", ""]
    if decision and decision.points is not None and decision.out_of:
        score = [decision.points.normalize(), Decimal(decision.out_of)]
    return [
        *_person(result.member),
        _grade(result.grade),
        _yes(result.is_released) if result.grade else "",
        result.grader_name,
        project.get_state_display() if project else "",
        str(project.pk) if project else "",
        local(result.graded_at),
        *score,
        local(submission.submitted_at if submission else None),
        _yes(details.is_late) if submission else "",
        ", ".join(details.teammates),
        *(value for _item, value in details.task),
    ]


def _grade(label: str) -> Value:
    value = grade_value(label)
    return label if value is None else value


def _yes(answer: bool) -> str:
    return _("yes") if answer else _("no")
