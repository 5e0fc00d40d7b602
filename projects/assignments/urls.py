from django.urls import path

from .views import corrections, extensions, tasks, teams, terms

urlpatterns = [
    path("courses/<int:course_id>/assignments/new/", terms.create, name="new_assignment"),
    path("courses/<int:course_id>/catalogues/", corrections.corrections, name="corrections"),
    path("assignments/<int:assignment_id>/terms/", terms.edit, name="edit_assignment"),
    path("assignments/<int:assignment_id>/delete/", terms.delete, name="delete_assignment"),
    path("assignments/<int:assignment_id>/tasks/", tasks.tasks, name="tasks"),
    path("assignments/<int:assignment_id>/teams/", teams.teams, name="teams"),
    path("assignments/<int:assignment_id>/extensions/", extensions.extensions, name="extensions"),
]
