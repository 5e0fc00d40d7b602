"""The pages on which an instructor types, pastes and releases grades."""

import re
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.requests import SignedInRequest, posted
from courses.access import taught_course
from courses.errors import NotAllowed
from courses.grades import shown_grade
from courses.models import Course, Membership
from projects.access.objects import taught_assignment
from projects.assignments.deadlines import is_past, student_deadlines
from projects.gradebook.details import details_of
from projects.gradebook.entering import GradesRefused, Typed, enter_grades
from projects.gradebook.filters import StudentFilter
from projects.gradebook.final_grades import FinalGrades, digest
from projects.gradebook.forms import GradeListForm
from projects.gradebook.grade_lists import AssignmentGrades, ColumnGrades, GradeList, Slot
from projects.gradebook.pasting import read_pasted
from projects.models.gradebook import ExamTerm, GradeColumn

from .book import STUDENTS_ON_A_PAGE
from .signing_in import login_required_keeping_post

_GRADE_FIELD = re.compile(r"grade-([0-9]{1,18})")


class ListPage:
    """A list's form. Pasting and filling only put grades into the fields, to be looked over before saving."""

    def __init__(self, request: SignedInRequest, grade_list: GradeList) -> None:
        self.request, self.grade_list = request, grade_list
        self.form = GradeListForm(grade_list.course, posted(request))
        self.chosen = StudentFilter(grade_list.course, request.GET)
        self.students = grade_list.students()
        self.members = self.chosen.apply(self.students)
        self.typed = {
            int(found[1]): Typed(request.POST.get(name, ""), request.POST.get(f"was-{found[1]}", ""))
            for name in request.POST
            if (found := _GRADE_FIELD.fullmatch(name))
        }
        self.problems: dict[int, str] = {}
        self.skipped: list[tuple[str, str]] = []

    @cached_property
    def slots(self) -> list[Slot]:
        return self.grade_list.slots(self.students)

    def act(self, release: Callable[[Sequence[Membership]], int]) -> HttpResponse | None:
        """Do what was posted. Return None if the page is to be shown, with all that was typed."""
        if not self.form.is_valid():
            return None
        request, data = self.request, self.form.cleaned_data
        try:
            if data["pasted"].strip() or data["fill"]:
                self._prefill(data["pasted"], data["fill"])
                return None
            if "release" not in request.POST:
                saved = enter_grades(self.grade_list, self.typed, request.user, data["reason"])
                messages.success(request, _("Grades saved: {number}.").format(number=saved))
            elif any(each.is_changed for each in self.typed.values()):
                raise NotAllowed(_("Save the grades that you have typed before you release any."))
            else:
                is_update = request.POST["release"].startswith("again:")
                done = _("Grades updated: {number}.") if is_update else _("Grades released: {number}.")
                messages.success(request, done.format(number=release(self.members)))
        except GradesRefused as refusal:
            self.problems = refusal.problems
            messages.error(request, _("Nothing was saved. See the marked grades."))
            if "" in self.problems.values():
                messages.error(request, _("Somebody whom you graded is no longer on this list. Save again."))
        except NotAllowed as refusal:
            messages.error(request, refusal.message)
        else:
            return redirect(request.get_full_path())
        return None

    def _prefill(self, text: str, fill: str) -> None:
        pasted = read_pasted(text, self.students, self.grade_list.course.grade_labels)
        self.skipped, listed = pasted.skipped, set(self.members)
        for slot in self.slots:
            pk = slot.member.pk
            typed = self.typed.get(pk, Typed(slot.entered, slot.entered))
            takes_fill = slot.awaits_grade and slot.member in listed and not typed.text.strip()
            grade = pasted.grades.get(pk) or (fill if takes_fill else "")
            if grade and slot.is_locked:
                if grade != (slot.entered or slot.fallback):
                    cause = _("This student has submitted work. Grade it in the review.")
                    self.skipped.append((f"{slot.member} {shown_grade(grade)}", cause))
            elif grade:
                self.typed[pk] = typed._replace(text=shown_grade(grade))
        self.form = GradeListForm(self.grade_list.course, {"reason": self.form.cleaned_data["reason"]})

    def context(self) -> dict[str, Any]:
        page = Paginator(self.members, STUDENTS_ON_A_PAGE).get_page(self.request.GET.get("page"))
        on_page, listed, rows, awaiting = set(page), set(self.members), [], 0
        for slot in self.slots:
            pk = slot.member.pk
            awaiting += slot.awaits_grade and slot.member in listed
            typed = self.typed.get(pk, Typed(""))
            if not typed.is_changed:
                typed = Typed(shown_grade(slot.entered), slot.entered)
            elif pk in self.problems:
                # The message names the colleague's grade, so saving again replaces it knowingly.
                typed = typed._replace(was=slot.entered) if self.problems[pk] else typed
            if slot.member in on_page or typed.is_changed:
                rows.append({"slot": slot, "typed": typed, "problem": self.problems.get(pk, "")})
        return {
            "course": self.grade_list.course,
            "term": self.grade_list.term,
            "form": self.form,
            "chosen": self.chosen,
            "page": page,
            "rows": rows,
            "awaiting": awaiting,
            "unsaved": sum(each.is_changed for each in self.typed.values()),
            "skipped": self.skipped,
        }


def _term(request: SignedInRequest) -> ExamTerm:
    return ExamTerm.RETAKE if request.GET.get("term") == str(ExamTerm.RETAKE) else ExamTerm.FIRST


@login_required_keeping_post
@require_http_methods(["GET", "HEAD", "POST"])
def assignment_grades(request: SignedInRequest, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, assignment_id)
    grades = AssignmentGrades(assignment.course, assignment)
    page = ListPage(request, grades)
    if response := page.act(lambda _members: grades.release(request.user)):
        return response
    context, deadlines = page.context(), student_deadlines(assignment)
    rows = context["rows"]
    for row, details in zip(rows, details_of(assignment, [row["slot"].source for row in rows]), strict=True):
        deadline = deadlines.get(details.result.member.pk)
        row |= {"details": details, "open_until": None if is_past(deadline) else deadline}
    context |= {"assignment": assignment, "unreleased": grades.awaiting_release()}
    return render(request, "projects/gradebook/assignment.html", context)


@login_required_keeping_post
@require_http_methods(["GET", "HEAD", "POST"])
def column_grades(request: SignedInRequest, column_id: int) -> HttpResponse:
    columns = GradeColumn.objects.filter(course__in=Course.objects.taught_by(request.user))
    column = get_object_or_404(columns.select_related("course"), pk=column_id)
    grades = ColumnGrades(column.course, column, term=_term(request))
    page = ListPage(request, grades)
    if response := page.act(lambda _members: grades.release(request.user)):
        return response
    context = page.context() | {"column": column, "unreleased": grades.awaiting_release()}
    return render(request, "projects/gradebook/column.html", context)


@login_required_keeping_post
@require_http_methods(["GET", "HEAD", "POST"])
def final_grades(request: SignedInRequest, course_id: int) -> HttpResponse:
    grades = FinalGrades(taught_course(request, course_id), term=_term(request))
    page = ListPage(request, grades)

    def release(members: Sequence[Membership]) -> int:
        which, _colon, shown = request.POST.get("release", "").partition(":")
        return grades.release(members, request.user, shown, again=which == "again")

    if response := page.act(release):
        return response
    listed = set(page.members)
    waiting = grades.waiting([slot for slot in page.slots if slot.member in listed])
    context = page.context() | {
        "waiting": waiting,
        "release": f"new:{digest(waiting.new)}",
        "release_again": f"again:{digest(waiting.differing)}",
    }
    return render(request, "projects/gradebook/final.html", context)
