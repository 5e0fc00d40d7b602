import re

from django.urls import reverse

from projects.consultations.status import stages_of
from projects.models import Project


def hidden(response, name):
    return re.search(rf'name="{name}" value="([^"]*)"', response.text)[1]


def look(client, project):
    return client.get(reverse("consultation", args=[project.pk]))


def consult(client, project, *stages, page=None, **posted):
    """Signs the stages off from `page`, or from a fresh one. Write "__" for ":" in the names of text fields."""
    posted = {name.replace("__", ":"): value for name, value in posted.items()}
    form = {
        "seen": hidden(page or look(client, project), "seen"),
        "action": "sign" if stages else "seen",
        "stages": [stage.pk for stage in stages],
    }
    return client.post(reverse("consultation", args=[project.pk]), form | posted)


def states(project):
    return [each.state for each in stages_of(Project.objects.get(pk=project.pk), for_authors=False)]


def send(client, project, step, text, **posted):
    form = {f"field:question:{step}": text, f"base:question:{step}": 10**6, "ask": ""}
    return client.post(reverse("ask", args=[project.pk, step]), form | posted)


def put_in_group(user, group):
    user.memberships.filter(course=group.course).update(group=group)
