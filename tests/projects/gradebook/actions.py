"""What an instructor does in the gradebook, through its pages."""

import html
import re

from django.urls import reverse

from courses.models import Membership
from projects.gradebook.book import read_gradebook
from projects.gradebook.weights import weights_version
from projects.grades import grades_of
from projects.models import Assignment
from projects.models.gradebook import GradeColumn


def place(user):
    return user if isinstance(user, Membership) else user.memberships.get()


def list_url(target, term=1):
    route = {Assignment: "assignment_grades", GradeColumn: "column_grades"}.get(type(target), "final_grades")
    return reverse(route, args=[target.pk], query={"term": term})


def fields_of(response):
    """The grade fields of a page, as a browser would post them."""
    found = re.findall(r'name="((?:grade|was)-\d+)" value="([^"]*)"', response.text)
    return {name: html.unescape(value) for name, value in found}


def type_grades(client, target, grades, term=1, page=None, **more):
    """Types grades by user into an assignment's, a column's or a course's list, and saves."""
    url = list_url(target, term)
    typed = {f"grade-{place(user).pk}": text for user, text in grades.items()}
    return client.post(url, fields_of(page or client.get(url)) | typed | more, follow=True)


def release(client, target, term=1, which="new", page=None):
    url = list_url(target, term)
    value = re.search(rf'name="release" value="({which}:\w+)"', (page or client.get(url)).text)
    return client.post(url, {"release": value[1] if value else ""}, follow=True)


def set_weights(client, course, **fields):
    version = weights_version(read_gradebook(course, []).parts)
    data = {"replaces": version} | {name.replace("_", "-", 1): value for name, value in fields.items()}
    return client.post(reverse("grade_weights", args=[course.pk]), data, follow=True)


def grade_of(assignment, user):
    """The grade that counts, and the one that the student sees."""
    return tuple(grades_of(assignment, [place(user)], released_only=only)[0].grade for only in (False, True))


def row_of(course, user):
    course.refresh_from_db()
    return read_gradebook(course, [place(user)]).rows[0]


def log_of(course):
    return list(course.grade_changes.order_by("pk").values_list("kind", "before", "after"))
