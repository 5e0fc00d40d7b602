from django.urls import path

from . import views

urlpatterns = [
    path("projects/<int:project_id>/hints/<str:kind>/<str:key>/", views.hint, name="hint"),
]
