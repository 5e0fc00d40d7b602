from django.urls import reverse

from courses.invitations import invite
from courses.placeholders import create_membership
from projects.assignments.handout import start_project
from tests.coursework import GIVENS

NEW_PASSWORD = "zielony-kluczyk-7"


def listed(assignment, **details):
    """Create Łucja's membership with an invitation, and a project that she has not claimed yet."""
    details = {"email": "lucja@example.edu", "student_number": "007123"} | details
    membership = create_membership(assignment.course, "Łucja", "Żak", **details)
    invite(assignment.course, [membership], "http://testserver")
    return membership, start_project(assignment, [membership.user], GIVENS)


def account(**details):
    passwords = {"password1": NEW_PASSWORD, "password2": NEW_PASSWORD}
    return {"first_name": "Łucja", "last_name": "Żak", **passwords, **details}


def signs_in(client, name, password=NEW_PASSWORD):
    return client.post(reverse("login"), {"username": name, "password": password}).status_code == 302
