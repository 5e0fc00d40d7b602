from importlib import import_module

from django.apps import AppConfig


class ProjectsConfig(AppConfig):
    name = "projects"

    def ready(self) -> None:
        # The module's signal receivers give a task to students who join after the handing out.
        import_module("projects.assignments.handout")
