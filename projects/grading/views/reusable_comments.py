"""Edit the comments that a course's instructors keep for reuse."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.requests import SignedInRequest, posted
from courses.models import Course
from projects.grading.forms import CommentForm
from projects.grading.review import keep_for_reuse


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def edit(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = get_object_or_404(Course.objects.taught_by(request.user), pk=course_id)
    comments = {str(comment.pk): comment for comment in course.reusable_comments.all()}
    form = CommentForm(posted(request))
    chosen = comments.get(request.POST.get("comment", ""))
    if "remove" in request.POST:
        if chosen:
            chosen.delete()
        return redirect("reusable_comments", course.pk)
    if form.is_valid():
        if chosen:
            chosen.text = form.cleaned_data["text"]
            chosen.save()
        else:
            keep_for_reuse(course, form.cleaned_data["text"])
        messages.success(request, _("The comment is kept for reuse."))
        return redirect("reusable_comments", course.pk)
    context = {"course": course, "comments": comments.values(), "form": form}
    return render(request, "projects/grading/reusable_comments.html", context)
