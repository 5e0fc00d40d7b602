"""Make the PDF of task sheets in the worker.

Each task makes a few students' sheets and queues the next, so that other people's PDFs need not wait for a whole
class. The last one joins the parts. Any task can be run again.
"""

from collections.abc import Sequence

from django.db import transaction
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django_tasks import task

from accounts.models import User
from accounts.names import polish_order
from calculations.presentation.pdf import joined, page_count, render_pdf, report_style, style_sheet_url
from courses.errors import NotAllowed
from courses.models import Group, Membership
from operations.worker.tasks import on_failure
from projects.access.objects import lock_course_of
from projects.access.throttling import pdf_priority
from projects.models import Assignment, DocumentState
from projects.models.briefs import Brief, TaskSheets

from .task_sheets import TaskSheet, sheets_of_students

SHEETS_AT_A_TIME = 25
_TYPE_SIZES = ("normal", "small", "smallest")
# Later parts wait for the PDFs that others have asked for meanwhile.
_PRIORITY = -41


def students_with_tasks(assignment: Assignment, group: Group | None) -> list[Membership]:
    """Return them group by group, in alphabetical order. Those without a group come last."""
    students = assignment.students.filter(user__in=assignment.projects.values("authors"))
    return sorted(
        (students.filter(group=group) if group else students).alphabetical(),
        key=lambda each: (each.group is None, polish_order(str(each.group)), each.group_id or 0),
    )


@transaction.atomic
def request_task_sheets(user: User, assignment: Assignment, group: Group | None, language: str) -> TaskSheets:
    """Start the PDF afresh, since a task, a date or the instructions may have changed since the last one."""
    lock_course_of(assignment)
    students = [each.pk for each in students_with_tasks(assignment, group)]
    if not students:
        raise NotAllowed(_("None of these students has a task yet, so there is nothing to print."))
    priority = pdf_priority(user)
    # The rows are locked, so that the worker adds no part to one that is being deleted.
    for earlier in assignment.task_sheets.select_for_update().filter(requested_by=user, group=group):
        earlier.delete()
    sheets = assignment.task_sheets.create(
        requested_by=user, group=group, language=language, students=students
    )
    advance_task_sheets.using(priority=priority).enqueue(sheets.pk, 0)
    return sheets


@task(priority=_PRIORITY)
def advance_task_sheets(sheets_id: int, done: int) -> None:
    waiting = TaskSheets.objects.filter(pk=sheets_id, done=done, state=DocumentState.WAITING)
    sheets = waiting.select_related("assignment__course").first()
    if sheets is None:
        return
    students = sheets.students[done : done + SHEETS_AT_A_TIME]
    with translation.override(sheets.language):
        pages = sheets_of_students(sheets.assignment, students)
        made = [_render(sheets.assignment, pages)] if pages else []
    done += len(students)
    is_last = done == len(sheets.students)
    if is_last:
        made = [joined([*map(bytes, sheets.parts.values_list("content", flat=True)), *made])]
    with transaction.atomic():
        if not waiting.update(done=done, state=DocumentState.READY if is_last else DocumentState.WAITING):
            return
        if is_last:
            sheets.parts.all().delete()
        else:
            advance_task_sheets.enqueue(sheets_id, done)
        for content in made:
            sheets.parts.create(content=content)


@on_failure(advance_task_sheets)
def _report_failure(sheets_id: int, done: int) -> None:
    stopped = TaskSheets.objects.filter(pk=sheets_id, done=done, state=DocumentState.WAITING)
    stopped.update(state=DocumentState.FAILED)


def _render(assignment: Assignment, sheets: Sequence[TaskSheet]) -> bytes:
    """Set the sheets in the largest type in which each takes one page. If there is none, they run on."""
    context = {
        "assignment": assignment,
        "brief": Brief.of(assignment),
        "files": list(assignment.brief_files.all()),
        "style_sheet": style_sheet_url("task_sheets_print.css"),
    }

    def pdf(shown: Sequence[TaskSheet], size: str) -> bytes:
        html = render_to_string("projects/briefs/printed.html", context | {"sheets": shown, "size": size})
        return render_pdf(html, report_style())

    for size in _TYPE_SIZES:
        # One sheet is quick to try, and the others are nearly always as long.
        if page_count(pdf(sheets[:1], size)) == 1 and page_count(whole := pdf(sheets, size)) == len(sheets):
            return whole
    return pdf(sheets, _TYPE_SIZES[0])


def file_name(sheets: TaskSheets) -> str:
    with translation.override(sheets.language):
        title = _("Task sheets")
        words = f"{title} {sheets.group or ''} {sheets.assignment}"
    return f"{slugify(words, allow_unicode=True)[:120]}.pdf"
