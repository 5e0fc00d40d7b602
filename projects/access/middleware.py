from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin
from django_htmx.http import HttpResponseClientRefresh

from .practice import PracticeClosed


class ClosedPracticeMiddleware(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, PracticeClosed):
            return None
        if request.headers.get("HX-Request"):
            return HttpResponseClientRefresh()
        context = {"project": error.project, "is_outdated_pdf": error.is_outdated_pdf}
        return render(request, "projects/library/closed.html", context, status=403)
