"""The exports of a course's gradebook and final grades."""

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from accounts.requests import SignedInRequest
from courses.access import taught_course
from courses.downloads import CSV, XLSX, file_response
from projects.access.throttling import throttled
from projects.exports.gradebook import course_tables, flat_course_table
from projects.exports.grades import file_stem, final_grades
from projects.exports.spreadsheets import table_csv, tables_xlsx
from projects.gradebook.book import read_gradebook, students_of
from projects.gradebook.filters import StudentFilter

from .downloads import exports_page, moodle_response


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def exports(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    book = read_gradebook(course)
    differing = sum(final.differs for row in book.rows for final in row.finals)
    return exports_page(request, course, final_grades(book), {"differing": differing})


@login_required
@require_safe
@never_cache
@throttled
def gradebook(request: SignedInRequest, course_id: int, kind: str) -> HttpResponse:
    course = taught_course(request, course_id)
    chosen = StudentFilter(course, request.GET)
    members, stem = (
        chosen.apply(students_of(course).alphabetical()),
        file_stem(f"{course} {chosen.group or ''}"),
    )
    if kind == "xlsx":
        return file_response(tables_xlsx(course_tables(course, members)), f"{stem}.xlsx", XLSX)
    return file_response(table_csv(flat_course_table(course, members)), f"{stem}.csv", CSV)


@login_required
@require_safe
@never_cache
@throttled
def moodle(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    return moodle_response(
        request, course, final_grades(read_gradebook(course)), _("Final grade"), str(course)
    )
