"""A course's people and groups."""

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Count, Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from accounts.names import alphabetical
from accounts.requests import SignedInRequest, posted
from courses.access import taught_course, taught_member
from courses.codes import applicants
from courses.errors import NotAllowed
from courses.forms.people import GroupForm, PersonForm
from courses.invitations import invite, uninvited
from courses.members import remove_member, restore_member
from courses.models import Course, Group, Role


def site_of(request: SignedInRequest) -> str:
    return request.build_absolute_uri("/").rstrip("/")


@login_required
@require_safe
@never_cache
def people(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    members = course.memberships.select_related("invitation").alphabetical()
    context = {
        "course": course,
        "members": {role.value: [member for member in members if member.role == role] for role in Role},
        "applicants": sorted(applicants(course), key=lambda each: alphabetical(each.request.user)),
        "uninvited_count": uninvited(course).count(),
        "has_links": any(hasattr(member, "invitation") for member in members),
        "sends_mail": settings.SENDS_MAIL,
        "site": site_of(request),
    }
    return render(request, "courses/people/page.html", context)


@login_required
def add_person(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    form = PersonForm(course, posted(request), initial={"role": request.GET.get("role")})
    if form.is_valid():
        membership = form.save()
        invite(course, [membership], site_of(request))
        messages.success(request, _("%(name)s is added and has an invitation link.") % {"name": membership})
        return redirect("people", course_id)
    return render(request, "courses/people/add.html", {"course": course, "form": form})


@login_required
@never_cache
def person(request: SignedInRequest, member_id: int) -> HttpResponse:
    member = taught_member(request, member_id)
    form = PersonForm(member.course, posted(request), instance=member)
    if form.is_valid():
        form.save()
        messages.success(request, _("The changes are saved."))
        return redirect("people", member.course_id)
    context = {"course": member.course, "member": member, "form": form, "site": site_of(request)}
    if member.is_unlisted:
        context["memberships"] = member.course.memberships.waiting().filter(role=Role.STUDENT).alphabetical()
    return render(request, "courses/people/person.html", context)


@login_required
@require_POST
def remove_person(request: SignedInRequest, member_id: int) -> HttpResponse:
    member = taught_member(request, member_id)
    try:
        remove_member(member)
    except NotAllowed as error:
        messages.error(request, error.message)
        return redirect("people", member.course_id)
    messages.success(request, _("%(name)s is no longer in the course.") % {"name": member})
    return redirect("home") if member.user_id == request.user.pk else redirect("people", member.course_id)


@login_required
@require_POST
def restore_person(request: SignedInRequest, member_id: int) -> HttpResponse:
    member = taught_member(request, member_id)
    restore_member(member)
    return redirect("people", member.course_id)


@login_required
def groups(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    form = GroupForm(posted(request), instance=Group(course=course))
    if form.is_valid():
        form.save()
        return redirect("groups", course_id)
    sizes = Count("memberships", filter=Q(memberships__role=Role.STUDENT))
    context = {"course": course, "form": form, "groups": course.groups.annotate(size=sizes).alphabetical()}
    return render(request, "courses/people/groups.html", context)


@login_required
def group(request: SignedInRequest, group_id: int) -> HttpResponse:
    shown = get_object_or_404(Group, course__in=Course.objects.taught_by(request.user), pk=group_id)
    form = GroupForm(posted(request), instance=shown)
    if "delete" in request.POST:
        shown.delete()
    elif form.is_valid():
        form.save()
    else:
        return render(request, "courses/people/group.html", {"course": shown.course, "form": form})
    return redirect("groups", shown.course_id)


@login_required
@require_POST
def move_to_group(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    target = {str(each.pk): each for each in course.groups.all()}.get(request.POST.get("group", ""))
    ticked = set(request.POST.getlist("members"))
    chosen = [pk for pk in course.memberships.values_list("pk", flat=True) if str(pk) in ticked]
    if course.memberships.filter(pk__in=chosen).update(group=target):
        messages.success(request, _("The changes are saved."))
    else:
        messages.error(request, _("Tick the students to move first."))
    return redirect("people", course_id)
