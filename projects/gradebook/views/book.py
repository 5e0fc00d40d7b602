"""The course's gradebook and its log, and a student's own grades."""

from collections import Counter

from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from accounts.requests import SignedInRequest
from courses.access import taught_course
from courses.models import Course
from projects.gradebook.book import read_gradebook, students_of
from projects.gradebook.details import late_work
from projects.gradebook.filters import StudentFilter
from projects.models import Assignment

STUDENTS_ON_A_PAGE = 200
CHANGES_ON_A_PAGE = 100


@login_required
@require_safe
def gradebook(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    chosen = StudentFilter(course, request.GET)
    book = read_gradebook(course, chosen.apply(students_of(course).alphabetical()))
    page = Paginator(book.rows, STUDENTS_ON_A_PAGE).get_page(request.GET.get("page"))
    late = set()
    for position, part in enumerate(book.parts):
        if isinstance(part, Assignment):
            cells = [row.cells[position] for row in page]
            late |= late_work(part, [cell.first for cell in cells])
            if retake := book.retakes.get(part.pk):
                late |= late_work(retake, [cell.retake for cell in cells if cell.retake])
    differing = Counter(final.term for row in book.rows for final in row.finals if final.differs)
    context = {
        "course": course,
        "chosen": chosen,
        "parts": book.parts,
        "page": page,
        "late": late,
        "has_retakes": any(row.is_retaking for row in book.rows),
        "differing": sorted(differing.items()),
    }
    return render(request, "projects/gradebook/page.html", context)


@login_required
@require_safe
def log(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    chosen = StudentFilter(course, request.GET)
    changes = course.grade_changes.select_related("membership__user", "changed_by")
    if chosen.is_active:
        changes = changes.filter(membership__in=chosen.apply(course.memberships.select_related("user")))
    page = Paginator(changes, CHANGES_ON_A_PAGE).get_page(request.GET.get("page"))
    return render(request, "projects/gradebook/log.html", {"course": course, "chosen": chosen, "page": page})


@login_required
@require_safe
def my_grades(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = get_object_or_404(Course.objects.attended_by(request.user), pk=course_id)
    return render(request, "projects/gradebook/my_grades.html", {"course": course})
