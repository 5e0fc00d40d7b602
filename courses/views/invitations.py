"""How an instructor lets people in: invitation links, the course code, and confirming who is who."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from accounts.names import alphabetical
from accounts.requests import SignedInRequest
from courses import codes
from courses.access import taught_course, taught_member
from courses.claims import assign_membership
from courses.csv_files import csv_for_excel
from courses.downloads import CSV, file_response
from courses.errors import NotAllowed
from courses.invitations import invite, uninvited
from courses.models import Invitation, Role

from .people import site_of


@login_required
@require_POST
def invite_all(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    count = invite(course, uninvited(course), site_of(request))
    messages.success(request, _("Invitations made: %(count)d.") % {"count": count})
    return redirect("people", course_id)


@login_required
@require_POST
def renew_invitation(request: SignedInRequest, member_id: int) -> HttpResponse:
    member = taught_member(request, member_id)
    if invite(member.course, member.course.memberships.waiting().filter(pk=member_id), site_of(request)):
        messages.success(request, _("There is a new link. Earlier ones no longer work."))
    return redirect("person", member_id)


@login_required
@require_safe
@never_cache
def invitation_links(request: SignedInRequest, course_id: int) -> HttpResponse:
    """Download the students' links for a mail merge.

    Instructors' links are left out, as they open everyone's grades.
    """
    course = taught_course(request, course_id)
    invitations = Invitation.objects.valid().filter(membership__course=course, membership__role=Role.STUDENT)
    table = [[_("Last name"), _("First name"), _("e-mail"), _("student number"), _("Invitation link")]]
    for invitation in sorted(
        invitations.select_related("membership__user"), key=lambda one: alphabetical(one.membership.name)
    ):
        membership, link = invitation.membership, site_of(request) + invitation.get_absolute_url()
        table.append(
            [
                membership.user.last_name,
                membership.user.first_name,
                membership.email,
                membership.student_number,
                link,
            ]
        )
    return file_response(csv_for_excel(table), "invitations.csv", CSV)


@login_required
@require_POST
def course_code(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    (codes.revoke_code if "revoke" in request.POST else codes.renew_code)(course)
    return redirect("people", course_id)


@login_required
@require_POST
def confirm_applicants(request: SignedInRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    for applicant in codes.applicants(course):
        answer = request.POST.get(f"request-{applicant.request.pk}", "")
        memberships = {"new": None} | {str(membership.pk): membership for membership in applicant.memberships}
        try:
            if answer == "decline":
                applicant.request.delete()
            elif answer in memberships:
                codes.admit(applicant.request, memberships[answer])
        except NotAllowed as error:
            messages.error(request, error.message)
    return redirect("people", course_id)


@login_required
@require_POST
def match_person(request: SignedInRequest, member_id: int) -> HttpResponse:
    member = taught_member(request, member_id)
    memberships = {
        str(membership.pk): membership for membership in codes.WaitingList(member.course).memberships
    }
    try:
        if membership := memberships.get(request.POST.get("membership", "")):
            assign_membership(membership, member.user)
            messages.success(request, _("The changes are saved."))
    except NotAllowed as error:
        messages.error(request, error.message)
    return redirect("people", member.course_id)
