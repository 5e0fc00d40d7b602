from django.urls import path

from . import views

urlpatterns = [
    path("assignments/<int:assignment_id>/method/", views.method, name="method"),
]
