from django.urls import resolve, reverse

from projects.models import Project


def start(client, worksheet, how="example"):
    response = client.post(reverse("calculations"), {"worksheet": worksheet, "start": how})
    return Project.objects.get(pk=resolve(response.url).kwargs["project_id"])
