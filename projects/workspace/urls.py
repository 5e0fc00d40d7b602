from django.urls import path

from . import views

urlpatterns = [
    path("projects/<int:project_id>/steps/<str:step_key>/", views.step, name="step"),
    path("projects/<int:project_id>/", views.resume, name="project"),
]
