"""Fetch a course or a member for the signed-in instructor, or answer 404."""

from django.shortcuts import get_object_or_404

from accounts.requests import SignedInRequest

from .models import Course, Membership


def taught_course(request: SignedInRequest, course_id: int) -> Course:
    return get_object_or_404(Course.objects.taught_by(request.user), pk=course_id)


def taught_member(request: SignedInRequest, member_id: int) -> Membership:
    members = Membership.objects.filter(course__in=Course.objects.taught_by(request.user))
    return get_object_or_404(members.select_related("course", "user"), pk=member_id)
