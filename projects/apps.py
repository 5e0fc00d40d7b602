from importlib import import_module

from django.apps import AppConfig


class ProjectsConfig(AppConfig):
    name = "projects"

    def ready(self) -> None:
        # These modules' signal receivers follow students who join, are removed or are restored.
        import_module("projects.assignments.handout")
        import_module("projects.assignments.teams")
        # This one's receiver carries a change of the scale to the grades.
        import_module("projects.gradebook.relabelling")
        # This one's follows instructors who leave.
        import_module("projects.briefs.trials")
