from django.urls import reverse

from tests.coursework import client_of, words


def take_back(user, project, kind="undo", step="fork_width", language="en", **posted):
    """Presses a footer's button, and gives the words of the next page."""
    url = reverse("undo", args=[project.pk, step])
    return words(client_of(user, language).post(url, {"take_back": kind, **posted}, follow=True))


def post(user, project, page, **posted):
    """Posts from a fresh history or variants page, and gives the words of the next one."""
    project.refresh_from_db()
    url = reverse(page, args=[project.pk])
    return words(client_of(user).post(url, {"revision": project.revision, **posted}, follow=True))


def read(user, project, page, query="", language="en"):
    return words(client_of(user, language).get(reverse(page, args=[project.pk]) + query))
