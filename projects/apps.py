from importlib import import_module

from django.apps import AppConfig


class ProjectsConfig(AppConfig):
    name = "projects"

    def ready(self) -> None:
        # It listens for students who join a course after its tasks were handed out.
        import_module("projects.assignments.handout")
