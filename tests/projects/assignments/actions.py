from django.urls import reverse

from accounts.models import User
from courses.models import Membership
from projects.models import FeasibilityCheck
from tests.coursework import words, work

RANGES = {
    "shown": ["rope_tension", "rope_angle"],
    "rope_tension-low": "10 kN",
    "rope_tension-high": "20 000 N",
    "rope_angle-low": "30°",
    "rope_angle-high": "45",
    "team_size": 1,
}


def enrol(course, count, group=None):
    start = User.objects.count()
    users = User.objects.bulk_create(
        User(username=f"s{n}", last_name=f"S{n:04}") for n in range(start, start + count)
    )
    return Membership.objects.bulk_create(Membership(course=course, user=user, group=group) for user in users)


def propose(client, assignment, **posted):
    """Post the terms, run the feasibility check, and return the next page. Write "__" for "-" in field names."""
    posted = {name.replace("__", "-"): value for name, value in posted.items()}
    shown = [name.partition("-")[0] for name in posted if "-" in name]
    response = client.post(
        reverse("edit_assignment", args=[assignment.pk]), RANGES | posted | {"shown": shown}
    )
    work()
    assignment.refresh_from_db()
    return client.get(response.url) if response.status_code == 302 else response


def confirm(client, assignment):
    client.post(
        reverse("tasks", args=[assignment.pk]),
        {"feasibility": FeasibilityCheck.objects.get(assignment=assignment).pk},
    )
    assignment.refresh_from_db()
    return list(assignment.projects.order_by("pk"))


def correct(client, course, table, row, *, apply=False, **cells):
    """Propose a correction, apply it if asked to, and return the words of the page that follows."""
    response = client.post(
        reverse("corrections", args=[course.pk], query={"table": table, "row": row}), cells
    )
    work()
    if apply:
        response = client.post(response.url, {"apply": course.feasibility_checks.get().pk})
        work()
    return words(client.get(response.url) if response.status_code == 302 else response)
